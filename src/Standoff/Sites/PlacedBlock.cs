using Standoff.Geometry;

namespace Standoff.Sites;

/// <summary>A block with its geometry.</summary>
internal sealed class PlacedBlock(Block block, Prism prism)
{
    private JoinedBlocks? joined;

    public Block Item { get; } = block;

    public string Id => Item.Id;

    public BlockKind Kind => Item.Kind;

    public Prism Prism { get; } = prism;

    public double HighestTop { get; } = prism.HighestTop;

    public double LowestTop { get; } = prism.LowestTop;

    /// <summary>The height of the block's highest point, with its parapet.</summary>
    public double ParapetTop => HighestTop + Prism.Parapet;

    /// <summary>Air passes through a screen, and through nothing else.</summary>
    public bool IsSolid => Item.Kind != BlockKind.Screen;

    /// <summary>The box round the outline, at grade.</summary>
    public Box PlanBounds => BoundsOf(Prism.Footprint);

    public Point2 Middle { get; } = BoundsOf(prism.Footprint).Centre.Plan;

    /// <summary>No corner is farther than this from the middle.</summary>
    public double Radius { get; } = RadiusOf(prism.Footprint);

    /// <summary>The range that the outline covers along a direction, measured from <paramref name="origin"/>.</summary>
    public Interval Extent(Point2 origin, Point2 direction)
    {
        var (min, max) = Prism.Footprint.Extent(origin, direction);
        return new Interval(min, max);
    }

    public double WidthAlong(Point2 direction) => Extent(Middle, direction).Length;

    public double DistanceFrom(Point2 point) =>
        Prism.Footprint.Contains(point) ? 0 : Prism.Footprint.NearestSide(point).Distance;

    public JoinedBlocks JoinedIn(Massing massing) => joined ??= new(this, massing);

    private static double RadiusOf(Footprint footprint)
    {
        var middle = BoundsOf(footprint).Centre.Plan;
        return footprint.Outline.Max(corner => (corner - middle).Length);
    }

    private static Box BoundsOf(Footprint footprint) => Box.Around(footprint.Outline.Select(corner => corner.At(0)));
}
