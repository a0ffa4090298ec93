using Standoff.Reports.Drawings;

namespace Standoff.Reports.Documents;

/// <summary>What is the same on every sheet, as on a calculation pad, and the box for the seal.</summary>
internal static class SheetBorder
{
    public const double SealHeight = 126;

    private static readonly TextStyle Caption = new(5.4, Palette.Muted);
    private static readonly TextStyle Entry = new(7.6, Palette.Ink);
    private static readonly Pen Divider = new(Palette.Rule, 0.5);

    public static void Draw(Drawing sheet, Document document, double left, int number, int count)
    {
        const double Top = 32;
        var right = left + Document.Width;
        sheet.Text(
            new(10, Palette.Ink, IsBold: true),
            new(left, Top + 9),
            TextFlow.Shortened(document.Title, new(10, Palette.Ink, IsBold: true), 330)
        );
        sheet.Text(
            new(7.6, Palette.Accent, IsBold: true),
            new(right, Top + 9),
            "EXHAUST AND INTAKE SEPARATION",
            Anchor.End
        );
        sheet.Line(new(Palette.Accent, 1.4), new(left, Top + 16), new(right, Top + 16));
        (string Label, string Value)[] boxes =
        [
            .. document.Strip,
            ("Sheet", FormattableString.Invariant($"{number} of {count}")),
        ];
        var width = Document.Width / boxes.Length;
        foreach (var (i, (label, value)) in boxes.Index())
        {
            var x = left + i * width + (i > 0 ? 5 : 0);
            sheet.Text(Caption, new(x, Top + 25), label.ToUpperInvariant());
            sheet.Text(Entry, new(x, Top + 35), TextFlow.Shortened(value, Entry, width - 8));
            if (i > 0)
            {
                sheet.Line(Divider, new(x - 5, Top + 16.7), new(x - 5, Top + 40));
            }
        }

        sheet.Line(Divider, new(left, Top + 40), new(right, Top + 40));
        sheet.Line(Divider, new(left, sheet.Height - 38), new(right, sheet.Height - 38));
        sheet.Text(
            Palette.Small,
            new(left, sheet.Height - 28),
            TextFlow.Shortened(document.Footer, Palette.Small, Document.Width)
        );
    }

    public static void DrawSeal(Drawing sheet, Frame frame)
    {
        var seal = frame with { Left = frame.Right - 150, Width = 150 };
        sheet.Rectangle(Divider, null, seal);
        sheet.Text(Caption, new(seal.Left + 5, seal.Top + 9), "ENGINEER'S SEAL");
        foreach (var (i, role) in ((string[])["PREPARED BY", "CHECKED BY"]).Index())
        {
            var y = frame.Bottom - 62 + 52 * i;
            sheet.Line(Palette.Fine, new(frame.Left, y), new(seal.Left - 130, y));
            sheet.Line(Palette.Fine, new(seal.Left - 115, y), new(seal.Left - 25, y));
            sheet.Text(Caption, new(frame.Left, y + 8), role);
            sheet.Text(Caption, new(seal.Left - 115, y + 8), "DATE");
        }
    }
}
