namespace Standoff.Geometry;

/// <summary>A point, a segment or a flat convex polygon.</summary>
internal sealed class PolygonPatch : Patch
{
    private readonly Point3 normal;

    public PolygonPatch(Point3[] corners)
    {
        Hull = corners;
        Point3 sum = default,
            area = default;
        for (var i = 0; i < corners.Length; i++)
        {
            sum += corners[i] - corners[0];
            area += (corners[i] - corners[0]).Cross(corners[(i + 1) % corners.Length] - corners[0]);
        }

        Centre = corners[0] + sum * (1.0 / corners.Length);
        foreach (var corner in corners)
        {
            Reach = Math.Max(Reach, (corner - Centre).Length);
        }

        normal = area.Length > 1e-10 ? area.Unit : default;
    }

    public override Point3 Centre { get; }

    public override double Reach { get; }

    public override Point3[] Hull { get; }

    public override Point3 Nearest(Point3 point, Point3 motion, out double follow)
    {
        var corners = Hull;
        follow = 0;
        if (corners.Length == 1)
        {
            return corners[0];
        }

        var flat = normal == default;
        var (nearest, least) = (corners[0], double.PositiveInfinity);
        var start = corners[^1];
        foreach (var end in corners)
        {
            var side = end - start;
            if (flat || side.Cross(point - start).Dot(normal) < 0)
            {
                var lengthSquared = side.Dot(side) + double.Epsilon;
                var fraction = side.Dot(point - start) / lengthSquared;
                var candidate =
                    fraction <= 0 ? start
                    : fraction >= 1 ? end
                    : start + side * fraction;
                var distanceSquared = (point - candidate).Dot(point - candidate);
                if (distanceSquared < least)
                {
                    (nearest, least) = (candidate, distanceSquared);
                    follow = fraction is > 0 and < 1 ? side.Dot(motion) * side.Dot(motion) / lengthSquared : 0;
                }
            }

            start = end;
        }

        if (double.IsFinite(least))
        {
            return nearest;
        }

        follow = 1 - normal.Dot(motion) * normal.Dot(motion);
        return point - normal * normal.Dot(point - corners[0]);
    }

    public override Point3 Support(Point3 direction)
    {
        var farthest = Hull[0];
        foreach (var corner in Hull)
        {
            if (direction.Dot(corner - farthest) > 0)
            {
                farthest = corner;
            }
        }

        return farthest;
    }

    public override Patch Moved(Point3 by) => new PolygonPatch(Array.ConvertAll(Hull, corner => corner + by));

    public override IEnumerable<Point3[]> Facets() => [Hull];
}
