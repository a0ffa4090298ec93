namespace Standoff.Geometry;

/// <summary>The points behind a plane, whose unit normal points out.</summary>
internal readonly record struct HalfSpace(Point3 Normal, double Offset)
{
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
            Point3 here = polygon[i],
                next = polygon[(i + 1) % polygon.Count];
            double from = Distance(here),
                to = Distance(next);
            if (from <= 0)
            {
                Keep(here);
            }

            if (from <= 0 != to <= 0)
            {
                Keep(here + (next - here) * (from / (from - to)));
            }
        }

        return kept;

        void Keep(Point3 point)
        {
            if (kept.Count == 0 || ((point - kept[^1]).Length > 1e-7 && (point - kept[0]).Length > 1e-7))
            {
                kept.Add(point);
            }
        }
    }
}
