namespace Standoff.Geometry;

/// <summary>A prism prepared for the string search: convex solids to collide with, and edges to bend over.</summary>
internal sealed class Obstacle
{
    /// <summary>Solids are grown by this much, so that abutting and stacked blocks overlap and leave no seam.</summary>
    public const double Skin = 0.001;

    /// <summary>
    /// Edges stand this far out, a little clear of the skin, so that a string along a face does not collide with it.
    /// </summary>
    public const double EdgeOffset = 0.0011;

    /// <summary>
    /// From the skin to just short of the faces that the edges bound, so that a point on such a face counts as outside.
    /// </summary>
    public const double Clearance = EdgeOffset - Skin - 1e-7;

    /// <summary>Keeps rounding from opening a crack between two parts of one block.</summary>
    private const double PartOverlap = 1e-9;

    private const double BoundsMargin = 1e-6;

    /// <summary>A block that stands on the ground is sunk this far into it, so that no string passes under.</summary>
    private const double FoundationDepth = 1;

    /// <summary>The time to triangulate grows with the square of the number of corners.</summary>
    private const int MostCornersToTriangulate = 600;

    private readonly Lazy<ConvexEdge[]> edges;

    public Obstacle(Prism prism, int index)
    {
        var body = PlanOperations.Offset(prism.Footprint, Skin);
        var solids = Solids(body, prism.Base, prism.Top, index, isParapet: false);
        if (prism.Parapet > 0)
        {
            var rim = PlanOperations.Rim(prism.Footprint, prism.ParapetThickness, Skin);
            var parapetTop = prism.Top.Raised(prism.Parapet);
            solids = solids.Concat(Solids(rim, prism.Base, parapetTop, index, isParapet: true));
        }

        Prism = prism;
        Parts = [.. solids];
        edges = new(() => PrismEdges.Of(prism, index));
    }

    public Prism Prism { get; }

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
        var roof = HalfSpace.Behind(top.Through, top.Normal).Grown(Skin);
        var floorHeight = bottom > Skin ? bottom - Skin : -FoundationDepth;
        var floor = new HalfSpace(-Point3.Up, -floorHeight);
        foreach (var (corners, walls) in regions.SelectMany(ConvexParts))
        {
            HalfSpace[] faces = [roof, .. walls, floor];
            yield return new ConvexSolid(faces, BoundsOf(corners, floorHeight, top), index, isParapet);
        }
    }

    private static IEnumerable<PlanPart> ConvexParts(Footprint region)
    {
        if (region.Sides.Length > MostCornersToTriangulate)
        {
            return StripPartition.Of(region).Select(strip => new PlanPart([.. strip.Corners()], Walls(strip)));
        }

        return PlanOperations.ConvexParts(region).Select(corners => new PlanPart(corners, Walls(corners)));
    }

    private static IEnumerable<HalfSpace> Walls(StripPartition.Strip strip)
    {
        yield return new HalfSpace(new(-1, 0, 0), -strip.Span.From).Grown(PartOverlap);
        yield return new HalfSpace(new(1, 0, 0), strip.Span.To).Grown(PartOverlap);
        foreach (var (start, end) in strip.Sides)
        {
            yield return Wall(start, end);
        }
    }

    private static IEnumerable<HalfSpace> Walls(Point2[] corners)
    {
        for (var i = 0; i < corners.Length; i++)
        {
            yield return Wall(corners[i], corners[(i + 1) % corners.Length]);
        }
    }

    private static HalfSpace Wall(Point2 start, Point2 end)
    {
        var outward = (end - start).Right.Unit.At(0);
        return HalfSpace.Behind(start.At(0), outward).Grown(PartOverlap);
    }

    private static Box BoundsOf(Point2[] corners, double floorHeight, RoofPlane top)
    {
        var verticalSkin = Skin / top.Normal.Z;
        var vertices = new List<Point3>(2 * corners.Length);
        foreach (var corner in corners)
        {
            vertices.Add(corner.At(floorHeight));
            vertices.Add(corner.At(top.HeightAt(corner) + verticalSkin));
        }

        return Box.Around(vertices).Grown(BoundsMargin);
    }

    private readonly record struct PlanPart(Point2[] Corners, IEnumerable<HalfSpace> Walls);
}
