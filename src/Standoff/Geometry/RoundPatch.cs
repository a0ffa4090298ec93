namespace Standoff.Geometry;

/// <summary>A disc, or with a depth a solid cylinder: all that an opening of unknown orientation might occupy.</summary>
internal sealed class RoundPatch : Patch
{
    private readonly Point3 axis;
    private readonly double radius;
    private readonly double halfDepth;

    public RoundPatch(Point3 centre, Point3 axis, double radius, double halfDepth = 0)
    {
        (Centre, this.axis, this.radius, this.halfDepth) = (centre, axis, radius, halfDepth);
        Reach = double.Hypot(radius, halfDepth);
        Hull = halfDepth == 0 ? Ring(4, 0) : [.. Ring(4, -halfDepth), .. Ring(4, halfDepth)];
    }

    public override Point3 Centre { get; }

    public override double Reach { get; }

    public override Point3[] Hull { get; }

    public override Point3 Nearest(Point3 point, Point3 motion, out double follow)
    {
        var along = axis.Dot(point - Centre);
        var radial = point - Centre - axis * along;
        var distance = radial.Length;
        var axial = axis.Dot(motion) * axis.Dot(motion);
        follow = Math.Abs(along) < halfDepth ? axial : 0;
        if (distance > radius)
        {
            var outward = radial.Dot(motion) / distance;
            follow += (1 - axial - outward * outward) * radius / distance;
            radial *= radius / distance;
        }
        else
        {
            follow += 1 - axial;
        }

        return Centre + radial + axis * Math.Clamp(along, -halfDepth, halfDepth);
    }

    public override Point3 Support(Point3 direction)
    {
        var along = axis.Dot(direction);
        var radial = axis.Cross(direction).Cross(axis);
        var length = radial.Length;
        return Centre
            + axis * Math.CopySign(halfDepth, along)
            + (length > 1e-12 * Math.Abs(along) ? radial * (radius / length) : default);
    }

    public override Patch Moved(Point3 by) => new RoundPatch(Centre + by, axis, radius, halfDepth);

    public override IEnumerable<Point3[]> Facets()
    {
        var sides = 4 * (int)Math.Ceiling(Math.PI / Math.Acos(radius / (radius + 0.001)) / 4);
        Point3[] near = Ring(sides, -halfDepth),
            far = Ring(sides, halfDepth);
        return halfDepth == 0
            ? [near]
            :
            [
                near,
                far,
                .. near.Select((corner, i) => new[] { corner, near[(i + 1) % sides], far[(i + 1) % sides], far[i] }),
            ];
    }

    // Circumscribed, so that the polygon never lengthens a string.
    private Point3[] Ring(int sides, double depth)
    {
        var (across, rising) = axis.Perpendiculars();
        var ring = new Point3[sides];
        for (var i = 0; i < sides; i++)
        {
            var (sin, cos) = Math.SinCos(2 * Math.PI * (i + 0.5) / sides);
            ring[i] = Centre + axis * depth + (across * cos + rising * sin) * (radius / Math.Cos(Math.PI / sides));
        }

        return ring;
    }
}
