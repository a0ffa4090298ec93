using Standoff.Reports.Drawings;

namespace Standoff.Reports.Documents;

/// <summary>What is the same on every sheet, as on a calculation pad, and the box for the seal.</summary>
internal static class SheetBorder
{
    public const double SealHeight = 126;

    // In points, down from the top of the sheet.
    private const double TitleBaseline = 41;
    private const double BoxesTop = 48;
    private const double DividerTop = 48.7;
    private const double LabelBaseline = 57;
    private const double ValueBaseline = 67;
    private const double BoxesBottom = 72;

    // In points, up from the bottom of the sheet.
    private const double FooterRule = 38;
    private const double FooterBaseline = 28;

    private const double WidestTitle = 330;
    private const double Padding = 5;
    private const double SealWidth = 150;

    private static readonly TextStyle Title = new(10, Palette.Ink, IsBold: true);
    private static readonly TextStyle Subject = new(7.6, Palette.Accent, IsBold: true);
    private static readonly TextStyle Caption = new(5.4, Palette.Muted);
    private static readonly TextStyle Entry = new(7.6, Palette.Ink);
    private static readonly Pen TitleRule = new(Palette.Accent, 1.4);
    private static readonly Pen Divider = new(Palette.Rule, 0.5);

    public static void Draw(Drawing sheet, Document document, double left, int number, int count)
    {
        var right = left + Document.Width;
        sheet.Text(Title, new(left, TitleBaseline), TextFlow.Shortened(document.Title, Title, WidestTitle));
        sheet.Text(Subject, new(right, TitleBaseline), "EXHAUST AND INTAKE SEPARATION", Anchor.End);
        DrawRule(TitleRule, BoxesTop);

        var sheetNumber = new TitleBox("Sheet", FormattableString.Invariant($"{number} of {count}"));
        DrawBoxes(sheet, left, [.. document.TitleBoxes, sheetNumber]);
        DrawRule(Divider, BoxesBottom);

        var footer = TextFlow.Shortened(document.Footer, Palette.Small, Document.Width);
        DrawRule(Divider, sheet.Height - FooterRule);
        sheet.Text(Palette.Small, new(left, sheet.Height - FooterBaseline), footer);

        void DrawRule(Pen pen, double y) => sheet.Line(pen, new(left, y), new(right, y));
    }

    public static void DrawSeal(Drawing sheet, Frame frame)
    {
        var seal = frame with { Left = frame.Right - SealWidth, Width = SealWidth };
        sheet.Rectangle(Divider, null, seal);
        sheet.Text(Caption, new(seal.Left + Padding, seal.Top + 9), "ENGINEER'S SEAL");

        var signatureRight = seal.Left - 130;
        var dateLeft = seal.Left - 115;
        var dateRight = seal.Left - 25;
        var firstLine = frame.Bottom - 62;
        var secondLine = firstLine + 52;
        DrawSignatureLine("PREPARED BY", firstLine);
        DrawSignatureLine("CHECKED BY", secondLine);

        void DrawSignatureLine(string role, double y)
        {
            var captionBaseline = y + 8;
            sheet.Line(Palette.Fine, new(frame.Left, y), new(signatureRight, y));
            sheet.Line(Palette.Fine, new(dateLeft, y), new(dateRight, y));
            sheet.Text(Caption, new(frame.Left, captionBaseline), role);
            sheet.Text(Caption, new(dateLeft, captionBaseline), "DATE");
        }
    }

    private static void DrawBoxes(Drawing sheet, double left, TitleBox[] boxes)
    {
        var boxWidth = Document.Width / boxes.Length;
        var valueWidth = boxWidth - 8;
        foreach (var (i, box) in boxes.Index())
        {
            var hasDivider = i > 0;
            var textLeft = left + i * boxWidth + (hasDivider ? Padding : 0);
            sheet.Text(Caption, new(textLeft, LabelBaseline), box.Label.ToUpperInvariant());
            sheet.Text(Entry, new(textLeft, ValueBaseline), TextFlow.Shortened(box.Value, Entry, valueWidth));
            if (hasDivider)
            {
                sheet.Line(Divider, new(textLeft - Padding, DividerTop), new(textLeft - Padding, BoxesBottom));
            }
        }
    }
}
