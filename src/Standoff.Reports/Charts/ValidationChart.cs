using Standoff.Methods.Dilutions;
using Standoff.Quantities;
using Standoff.Reports.Drawings;

namespace Standoff.Reports.Charts;

/// <summary>Predicted against observed dilution, a panel for each method.</summary>
internal static class ValidationChart
{
    private const int Columns = 3;

    // In points.
    private const double Margin = 10;
    private const double HeadingHeight = 30;
    private const double FirstPanelLeft = 8;
    private const double PanelSide = 190;
    private const double PanelGap = 4;
    private const double PanelTitleHeight = 16;

    /// <summary>A prediction of more than this times the observed dilution is in the shaded zone.</summary>
    private const double UnsafeRatio = 1.5;

    private const string Explanation =
        "Dots: roof. Rings: sidewall. "
        + "In the shaded zone a method promises over 1.5 times the dilution that was measured. "
        + "Points off the scale are on its edge.";

    private static readonly TextStyle Title = Palette.Tag with { Size = 10 };
    private static readonly Pen AgreementPen = new(Palette.Ink, 0.6);
    private static readonly Pen RingPen = new(Palette.Ink, 0.5);

    public static Drawing Draw(IReadOnlyList<(string Method, Score Score)> scores)
    {
        var rows = (scores.Count + Columns - 1) / Columns;
        var width = Columns * PanelSide + Margin;
        var height = HeadingHeight + rows * PanelSide;
        var drawing = new Drawing(width, height, "Predicted against observed dilution");
        drawing.FillBackground();
        drawing.Text(Title, new(Margin, 14), drawing.Title);
        drawing.Text(Palette.Small, new(Margin, 24), Explanation);

        var greatestObserved = scores.SelectMany(entry => entry.Score.Points).Max(point => point.Observed);
        var axis = Axis.Logarithmic("Observed", 1, 10 * greatestObserved);
        for (var i = 0; i < scores.Count; i++)
        {
            var (row, column) = Math.DivRem(i, Columns);
            var left = FirstPanelLeft + column * PanelSide;
            var top = HeadingHeight + row * PanelSide;
            var panel = new Frame(left, top, PanelSide - PanelGap, PanelSide - PanelGap);
            DrawPanel(drawing, panel, axis, scores[i].Method, scores[i].Score);
        }

        return drawing;
    }

    private static void DrawPanel(Drawing drawing, Frame panel, Axis observed, string method, Score score)
    {
        var belowTitle = panel with { Top = panel.Top + PanelTitleHeight, Height = panel.Height - PanelTitleHeight };
        var predicted = observed with { Title = "Predicted" };
        var plot = new Plot(drawing, belowTitle, observed, predicted);

        var baseline = belowTitle.Top - 2;
        var inZone = $"{Numbers.Fixed(100 * score.Over, 1)}% in the zone";
        drawing.Text(Palette.Tag, new(plot.Area.Left, baseline), method);
        drawing.Text(Palette.Small, new(plot.Area.Right, baseline), inZone, Anchor.End);

        var end = observed.To;
        plot.ShadeUnsafeZone(plot.At(1, UnsafeRatio), plot.At(end / UnsafeRatio, end), plot.At(1, end));
        drawing.Line(AgreementPen, plot.At(1, 1), plot.At(end, end));
        foreach (var point in score.Points)
        {
            var at = plot.At(point.Observed, point.Predicted);
            if (point.IsSidewall)
            {
                drawing.Circle(RingPen, null, at, radius: 1.7);
            }
            else
            {
                drawing.Circle(null, Palette.Accent, at, radius: 1.2);
            }
        }
    }
}
