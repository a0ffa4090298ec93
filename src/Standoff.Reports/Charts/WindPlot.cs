using Standoff.Geometry;
using Standoff.Quantities;
using Standoff.Reports.Drawings;
using Standoff.Reports.Figures;

namespace Standoff.Reports.Charts;

/// <summary>A plot of some value against the wind speed, with labels that keep clear of its lines.</summary>
internal sealed class WindPlot
{
    public const int MostTicks = 5;

    private const double TitleHeight = 10;
    private const double ShadeOpacity = 0.09;

    // Places to try for a level's label, best first: shares of the plot's width, and points above or below the line.
    private static readonly double[] LabelShares = [0.8, 0.5, 0.22];
    private static readonly double[] LabelOffsets = [-5.5, 5.5];

    private static readonly Pen CurvePen = new(Palette.Accent, 1.4);
    private static readonly Pen HaloPen = new(Palette.White, 0.7);

    private readonly Drawing drawing;
    private readonly Unit speedUnit;
    private readonly Plot plot;
    private readonly TagPlacer tags;

    /// <param name="drawing">The plot fills it, beneath its title.</param>
    /// <param name="units">For the wind speeds.</param>
    /// <param name="highestWind">In m/s.</param>
    /// <param name="up">The vertical axis.</param>
    public WindPlot(Drawing drawing, UnitSystem units, double highestWind, Axis up)
    {
        this.drawing = drawing;
        speedUnit = Units.ForDisplay(Dimension.Speed, units, 0);
        var across = Axis.Linear($"Wind at the roof, {speedUnit.Symbol}", 0, speedUnit.FromSI(highestWind), MostTicks);
        drawing.Text(Palette.Tag, new(0, Baselines.Title), drawing.Title);
        plot = new(drawing, new Frame(0, TitleHeight, drawing.Width, drawing.Height - TitleHeight), across, up);
        tags = new(drawing, plot.Area);
    }

    /// <param name="winds">In m/s, slowest first.</param>
    /// <param name="valueAt">The value at a wind, in the vertical axis's unit.</param>
    /// <param name="isShaded">Whether to tint the area beneath the curve.</param>
    public void DrawCurve(List<double> winds, Func<double, double> valueAt, bool isShaded)
    {
        var points = WithinScale(winds.ConvertAll(wind => At(wind, valueAt(wind))));
        if (points.Length < 2)
        {
            return;
        }

        if (isShaded)
        {
            var belowFirst = points[0] with { Y = plot.Area.Bottom };
            var belowLast = points[^1] with { Y = plot.Area.Bottom };
            drawing.Shade(Palette.Accent, ShadeOpacity, [belowFirst, .. points, belowLast]);
        }

        drawing.Line(CurvePen, points);
        tags.Avoid(points);
    }

    public void DrawLevel(double value, Pen pen)
    {
        var y = At(0, value).Y;
        Point2[] line = [new(plot.Area.Left, y), new(plot.Area.Right, y)];
        drawing.Line(pen, line);
        tags.Avoid(line);
    }

    public void LabelLevel(double value, string text, Colour colour)
    {
        var y = At(0, value).Y;
        var places =
            from share in LabelShares
            from offset in LabelOffsets
            select new Point2(plot.Area.Left + share * plot.Area.Width, y + offset);
        var style = Palette.Small with { Colour = colour };
        tags.PlaceAtBest(places, text, style);
    }

    public void MarkPoint(double wind, double value, string text)
    {
        var at = At(wind, value);
        drawing.Circle(HaloPen, Palette.Accent, at, radius: 2.8);
        tags.Reserve(Symbols.Around(at));
        tags.PlaceBeside(at, clearance: 3, text, Palette.AccentTag);
    }

    private Point2 At(double wind, double value) => plot.At(speedUnit.FromSI(wind), value);

    // What is off the top of the scale is not drawn along its edge. A point stays if it or a neighbour is on the scale.
    private Point2[] WithinScale(List<Point2> points)
    {
        return [.. points.Where((_, i) => IsOnScale(i - 1) || IsOnScale(i) || IsOnScale(i + 1))];

        bool IsOnScale(int i) => i >= 0 && i < points.Count && points[i].Y > plot.Area.Top;
    }
}
