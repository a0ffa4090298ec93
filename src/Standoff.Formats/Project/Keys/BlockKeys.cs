using Standoff.Geometry;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Formats.Project.Keys;

/// <summary>The keys of a block, and of its slope.</summary>
internal static class BlockKeys
{
    private static readonly Footprint NoFootprint = new(ShapeReader.Unreadable);

    private static readonly Section<RoofSlope> Slope = new("slope")
    {
        NewItem = () => new(RisesTo: new(double.NaN), Toward: new(double.NaN)),
        Keys =
        [
            new Key<RoofSlope, Length>("rises_to", Kinds.Position)
            {
                Description = "The height of the high side above grade.",
                Get = slope => slope.RisesTo,
                Set = (slope, height) => slope with { RisesTo = height },
                Required = "give the height of the high side above grade",
                Label = "Slopes up to",
                Hint = "level",
            },
            new Key<RoofSlope, Angle>("toward", Kinds.Bearing)
            {
                Description = "The uphill direction.",
                Get = slope => slope.Toward,
                Set = (slope, bearing) => slope with { Toward = bearing },
                Required = "give the uphill direction, as in toward: north",
                Label = "Uphill toward, °",
                ShownWhen = HasHighSide,
            },
        ],
    };

    public static readonly Section<Block> Section = new("block")
    {
        NewItem = () =>
            new()
            {
                Id = "",
                Footprint = NoFootprint,
                Top = new(double.NaN),
            },
        Identity = block => block.Id,
        OneOf = ["rect", "footprint"],
        ReadFirst = "id kind rect footprint holes top",
        Keys =
        [
            new Key<Block, string>("id", Kinds.Name)
            {
                Description = "A name, unique among blocks.",
                Get = block => block.Id,
                Set = (block, id) => block with { Id = id },
                Required = SharedKeys.AskForId,
                Label = "Name",
            },
            new Key<Block, BlockKind>("kind", Kinds.Choice<BlockKind>())
            {
                Description = "Equipment is solid but has no roof; a screen is porous.",
                Get = block => block.Kind,
                Set = (block, kind) => block with { Kind = kind },
                Label = "Kind",
            },
            .. SharedKeys.Footprint<Block>(
                get: block => block.Footprint,
                set: (block, footprint) => block with { Footprint = footprint },
                isRequired: true
            ),
            new Key<Block, Length>("base", Kinds.Position)
            {
                Description = "The underside's height above grade; the ground if left out.",
                Get = block => block.Base,
                Set = (block, height) => block with { Base = height },
                Label = "Base",
                Hint = "0",
            },
            new Key<Block, Length>("top", Kinds.Position)
            {
                Description = "The top's height above grade; with a slope, that of its low side.",
                Get = block => block.Top,
                Set = (block, height) => block with { Top = height },
                Required = "give the height of its top above grade",
                Label = "Top above grade",
            },
            new Key<Block, RoofSlope>("slope", Kinds.Mapping(Slope))
            {
                Description = "A sloped planar top.",
                Get = block => block.Slope,
                Set = (block, slope) => block with { Slope = slope },
            },
            new Key<Block, Length>("parapet", Kinds.Position)
            {
                Description = "The parapet's height above the top.",
                Get = block => block.Parapet,
                Set = (block, height) => block with { Parapet = height },
                Label = "Parapet",
                Hint = "none",
            },
            new Key<Block, Length>("parapet_thickness", Kinds.Size)
            {
                Description = "If left out, the string gets no credit for it.",
                Get = block => block.ParapetThickness,
                Set = (block, thickness) => block with { ParapetThickness = thickness },
            },
        ],
    };

    // A level block's form is laid out from the stand-in slope, which has none.
    private static bool HasHighSide(RoofSlope slope) => !double.IsNaN(slope.RisesTo.Metres);
}
