using Standoff.Geometry;
using Standoff.Quantities;

namespace Standoff.Sites;

/// <summary>What a block is, which decides how the air and the string meet it.</summary>
public enum BlockKind
{
    Building,

    /// <summary>Solid, but its top is not a roof: an air handler or a solid enclosure.</summary>
    Equipment,

    /// <summary>Porous: it lengthens no string and hides no intake.</summary>
    Screen,
}

/// <summary>
/// A planar top that climbs from the block's <see cref="Block.Top"/> on one side to <paramref name="RisesTo"/> on the
/// other.
/// </summary>
/// <param name="RisesTo">The height of the highest corner above grade.</param>
/// <param name="Toward">The uphill direction, clockwise from the plan's +y.</param>
public sealed record RoofSlope(Length RisesTo, Angle Toward);

/// <summary>A vertical prism. Blocks may overlap, abut and stack.</summary>
public sealed record Block
{
    /// <summary>A parapet of unstated thickness gets no credit for any.</summary>
    private const double ThinParapet = 0.002;

    public required string Id { get; init; }

    public required Footprint Footprint { get; init; }

    /// <summary>The height of the top above grade; with a slope, that of its lowest corner.</summary>
    public required Length Top { get; init; }

    /// <summary>The height of the underside above grade.</summary>
    public Length Base { get; init; }

    public RoofSlope? Slope { get; init; }

    /// <summary>The height above the top of a wall that runs just inside the outline and round any holes.</summary>
    public Length Parapet { get; init; }

    public Length? ParapetThickness { get; init; }

    public BlockKind Kind { get; init; }

    internal Prism ToPrism()
    {
        var top = Slope is { } slope ? SlopedTop(slope) : RoofPlane.Level(Top.Metres);
        return new Prism(Footprint, Base.Metres, top, Parapet.Metres, ParapetThickness?.Metres ?? ThinParapet);
    }

    private RoofPlane SlopedTop(RoofSlope slope)
    {
        var uphill = Point2.Bearing(slope.Toward.Radians);
        var lowestCorner = Footprint.Outline.MinBy(corner => (corner - Footprint.Outline[0]).Dot(uphill));
        var rise = slope.RisesTo.Metres - Top.Metres;
        var run = Footprint.Extent(lowestCorner, uphill).Max;
        return new RoofPlane(lowestCorner.At(Top.Metres), uphill * (rise / run));
    }
}
