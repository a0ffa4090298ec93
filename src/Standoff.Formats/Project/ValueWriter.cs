using Standoff.Formats.Yaml;
using Standoff.Geometry;
using Standoff.Quantities;

namespace Standoff.Formats.Project;

/// <summary>Turns numbers and shapes into the values of a project file.</summary>
internal static class ValueWriter
{
    private const int RectangleCorners = 4;

    public static NumberValue Number(double number, Dimension dimension = Dimension.Number) =>
        new(number, dimension, Units.None, IsBare: true);

    public static NumberValue Degrees(Angle angle) =>
        new(angle.Radians, Dimension.Angle, ShapeReader.Degree, IsBare: true);

    /// <summary>A bare number in the project's units.</summary>
    public static NumberValue Position(Length length, UnitSystem units) =>
        new(length.Metres, Dimension.Length, Units.LengthIn(units), IsBare: true);

    public static NumberValue Size(Length length, UnitSystem units) =>
        Quantity(new Measure(length.Metres, Dimension.Size), units);

    public static NumberValue Quantity(Measure measure, UnitSystem units)
    {
        var unit = Units.ForDisplay(measure.Dimension, units, measure.Value);
        return new(measure.Value, measure.Dimension, unit, IsBare: false);
    }

    public static ListValue Words(IEnumerable<string> words) => new([.. words.Select(word => new TextValue(word))]);

    public static ListValue? ListUnlessEmpty(IEnumerable<Value> items)
    {
        List<Value> list = [.. items];
        return list.Count == 0 ? null : new(list);
    }

    public static ListValue Point(Point2 point, UnitSystem units) =>
        new([Position(new(point.X), units), Position(new(point.Y), units)]);

    public static ListValue Points(IReadOnlyList<Point2> points, UnitSystem units) =>
        new([.. points.Select(point => Point(point, units))]);

    /// <summary>A rect if the corners make one, or else the corners.</summary>
    public static ListValue Outline(IReadOnlyList<Point2> corners, UnitSystem units) =>
        Rectangle(corners, units) ?? Points(corners, units);

    /// <returns>Null if there are none.</returns>
    public static ListValue? Outlines(IEnumerable<IReadOnlyList<Point2>> outlines, UnitSystem units) =>
        ListUnlessEmpty(outlines.Select(corners => Outline(corners, units)));

    /// <returns>Null unless the corners make a rect.</returns>
    public static ListValue? Rectangle(IReadOnlyList<Point2> corners, UnitSystem units)
    {
        if (!IsRectangle(corners))
        {
            return null;
        }

        var box = Box.Around(corners.Select(corner => corner.At(0)));
        return Rectangle(box.Min.Plan, box.Max.Plan, units);
    }

    public static ListValue Rectangle(Point2 min, Point2 max, UnitSystem units) =>
        new([.. Point(min, units).Items, .. Point(max, units).Items]);

    /// <summary>Whether there are four sides, each along an axis.</summary>
    public static bool IsRectangle(IReadOnlyList<Point2> corners)
    {
        if (corners.Count != RectangleCorners)
        {
            return false;
        }

        var sides = corners.Select((corner, i) => corners[(i + 1) % RectangleCorners] - corner);
        return sides.All(side => side.X == 0 || side.Y == 0);
    }
}
