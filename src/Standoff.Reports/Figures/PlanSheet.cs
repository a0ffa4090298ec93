using Standoff.Checks;
using Standoff.Geometry;
using Standoff.Quantities;
using Standoff.Remedies.Maps;
using Standoff.Reports.Charts;
using Standoff.Reports.Drawings;

namespace Standoff.Reports.Figures;

/// <summary>The plan at a standard scale, with its north arrow, scale bar and legend.</summary>
internal sealed class PlanSheet
{
    private const double PointsPerMetre = 72 / Units.Inch;
    private const double Margin = 16;
    private const double Foot = 46;

    private static readonly double[] Metric = [10, 20, 25, 50, 75, 100, 125, 150, 200, 250, 300, 400, 500, 750];
    private static readonly double[] FeetToTheInch = [1, 2, 4, 8, 10, 16, 20, 30, 40, 50, 60, 80];

    /// <param name="assessment">The site.</param>
    /// <param name="units">For the scale and the figures.</param>
    /// <param name="size">The width, and the greatest height.</param>
    /// <param name="strings">The pairs to draw.</param>
    /// <param name="keepOut">A map to overlay, and what it shows.</param>
    public PlanSheet(
        Assessment assessment,
        UnitSystem units,
        (double Width, double Height) size,
        IReadOnlyList<PairResult> strings,
        (KeepOutMap Map, string Title)? keepOut
    )
    {
        var extent = PlanFigure.Extent(assessment.Layout);
        var least =
            PointsPerMetre
            * Math.Max(extent.Width / (size.Width - 2 * Margin), extent.Height / (size.Height - Foot - 2 * Margin));
        var ratio = units == UnitSystem.SI ? Standard(Metric, least) : 12 * Standard(FeetToTheInch, least / 12);
        var room = new Frame(0, 0, size.Width, Math.Max(130, extent.Height * PointsPerMetre / ratio + 2 * Margin));
        View = Projection.Fitting(extent, room, PointsPerMetre / ratio);
        Drawing = new(size.Width, room.Height + Foot, "Roof plan") { Layer = "sheet" };
        Drawing.Rectangle(null, Palette.White, new(0, 0, Drawing.Width, Drawing.Height));
        OmittedTags = new PlanFigure(assessment.Layout, units, View).Draw(
            Drawing,
            room.Grown(-1),
            strings,
            keepOut?.Map
        );
        Drawing.Layer = "legend";
        Drawing.Line(new(Palette.Rule, 0.5), new(0, room.Bottom), new(room.Right, room.Bottom));
        DrawLegend(room.Bottom, strings, keepOut?.Title);
        DrawScaleBar(
            Drawing,
            new(room.Right - 52, room.Bottom + 24),
            View.Scale,
            units,
            units == UnitSystem.SI ? $"1:{Numbers.Readable(ratio)}" : $"1 in = {Numbers.Readable(ratio / 12)} ft"
        );
        DrawNorth(Drawing, new(room.Right - 20, room.Bottom + 25), assessment.Site.North);
    }

    public Drawing Drawing { get; }

    public Projection View { get; }

    public int OmittedTags { get; }

    private static double Standard(double[] scales, double least) =>
        scales.Cast<double?>().FirstOrDefault(scale => scale >= least) ?? 10 * Standard(scales[5..], least / 10);

    private void DrawLegend(double top, IReadOnlyList<PairResult> strings, string? keepOut)
    {
        var at = new Point2(8, top + 14);
        Entry("Exhaust", () => Symbols.Exhaust(Drawing, at));
        Entry("Intake", () => Symbols.Intake(Drawing, at));
        foreach (var verdict in strings.Select(pair => pair.Verdict).Distinct().OrderDescending())
        {
            Entry(
                verdict switch
                {
                    Verdict.Fail => "Fails",
                    Verdict.Review => "For review",
                    _ => "Passes",
                },
                () => Drawing.Line(Palette.StringPen(verdict), at - new Point2(8, 0), at + new Point2(8, 0))
            );
        }

        at = new(8, top + 29);
        if (keepOut is not null)
        {
            Entry(Documents.TextFlow.Shortened(keepOut, Palette.Small, Drawing.Width - 210), () =>
                Drawing.Region(
                    PlanFigure.KeepOutPen,
                    PlanFigure.KeepOutFill,
                    [new Frame(at.X - 7, at.Y - 4, 14, 8).Corners],
                    PlanFigure.KeepOutOpacity
                )
            );
        }

        void Entry(string text, Action symbol)
        {
            symbol();
            Drawing.Text(Palette.Small, at + new Point2(12, 2.3), text);
            at += new Point2(Palette.Small.WidthOf(text) + 31, 0);
        }
    }

    public static void DrawScaleBar(Drawing drawing, Point2 right, double scale, UnitSystem units, string ratio)
    {
        var unit = Units.LengthIn(units);
        var length = Axis.RoundStep(45 / scale / unit.Scale);
        var width = length * unit.Scale * scale;
        for (var i = 0; i < 4; i++)
        {
            drawing.Rectangle(
                new(Palette.Ink, 0.5),
                i % 2 == 0 ? Palette.Ink : Palette.White,
                new(right.X - width + i * width / 4, right.Y - 3, width / 4, 3)
            );
        }

        drawing.Text(Palette.Small, right + new Point2(-width, -6), "0", Anchor.Middle);
        drawing.Text(
            Palette.Small,
            right + new Point2(0, -6),
            $"{Numbers.Readable(length)} {unit.Symbol}",
            Anchor.Middle
        );
        drawing.Text(Palette.Small, right + new Point2(-width / 2, 9), ratio, Anchor.Middle);
    }

    public static void DrawNorth(Drawing drawing, Point2 centre, Angle north)
    {
        var up = Point2.Bearing(north.Radians) is var bearing ? new Point2(bearing.X, -bearing.Y) : default;
        drawing.Circle(Palette.Fine, null, centre, 10);
        drawing.Polygon(
            new(Palette.Ink, 0.4),
            Palette.Ink,
            centre + up * 10,
            centre - up * 8 + up.Right * 4.5,
            centre - up * 4,
            centre - up * 8 - up.Right * 4.5
        );
        drawing.Text(Palette.Tag, centre + up * 15 + new Point2(0, 2.5), "N", Anchor.Middle);
    }
}
