using Standoff.Formats.Yaml;
using Standoff.Geometry;
using Standoff.Quantities;

namespace Standoff.Formats.Project.Keys;

/// <summary>What the keys of several kinds of item have in common.</summary>
internal static class SharedKeys
{
    public const string AskForId = "give it a tag of its own, as in id: EF-1";

    private static readonly ValueKind Rect = new()
    {
        Schema = """{"$ref": "#/$defs/rect"}""",
        Dimension = Dimension.Length,
    };

    private static readonly ValueKind Ring = new() { Schema = """{"$ref": "#/$defs/ring"}""" };

    private static readonly ValueKind Outlines = new() { Schema = Kinds.OutlinesSchema };

    /// <summary>The three keys that make a footprint between them: rect or footprint, and holes.</summary>
    public static Key<T>[] Footprint<T>(Func<T, Footprint?> get, Func<T, Footprint, T> set, bool isRequired) =>
        [
            new CustomKey<T>("rect", Rect)
            {
                Description = "Two opposite corners: [x0, y0, x1, y1].",
                Reader = (fields, item) =>
                    ShapeReader.ReadFootprint(fields, isRequired) is { } footprint ? set(item, footprint) : item,
                Writer = (item, units) => WriteRect(get(item), units),
                PartLabels = ["Left x", "Bottom y", "Right x", "Top y"],
            },
            new CustomKey<T>("footprint", Ring)
            {
                Description = "The corners, in order either way round.",
                Writer = (item, units) => WriteCorners(get(item), units),
            },
            new CustomKey<T>("holes", Outlines)
            {
                Description = "Courtyards, each a list of corners or a rect.",
                Writer = (item, units) => WriteHoles(get(item), units),
            },
        ];

    private static ListValue? WriteRect(Footprint? footprint, UnitSystem units) =>
        footprint is null ? null : ValueWriter.Rectangle(footprint.Outline, units);

    private static ListValue? WriteCorners(Footprint? footprint, UnitSystem units) =>
        footprint is null || ValueWriter.IsRectangle(footprint.Outline)
            ? null
            : ValueWriter.Points(footprint.Outline, units);

    private static ListValue? WriteHoles(Footprint? footprint, UnitSystem units) =>
        footprint is null ? null : ValueWriter.Outlines(footprint.Holes, units);
}
