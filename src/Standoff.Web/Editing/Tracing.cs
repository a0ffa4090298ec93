using Standoff.Formats;
using Standoff.Geometry;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Web.Editing;

/// <summary>Lays a picture under the plan, and scales it so that it can be traced.</summary>
internal static class Tracing
{
    private const double ShareOfView = 0.9;
    private const double LeastDistanceMetres = 0.1;
    private const double GreatestDistanceMetres = 10_000;

    /// <summary>Lays a picture across the view, and asks for the two points that give it its scale.</summary>
    public static void Start(Editor editor, Picture picture, double heightOverWidth)
    {
        var viewport = editor.Plan.Viewport;
        var widestThatFits = Math.Min(viewport.Size.X, viewport.Size.Y / heightOverWidth);
        var width = ShareOfView * widestThatFits / viewport.View.Scale;
        var halfSize = new Point2(width, width * heightOverWidth) * 0.5;
        var underlay = new Underlay(picture.FileName, viewport.Middle - halfSize, viewport.Middle + halfSize);

        editor.Workspace.AddPicture(picture);
        editor.Change(site => site with { Underlay = underlay });
        editor.GoTo(View.Plan);
        editor.Plan.Use(Tool.Scale);
    }

    /// <summary>
    /// Scales the underlay about the first picked point, so that the second is the given distance from it.
    /// </summary>
    public static void Scale(Editor editor, string distance)
    {
        var reading = QuantityParser.Parse(distance, Dimension.Length, Units.LengthIn(editor.Units));
        var isInRange = reading.Value is >= LeastDistanceMetres and <= GreatestDistanceMetres;
        if (!isInRange || editor.Plan.Picked is not [var first, var second] || editor.Site.Underlay is not { } underlay)
        {
            throw new InputException("Distance", reading.Error ?? "give one from 0.1 m to 10 km");
        }

        var factor = reading.Value / (second - first).Length;
        var min = first + (underlay.Min - first) * factor;
        var max = first + (underlay.Max - first) * factor;
        editor.Change(site => site with { Underlay = new Underlay(underlay.File, min, max) });
        editor.Plan.Reset();
    }
}
