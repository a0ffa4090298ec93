using System.Text;

namespace Standoff.Reports.Drawings;

/// <summary>
/// The embedded font and its letter widths, so that layout is the same on every machine and in every format.
/// </summary>
internal sealed class Typeface
{
    public const string Family = "Inter";

    private static readonly Lazy<Typeface> Regular = new(() => new("Inter-Regular.ttf"));
    private static readonly Lazy<Typeface> SemiBold = new(() => new("Inter-SemiBold.ttf"));

    private readonly Dictionary<int, double> widths;

    private Typeface(string name)
    {
        Bytes = Resources.Bytes(name);
        widths = new TrueTypeReader(Bytes).ReadWidths();
    }

    public byte[] Bytes { get; }

    public static Typeface For(bool isBold) => isBold ? SemiBold.Value : Regular.Value;

    /// <summary>In ems. A letter that the font lacks is given the room of its <see cref="Spelled"/> form.</summary>
    public double WidthOf(string text) => Spelled(text).Sum(letter => widths.GetValueOrDefault(letter));

    /// <summary>
    /// The text with each letter that the font lacks written as its code, so that tags stay distinct.
    /// </summary>
    public string Spelled(string text)
    {
        if (text.All(letter => widths.ContainsKey(letter)))
        {
            return text;
        }

        return string.Concat(text.EnumerateRunes().Select(LetterOrCode));
    }

    private string LetterOrCode(Rune rune) => widths.ContainsKey(rune.Value) ? rune.ToString() : $"[U+{rune.Value:X4}]";
}
