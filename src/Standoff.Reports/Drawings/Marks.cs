using Standoff.Geometry;

namespace Standoff.Reports.Drawings;

internal readonly record struct Colour(int Rgb)
{
    public int Red => (Rgb >> 16) & 0xFF;

    public int Green => (Rgb >> 8) & 0xFF;

    public int Blue => Rgb & 0xFF;

    /// <summary>This colour with a <paramref name="share"/> of another mixed in.</summary>
    public Colour Toward(Colour other, double share)
    {
        var red = (int)double.Lerp(Red, other.Red, share);
        var green = (int)double.Lerp(Green, other.Green, share);
        var blue = (int)double.Lerp(Blue, other.Blue, share);
        return new((red << 16) | (green << 8) | blue);
    }

    public override string ToString() => $"#{Rgb:x6}";
}

/// <summary>The lengths of a dash and of the gap after it, in points.</summary>
internal readonly record struct Dash(double On, double Off);

/// <param name="Colour">The line's colour.</param>
/// <param name="Width">In points.</param>
/// <param name="Dash">Null for a solid line.</param>
internal sealed record Pen(Colour Colour, double Width, Dash? Dash = null);

/// <summary>A size in points, a weight and a colour.</summary>
internal sealed record TextStyle(double Size, Colour Colour, bool IsBold = false)
{
    public TextStyle Bold => this with { IsBold = true };

    public double WidthOf(string text) => Typeface.For(IsBold).WidthOf(text) * Size;
}

internal enum Anchor
{
    Start,
    Middle,
    End,
}

/// <summary>Something drawn, on a named layer. Coordinates are points from the top left.</summary>
internal abstract record Mark(string Layer)
{
    public abstract Mark Moved(Point2 by);
}

/// <summary>Polylines or, if closed, a region whose inner rings are holes.</summary>
internal sealed record Shape(string Layer, Point2[][] Rings, bool IsClosed, Pen? Pen, Colour? Fill, double Opacity = 1)
    : Mark(Layer)
{
    public override Mark Moved(Point2 by)
    {
        var rings = Array.ConvertAll(Rings, ring => Array.ConvertAll(ring, point => point + by));
        return this with { Rings = rings };
    }
}

internal sealed record Circle(string Layer, Point2 Centre, double Radius, Pen? Pen, Colour? Fill) : Mark(Layer)
{
    public override Mark Moved(Point2 by) => this with { Centre = Centre + by };
}

/// <summary>
/// One line of text, whose baseline passes through <paramref name="At"/>. Upright text reads from the bottom up.
/// </summary>
internal sealed record Label(string Layer, Point2 At, string Text, TextStyle Style, Anchor Anchor, bool IsUpright)
    : Mark(Layer)
{
    public override Mark Moved(Point2 by) => this with { At = At + by };
}
