using Standoff.Reports.Drawings;

namespace Standoff.Reports.Documents;

/// <summary>Flows a document onto sheets, each of which is a drawing. Lengths are in points.</summary>
internal sealed class Pagination
{
    private const double TopMargin = 92;
    private const double BottomMargin = 46;
    private const double SpaceAfterText = 5;
    private const double SpaceAfterBox = 7;
    private const double SpaceAfterDrawing = 2;
    private const double SpaceBeforeSeal = 8;

    // What must be left of a sheet for a heading or a caption to stay with what it belongs to.
    private const double RoomForHeading = 26;
    private const double RoomForCaption = 22;
    private const double RoomForTextAfterHeading = 110;

    /// <summary>A table no taller than this is not broken across sheets.</summary>
    private const double ShortTable = 130;

    /// <summary>In ems.</summary>
    private const double LineSpacing = 1.4;

    private static readonly TextStyle Body = new(8.5, Palette.Ink);
    private static readonly TextStyle Minor = new(7.2, Palette.Muted);
    private static readonly TextStyle Badge = new(10, Palette.White, IsBold: true);

    private static readonly Dictionary<HeadingLevel, HeadingFormat> HeadingFormats = new()
    {
        [HeadingLevel.Title] = new(new TextStyle(21, Palette.Ink).Bold, SpaceBefore: 2, SpaceAfter: 4),
        [HeadingLevel.Section] = new(new TextStyle(12.5, Palette.Accent).Bold, SpaceBefore: 12, SpaceAfter: 4),
        [HeadingLevel.Subsection] = new(new TextStyle(10.5, Palette.Ink).Bold, SpaceBefore: 8, SpaceAfter: 4),
        [HeadingLevel.Table] = new(new TextStyle(8.2, Palette.Accent).Bold, SpaceBefore: 2, SpaceAfter: 1),
    };

    private readonly Document document;
    private readonly PaperSize paper;
    private readonly double left;
    private ContentsList? contents;

    /// <summary>How far down the last sheet is filled.</summary>
    private double y;

    public Pagination(Document document, PaperSize paper)
    {
        this.document = document;
        this.paper = paper;
        left = (paper.Width - Document.Width) / 2;
        NewSheet();
        foreach (var (i, part) in document.Parts.Index())
        {
            Place(part, next: document.Parts.ElementAtOrDefault(i + 1));
        }

        contents?.Draw(Outline.FindAll(entry => entry.Heading.Level == HeadingLevel.Section));
        foreach (var (i, sheet) in Sheets.Index())
        {
            SheetBorder.Draw(sheet, document, left, i + 1, Sheets.Count);
        }
    }

    public List<Drawing> Sheets { get; } = [];

    /// <summary>Each section and subsection, with the index of its sheet.</summary>
    public List<OutlineEntry> Outline { get; } = [];

    private Drawing Sheet => Sheets[^1];

    private double Bottom => paper.Height - BottomMargin;

    private void NewSheet()
    {
        Sheets.Add(new(paper.Width, paper.Height, ""));
        y = TopMargin;
    }

    /// <summary>Starts a new sheet if this one has too little room, unless it is still empty.</summary>
    private void MakeRoom(double height)
    {
        if (y + height > Bottom && y > TopMargin)
        {
            NewSheet();
        }
    }

    private void Place(Part part, Part? next)
    {
        switch (part)
        {
            case Heading heading:
                PlaceHeading(heading, RoomToStart(next));
                break;
            case Paragraph paragraph:
                PlaceText(paragraph.Text, paragraph.IsMinor ? Minor : Body);
                y += SpaceAfterText;
                break;
            case Banner banner:
                PlaceBanner(banner);
                break;
            case Figure figure:
                PlaceFigure(figure);
                break;
            case Table table:
                PlaceTable(new TableLayout(table));
                break;
            case Contents:
                PlaceContents();
                break;
            case SealBox:
                PlaceSeal();
                break;
        }
    }

    private static double RoomToStart(Part? part) =>
        part switch
        {
            Figure figure => figure.Height + (SpaceAfterDrawing + RoomForCaption),
            Table table => RoomToStartTable(new TableLayout(table)),
            _ => RoomForTextAfterHeading,
        };

    /// <summary>The least of a table that may stand at the foot of a sheet: all of a short one, or two rows.</summary>
    private static double RoomToStartTable(TableLayout table)
    {
        var allRows = table.Rows.Sum(row => row.Height);
        var firstRows = table.Rows.Take(2).Sum(row => row.Height);
        return table.TitlesHeight + (allRows <= ShortTable ? allRows : firstRows);
    }

