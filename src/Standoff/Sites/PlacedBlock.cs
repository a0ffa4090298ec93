using Standoff.Geometry;

namespace Standoff.Sites;

/// <summary>A block with its geometry.</summary>
internal sealed class PlacedBlock(Block block, Prism prism)
{
    private JoinedBlocks? bulk;

    public Block Block { get; } = block;

    public Prism Prism { get; } = prism;

    public double HighestTop { get; } = prism.HighestTop;

    public double LowestTop { get; } = prism.LowestTop;

    public Point2 Middle { get; } = Box.Around(prism.Footprint.Outline.Select(corner => corner.At(0))).Centre.Plan;

    /// <summary>No corner is farther than this from the middle.</summary>
    public double Radius => Prism.Footprint.Outline.Max(corner => (corner - Middle).Length);

    public double WidthAlong(Point2 direction) =>
        Prism.Footprint.Extent(Middle, direction) is var (min, max) ? max - min : 0;

    public double DistanceFrom(Point2 point) =>
        Prism.Footprint.Contains(point) ? 0 : Prism.Footprint.NearestSide(point).Distance;

    public JoinedBlocks BulkIn(Massing massing) => bulk ??= new(this, massing);
}
