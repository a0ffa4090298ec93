using Standoff.Geometry;
using Standoff.Reports.Drawings;
using Standoff.Reports.Figures;

namespace Standoff.Web.Editing;

/// <summary>The part of the plan that is on screen. It fits the site until the user pans or zooms.</summary>
internal sealed class Viewport(Workspace workspace)
{
    private Projection? view;
    private Projection? fitted;

    /// <summary>In pixels.</summary>
    public Point2 Size { get; private set; } = new(700, 420);

    public Projection View
    {
        get => view ??= (fitted = Fitting()).Value;
        set => view = value;
    }

    public Point2 Middle => View.FromPaper(Size * 0.5);

    public void Fit() => view = null;

    public void Resize(Point2 size) => (view, Size) = (view == fitted ? null : view, size);

    public void Zoom(Point2 pixel, double factor)
    {
        var (at, scale) = (View.FromPaper(pixel), Math.Clamp(View.Scale * factor, 0.02, 2000));
        view = new(at + new Point2(-pixel.X, pixel.Y) * (1 / scale), scale);
    }

    private Projection Fitting()
    {
        var site = workspace.Document.Site;
        var extent =
            site.Blocks.Count + site.Areas.Count > 0 || site.Openings.Any(opening => opening.HasPlace)
                ? PlanFigure.Extent(workspace.Document.Layout)
            : site.Underlay is { } underlay ? Frame.Around([underlay.Min, underlay.Max])
            : new(0, 0, 50, 28);
        return Projection.Fitting(extent.Grown(1), new Frame(0, 0, Size.X, Size.Y).Grown(-30));
    }
}