    private void PlaceHeading(Heading heading, double roomBelow)
    {
        // A whole sheet's height never fits, so asking for it starts a new sheet unless this one is empty.
        MakeRoom(heading.StartsPage ? paper.Height : roomBelow + RoomForHeading);
        var format = HeadingFormats[heading.Level];
        if (y > TopMargin)
        {
            y += format.SpaceBefore;
        }

        if (heading.Level is HeadingLevel.Section or HeadingLevel.Subsection)
        {
            Outline.Add(new(heading, Sheets.Count - 1));
        }

        PlaceText(heading.Text, format.Style);
        y += format.SpaceAfter;
    }

    private void PlaceText(string text, TextStyle style)
    {
        var lineHeight = style.Size * LineSpacing;
        foreach (var line in TextFlow.Wrap(text, style, Document.Width))
        {
            MakeRoom(lineHeight);
            Sheet.Text(style, new(left, y + style.Size), line);
            y += lineHeight;
        }
    }

    private void PlaceBanner(Banner banner)
    {
        const double BadgeWidth = 62;
        const double BadgeBaselineDrop = 3.6;
        const double SidePadding = 10;
        const double TopAndBottomPadding = 11;
        const double FirstBaseline = 14.6;
        const double LineHeight = 12;

        var lines = TextFlow.Wrap(banner.Text, Body, Document.Width - BadgeWidth - 2 * SidePadding);
        var height = TopAndBottomPadding + LineHeight * lines.Count;
        MakeRoom(height);

        var band = new Frame(left, y, Document.Width, height);
        var badge = band with { Width = BadgeWidth };
        var word = Cell.Word(banner.Verdict).ToUpperInvariant();
        Sheet.Rectangle(null, Palette.Tint(banner.Verdict), band);
        Sheet.Rectangle(null, Palette.Of(banner.Verdict), badge);
        Sheet.Text(Badge, new(badge.Centre.X, badge.Centre.Y + BadgeBaselineDrop), word, Anchor.Middle);
        foreach (var (i, line) in lines.Index())
        {
            Sheet.Text(Body, new(badge.Right + SidePadding, y + FirstBaseline + LineHeight * i), line);
        }

        y += height + SpaceAfterBox;
    }

    private void PlaceFigure(Figure figure)
    {
        MakeRoom(figure.Height + (figure.Caption is null ? 0 : RoomForCaption));
        var spareWidth = Document.Width - figure.Drawings.Sum(drawing => drawing.Width);
        var gaps = figure.Drawings.Length - 1;
        var gap = gaps > 0 ? spareWidth / gaps : 0;
        var x = left;
        foreach (var drawing in figure.Drawings)
        {
            Sheet.Place(drawing, new(x, y));
            x += drawing.Width + gap;
        }

        y += figure.Height + SpaceAfterDrawing;
        PlaceText(figure.Caption ?? "", Minor);
        y += SpaceAfterText;
    }

    private void PlaceTable(TableLayout table)
    {
        MakeRoom(RoomToStartTable(table));
        foreach (var (i, row) in table.Rows.Index())
        {
            var isFirst = i == 0;
            var sheetsBefore = Sheets.Count;
            MakeRoom(isFirst ? row.Height + table.TitlesHeight : row.Height);
            var isOnNewSheet = Sheets.Count > sheetsBefore;
            if ((isFirst || isOnNewSheet) && table.Titles is { } titles)
            {
                PlaceRow(titles);
            }

            PlaceRow(row);
        }

        y += SpaceAfterBox;
    }

    private void PlaceRow(Drawing row)
    {
        Sheet.Place(row, new(left, y));
        y += row.Height;
    }

    /// <summary>Only reserves the room. The list is drawn last, when its sheet numbers are known.</summary>
    private void PlaceContents()
    {
        var sections = document.Parts.Count(part => part is Heading { Level: HeadingLevel.Section });
        var height = ContentsList.HeightFor(sections);
        MakeRoom(height);
        contents = new(Sheet, new(left, y), Body);
        y += height;
    }

    /// <summary>The box for the engineer's seal goes at the foot of its sheet.</summary>
    private void PlaceSeal()
    {
        const double Height = SheetBorder.SealHeight;
        MakeRoom(Height + SpaceBeforeSeal);
        SheetBorder.DrawSeal(Sheet, new Frame(left, Bottom - Height, Document.Width, Height));
        y = Bottom;
    }

    private sealed record HeadingFormat(TextStyle Style, double SpaceBefore, double SpaceAfter);
}
