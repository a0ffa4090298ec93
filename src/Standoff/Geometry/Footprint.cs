namespace Standoff.Geometry;

/// <summary>How far a point is from a side of a footprint, and that side's outward normal.</summary>
internal readonly record struct SideDistance(double Distance, Point2 Normal);

/// <summary>The least and greatest coordinates of a footprint along some direction.</summary>
internal readonly record struct FootprintExtent(double Min, double Max);

/// <summary>
/// A region in plan: an outline, which may be concave, less any holes. Rings may run either way round.
/// </summary>
public sealed class Footprint
{
    public Footprint(IEnumerable<Point2> outline, IEnumerable<IEnumerable<Point2>>? holes = null)
    {
        Outline = Ring(outline, anticlockwise: true);
        Holes = [.. (holes ?? []).Select(hole => Ring(hole, anticlockwise: false))];
        Sides = [.. Rings.SelectMany(SidesOf)];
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
        // A ray from a point inside, toward +x, crosses an odd number of sides.
        var inside = false;
        foreach (var (start, end) in Sides)
        {
            var startsAbove = start.Y > point.Y;
            var endsAbove = end.Y > point.Y;
            if (startsAbove == endsAbove)
            {
                continue;
            }

            var runToRay = (end.X - start.X) * (point.Y - start.Y) / (end.Y - start.Y);
            if (point.X - start.X < runToRay)
            {
                inside = !inside;
            }
        }

        return inside;
    }

    /// <summary>
    /// From where a line first is in the region to where it last is, as fractions of its length; empty if it never is.
    /// </summary>
    internal Interval Crossing(Point2 from, Point2 to)
    {
        var crossing = Interval.Empty;
        if (Contains(from))
        {
            crossing = new(0, 0);
        }

        if (Contains(to))
        {
            crossing = crossing.Hull(new(1, 1));
        }

        var line = to - from;
        foreach (var (start, end) in Sides)
        {
            var side = end - start;
            var determinant = line.Cross(side);
            var alongLine = (start - from).Cross(side) / determinant;
            var alongSide = (start - from).Cross(line) / determinant;
            if (alongLine is >= 0 and <= 1 && alongSide is >= 0 and <= 1)
            {
                crossing = crossing.Hull(new(alongLine, alongLine));
            }
        }

        return crossing;
    }

    /// <summary>The distance to the nearest side, from inside or out, and that side's outward normal.</summary>
    internal SideDistance NearestSide(Point2 point)
    {
        var nearest = new SideDistance(double.PositiveInfinity, default);
        foreach (var (start, end) in Sides)
        {
            var distance = (point - point.NearestOn(start, end)).Length;
            if (distance < nearest.Distance)
            {
                nearest = new(distance, (end - start).Right.Unit);
            }
        }

        return nearest;
    }

    /// <summary>The least distance from a line to any side, from inside or out.</summary>
    internal double DistanceFromSides(Point2 from, Point2 to)
    {
        var least = Math.Min(NearestSide(from).Distance, NearestSide(to).Distance);
        foreach (var (start, end) in Sides)
        {
            if (Point2.SegmentsCross(from, to, start, end))
            {
                return 0;
            }

            least = Math.Min(least, (start - start.NearestOn(from, to)).Length);
        }

        return least;
    }

    /// <summary>The outline's extent along <paramref name="direction"/>, from <paramref name="origin"/>.</summary>
    internal FootprintExtent Extent(Point2 origin, Point2 direction)
    {
        var min = double.PositiveInfinity;
        var max = double.NegativeInfinity;
        foreach (var side in Sides)
        {
            var along = (side.Start - origin).Dot(direction);
            min = Math.Min(min, along);
            max = Math.Max(max, along);
        }

        return new(min, max);
    }

    private static IEnumerable<(Point2 Start, Point2 End)> SidesOf(IReadOnlyList<Point2> ring) =>
        ring.Select((corner, i) => (corner, ring[(i + 1) % ring.Count]));

    /// <summary>The corners without repeats, running the given way round.</summary>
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

        var isAnticlockwise = SignedArea(ring) > 0;
        if (isAnticlockwise != anticlockwise)
        {
            ring.Reverse();
        }

        return ring;
    }

    private static double SignedArea(IReadOnlyList<Point2> ring)
    {
        var twiceArea = 0.0;
        for (var i = 2; i < ring.Count; i++)
        {
            twiceArea += (ring[i - 1] - ring[0]).Cross(ring[i] - ring[0]);
        }

        return twiceArea / 2;
    }
}
