using System.Globalization;
using Standoff.Geometry;

namespace Standoff.Benchmarks;

/// <summary>Checks one pair on opposite sides of a curved block, drawn with more and more corners.</summary>
internal static class CornersBenchmark
{
    private static readonly int[] CornerCounts = [125, 250, 500, 1000, 2000];

    private static readonly Shape[] Shapes =
    [
        new("round tower", angle => Polar(50, angle), Top: 60),
        new("low round block", angle => Polar(50, angle), Top: 20),
        new("ellipse", angle => new(50 * Math.Cos(angle), 30 * Math.Sin(angle)), Top: 20),
        new("rounded rectangle", RoundedRectangle, Top: 25),
        new("wavy block", angle => Polar(48 + 2 * Math.Sin(20 * angle), angle), Top: 25),
        new("round courtyard", angle => Polar(50, angle), Top: 20, CourtyardRadius: 20),
    ];

    public static void Run(string folder)
    {
        var path = Path.Combine(folder, "corners.yaml");
        foreach (var shape in Shapes)
        {
            foreach (var corners in CornerCounts)
            {
                File.WriteAllText(path, Project(shape, corners));
                CommandTimer.Report($"check, {shape.Name}, {corners} corners", runs: 3, "check", path);
            }
        }
    }

    private static string Project(Shape shape, int corners)
    {
        var plan = $"footprint: {Ring(shape.Outline, corners)}";
        var exhaustX = -51;
        if (shape.CourtyardRadius is { } radius)
        {
            var courtyard = Ring(angle => Polar(radius, angle), corners / 2);
            plan = $"footprint: {Ring(shape.Outline, corners / 2)}, holes: [{courtyard}]";
            exhaustX = -5;
        }

        return $$"""
            standoff: 1
            units: si
            blocks:
              - {id: R, {{plan}}, top: {{shape.Top}}, parapet: 1}
            exhausts:
              - {id: E, source: diesel, outlet: capped, at: [{{exhaustX}}, 0, 2], flow: 2000 L/s, diameter: 400 mm}
            intakes:
              - {id: I, at: [51, 0, 2]}
            """;
    }

    /// <summary>Rounded to millimetres, as in a drawing, which leaves a fine curve not quite convex.</summary>
    private static string Ring(Func<double, Point2> outline, int corners)
    {
        var points = Enumerable.Range(0, corners).Select(i => outline(Math.Tau * (i + 0.5) / corners));
        var pairs = points.Select(point =>
            string.Create(CultureInfo.InvariantCulture, $"[{point.X:F3}, {point.Y:F3}]")
        );
        return $"[{string.Join(", ", pairs)}]";
    }

    private static Point2 Polar(double radius, double angle) => new(radius * Math.Cos(angle), radius * Math.Sin(angle));

    private static Point2 RoundedRectangle(double angle)
    {
        var arc = Polar(10, angle);
        return arc + new Point2(Math.CopySign(40, arc.X), Math.CopySign(20, arc.Y));
    }

    private sealed record Shape(string Name, Func<double, Point2> Outline, int Top, double? CourtyardRadius = null);
}
