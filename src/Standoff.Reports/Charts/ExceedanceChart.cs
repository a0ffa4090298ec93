using Standoff.Exposure;
using Standoff.Geometry;
using Standoff.Reports.Drawings;

namespace Standoff.Reports.Charts;

/// <summary>For the worst pairs, the share of the running hours in which the dilution is at or below each multiple of the target.</summary>
internal static class ExceedanceChart
{
    private static readonly Pen[] Pens =
    [
        new(Palette.Ink, 1.3),
        new(Palette.Accent, 1.1, (5, 2)),
        new(Palette.Of(Checks.Verdict.Review), 1.1, (2, 1.5)),
        new(Palette.Muted, 0.6),
    ];

    public static Drawing Draw(ExposureStudy study, double width, double height)
    {
        var drawing = new Drawing(width, height, "Exceedance curves");
        drawing.Text(Palette.Tag, new(2, 8), "How often the dilution is this low");
        List<PairExposure> pairs = [.. study.Pairs.Where(pair => pair.RunningHours > 0).Take(Pens.Length)];
        var least = pairs.Select(pair => pair.LowestDilution / pair.Target).Append(0.5).Min();
        Axis across = Axis.Logarithmic("Dilution over target", Math.Max(least, 0.001), 10),
            up = Axis.Logarithmic("Running hours, %", 0.1, 100);
        var plot = new Plot(drawing, new(0, 12, width, height - 34), across, up);
        drawing.Region(
            null,
            Palette.Of(Checks.Verdict.Fail),
            [
                [plot.At(0, 0), plot.At(1, 0), plot.At(1, 100), plot.At(0, 100)],
            ],
            opacity: 0.08
        );
        drawing.Text(Palette.Small, new(plot.Area.Left + 3, plot.Area.Top + 8), "Below target");
        foreach (var (i, pair) in pairs.Index())
        {
            double[] ratios = [.. study.Hourly(pair).OfType<double>().Select(dilution => dilution / pair.Target)];
            var steps = Enumerable
                .Range(0, 121)
                .Select(step => ratios.Min() * Math.Pow(across.To / ratios.Min(), step / 120.0))
                .Where(ratio => ratio <= across.To * 1.001);
            drawing.Line(
                Pens[i],
                [
                    plot.At(ratios.Min(), 0),
                    .. steps.Select(ratio =>
                        plot.At(ratio, 100.0 * ratios.Count(other => other <= ratio) / ratios.Length)
                    ),
                ]
            );
            var key = new Point2(22 + i % 2 * (width - 22) / 2, height - 14 + 10 * (i / 2));
            drawing.Line(Pens[i], key, key + new Point2(14, 0));
            drawing.Text(
                Palette.Small,
                key + new Point2(18, 2.3),
                Documents.TextFlow.Shortened($"{pair.Exhaust} to {pair.Intake}", Palette.Small, width / 2 - 34)
            );
        }

        return drawing;
    }
}
