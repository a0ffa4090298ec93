using Standoff.Checks;
using Standoff.Geometry;
using Standoff.Methods;
using Standoff.Methods.Rp1168;
using Standoff.Methods.Rp1635;
using Standoff.Quantities;
using Standoff.Reports.Drawings;
using Standoff.Reports.Figures;

namespace Standoff.Reports.Charts;

/// <summary>How a pair's requirement changes with the wind.</summary>
internal static class WindChart
{
    private const int Points = 80;

    /// <returns>Null for a pair whose methods have no term for the wind.</returns>
    public static Drawing? Draw(PairResult pair, UnitSystem units, double width, double height) =>
        pair.Pair is { UsesHandbook: true } judged
        && (judged.Separation is null || pair.Governing?.Method == MethodNames.Handbook)
            ? Dilution(new(judged), units, width, height)
        : pair.Pair?.Separation is { } separation
            ? Distance(
                separation,
                pair.StringLength,
                pair.Methods.FirstOrDefault(method => method.Method == MethodNames.Standard621)?.Required,
                units,
                width,
                height
            )
        : null;

    public static Drawing Distance(
        Separation separation,
        Length? provided,
        Length? code,
        UnitSystem units,
        double width,
        double height
    )
    {
        var (procedure, length, speed) = (
            new Procedure(separation.Input),
            Units.LengthIn(units),
            Units.ForDisplay(Dimension.Speed, units, 0)
        );
        var critical = separation.CriticalWind.MetresPerSecond;
        var winds = procedure.IsPointedAway ? [] : Winds(Equations.LowestWind, Equations.HighestWind, critical);
        var drawing = new Drawing(width, height, "Required distance against wind speed");
        var most = Math.Max(
            1,
            1.15 * Math.Max(separation.Required.Metres, Math.Max(provided?.Metres ?? 0, code?.Metres ?? 0))
        );
        var plot = Start(
            drawing,
            Axis.Linear(
                $"Wind at the roof, {speed.Symbol}",
                0,
                speed.FromSI(Math.Max(Equations.HighestWind, critical)),
                5
            ),
            Axis.Linear($"Distance, {length.Symbol}", 0, length.FromSI(most), 5)
        );
        var tags = new TagPlacer(drawing, plot.Area);
        Curve(
            drawing,
            tags,
            plot,
            winds.ConvertAll(wind =>
                At(wind, procedure.Final(procedure.At(separation.CriticalFlow.CubicMetresPerSecond, wind)))
            )
        );
        (Length? Level, string Text, Pen Pen)[] levels =
        [
            (provided, "Provided", new(Palette.Ink, 0.9, (5, 2))),
            (code?.Metres > 0 ? code : null, "62.1 table", new(Palette.Muted, 0.8, (1, 2))),
        ];
        foreach (var (level, _, pen) in levels.Where(line => line.Level is not null))
        {
            Level(drawing, tags, plot, At(0, level!.Value.Metres).Y, pen);
        }

        Peak(
            drawing,
            tags,
            At(critical, separation.Required.Metres),
            $"Needs {Distances.Required(separation.Required, units)}"
        );
        foreach (var (level, text, pen) in levels.Where(line => line.Level is not null))
        {
            Name(
                tags,
                plot,
                At(0, level!.Value.Metres).Y,
                $"{text} {Distances.Available(level.Value, units)}",
                pen.Colour
            );
        }

        return drawing;

        Point2 At(double wind, double distance) => plot.At(speed.FromSI(wind), length.FromSI(distance));
    }

    private static Drawing Dilution(HandbookCheck check, UnitSystem units, double width, double height)
    {
        var (worst, distance, critical, least) = check.Worst();
        var speed = Units.ForDisplay(Dimension.Speed, units, 0);
        var drawing = new Drawing(width, height, "Dilution against wind speed");
        var plot = Start(
            drawing,
            Axis.Linear($"Wind at the roof, {speed.Symbol}", 0, speed.FromSI(GaussianPlume.HighestWind), 5),
            Axis.Logarithmic(
                "Dilution",
                Math.Max(1, Math.Min(least, worst.Target) / 1.5),
                8 * Math.Max(least, worst.Target)
            )
        );
        var tags = new TagPlacer(drawing, plot.Area);
        Curve(
            drawing,
            tags,
            plot,
            Winds(GaussianPlume.LowestWind, GaussianPlume.HighestWind, critical)
                .ConvertAll(wind => plot.At(speed.FromSI(wind), worst.Plume.At(distance, wind) * worst.SidewallFactor)),
            isShaded: false
        );
        Level(drawing, tags, plot, plot.At(0, worst.Target).Y, new(Palette.Ink, 0.9, (5, 2)));
        Peak(drawing, tags, plot.At(speed.FromSI(critical), least), $"Least {Numbers.Readable(least)}");
        Name(tags, plot, plot.At(0, worst.Target).Y, $"Target {Numbers.Readable(worst.Target)}", Palette.Ink);
        return drawing;
    }

    private static List<double> Winds(double low, double high, double critical) =>
        [
            .. Enumerable
                .Range(0, Points + 1)
                .Select(i => low * Math.Pow(high / low, (double)i / Points))
                .Append(critical)
                .Order(),
        ];

    private static Plot Start(Drawing drawing, Axis across, Axis up)
    {
        drawing.Text(Palette.Tag, new(0, 8), drawing.Title);
        return new(drawing, new(0, 10, drawing.Width, drawing.Height - 10), across, up);
    }

    private static void Curve(Drawing drawing, TagPlacer tags, Plot plot, List<Point2> points, bool isShaded = true)
    {
        // What is off the top of the scale is not drawn along its edge.
        points =
        [
            .. points.Where(
                (point, i) =>
                    points[Math.Max(0, i - 1)..Math.Min(points.Count, i + 2)].Exists(near => near.Y > plot.Area.Top)
            ),
        ];
        if (points.Count < 2)
        {
            return;
        }

        if (isShaded)
        {
            drawing.Region(
                null,
                Palette.Accent,
                [
                    [points[0] with { Y = plot.Area.Bottom }, .. points, points[^1] with { Y = plot.Area.Bottom }],
                ],
                opacity: 0.09
            );
        }

        drawing.Line(new(Palette.Accent, 1.4), [.. points]);
        tags.Avoid(points);
    }

    private static void Level(Drawing drawing, TagPlacer tags, Plot plot, double y, Pen pen)
    {
        drawing.Line(pen, new(plot.Area.Left, y), new(plot.Area.Right, y));
        tags.Avoid([new(plot.Area.Left, y), new(plot.Area.Right, y)]);
    }

    private static void Peak(Drawing drawing, TagPlacer tags, Point2 at, string text)
    {
        drawing.Circle(new(Palette.White, 0.7), Palette.Accent, at, 2.8);
        tags.Reserve(Symbols.Around(at));
        tags.Beside(at, 3, text, Palette.Tag with { Colour = Palette.Accent });
    }

    private static void Name(TagPlacer tags, Plot plot, double y, string text, Colour colour) =>
        tags.Among(
            from share in (double[])[0.8, 0.5, 0.22]
            from side in (double[])[-5.5, 5.5]
            select new Point2(plot.Area.Left + share * plot.Area.Width, y + side),
            text,
            Palette.Small with
            {
                Colour = colour,
            }
        );
}
