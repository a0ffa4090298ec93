using Standoff.Formats.Yaml;
using Standoff.Geometry;
using Standoff.Methods;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Formats.Project;

/// <summary>Reads blocks and area sources, and the outlines and bearings that they are made of.</summary>
internal static class ShapeReader
{
    private static readonly Point2[] Unreadable = [new(double.NaN, double.NaN)];

    private static readonly string[] Compass =
    [
        "north",
        "northeast",
        "east",
        "southeast",
        "south",
        "southwest",
        "west",
        "northwest",
    ];
    private static readonly string[] Initials = ["n", "ne", "e", "se", "s", "sw", "w", "nw"];

    public static string Id(Fields fields) =>
        fields.Require("id", "give it a tag of its own, as in id: EF-1").Text("id") ?? "";

    public static Block ReadBlock(Fields fields)
    {
        var id = Id(fields);
        if (!fields.Has("rect"))
        {
            fields.Require("footprint", "write rect: [x0, y0, x1, y1] or footprint: [[x, y], [x, y], …]");
        }

        return new()
        {
            Id = id,
            Kind = fields.Choice<BlockKind>("kind") ?? default,
            Footprint = ReadFootprint(fields) ?? new(Unreadable),
            Top = fields.Require("top", "give the height of its top above grade").Position("top") ?? new(double.NaN),
            Base = fields.Position("base") ?? default,
            Slope = fields.Nested("slope", ReadSlope),
            Parapet = fields.Position("parapet") ?? default,
            ParapetThickness = Size(fields, "parapet_thickness"),
        };
    }

    public static AreaSource ReadArea(Fields fields) =>
        new()
        {
            Id = Id(fields),
            Kind = fields
                .Require("kind", $"write one of {string.Join(", ", Keywords.All<AreaKind>())}")
                .Choice<AreaKind>("kind")
                ?? default,
            Footprint = ReadFootprint(fields),
            Line = fields.Get<Point2[]?>("line", node => Points(fields.Binder, node, "line", 2), null),
            Width = fields.Position("width"),
            Elevation = fields.Position("elevation") ?? default,
        };

    public static Length? Size(Fields fields, string key) =>
        fields.Quantity(key, Dimension.Size) is { } size ? new(size) : null;

    public static Angle? Bearing(Fields fields, string key) =>
        fields.Get<Angle?>(key, node => Bearing(fields.Binder, node, key), null);

    /// <summary>Degrees, or a compass word; north is the plan's +y.</summary>
    public static Angle Bearing(Binder binder, YamlNode node, string key)
    {
        var word = (node as YamlScalar)?.Text.ToLowerInvariant().Replace("-", "").Replace(" ", "") ?? "";
        var point = Math.Max(Array.IndexOf(Compass, word), Array.IndexOf(Initials, word));
        if (point < 0 && word.Length > 0 && word.All(char.IsLetter))
        {
            binder.Error(
                node,
                $"{key}: '{Binder.Shortened(word)}' is not a number of degrees or a compass word; {Keywords.Suggest(word, Compass)}"
            );
            return new(double.NaN);
        }

        return point >= 0
            ? Angle.FromDegrees(45 * point)
            : new(binder.Quantity(node, key, Dimension.Angle, Units.Of(Dimension.Angle)[0]));
    }

    /// <summary>A rect, or a list of corners.</summary>
    public static Point2[] Outline(Binder binder, YamlNode node, string label) =>
        node is YamlList { Items: [YamlScalar, _, _, _] } ? Rectangle(binder, node) : Points(binder, node, label, 3);

    private static RoofSlope ReadSlope(Fields fields) =>
        new(
            fields.Require("rises_to", "give the height of the high side above grade").Position("rises_to")
                ?? new(double.NaN),
            Bearing(fields.Require("toward", "give the uphill direction, as in toward: north"), "toward")
                ?? new(double.NaN)
        );

    private static Footprint? ReadFootprint(Fields fields)
    {
        var binder = fields.Binder;
        var rectangle = fields.Get<Point2[]?>("rect", node => Rectangle(binder, node), null);
        var outline = fields.Get<Point2[]?>("footprint", node => Points(binder, node, "footprint", 3), null);
        var holes = fields.Get(
            "holes",
            node =>
                binder
                    .List(node, "holes", "a list of outlines, as in [[[x, y], [x, y], [x, y]]]")
                    ?.ConvertAll(hole => Outline(binder, hole, "a hole"))
                ?? [],
            []
        );
        if (rectangle is not null && outline is not null)
        {
            fields.Error("rect", "both rect and footprint are given; keep one");
        }

        if (fields.HasFailed("rect") || fields.HasFailed("holes"))
        {
            fields.MarkFailed("footprint");
        }

        return (outline ?? rectangle) is { } corners ? new(corners, holes) : null;
    }

    private static Point2[] Rectangle(Binder binder, YamlNode node)
    {
        if (
            binder.List(node, "rect", "[x0, y0, x1, y1]", 4, 4)?.ConvertAll(item => binder.Position(item, "rect"))
            is not [var x0, var y0, var x1, var y1]
        )
        {
            return Unreadable;
        }

        if (x0 == x1 || y0 == y1)
        {
            binder.Error(node, "rect has zero width or depth; write two opposite corners, [x0, y0, x1, y1]");
        }

        return [.. Footprint.Rectangle(x0, y0, x1, y1).Outline];
    }

    private static Point2[] Points(Binder binder, YamlNode node, string label, int fewest) =>
        binder.List(node, label, $"at least {fewest} points, as in [[x, y], [x, y], …]", fewest) is not { } items
            ? Unreadable
            :
            [
                .. items.Select(item =>
                    binder.List(item, $"a point of {label}", "[x, y]", 2, 2) is [var x, var y]
                        ? new Point2(binder.Position(x, label), binder.Position(y, label))
                        : Unreadable[0]
                ),
            ];
}
