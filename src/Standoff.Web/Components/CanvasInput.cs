using Standoff.Geometry;

namespace Standoff.Web.Components;

/// <summary>Reads what <c>watchCanvas</c> in workspace.js reports.</summary>
internal static class CanvasInput
{
    private const double LeastSidePixels = 100;

    /// <summary>The size to draw at, in pixels.</summary>
    public static Point2 Size(double width, double height) =>
        new(Math.Max(LeastSidePixels, width), Math.Max(LeastSidePixels, height));

    /// <returns>A unit vector whose y is up; null if the key is not an arrow.</returns>
    public static Point2? ArrowDirection(string key) =>
        key switch
        {
            "arrowleft" => new Point2(-1, 0),
            "arrowright" => new Point2(1, 0),
            "arrowup" => new Point2(0, 1),
            "arrowdown" => new Point2(0, -1),
            _ => null,
        };
}
