using Standoff.Formats.Project.Keys;
using Standoff.Formats.Yaml;
using Standoff.Geometry;
using Standoff.Methods;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Formats.Project;

/// <summary>Reads blocks, and the outlines and bearings that shapes are made of.</summary>
internal static class ShapeReader
{
    /// <summary>Stands in for an outline that cannot be read.</summary>
    public static readonly Point2[] Unreadable = [new(double.NaN, double.NaN)];

    public static readonly Unit Degree = Units.Of(Dimension.Angle)[0];

    private const int DegreesPerCompassPoint = 45;
    private const int FewestCorners = 3;

    private static readonly string[] CompassWords =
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
    private static readonly string[] CompassInitials = ["n", "ne", "e", "se", "s", "sw", "w", "nw"];

    public static Block ReadBlock(Fields fields) => BlockKeys.Section.Read(fields);

    /// <summary>Degrees, or a compass word; north is the plan's +y.</summary>
    public static Angle Bearing(Binder binder, YamlNode node, string key)
    {
        var text = (node as YamlScalar)?.Text ?? "";
        var word = text.ToLowerInvariant().Replace("-", "").Replace(" ", "");
        var point = Math.Max(Array.IndexOf(CompassWords, word), Array.IndexOf(CompassInitials, word));
        if (point >= 0)
        {
            return Angle.FromDegrees(DegreesPerCompassPoint * point);
        }

        if (word.Length > 0 && word.All(char.IsLetter))
        {
            var suggestion = Keywords.Suggest(word, CompassWords);
            binder.Error(
                node,
                $"{key}: '{Binder.Shortened(word)}' is not a number of degrees or a compass word; {suggestion}"
            );
            return new(double.NaN);
        }

        return new(binder.Quantity(node, key, Dimension.Angle, Degree));
    }

    /// <summary>Reads <c>rect</c>, <c>footprint</c> and <c>holes</c>, which make one footprint between them.</summary>
    public static Footprint? ReadFootprint(Fields fields, bool isRequired)
    {
        if (isRequired && !fields.Has("rect"))
        {
            fields.Require("footprint", "write rect: [x0, y0, x1, y1] or footprint: [[x, y], [x, y], …]");
        }

        var binder = fields.Binder;
        var rectangle = fields.Get<Point2[]?>("rect", node => Rectangle(binder, node), null);
        var outline = fields.Get<Point2[]?>("footprint", node => Points(binder, node, "footprint"), null);
        var holes = fields.Get("holes", node => Holes(binder, node), []);
        if (rectangle is not null && outline is not null)
        {
            fields.Error("rect", "both rect and footprint are given; keep one");
        }

        if (fields.HasFailed("rect") || fields.HasFailed("holes"))
        {
            fields.MarkFailed("footprint");
        }

        var corners = outline ?? rectangle;
        return corners is null ? null : new(corners, holes);
    }

    /// <summary>A rect, or a list of corners.</summary>
    public static Point2[] Outline(Binder binder, YamlNode node, string label)
    {
        var isRect = node is YamlList { Items: [YamlScalar, _, _, _] };
        return isRect ? Rectangle(binder, node) : Points(binder, node, label);
    }

    public static Point2[] Points(Binder binder, YamlNode node, string label, int fewest = FewestCorners)
    {
        var items = binder.List(node, label, $"at least {fewest} points, as in [[x, y], [x, y], …]", fewest);
        return items is null ? Unreadable : [.. items.Select(item => Point(binder, item, label))];
    }

    private static Point2 Point(Binder binder, YamlNode node, string label)
    {
        var coordinates = binder.List(node, $"a point of {label}", "[x, y]", fewest: 2, most: 2);
        if (coordinates is null)
        {
            return Unreadable[0];
        }

        return new(binder.Position(coordinates[0], label), binder.Position(coordinates[1], label));
    }

    private static List<Point2[]> Holes(Binder binder, YamlNode node)
    {
        var holes = binder.List(node, "holes", "a list of outlines, as in [[[x, y], [x, y], [x, y]]]") ?? [];
        return holes.ConvertAll(hole => Outline(binder, hole, "a hole"));
    }

    private static Point2[] Rectangle(Binder binder, YamlNode node)
    {
        var coordinates = binder.Positions(node, "rect", "[x0, y0, x1, y1]", fewest: 4, most: 4);
        if (coordinates is not [var x0, var y0, var x1, var y1])
        {
            return Unreadable;
        }

        if (x0 == x1 || y0 == y1)
        {
            binder.Error(node, "rect has zero width or depth; write two opposite corners, [x0, y0, x1, y1]");
        }

        return [.. Footprint.Rectangle(x0, y0, x1, y1).Outline];
    }
}
