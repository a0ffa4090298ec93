using Standoff.Geometry;

namespace Standoff.Reports.Drawings;

/// <summary>The one drawing model, from which SVG, PDF and DXF are written. Later marks cover earlier ones.</summary>
internal sealed class Drawing(double width, double height, string title)
{
    public double Width { get; } = width;

    public double Height { get; } = height;

    /// <summary>What the drawing shows, for a reader who cannot see it.</summary>
    public string Title { get; } = title;

    public List<Mark> Marks { get; } = [];

    /// <summary>The layer that new marks go on.</summary>
    public string Layer { get; set; } = "";

    public void Line(Pen pen, params Point2[] points) => Lines(pen, [points]);

    /// <summary>Separate lines as one mark.</summary>
    public void Lines(Pen pen, Point2[][] lines) => Marks.Add(new Shape(Layer, lines, IsClosed: false, pen, null));

    public void Polygon(Pen? pen, Colour? fill, params Point2[] points) => Region(pen, fill, [points]);

    public void Region(Pen? pen, Colour? fill, Point2[][] rings, double opacity = 1) =>
        Marks.Add(new Shape(Layer, rings, IsClosed: true, pen, fill, opacity));

    /// <summary>A translucent polygon with no outline.</summary>
    public void Shade(Colour fill, double opacity, params Point2[] points) => Region(null, fill, [points], opacity);

    public void FillBackground() => Rectangle(null, Palette.White, new Frame(0, 0, Width, Height));

    public void Rectangle(Pen? pen, Colour? fill, Frame frame) => Polygon(pen, fill, frame.Corners);

    public void Circle(Pen? pen, Colour? fill, Point2 centre, double radius) =>
        Marks.Add(new Circle(Layer, centre, radius, pen, fill));

    public void Text(TextStyle style, Point2 at, string text, Anchor anchor = Anchor.Start, bool isUpright = false) =>
        Marks.Add(new Label(Layer, at, Printable.Line(text), style, anchor, isUpright));

    public void Place(Drawing other, Point2 topLeft) => Marks.AddRange(other.Marks.Select(mark => mark.Moved(topLeft)));
}
