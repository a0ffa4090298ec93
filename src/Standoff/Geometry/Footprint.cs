namespace Standoff.Geometry;

/// <summary>A region in plan: an outline, which may be concave, less any holes. Rings may run either way round.</summary>
public sealed class Footprint
{
    public Footprint(IEnumerable<Point2> outline, IEnumerable<IEnumerable<Point2>>? holes = null)
    {
        Outline = Ring(outline, anticlockwise: true);
        Holes = [.. (holes ?? []).Select(hole => Ring(hole, anticlockwise: false))];
        Sides = [.. Rings.SelectMany(ring => ring.Select((corner, i) => (corner, ring[(i + 1) % ring.Count])))];
    }

    /// <summary>The outer corners, anticlockwise, without a repeated closing corner.</summary>
    public IReadOnlyList<Point2> Outline { get; }

    /// <summary>The corners of each courtyard, clockwise.</summary>
    public IReadOnlyList<IReadOnlyList<Point2>> Holes { get; }

    internal IEnumerable<IReadOnlyList<Point2>> Rings => Holes.Prepend(Outline);

    /// <summary>Every side, with the region on its left.</summary>
    internal (Point2 Start, Point2 End)[] Sides { get; }

    internal double Area => Rings.Sum(SignedArea);

    /// <summary>The rectangle between two opposite corners.</summary>
    public static Footprint Rectangle(double x0, double y0, double x1, double y1) =>
        new([new(x0, y0), new(x1, y0), new(x1, y1), new(x0, y1)]);

    internal Footprint Map(Func<Point2, Point2> move) =>
        new(Outline.Select(move), Holes.Select(hole => hole.Select(move)));

    internal bool Contains(Point2 point)
    {
        var inside = false;
        foreach (var (start, end) in Sides)
        {
            if (
                start.Y > point.Y != end.Y > point.Y
                && point.X - start.X < (end.X - start.X) * (point.Y - start.Y) / (end.Y - start.Y)
            )
            {
                inside = !inside;
            }
        }

        return inside;
    }

    /// <summary>From where a line first is in the region to where it last is, as fractions of its length; empty if it never is.</summary>
    internal Interval Crossing(Point2 from, Point2 to)
    {
        var crossing = (Contains(from) ? new(0, 0) : Interval.Empty).Hull(Contains(to) ? new(1, 1) : Interval.Empty);
        foreach (var (start, end) in Sides)
        {
            var sine = (to - from).Cross(end - start);
            if (
                (start - from).Cross(end - start) / sine is >= 0 and <= 1 and var along
                && (start - from).Cross(to - from) / sine is >= 0 and <= 1
            )
            {
                crossing = crossing.Hull(new(along, along));
            }
        }

        return crossing;
    }

    /// <summary>The distance to the nearest side, from inside or out, and that side's outward normal.</summary>
    internal (double Distance, Point2 Normal) NearestSide(Point2 point)
    {
        (double Distance, Point2 Normal) nearest = (double.PositiveInfinity, default);
        foreach (var (start, end) in Sides)
        {
            var distance = (point - point.NearestOn(start, end)).Length;
            if (distance < nearest.Distance)
            {
                nearest = (distance, (end - start).Right.Unit);
            }
        }

        return nearest;
    }

    /// <summary>The least and greatest reach of the outline along <paramref name="direction"/>, from <paramref name="origin"/>.</summary>
    internal (double Min, double Max) Extent(Point2 origin, Point2 direction)
    {
        double min = double.PositiveInfinity,
            max = double.NegativeInfinity;
        foreach (var (corner, _) in Sides)
        {
            var reach = (corner - origin).Dot(direction);
            (min, max) = (Math.Min(min, reach), Math.Max(max, reach));
        }

        return (min, max);
    }

    private static List<Point2> Ring(IEnumerable<Point2> corners, bool anticlockwise)
    {
        var ring = new List<Point2>();
        foreach (var corner in corners)
        {
            if (ring.Count == 0 || corner != ring[^1])
            {
                ring.Add(corner);
            }
        }

        if (ring.Count > 1 && ring[0] == ring[^1])
        {
            ring.RemoveAt(ring.Count - 1);
        }

        if (SignedArea(ring) > 0 != anticlockwise)
        {
            ring.Reverse();
        }

        return ring;
    }

    private static double SignedArea(IReadOnlyList<Point2> ring)
    {
        var twice = 0.0;
        for (var i = 2; i < ring.Count; i++)
        {
            twice += (ring[i - 1] - ring[0]).Cross(ring[i] - ring[0]);
        }

        return twice / 2;
    }
}
