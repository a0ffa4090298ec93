using Standoff.Geometry;
using Standoff.Reports.Drawings;

namespace Standoff.Reports.Charts;

/// <summary>A pair of axes drawn in a frame, and the mapping of data into them.</summary>
internal sealed class Plot
{
    private readonly Axis across;
    private readonly Axis up;

    /// <param name="drawing">Where to draw.</param>
    /// <param name="frame">The room for the plot, its ticks and its titles.</param>
    /// <param name="across">The horizontal axis.</param>
    /// <param name="up">The vertical axis.</param>
    public Plot(Drawing drawing, Frame frame, Axis across, Axis up)
    {
        (this.across, this.up) = (across, up);
        var left = 14 + up.Ticks.Max(tick => Palette.Small.WidthOf(tick.Text));
        Area = new(frame.Left + left, frame.Top + 4, frame.Width - left - 9, frame.Height - 27);
        foreach (var (at, text) in across.Ticks)
        {
            drawing.Line(Palette.Grid, At(at, up.From), At(at, up.To));
            drawing.Text(Palette.Small, new(At(at, up.From).X, Area.Bottom + 9.5), text, Anchor.Middle);
        }

        foreach (var (at, text) in up.Ticks)
        {
            drawing.Line(Palette.Grid, At(across.From, at), At(across.To, at));
            drawing.Text(Palette.Small, new(Area.Left - 3.5, At(across.From, at).Y + 2.3), text, Anchor.End);
        }

        drawing.Line(Palette.Fine, new(Area.Left, Area.Top), new(Area.Left, Area.Bottom), new(Area.Right, Area.Bottom));
        drawing.Text(Palette.Small, new(Area.Centre.X, Area.Bottom + 20), across.Title, Anchor.Middle);
        drawing.Text(Palette.Small, new(frame.Left + 6, Area.Centre.Y), up.Title, Anchor.Middle, isUpright: true);
    }

    public Frame Area { get; }

    public Point2 At(double x, double y) =>
        new(Area.Left + across.Share(x) * Area.Width, Area.Bottom - up.Share(y) * Area.Height);
}
