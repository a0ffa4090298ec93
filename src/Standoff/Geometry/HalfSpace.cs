namespace Standoff.Geometry;

/// <summary>The points behind a plane, whose unit normal points out.</summary>
internal readonly record struct HalfSpace(Point3 Normal, double Offset)
{
    /// <summary>Corners nearer together than this are one corner.</summary>
    private const double Tolerance = 1e-7;

    public HalfSpace Opposite => new(-Normal, -Offset);

    public static HalfSpace Behind(Point3 point, Point3 normal) => new(normal, normal.Dot(point));

    /// <summary>Positive outside, negative inside.</summary>
    public double Distance(Point3 point) => Normal.Dot(point) - Offset;

    public HalfSpace Grown(double margin) => new(Normal, Offset + margin);

    /// <summary>The part of a convex polygon, segment or point that is inside.</summary>
    public List<Point3> Clip(IReadOnlyList<Point3> polygon)
    {
        var kept = new List<Point3>();
        for (var i = 0; i < polygon.Count; i++)
        {
            var here = polygon[i];
            var next = polygon[(i + 1) % polygon.Count];
            var from = Distance(here);
            var to = Distance(next);
            var isInside = from <= 0;
            var isNextInside = to <= 0;
            if (isInside)
            {
                AddIfDistinct(kept, here);
            }

            if (isInside != isNextInside)
            {
                var onPlane = here + (next - here) * (from / (from - to));
                AddIfDistinct(kept, onPlane);
            }
        }

        return kept;
    }

    private static void AddIfDistinct(List<Point3> corners, Point3 point)
    {
        if (corners.Count == 0 || (AreApart(point, corners[^1]) && AreApart(point, corners[0])))
        {
            corners.Add(point);
        }
    }

    private static bool AreApart(Point3 first, Point3 second) => (first - second).Length > Tolerance;
}
