using System.Runtime.CompilerServices;

namespace Standoff.Geometry;

/// <summary>A point, a segment or a flat convex polygon.</summary>
internal sealed class PolygonPatch : Patch
{
    private const double LeastTwiceArea = 1e-10;

    /// <summary>Zero for a point or a segment.</summary>
    private readonly Point3 normal;

    public PolygonPatch(Point3[] corners)
    {
        Hull = corners;
        var sum = default(Point3);
        var twiceArea = default(Point3);
        for (var i = 0; i < corners.Length; i++)
        {
            var toCorner = corners[i] - corners[0];
            var toNext = corners[(i + 1) % corners.Length] - corners[0];
            sum += toCorner;
            twiceArea += toCorner.Cross(toNext);
        }

        Centre = corners[0] + sum * (1.0 / corners.Length);
        foreach (var corner in corners)
        {
            Reach = Math.Max(Reach, (corner - Centre).Length);
        }

        normal = twiceArea.Length > LeastTwiceArea ? twiceArea.Unit : default;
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

        // The nearest point is on the boundary if the point is beyond any side.
        var hasNoArea = normal == default;
        var nearest = corners[0];
        var leastSquared = double.PositiveInfinity;
        var start = corners[^1];
        foreach (var end in corners)
        {
            var side = end - start;
            if (hasNoArea || side.Cross(point - start).Dot(normal) < 0)
            {
                var lengthSquared = side.Dot(side) + double.Epsilon;
                var fraction = side.Dot(point - start) / lengthSquared;
                var candidate = PointOnSide(start, end, fraction);
                var distanceSquared = (point - candidate).Dot(point - candidate);
                if (distanceSquared < leastSquared)
                {
                    nearest = candidate;
                    leastSquared = distanceSquared;
                    var isBetweenCorners = fraction is > 0 and < 1;
                    follow = isBetweenCorners ? side.Dot(motion) * side.Dot(motion) / lengthSquared : 0;
                }
            }

            start = end;
        }

        if (double.IsFinite(leastSquared))
        {
            return nearest;
        }

        // Otherwise it is the foot of the perpendicular.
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Point3 PointOnSide(Point3 start, Point3 end, double fraction)
    {
        if (fraction <= 0)
        {
            return start;
        }

        return fraction >= 1 ? end : start + (end - start) * fraction;
    }
}
