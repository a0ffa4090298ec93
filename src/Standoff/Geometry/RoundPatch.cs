namespace Standoff.Geometry;

/// <summary>
/// A disc, or with a depth a solid cylinder: all that an opening of unknown orientation might occupy.
/// </summary>
internal sealed class RoundPatch : Patch
{
    /// <summary>How far the corners of a facet may stand outside the circle.</summary>
    private const double FacetTolerance = 0.001;

    /// <summary>A direction within this angle of the axis, in radians, is along it.</summary>
    private const double AxialTolerance = 1e-12;

    private const int HullSides = 4;

    private readonly Point3 axis;
    private readonly double radius;
    private readonly double halfDepth;

    public RoundPatch(Point3 centre, Point3 axis, double radius, double halfDepth = 0)
    {
        Centre = centre;
        this.axis = axis;
        this.radius = radius;
        this.halfDepth = halfDepth;
        Reach = double.Hypot(radius, halfDepth);
        Hull = halfDepth == 0 ? Ring(HullSides, 0) : [.. Ring(HullSides, -halfDepth), .. Ring(HullSides, halfDepth)];
    }

    public override Point3 Centre { get; }

    public override double Reach { get; }

    public override Point3[] Hull { get; }

    public override Point3 Nearest(Point3 point, Point3 motion, out double follow)
    {
        var along = axis.Dot(point - Centre);
        var radial = point - Centre - axis * along;
        var distance = radial.Length;
        var axialShare = axis.Dot(motion) * axis.Dot(motion);
        follow = Math.Abs(along) < halfDepth ? axialShare : 0;
        if (distance > radius)
        {
            // On the rim it follows only the motion round the axis, and on a smaller circle.
            var outward = radial.Dot(motion) / distance;
            var tangentialShare = 1 - axialShare - outward * outward;
            follow += tangentialShare * radius / distance;
            radial *= radius / distance;
        }
        else
        {
            follow += 1 - axialShare;
        }

        return Centre + radial + axis * Math.Clamp(along, -halfDepth, halfDepth);
    }

    public override Point3 Support(Point3 direction)
    {
        var along = axis.Dot(direction);
        var radial = axis.Cross(direction).Cross(axis);
        var length = radial.Length;
        var isOffAxis = length > AxialTolerance * Math.Abs(along);
        var toRim = isOffAxis ? radial * (radius / length) : default;
        return Centre + axis * Math.CopySign(halfDepth, along) + toRim;
    }

    public override Patch Moved(Point3 by) => new RoundPatch(Centre + by, axis, radius, halfDepth);

    public override IEnumerable<Point3[]> Facets()
    {
        var fewestSides = Math.PI / Math.Acos(radius / (radius + FacetTolerance));
        var sides = 4 * (int)Math.Ceiling(fewestSides / 4);
        var near = Ring(sides, -halfDepth);
        if (halfDepth == 0)
        {
            return [near];
        }

        var far = Ring(sides, halfDepth);
        List<Point3[]> facets = [near, far];
        for (var i = 0; i < sides; i++)
        {
            var next = (i + 1) % sides;
            facets.Add([near[i], near[next], far[next], far[i]]);
        }

        return facets;
    }

    // Circumscribed, so that the polygon never lengthens a string.
    private Point3[] Ring(int sides, double depth)
    {
        var (across, rising) = axis.Perpendiculars();
        var cornerRadius = radius / Math.Cos(Math.PI / sides);
        var ring = new Point3[sides];
        for (var i = 0; i < sides; i++)
        {
            var (sin, cos) = Math.SinCos(2 * Math.PI * (i + 0.5) / sides);
            ring[i] = Centre + axis * depth + (across * cos + rising * sin) * cornerRadius;
        }

        return ring;
    }
}
