using Standoff.Geometry;
using Standoff.Reports.Drawings;

namespace Standoff.Reports.Documents;

/// <summary>Flows a document onto sheets, each of which is a drawing.</summary>
internal sealed class Pagination
{
    private const double Top = 92;
    private const double BottomMargin = 46;

    /// <summary>A table no taller than this is not broken across sheets.</summary>
    private const double ShortTable = 130;

    private static readonly TextStyle Body = new(8.5, Palette.Ink);
    private static readonly TextStyle Minor = new(7.2, Palette.Muted);
    private static readonly TextStyle[] Headings =
    [
        new(21, Palette.Ink, true),
        new(12.5, Palette.Accent, true),
        new(10.5, Palette.Ink, true),
        new(8.2, Palette.Accent, true),
    ];

    private readonly (double Width, double Height) paper;
    private readonly double left;
    private (Drawing Sheet, double Y)? contents;
    private double y;

    public Pagination(Document document, (double Width, double Height) paper)
    {
        (this.paper, left) = (paper, (paper.Width - Document.Width) / 2);
        NewSheet();
        foreach (var (i, part) in document.Parts.Index())
        {
            Place(part, document.Parts.ElementAtOrDefault(i + 1), document);
        }

        WriteContents();
        foreach (var (i, sheet) in Sheets.Index())
        {
            SheetBorder.Draw(sheet, document, left, i + 1, Sheets.Count);
        }
    }

    public List<Drawing> Sheets { get; } = [];

    /// <summary>Each section and part, with the index of its sheet.</summary>
    public List<(Heading Heading, int Sheet)> Outline { get; } = [];

    private Drawing Sheet => Sheets[^1];

    private double Bottom => paper.Height - BottomMargin;

    private void NewSheet()
    {
        Sheets.Add(new(paper.Width, paper.Height, ""));
        y = Top;
    }

    private void Need(double height)
    {
        if (y + height > Bottom && y > Top)
        {
            NewSheet();
        }
    }

    private void Place(Part part, Part? next, Document document)
    {
        switch (part)
        {
            case Heading heading:
                PlaceHeading(
                    heading,
                    next is Figure figureBelow ? figureBelow.Drawings.Max(drawing => drawing.Height) + 24
                        : next is Table below ? LeastOf(new(below))
                        : 110
                );
                break;
            case Paragraph paragraph:
                Lines(paragraph.Text, paragraph.IsMinor ? Minor : Body);
                y += 5;
                break;
            case Banner banner:
                PlaceBanner(banner);
                break;
            case Figure figure:
                PlaceFigure(figure);
                break;
            case Table table:
                PlaceTable(new(table));
                break;
            case Contents:
                var height =
                    12.5 * Math.Ceiling(document.Parts.Count(other => other is Heading { Level: 1 }) / 2.0) + 6;
                Need(height);
                contents = (Sheet, y);
                y += height;
                break;
            case SealBox:
                Need(SheetBorder.SealHeight + 8);
                SheetBorder.DrawSeal(
                    Sheet,
                    new(left, Bottom - SheetBorder.SealHeight, Document.Width, SheetBorder.SealHeight)
                );
                y = Bottom;
                break;
        }
    }

    private void PlaceHeading(Heading heading, double roomBelow)
    {
        Need(heading.StartsPage ? paper.Height : roomBelow + 26);
        y +=
            y > Top
                ? heading.Level switch
                {
                    1 => 12,
                    2 => 8,
                    _ => 2,
                }
                : 0;
        if (heading.Level is 1 or 2)
        {
            Outline.Add((heading, Sheets.Count - 1));
        }

        Lines(heading.Text, Headings[heading.Level]);
        y += heading.Level == 3 ? 1 : 4;
    }

    private void Lines(string text, TextStyle style)
    {
        foreach (var line in TextFlow.Wrap(text, style, Document.Width))
        {
            Need(style.Size * 1.4);
            Sheet.Text(style, new(left, y + style.Size), line);
            y += style.Size * 1.4;
        }
    }

    private void PlaceBanner(Banner banner)
    {
        const double Badge = 62;
        var lines = TextFlow.Wrap(banner.Text, Body, Document.Width - Badge - 20);
        var frame = new Frame(left, 0, Document.Width, 11 + 12 * lines.Count);
        Need(frame.Height);
        frame = frame with { Top = y };
        Sheet.Rectangle(null, Palette.Tint(banner.Verdict), frame);
        Sheet.Rectangle(null, Palette.Of(banner.Verdict), frame with { Width = Badge });
        Sheet.Text(
            new(10, Palette.White, IsBold: true),
            new(left + Badge / 2, frame.Centre.Y + 3.6),
            Cell.Word(banner.Verdict).ToUpperInvariant(),
            Anchor.Middle
        );
        foreach (var (i, line) in lines.Index())
        {
            Sheet.Text(Body, new(left + Badge + 10, y + 14.6 + 12 * i), line);
        }

        y += frame.Height + 7;
    }

    private void PlaceFigure(Figure figure)
    {
        var height = figure.Drawings.Max(drawing => drawing.Height);
        Need(height + (figure.Caption is null ? 0 : 22));
        var x = left;
        var gap =
            figure.Drawings.Length > 1
                ? (Document.Width - figure.Drawings.Sum(drawing => drawing.Width)) / (figure.Drawings.Length - 1)
                : 0;
        foreach (var drawing in figure.Drawings)
        {
            Sheet.Place(drawing, new(x, y));
            x += drawing.Width + gap;
        }

        y += height + 2;
        Lines(figure.Caption ?? "", Minor);
        y += 5;
    }

    /// <summary>The least of a table that may stand at the foot of a sheet.</summary>
    private static double LeastOf(TableLayout table) =>
        (table.Titles?.Height ?? 0)
        + (
            table.Rows.Sum(row => row.Height) is <= ShortTable and var whole
                ? whole
                : table.Rows.Take(2).Sum(row => row.Height)
        );

    private void PlaceTable(TableLayout table)
    {
        Need(LeastOf(table));
        foreach (var (i, row) in table.Rows.Index())
        {
            var sheets = Sheets.Count;
            Need(row.Height + (i == 0 ? table.Titles?.Height ?? 0 : 0));
            foreach (
                var strip in (i == 0 || Sheets.Count > sheets) && table.Titles is { } titles
                    ? [titles, row]
                    : new[] { row }
            )
            {
                Sheet.Place(strip, new(left, y));
                y += strip.Height;
            }
        }

        y += 7;
    }

    private void WriteContents()
    {
        var sections = Outline.FindAll(entry => entry.Heading.Level == 1);
        var rows = (sections.Count + 1) / 2;
        foreach (var (i, (heading, sheet)) in contents is null ? [] : sections.Index())
        {
            var (page, top) = contents!.Value;
            Point2 start = new(left + i / rows * (Document.Width + 24) / 2, top + 9 + i % rows * 12.5),
                end = start + new Point2((Document.Width - 24) / 2, 0);
            page.Text(Body, start, heading.Text);
            page.Line(
                new(Palette.Rule, 0.6, (0.6, 2)),
                start + new Point2(Body.WidthOf(heading.Text) + 4, 0),
                end - new Point2(16, 0)
            );
            page.Text(Body, end, Quantities.Numbers.Readable(sheet + 1), Anchor.End);
        }
    }
}
