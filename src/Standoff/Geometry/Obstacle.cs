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

        Parts = [.. solids];
        edges = new(() => PrismEdges.Of(prism, index));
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
        var roof = HalfSpace.Behind(top.Through, top.Normal).Grown(Skin);
        var floorHeight = bottom > Skin ? bottom - Skin : -FoundationDepth;
        var floor = new HalfSpace(-Point3.Up, -floorHeight);
        foreach (var corners in regions.SelectMany(PlanOperations.ConvexParts))
        {
            HalfSpace[] faces = [roof, .. Walls(corners), floor];
            yield return new ConvexSolid(faces, BoundsOf(corners, floorHeight, top), index, isParapet);
        }
    }

    private static IEnumerable<HalfSpace> Walls(Point2[] corners)
    {
        for (var i = 0; i < corners.Length; i++)
        {
            var side = corners[(i + 1) % corners.Length] - corners[i];
            var outward = side.Right.Unit.At(0);
            yield return HalfSpace.Behind(corners[i].At(0), outward).Grown(PartOverlap);
        }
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
}
