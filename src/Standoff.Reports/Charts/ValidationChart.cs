using Standoff.Geometry;
using Standoff.Methods.Dilutions;
using Standoff.Quantities;
using Standoff.Reports.Drawings;

namespace Standoff.Reports.Charts;

/// <summary>Predicted against observed dilution, a panel for each method.</summary>
internal static class ValidationChart
{
    private const double Panel = 190;
    private const double Heading = 30;
    private const int Columns = 3;

    public static Drawing Draw(IReadOnlyList<(string Method, Score Score)> scores)
    {
        var drawing = new Drawing(
            Columns * Panel + 10,
            Heading + (scores.Count + Columns - 1) / Columns * Panel,
            "Predicted against observed dilution"
        );
        drawing.Rectangle(null, Palette.White, new(0, 0, drawing.Width, drawing.Height));
        drawing.Text(Palette.Tag with { Size = 10 }, new(10, 14), drawing.Title);
        drawing.Text(
            Palette.Small,
            new(10, 24),
            "Dots: roof. Rings: sidewall. In the shaded zone a method promises over 1.5 times the dilution that was measured. Points off the scale are on its edge."
        );
        var most = 10 * scores.SelectMany(entry => entry.Score.Points).Max(point => point.Observed);
        Axis observed = Axis.Logarithmic("Observed", 1, most),
            predicted = observed with { Title = "Predicted" };
        foreach (var (i, (method, score)) in scores.Index())
        {
            var corner = new Point2(8 + i % Columns * Panel, Heading + i / Columns * Panel);
            var plot = new Plot(drawing, new(corner.X, corner.Y + 16, Panel - 4, Panel - 20), observed, predicted);
            drawing.Text(Palette.Tag, new(plot.Area.Left, corner.Y + 14), method);
            drawing.Text(
                Palette.Small,
                new(plot.Area.Right, corner.Y + 14),
                $"{Numbers.Fixed(100 * score.Over, 1)}% in the zone",
                Anchor.End
            );
            drawing.Region(
                null,
                Palette.Of(Checks.Verdict.Fail),
                [
                    [plot.At(1, 1.5), plot.At(observed.To / 1.5, observed.To), plot.At(1, observed.To)],
                ],
                opacity: 0.08
            );
            drawing.Line(new(Palette.Ink, 0.6), plot.At(1, 1), plot.At(observed.To, observed.To));
            foreach (var point in score.Points)
            {
                drawing.Circle(
                    point.IsSidewall ? new(Palette.Ink, 0.5) : null,
                    point.IsSidewall ? null : Palette.Accent,
                    plot.At(point.Observed, point.Predicted),
                    point.IsSidewall ? 1.7 : 1.2
                );
            }
        }

        return drawing;
    }
}
