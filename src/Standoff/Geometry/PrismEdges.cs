namespace Standoff.Geometry;

/// <summary>Lists the outside edges of a prism, standing off it by <see cref="Obstacle.EdgeOffset"/>.</summary>
internal static class PrismEdges
{
    private const double ShortestEdge = 1e-6;

    /// <summary>The sine of the least turn that makes an outside corner.</summary>
    private const double LeastTurn = 1e-9;

    /// <summary>Each edge twice, once for each sense of crossing.</summary>
    public static ConvexEdge[] Of(Prism prism, int owner)
    {
        var outline = PlanOperations.Offset(prism.Footprint, Obstacle.EdgeOffset);
        var floor = Math.Max(0, prism.Base - Obstacle.EdgeOffset);
        var edges = TopAndCornerEdges(prism, outline, floor);
        if (prism.Base > Obstacle.Skin)
        {
            edges = edges.Concat(BottomEdges(outline, floor));
        }

        var bothSenses = new List<ConvexEdge>();
        foreach (var (start, end, firstNormal, secondNormal, ends) in edges)
        {
            // Ruling out the open ends pays only where the edges are many and short.
            var openEnds = prism.HasManyCorners ? ends : default;
            if ((end - start).Length > ShortestEdge)
            {
                bothSenses.Add(
                    new(start, end, firstNormal, secondNormal, owner, openEnds) { IsOnCurve = prism.HasManyCorners }
                );
                bothSenses.Add(
                    new(start, end, secondNormal, firstNormal, owner, openEnds) { IsOnCurve = prism.HasManyCorners }
                );
            }
        }

        return [.. bothSenses];
    }

    private static IEnumerable<Edge> TopAndCornerEdges(Prism prism, List<Footprint> outline, double floor)
    {
        var topRegions =
            prism.Parapet > 0
                ? PlanOperations.Rim(prism.Footprint, prism.ParapetThickness, Obstacle.EdgeOffset)
                : outline;
        var top = prism.Top.Raised(prism.Parapet + Obstacle.EdgeOffset / prism.Top.Normal.Z);
        foreach (var ring in topRegions.SelectMany(region => region.Rings))
        {
            for (var i = 0; i < ring.Count; i++)
            {
                var previous = ring[(i + ring.Count - 1) % ring.Count];
                var corner = ring[i];
                var next = ring[(i + 1) % ring.Count];
                var arriving = (corner - previous).Unit;
                var leaving = (next - corner).Unit;
                var cornerTop = corner.At(top.HeightAt(corner));
                var nextTop = next.At(top.HeightAt(next));
                yield return new(cornerTop, nextTop, top.Normal, leaving.Right.At(0), EndsOfSide(ring, i));

                if (IsOutsideCorner(ring, i))
                {
                    var ends = new OpenEnds(Start: false, End: true);
                    yield return new(corner.At(floor), cornerTop, arriving.Right.At(0), leaving.Right.At(0), ends);
                }
            }
        }
    }

    private static IEnumerable<Edge> BottomEdges(List<Footprint> outline, double floor)
    {
        foreach (var ring in outline.SelectMany(region => region.Rings))
        {
            for (var i = 0; i < ring.Count; i++)
            {
                var start = ring[i];
                var end = ring[(i + 1) % ring.Count];
                var outward = (end - start).Right.Unit.At(0);
                var ends = floor > 0 ? EndsOfSide(ring, i) : default;
                yield return new(start.At(floor), end.At(floor), -Point3.Up, outward, ends);
            }
        }
    }

    private static OpenEnds EndsOfSide(IReadOnlyList<Point2> ring, int side) =>
        new(IsOutsideCorner(ring, side), IsOutsideCorner(ring, (side + 1) % ring.Count));

    private static bool IsOutsideCorner(IReadOnlyList<Point2> ring, int corner)
    {
        var arriving = ring[corner] - ring[(corner + ring.Count - 1) % ring.Count];
        var leaving = ring[(corner + 1) % ring.Count] - ring[corner];
        return arriving.Unit.Cross(leaving.Unit) > LeastTurn;
    }

    /// <summary>An edge, and the outward normals of the two faces that meet at it.</summary>
    private readonly record struct Edge(
        Point3 Start,
        Point3 End,
        Point3 FirstNormal,
        Point3 SecondNormal,
        OpenEnds Ends
    );
}
