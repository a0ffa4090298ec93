using Standoff.Geometry;
using Standoff.Quantities;

namespace Standoff.Sites;

/// <summary>Where the centre of an opening is.</summary>
/// <param name="Plan">Its position in plan.</param>
/// <param name="Height">Its height, above grade or above the surface beneath.</param>
/// <param name="IsAboveSurface">
/// The height is measured from the highest roof at that position, or the ground if there is none.
/// </param>
public readonly record struct Placement(Point2 Plan, Length Height, bool IsAboveSurface)
{
    /// <summary>At a point in metres, with z above grade.</summary>
    public static Placement At(double x, double y, double z) => new(new(x, y), new(z), IsAboveSurface: false);

    /// <summary>At a height in metres above the roof or ground.</summary>
    public static Placement Above(double x, double y, double height) =>
        new(new(x, y), new(height), IsAboveSurface: true);

    internal Placement RaisedBy(double metres) => this with { Height = new Length(Height.Metres + metres) };
}
