using Standoff.Checks;
using Standoff.Reports.Drawings;

namespace Standoff.Reports.Documents;

/// <summary>Draws a table as a strip for each row, which can then be broken across sheets.</summary>
internal sealed class TableLayout
{
    private const double Padding = 3.5;

    /// <summary>A row must fit on one sheet.</summary>
    private const int MostLines = 55;

    private static readonly TextStyle Text = new(7.3, Palette.Ink);
    private static readonly TextStyle Detail = new(6.6, Palette.Muted);

    private readonly Column[] columns;
    private readonly double[] widths;

    public TableLayout(Table table)
    {
        columns = table.Columns;
        widths = Array.ConvertAll(columns, column => Document.Width * column.Share / columns.Sum(other => other.Share));
        Titles = table.HasTitles
            ? Strip([.. columns.Select(column => new Cell(column.Title, IsBold: true))], isTitles: true)
            : null;
        Rows = table.Rows.ConvertAll(row => Strip(row, isTitles: false));
    }

    public Drawing? Titles { get; }

    public List<Drawing> Rows { get; }

    private Drawing Strip(Cell[] cells, bool isTitles)
    {
        var lines = cells
            .Select(
                (cell, i) =>
                {
                    var style = Text with
                    {
                        IsBold = cell.IsBold,
                        Colour = cell.Verdict is { } verdict and not Verdict.Pass ? Palette.Of(verdict) : Palette.Ink,
                    };
                    return TextFlow
                        .Wrap(cell.Text, style, widths[i] - 2 * Padding)
                        .Select(line => (line, style))
                        .Concat(
                            TextFlow
                                .Wrap(cell.Detail ?? "", Detail, widths[i] - 2 * Padding)
                                .Select(line => (line, style: Detail))
                        )
                        .Take(MostLines)
                        .ToList();
                }
            )
            .ToList();
        var strip = new Drawing(
            Document.Width,
            4.8 + Math.Max(9, lines.Max(cell => cell.Sum(line => line.style.Size * 1.25))),
            ""
        );
        var x = 0.0;
        foreach (var (i, cell) in cells.Index())
        {
            if (
                (
                    isTitles ? Palette.Wash
                    : cell.Verdict is { } verdict ? Palette.Tint(verdict)
                    : default(Colour?)
                ) is
                { } fill
            )
            {
                strip.Rectangle(null, fill, new(x, 0.2, widths[i] + (isTitles ? 0.1 : 0), strip.Height - 0.2));
            }

            var y = 2.3;
            foreach (var (line, style) in lines[i])
            {
                strip.Text(
                    style,
                    new(
                        columns[i].Anchor switch
                        {
                            Anchor.Start => x + Padding,
                            Anchor.End => x + widths[i] - Padding,
                            _ => x + widths[i] / 2,
                        },
                        y + style.Size
                    ),
                    line,
                    columns[i].Anchor
                );
                y += style.Size * 1.25;
            }

            x += widths[i];
        }

        strip.Line(
            isTitles ? new(Palette.Ink, 0.6) : new(Palette.Rule, 0.35),
            new(0, strip.Height),
            new(Document.Width, strip.Height)
        );
        return strip;
    }
}
