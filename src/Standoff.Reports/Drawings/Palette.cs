using Standoff.Checks;

namespace Standoff.Reports.Drawings;

/// <summary>The colours and pens of every drawing. A verdict is never shown by colour alone.</summary>
internal static class Palette
{
    public static readonly Colour Ink = new(0x1b2430);
    public static readonly Colour Muted = new(0x5b6673);
    public static readonly Colour Rule = new(0xc5ccd4);
    public static readonly Colour Wash = new(0xf1f3f6);
    public static readonly Colour White = new(0xffffff);
    public static readonly Colour Accent = new(0x14527a);

    public static readonly Pen Outline = new(Ink, 0.8);
    public static readonly Pen Fine = new(Muted, 0.4);
    public static readonly Pen Grid = new(new(0xe0e4e9), 0.4);

    public static readonly TextStyle Small = new(6.5, Muted);
    public static readonly TextStyle Tag = new(7, Ink, IsBold: true);

    public static Colour Of(Verdict verdict) =>
        new(
            verdict switch
            {
                Verdict.Pass => 0x1e7a4a,
                Verdict.Review => 0x9a6100,
                _ => 0xb42318,
            }
        );

    public static Colour Tint(Verdict verdict) => White.Toward(Of(verdict), verdict == Verdict.Pass ? 0.07 : 0.15);

    /// <summary>Heavy and solid for a fail, dashed for review, fine and dotted for a pass.</summary>
    public static Pen StringPen(Verdict verdict) =>
        verdict switch
        {
            Verdict.Pass => new(Of(verdict), 0.8, (1, 2)),
            Verdict.Review => new(Of(verdict), 1.2, (5, 2.5)),
            _ => new(Of(verdict), 1.5),
        };
}
