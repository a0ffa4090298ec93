using System.Globalization;
using System.Net;
using System.Text;
using Standoff.Geometry;
using Standoff.Reports.Drawings;

namespace Standoff.Reports.Writers;

/// <summary>Writes a drawing as SVG, with a named group for each run of a layer.</summary>
internal sealed class SvgWriter
{
    public const string FontFamilies = $"{Typeface.Family}, 'Segoe UI', Helvetica, Arial, sans-serif";

    private readonly StringBuilder svg = new();
    private readonly Func<Point2, Point2> toSvg;
    private readonly double scale;

    /// <param name="toSvg">From the drawing's coordinates to those that are written.</param>
    /// <param name="scale">The same for a length.</param>
    private SvgWriter(Func<Point2, Point2> toSvg, double scale)
    {
        this.toSvg = toSvg;
        this.scale = scale;
    }

    /// <summary>An <c>svg</c> element, to stand alone or within a page.</summary>
    public static string Element(Drawing drawing, Projection? model = null)
    {
        var view = model ?? new Projection(TopLeft: default, Scale: 1);
        var writer = new SvgWriter(paper => FlipY(view.FromPaper(paper)), 1 / view.Scale);
        writer.WriteStart(drawing, view);

        // Drawings that share a page cannot all have the same ids.
        writer.WriteLayers(drawing, nameAttribute: model is null ? "class" : "id");
        return writer.svg.Append("</svg>\n").ToString();
    }

    /// <summary>The marks alone, in the drawing's own coordinates.</summary>
    public static string Fragment(Drawing drawing)
    {
        var writer = new SvgWriter(paper => paper, scale: 1);
        writer.WriteLayers(drawing, nameAttribute: "class");
        return writer.svg.ToString();
    }

    public static string Escaped(string text) => WebUtility.HtmlEncode(Printable.Line(text));

    private static Point2 FlipY(Point2 point) => new(point.X, -point.Y);

    private static string Number(double value)
    {
        var format = Math.Abs(value) < 1 ? "0.####" : "0.###";
        return value.ToString(format, CultureInfo.InvariantCulture);
    }

    private string Coordinates(Point2 paper)
    {
        var at = toSvg(paper);
        return $"{Number(at.X)} {Number(at.Y)}";
    }

    private void WriteAttribute(string name, string value) =>
        svg.Append(' ').Append(name).Append("=\"").Append(value).Append('"');

    private void WriteStart(Drawing drawing, Projection view)
    {
        // Adding zero turns -0 into 0.
        var corner = toSvg(default);
        var origin = $"{Number(corner.X)} {Number(corner.Y + 0.0)}";
        var size = $"{Number(drawing.Width / view.Scale)} {Number(drawing.Height / view.Scale)}";
        svg.Append("<svg");
        WriteAttribute("xmlns", "http://www.w3.org/2000/svg");
        WriteAttribute("role", "img");
        WriteAttribute("width", $"{Number(drawing.Width)}pt");
        WriteAttribute("height", $"{Number(drawing.Height)}pt");
        WriteAttribute("font-family", FontFamilies);
        WriteAttribute("viewBox", $"{origin} {size}");
        svg.Append("><title>").Append(Escaped(drawing.Title)).Append("</title>\n");
    }

    private void WriteLayers(Drawing drawing, string nameAttribute)
    {
        var marks = drawing.Marks;
        foreach (var (i, mark) in marks.Index())
        {
            var startsRun = i == 0 || marks[i - 1].Layer != mark.Layer;
            if (startsRun)
            {
                WriteGroupStart(mark.Layer, nameAttribute);
            }

            WriteMark(mark);
            var endsRun = i == marks.Count - 1 || marks[i + 1].Layer != mark.Layer;
            if (endsRun)
            {
                svg.Append("</g>\n");
            }
        }
    }

    private void WriteGroupStart(string layer, string nameAttribute)
    {
        svg.Append("<g");
        if (layer.Length > 0)
        {
            WriteAttribute(nameAttribute, layer);
        }

        svg.Append(">\n");
    }

    private void WriteMark(Mark mark)
    {
        switch (mark)
        {
            case Shape shape:
                WriteShape(shape);
                break;
            case Circle circle:
                WriteCircle(circle);
                break;
            case Label label:
                WriteLabel(label);
                break;
        }
    }

    private void WriteShape(Shape shape)
    {
        svg.Append("<path");
        WriteAttribute("d", string.Concat(shape.Rings.Select(ring => PathData(ring, shape.IsClosed))));
        if (shape.Rings.Length > 1)
        {
            WriteAttribute("fill-rule", "evenodd");
        }

        if (shape.Opacity < 1)
        {
            WriteAttribute("fill-opacity", Number(shape.Opacity));
        }

        WritePaint(shape.Pen, shape.Fill);
        svg.Append("/>\n");
    }

    private string PathData(Point2[] ring, bool isClosed)
    {
        var points = string.Join('L', ring.Select(Coordinates));
        return isClosed ? $"M{points}Z" : $"M{points}";
    }

    private void WriteCircle(Circle circle)
    {
        var centre = toSvg(circle.Centre);
        svg.Append("<circle");
        WriteAttribute("cx", Number(centre.X));
        WriteAttribute("cy", Number(centre.Y));
        WriteAttribute("r", Number(circle.Radius * scale));
        WritePaint(circle.Pen, circle.Fill);
        svg.Append("/>\n");
    }

    private void WritePaint(Pen? pen, Colour? fill)
    {
        WriteAttribute("fill", fill?.ToString() ?? "none");
        if (pen is null)
        {
            return;
        }

        WriteAttribute("stroke", pen.Colour.ToString());
        WriteAttribute("stroke-width", Number(pen.Width * scale));
        WriteAttribute("stroke-linejoin", "round");
        if (pen.Dash is { } dash)
        {
            WriteAttribute("stroke-dasharray", $"{Number(dash.On * scale)} {Number(dash.Off * scale)}");
        }
    }

    private void WriteLabel(Label label)
    {
        svg.Append("<text");
        WriteAttribute("transform", Transform(label));
        WriteAttribute("font-size", Number(label.Style.Size));
        WriteAttribute("fill", label.Style.Colour.ToString());
        if (label.Style.IsBold)
        {
            WriteAttribute("font-weight", "600");
        }

        if (label.Anchor != Anchor.Start)
        {
            WriteAttribute("text-anchor", label.Anchor == Anchor.Middle ? "middle" : "end");
        }

        svg.Append('>').Append(Escaped(label.Text)).Append("</text>\n");
    }

    // Text is scaled rather than given a tiny size, which some renderers round.
    private string Transform(Label label)
    {
        var scaling = scale == 1 ? "" : FormattableString.Invariant($" scale({scale:G6})");
        var rotation = label.IsUpright ? " rotate(-90)" : "";
        return $"translate({Coordinates(label.At)}){scaling}{rotation}";
    }
}
