using Standoff.Checks;
using Standoff.Exposure;
using Standoff.Geometry;
using Standoff.Reports.Documents;
using Standoff.Reports.Drawings;

namespace Standoff.Reports.Charts;

/// <summary>
/// For the worst pairs, the share of the running hours in which the dilution is at or below each multiple of the
/// target.
/// </summary>
internal static class ExceedanceChart
{
    // A ratio is a dilution over its target. The axis starts at the lowest, held between the first two of these.
    private const double LowestAxisStart = 0.001;
    private const double HighestAxisStart = 0.5;
    private const double AxisEnd = 10;

    private const int CurveSteps = 120;

    /// <summary>Keeps a curve's last point, which rounding may put just past the end of the axis.</summary>
    private const double RoundingAllowance = 1.001;

    // In points.
    private const double TitleHeight = 12;
    private const double KeysHeight = 22;

    private static readonly Pen[] Pens =
    [
        new(Palette.Ink, 1.3),
        new(Palette.Accent, 1.1, new Dash(5, 2)),
        new(Palette.Of(Verdict.Review), 1.1, new Dash(2, 1.5)),
        new(Palette.Muted, 0.6),
    ];

    public static Drawing Draw(ExposureStudy study, double width, double height)
    {
        var drawing = new Drawing(width, height, "Exceedance curves");
        drawing.Text(Palette.Tag, new(2, Baselines.Title), "How often the dilution is this low");

        var pairs = study.Pairs.Where(pair => pair.RunningHours > 0).Take(Pens.Length).ToList();
        var lowestRatio = pairs.Select(pair => pair.LowestDilution / pair.Target).Append(HighestAxisStart).Min();
        var across = Axis.Logarithmic("Dilution over target", Math.Max(lowestRatio, LowestAxisStart), AxisEnd);
        var up = Axis.Logarithmic("Running hours, %", from: 0.1, to: 100);
        var frame = new Frame(0, TitleHeight, width, height - (TitleHeight + KeysHeight));
        var plot = new Plot(drawing, frame, across, up);
        plot.ShadeUnsafeZone(plot.At(0, 0), plot.At(1, 0), plot.At(1, 100), plot.At(0, 100));
        drawing.Text(Palette.Small, new(plot.Area.Left + 3, plot.Area.Top + 8), "Below target");

        foreach (var (i, pair) in pairs.Index())
        {
            double[] ratios = [.. study.Hourly(pair).OfType<double>().Select(dilution => dilution / pair.Target)];
            drawing.Line(Pens[i], Curve(plot, ratios, across.To));
            DrawKey(drawing, i, $"{pair.Exhaust} to {pair.Intake}");
        }

        return drawing;
    }

    private static Point2[] Curve(Plot plot, double[] hourlyRatios, double highest)
    {
        var lowest = hourlyRatios.Min();
        List<Point2> points = [plot.At(lowest, 0)];
        for (var i = 0; i <= CurveSteps; i++)
        {
            var ratio = lowest * Math.Pow(highest / lowest, (double)i / CurveSteps);
            if (ratio <= highest * RoundingAllowance)
            {
                var hours = hourlyRatios.Count(hourly => hourly <= ratio);
                points.Add(plot.At(ratio, 100.0 * hours / hourlyRatios.Length));
            }
        }

        return [.. points];
    }

    /// <summary>The keys are in two columns beneath the plot.</summary>
    private static void DrawKey(Drawing drawing, int index, string text)
    {
        const double Left = 22;
        const double FirstRowFromBottom = 14;
        const double RowHeight = 10;
        const double LineLength = 14;
        const double TextIndent = 18;
        const double RoomBesideText = 34;

        var (row, column) = Math.DivRem(index, 2);
        var x = Left + column * (drawing.Width - Left) / 2;
        var y = drawing.Height - FirstRowFromBottom + RowHeight * row;
        var shortened = TextFlow.Shortened(text, Palette.Small, drawing.Width / 2 - RoomBesideText);
        drawing.Line(Pens[index], new(x, y), new(x + LineLength, y));
        drawing.Text(Palette.Small, new(x + TextIndent, y + Baselines.SmallDrop), shortened);
    }
}
