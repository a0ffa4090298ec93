namespace Standoff.Geometry;

/// <summary>A prism prepared for the string search: convex solids to collide with, and edges to bend over.</summary>
internal sealed class Obstacle
{
    /// <summary>Solids are grown by this much, so that abutting and stacked blocks overlap and leave no seam.</summary>
    public const double Skin = 0.001;

    /// <summary>Edges stand this far out, a little clear of the skin, so that a string along a face does not collide with it.</summary>
    public const double EdgeOffset = 0.0011;

    /// <summary>From the skin to just short of the faces that the edges bound, so that a point on such a face counts as outside.</summary>
    public const double Clearance = EdgeOffset - Skin - 1e-7;

    private readonly Lazy<ConvexEdge[]> edges;

    public Obstacle(Prism prism, int index)
    {
        var solids = Solids(
            PlanOperations.Offset(prism.Footprint, Skin),
            prism.Base,
            prism.Top,
            index,
            isParapet: false
        );
        if (prism.Parapet > 0)
        {
            var rim = PlanOperations.Rim(prism.Footprint, prism.ParapetThickness, Skin);
            solids = solids.Concat(Solids(rim, prism.Base, prism.Top.Raised(prism.Parapet), index, isParapet: true));
        }

        Parts = [.. solids];
        edges = new(() => [.. EdgesOf(prism, index)]);
    }

    public ConvexSolid[] Parts { get; }

    /// <summary>Each outside edge twice, once for each sense of crossing.</summary>
    public ConvexEdge[] Edges => edges.Value;

    private static IEnumerable<ConvexSolid> Solids(
        List<Footprint> regions,
        double bottom,
        RoofPlane top,
        int index,
        bool isParapet
    )
    {
        var lid = HalfSpace.Behind(top.Through, top.Normal).Grown(Skin);
        var floor = bottom > Skin ? bottom - Skin : -1;
        foreach (var corners in regions.SelectMany(PlanOperations.ConvexParts))
        {
            // The nanometre keeps rounding from opening a crack between two parts of one block.
            var walls = corners.Select(
                (corner, i) =>
                    HalfSpace
                        .Behind(corner.At(0), (corners[(i + 1) % corners.Length] - corner).Right.Unit.At(0))
                        .Grown(1e-9)
            );
            var bounds = Box.Around(
                corners.SelectMany(corner =>
                    new[] { corner.At(floor), corner.At(top.HeightAt(corner) + Skin / top.Normal.Z) }
                )
            );
            yield return new([lid, .. walls, new(-Point3.Up, -floor)], bounds.Grown(1e-6), index, isParapet);
        }
    }

    private static IEnumerable<ConvexEdge> EdgesOf(Prism prism, int index)
    {
        var outline = PlanOperations.Offset(prism.Footprint, EdgeOffset);
        var crown =
            prism.Parapet > 0 ? PlanOperations.Rim(prism.Footprint, prism.ParapetThickness, EdgeOffset) : outline;
        var top = prism.Top.Raised(prism.Parapet + EdgeOffset / prism.Top.Normal.Z);
        var floor = Math.Max(0, prism.Base - EdgeOffset);
        var edges = new List<(Point3 Start, Point3 End, Point3 First, Point3 Second)>();
        foreach (var ring in crown.SelectMany(region => region.Rings))
        {
            for (var i = 0; i < ring.Count; i++)
            {
                Point2 previous = ring[(i + ring.Count - 1) % ring.Count],
                    corner = ring[i],
                    next = ring[(i + 1) % ring.Count];
                Point2 arriving = (corner - previous).Unit,
                    leaving = (next - corner).Unit;
                var head = corner.At(top.HeightAt(corner));
                edges.Add((head, next.At(top.HeightAt(next)), top.Normal, leaving.Right.At(0)));
                if (arriving.Cross(leaving) > 1e-9)
                {
                    edges.Add((corner.At(floor), head, arriving.Right.At(0), leaving.Right.At(0)));
                }
            }
        }

        if (prism.Base > Skin)
        {
            edges.AddRange(
                outline
                    .SelectMany(region => region.Sides)
                    .Select(side =>
                        (side.Start.At(floor), side.End.At(floor), -Point3.Up, (side.End - side.Start).Right.Unit.At(0))
                    )
            );
        }

        return edges
            .Where(edge => (edge.End - edge.Start).Length > 1e-6)
            .SelectMany(edge =>
                new ConvexEdge[]
                {
                    new(edge.Start, edge.End, edge.First, edge.Second, index),
                    new(edge.Start, edge.End, edge.Second, edge.First, index),
                }
            );
    }
}
