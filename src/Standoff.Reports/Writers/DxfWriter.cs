using System.Globalization;
using System.Text;
using Standoff.Geometry;
using Standoff.Reports.Drawings;

namespace Standoff.Reports.Writers;

/// <summary>Writes a drawing's lines and text as DXF of release 12, which every CAD program opens. Fills are left out.</summary>
internal sealed class DxfWriter
{
    /// <summary>CAD gives text's size by the height of its capitals.</summary>
    private const double CapitalHeight = 0.72;

    private readonly StringBuilder dxf = new();
    private readonly Projection model;

    private DxfWriter(Projection model) => this.model = model;

    /// <param name="drawing">What to write.</param>
    /// <param name="model">From the drawing to the model's coordinates.</param>
    /// <param name="isFeet">Whether those are in feet rather than metres.</param>
    public static string Write(Drawing drawing, Projection model, bool isFeet)
    {
        var writer = new DxfWriter(model);
        List<Mark> marks = [.. drawing.Marks.Where(mark => mark is Label or Shape { Pen: not null } or Circle)];
        writer.WriteHeader(drawing, isFeet);
        writer.WriteTables(marks);
        writer.Add((0, "SECTION"), (2, "ENTITIES"));
        marks.ForEach(writer.WriteEntity);
        writer.Add((0, "ENDSEC"), (0, "EOF"));
        return writer.dxf.ToString();
    }

    private static string LayerName(Mark mark) => "STANDOFF-" + mark.Layer.ToUpperInvariant();

    // The file is ASCII, and %%, ^ and \ all start control codes.
    private static string Escaped(string text) =>
        string.Concat(
            text.Select(
                (letter, i) =>
                    letter > '~' || letter == '\\' ? FormattableString.Invariant($"\\U+{(int)letter:X4}")
                    : letter == '^' ? "^ "
                    : letter == '%' && text.Contains("%%", StringComparison.Ordinal) ? "%%%"
                    : letter.ToString()
            )
        );

    private void WriteHeader(Drawing drawing, bool isFeet)
    {
        Add(
            (0, "SECTION"),
            (2, "HEADER"),
            (9, "$ACADVER"),
            (1, "AC1009"),
            (9, "$DWGCODEPAGE"),
            (3, "ANSI_1252"),
            (9, "$INSUNITS"),
            (70, isFeet ? 2 : 6),
            (9, "$EXTMIN")
        );
        AddPoint(10, new(0, drawing.Height));
        Add((9, "$EXTMAX"));
        AddPoint(10, new(drawing.Width, 0));
        Add((0, "ENDSEC"));
    }

    private void WriteTables(List<Mark> marks)
    {
        var dash = 4 / model.Scale;
        Add((0, "SECTION"), (2, "TABLES"), (0, "TABLE"), (2, "LTYPE"), (70, 2));
        Add((0, "LTYPE"), (2, "CONTINUOUS"), (70, 0), (3, "Solid line"), (72, 65), (73, 0), (40, 0.0));
        Add(
            (0, "LTYPE"),
            (2, "STANDOFF-DASHED"),
            (70, 0),
            (3, "Dashed line"),
            (72, 65),
            (73, 2),
            (40, 1.5 * dash),
            (49, dash),
            (49, -dash / 2),
            (0, "ENDTAB")
        );
        List<string> layers = [.. marks.Select(LayerName).Distinct()];
        Add((0, "TABLE"), (2, "LAYER"), (70, layers.Count));
        foreach (var layer in layers)
        {
            var colour = layer.Split('-')[^1] switch
            {
                "FAIL" or "OUT" => 1,
                "REVIEW" => 30,
                "PASS" => 3,
                "INTAKES" => 5,
                "AREAS" => 8,
                _ => 7,
            };
            Add((0, "LAYER"), (2, layer), (70, 0), (62, colour), (6, "CONTINUOUS"));
        }

        Add(
            (0, "ENDTAB"),
            (0, "TABLE"),
            (2, "STYLE"),
            (70, 1),
            (0, "STYLE"),
            (2, "STANDARD"),
            (70, 0),
            (40, 0.0),
            (41, 1.0),
            (50, 0.0),
            (71, 0),
            (42, 1.0),
            (3, "arial.ttf"),
            (4, ""),
            (0, "ENDTAB"),
            (0, "ENDSEC")
        );
    }

    private void WriteEntity(Mark mark)
    {
        var layer = (8, LayerName(mark));
        switch (mark)
        {
            case Shape shape:
                foreach (var ring in shape.Rings)
                {
                    Add(
                        (0, "POLYLINE"),
                        layer,
                        (6, shape.Pen!.Dash is null ? "CONTINUOUS" : "STANDOFF-DASHED"),
                        (66, 1),
                        (10, 0.0),
                        (20, 0.0),
                        (30, 0.0),
                        (70, shape.IsClosed ? 1 : 0)
                    );
                    foreach (var point in ring)
                    {
                        Add((0, "VERTEX"), layer);
                        AddPoint(10, point);
                    }

                    Add((0, "SEQEND"), layer);
                }

                break;
            case Circle circle:
                Add((0, "CIRCLE"), layer);
                AddPoint(10, circle.Centre);
                Add((40, circle.Radius / model.Scale));
                break;
            case Label label:
                Add((0, "TEXT"), layer);
                AddPoint(10, label.At);
                Add(
                    (40, CapitalHeight * label.Style.Size / model.Scale),
                    (1, Escaped(label.Text)),
                    (50, label.IsUpright ? 90.0 : 0.0),
                    (72, (int)label.Anchor)
                );
                AddPoint(11, label.At);
                break;
        }
    }

    private void AddPoint(int code, Point2 paper) =>
        Add((code, model.FromPaper(paper).X), (code + 10, model.FromPaper(paper).Y), (code + 20, 0.0));

    private void Add(params ReadOnlySpan<(int Code, object Value)> groups)
    {
        foreach (var (code, value) in groups)
        {
            dxf.Append(
                CultureInfo.InvariantCulture,
                $"{code, 3}\r\n{(value is double number ? number.ToString("0.0#####", CultureInfo.InvariantCulture) : value)}\r\n"
            );
        }
    }
}
