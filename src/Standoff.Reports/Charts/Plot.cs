using Standoff.Checks;
using Standoff.Geometry;
using Standoff.Reports.Drawings;

namespace Standoff.Reports.Charts;

/// <summary>A pair of axes drawn in a frame, and the mapping of data into them.</summary>
internal sealed class Plot
{
    // The room round the plotted area, in points. On the left, the widest tick's text is added.
    private const double LeftMargin = 14;
    private const double RightMargin = 9;
    private const double TopMargin = 4;
    private const double BottomMargin = 23;

    private const double UnsafeZoneOpacity = 0.08;

    private readonly Drawing drawing;
    private readonly Axis across;
    private readonly Axis up;

    /// <param name="drawing">Where to draw.</param>
    /// <param name="frame">The room for the plot, its ticks and its titles.</param>
    /// <param name="across">The horizontal axis.</param>
    /// <param name="up">The vertical axis.</param>
    public Plot(Drawing drawing, Frame frame, Axis across, Axis up)
    {
        this.drawing = drawing;
        this.across = across;
        this.up = up;
        var left = LeftMargin + up.Ticks.Max(tick => Palette.Small.WidthOf(tick.Text));
        var width = frame.Width - left - RightMargin;
        var height = frame.Height - (TopMargin + BottomMargin);
        Area = new(frame.Left + left, frame.Top + TopMargin, width, height);
        DrawGrid();
        DrawAxes(frame);
    }

    public Frame Area { get; }

    public Point2 At(double x, double y) =>
        new(Area.Left + across.Share(x) * Area.Width, Area.Bottom - up.Share(y) * Area.Height);

    /// <summary>Tints a polygon in the colour of a failure.</summary>
    public void ShadeUnsafeZone(params Point2[] corners) =>
        drawing.Shade(Palette.Of(Verdict.Fail), UnsafeZoneOpacity, corners);

    private void DrawGrid()
    {
        foreach (var tick in across.Ticks)
        {
            var bottom = At(tick.At, up.From);
            drawing.Line(Palette.Grid, bottom, At(tick.At, up.To));
            drawing.Text(Palette.Small, new(bottom.X, Area.Bottom + 9.5), tick.Text, Anchor.Middle);
        }

        foreach (var tick in up.Ticks)
        {
            var left = At(across.From, tick.At);
            drawing.Line(Palette.Grid, left, At(across.To, tick.At));
            drawing.Text(Palette.Small, new(Area.Left - 3.5, left.Y + Baselines.SmallDrop), tick.Text, Anchor.End);
        }
    }

    private void DrawAxes(Frame frame)
    {
        var origin = new Point2(Area.Left, Area.Bottom);
        drawing.Line(Palette.Fine, new(Area.Left, Area.Top), origin, new(Area.Right, Area.Bottom));

        var belowTicks = new Point2(Area.Centre.X, Area.Bottom + 20);
        var leftOfTicks = new Point2(frame.Left + 6, Area.Centre.Y);
        drawing.Text(Palette.Small, belowTicks, across.Title, Anchor.Middle);
        drawing.Text(Palette.Small, leftOfTicks, up.Title, Anchor.Middle, isUpright: true);
    }
}
