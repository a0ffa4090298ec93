namespace Standoff.Geometry;

/// <summary>
/// Merges triangles into larger convex polygons, by the method of Hertel and Mehlhorn: drop each diagonal whose removal
/// leaves both of its ends convex. Every ring is anticlockwise.
/// </summary>
internal static class ConvexPartition
{
    /// <summary>The sine of a right turn that is slight enough to be rounding.</summary>
    private const double TurnTolerance = 1e-10;

    public static bool IsConvex(IReadOnlyList<Point2> ring) =>
        Enumerable.Range(0, ring.Count).All(corner => TurnsLeft(ring, corner));

    public static List<Point2[]> Merge(IEnumerable<List<Point2>> triangles)
    {
        // The part on the left of each side. A diagonal is listed in both directions.
        var owners = new Dictionary<Side, List<Point2>>();
        foreach (var triangle in triangles)
        {
            AddSides(owners, triangle);
        }

        var longestFirst = owners.Keys.OrderByDescending(side => (side.End - side.Start).Length).ToList();
        foreach (var side in longestFirst)
        {
            MergeAcross(side, owners);
        }

        return [.. owners.Values.Distinct().Select(part => part.ToArray())];
    }

    /// <summary>Joins the parts on the two sides of a diagonal, if the result is convex.</summary>
    private static void MergeAcross(Side side, Dictionary<Side, List<Point2>> owners)
    {
        var reversed = new Side(side.End, side.Start);
        if (!owners.TryGetValue(side, out var left) || !owners.TryGetValue(reversed, out var right))
        {
            return;
        }

        var roundLeft = StartingAt(left, side.End).SkipLast(1);
        var roundRight = StartingAt(right, side.Start).SkipLast(1);
        List<Point2> merged = [.. roundLeft, .. roundRight];
        if (TurnsLeft(merged, 0) && TurnsLeft(merged, left.Count - 1))
        {
            owners.Remove(side);
            owners.Remove(reversed);
            AddSides(owners, merged);
        }
    }

    private static void AddSides(Dictionary<Side, List<Point2>> owners, List<Point2> part)
    {
        for (var i = 0; i < part.Count; i++)
        {
            var side = new Side(part[i], part[(i + 1) % part.Count]);
            owners[side] = part;
        }
    }

    private static IEnumerable<Point2> StartingAt(List<Point2> ring, Point2 first)
    {
        var index = ring.IndexOf(first);
        return ring.Skip(index).Concat(ring.Take(index));
    }

    private static bool TurnsLeft(IReadOnlyList<Point2> ring, int corner)
    {
        var previous = ring[(corner + ring.Count - 1) % ring.Count];
        var next = ring[(corner + 1) % ring.Count];
        var arriving = (ring[corner] - previous).Unit;
        var leaving = (next - ring[corner]).Unit;
        return arriving.Cross(leaving) > -TurnTolerance;
    }

    private readonly record struct Side(Point2 Start, Point2 End);
}
