using System.Globalization;
using System.Net;
using System.Text;
using Standoff.Geometry;
using Standoff.Reports.Drawings;

namespace Standoff.Reports.Writers;

/// <summary>Writes a drawing as SVG, with a named group for each run of a layer.</summary>
internal static class SvgWriter
{
    public const string FontFamilies = $"{Typeface.Family}, 'Segoe UI', Helvetica, Arial, sans-serif";

    /// <summary>An <c>svg</c> element, to stand alone or within a page.</summary>
    public static string Element(Drawing drawing, Projection? model = null)
    {
        var view = model ?? new(default, 1);
        var corner = view.FromPaper(default);
        var svg = new StringBuilder(
            $"<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\"{Number(drawing.Width)}pt\" height=\"{Number(drawing.Height)}pt\" font-family=\"{FontFamilies}\""
        );
        string size = $"{Number(drawing.Width / view.Scale)} {Number(drawing.Height / view.Scale)}",
            origin = $"{Number(corner.X)} {Number(-corner.Y + 0.0)}";
        svg.Append(" viewBox=\"")
            .Append(origin)
            .Append(' ')
            .Append(size)
            .Append("\"><title>")
            .Append(Escaped(drawing.Title))
            .Append("</title>\n");
        Append(
            svg,
            drawing,
            point => view.FromPaper(point) is var at ? new(at.X, -at.Y) : default,
            1 / view.Scale,
            hasIds: model is not null
        );
        return svg.Append("</svg>\n").ToString();
    }

    /// <summary>The marks alone, in the drawing's own coordinates.</summary>
    public static string Fragment(Drawing drawing)
    {
        var svg = new StringBuilder();
        Append(svg, drawing, point => point, 1, hasIds: false);
        return svg.ToString();
    }

    public static string Escaped(string text) => WebUtility.HtmlEncode(Printable.Line(text));

    private static void Append(
        StringBuilder svg,
        Drawing drawing,
        Func<Point2, Point2> place,
        double scale,
        bool hasIds
    )
    {
        string? layer = null;
        foreach (var mark in drawing.Marks)
        {
            if (mark.Layer != layer)
            {
                svg.Append(layer is null ? "" : "</g>\n")
                    .Append(mark.Layer.Length == 0 ? "<g>\n" : $"<g {(hasIds ? "id" : "class")}=\"{mark.Layer}\">\n");
                layer = mark.Layer;
            }

            svg.Append(
                    mark switch
                    {
                        Shape shape =>
                            $"<path d=\"{string.Concat(shape.Rings.Select(ring => $"M{string.Join('L', ring.Select(At))}{(shape.IsClosed ? "Z" : "")}"))}\""
                                + (shape.Rings.Length > 1 ? " fill-rule=\"evenodd\"" : "")
                                + (shape.Opacity < 1 ? $" fill-opacity=\"{Number(shape.Opacity)}\"" : "")
                                + $"{Paint(shape.Pen, shape.Fill, scale)}/>",
                        Circle circle =>
                            $"<circle cx=\"{Number(place(circle.Centre).X)}\" cy=\"{Number(place(circle.Centre).Y)}\" r=\"{Number(circle.Radius * scale)}\"{Paint(circle.Pen, circle.Fill, scale)}/>",
                        _ => Text((Label)mark, At(((Label)mark).At), scale),
                    }
                )
                .Append('\n');
        }

        svg.Append(layer is null ? "" : "</g>\n");

        string At(Point2 point) => place(point) is var at ? $"{Number(at.X)} {Number(at.Y)}" : "";
    }

    // Text is scaled rather than given a tiny size, which some renderers round.
    private static string Text(Label label, string at, double scale) =>
        $"<text transform=\"translate({at}){(scale == 1 ? "" : $" scale({scale.ToString("G6", CultureInfo.InvariantCulture)})")}{(label.IsUpright ? " rotate(-90)" : "")}\" font-size=\"{Number(label.Style.Size)}\" fill=\"{label.Style.Colour}\""
        + (label.Style.IsBold ? " font-weight=\"600\"" : "")
        + label.Anchor switch
        {
            Anchor.Middle => " text-anchor=\"middle\"",
            Anchor.End => " text-anchor=\"end\"",
            _ => "",
        }
        + $">{Escaped(label.Text)}</text>";

    private static string Paint(Pen? pen, Colour? fill, double scale) =>
        $" fill=\"{fill?.ToString() ?? "none"}\""
        + (
            pen is null
                ? ""
                : $" stroke=\"{pen.Colour}\" stroke-width=\"{Number(pen.Width * scale)}\" stroke-linejoin=\"round\""
                    + (
                        pen.Dash is var (on, off)
                            ? $" stroke-dasharray=\"{Number(on * scale)} {Number(off * scale)}\""
                            : ""
                    )
        );

    private static string Number(double value) =>
        value.ToString(Math.Abs(value) < 1 ? "0.####" : "0.###", CultureInfo.InvariantCulture);
}
