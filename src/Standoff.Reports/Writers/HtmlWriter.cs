using System.Text;
using Standoff.Methods;
using Standoff.Quantities;
using Standoff.Reports.Documents;
using Standoff.Reports.Drawings;
using static Standoff.Reports.Writers.SvgWriter;

namespace Standoff.Reports.Writers;

/// <summary>Writes a document as one HTML file, with no script and nothing to fetch.</summary>
internal static class HtmlWriter
{
    public static string Write(Document document)
    {
        var html = new StringBuilder(
            $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; font-src data:">
            <title>{Escaped(document.Title)}</title>
            <style>{FontFaces()}{Encoding.UTF8.GetString(Resources.Bytes("report.css"))}</style>
            </head>
            <body>
            <header><p><strong>{Escaped(document.Title)}</strong><span>Exhaust and intake separation</span></p>
            <dl>{string.Concat(
                document.Strip.Select(box => $"<div><dt>{Escaped(box.Label)}</dt><dd>{Escaped(box.Value)}</dd></div>")
            )}</dl></header>
            <main>

            """
        );
        foreach (var (i, part) in document.Parts.Index())
        {
            html.Append(
                    part switch
                    {
                        Heading heading => Phrase.In(
                            default,
                            $"<h{heading.Level + 1} id=\"s{i}\"{(heading.StartsPage ? " class=\"page\"" : "")}>{Escaped(heading.Text)}</h{heading.Level + 1}>"
                        ),
                        Contents => "<nav>"
                            + string.Concat(
                                document
                                    .Parts.Index()
                                    .Select(entry =>
                                        entry.Item is Heading { Level: 1 } section
                                            ? Phrase.In(
                                                default,
                                                $"<a href=\"#s{entry.Index}\">{Escaped(section.Text)}</a>"
                                            )
                                            : ""
                                    )
                            )
                            + "</nav>",
                        _ => Fragment(part),
                    }
                )
                .Append('\n');
        }

        return html.Append("</main>\n<footer>")
            .Append(Escaped(document.Footer))
            .Append("</footer>\n</body>\n</html>\n")
            .ToString();
    }

    /// <summary>The rules that give a page the drawings' typeface.</summary>
    public static string FontFaces() =>
        string.Concat(
            ((bool[])[false, true]).Select(isBold =>
                $"@font-face{{font-family:{Typeface.Family};font-weight:{(isBold ? "600" : "400")};src:url(data:font/ttf;base64,{Convert.ToBase64String(Typeface.For(isBold).Bytes)})}}\n"
            )
        );

    /// <summary>One part, for this page or another that has its styles.</summary>
    public static string Fragment(Part part) =>
        part switch
        {
            Heading heading => Phrase.In(
                default,
                $"<h{heading.Level + 1}>{Escaped(heading.Text)}</h{heading.Level + 1}>"
            ),
            Paragraph paragraph => $"<p{(paragraph.IsMinor ? " class=\"minor\"" : "")}>{Escaped(paragraph.Text)}</p>",
            Banner banner =>
                $"<p class=\"banner {banner.Verdict.Keyword()}\"><strong>{Cell.Word(banner.Verdict)}</strong><span>{Escaped(banner.Text)}</span></p>",
            Figure figure =>
                $"<figure><div>{string.Concat(figure.Drawings.Select(drawing => Element(drawing)))}</div>{(figure.Caption is null ? "" : $"<figcaption>{Escaped(figure.Caption)}</figcaption>")}</figure>",
            Table table => Fragment(table),
            SealBox =>
                "<div class=\"seal\"><span>Prepared by, and date</span><span>Checked by, and date</span><span>Engineer's seal</span></div>",
            _ => "",
        };

    private static string Fragment(Table table)
    {
        var columns = table.Columns;
        var widths = string.Concat(
            columns.Select(column =>
                $"<col style=\"width:{Numbers.Trimmed(100 * column.Share / columns.Sum(other => other.Share), 1)}%\">"
            )
        );
        var titles = table.HasTitles
            ? $"<thead><tr>{string.Concat(columns.Select(column => $"<th class=\"{column.Anchor.Keyword()}\">{Escaped(column.Title)}</th>"))}</tr></thead>"
            : "";
        var rows = table.Rows.Select(row =>
            "<tr>"
            + string.Concat(
                row.Select(
                    (cell, i) =>
                        $"<td class=\"{columns[i].Anchor.Keyword()}{(cell.Verdict is { } verdict ? " " + verdict.Keyword() : "")}{(cell.IsBold ? " bold" : "")}\">{Escaped(cell.Text)}{(cell.Detail is null ? "" : $"<small>{Escaped(cell.Detail)}</small>")}</td>"
                )
            )
            + "</tr>\n"
        );
        return $"<table><colgroup>{widths}</colgroup>{titles}<tbody>\n{string.Concat(rows)}</tbody></table>";
    }
}
