using System.Buffers.Binary;
using System.Text;

namespace Standoff.Reports.Drawings;

/// <summary>The embedded font and its letter widths, so that layout is the same on every machine and in every format.</summary>
internal sealed class Typeface
{
    public const string Family = "Inter";

    private static readonly Lazy<Typeface> Regular = new(() => new("Inter-Regular.ttf"));
    private static readonly Lazy<Typeface> SemiBold = new(() => new("Inter-SemiBold.ttf"));

    private readonly Dictionary<int, double> widths = [];

    // Reads the TrueType tables head, hhea, hmtx and the Windows Unicode cmap, which is of format 4.
    private Typeface(string name)
    {
        Bytes = Resources.Bytes(name);
        int cmap = Table("cmap"),
            hmtx = Table("hmtx"),
            metrics = Word(Table("hhea") + 34),
            em = Word(Table("head") + 18);
        var map =
            cmap
            + Long(
                Enumerable
                    .Range(0, Word(cmap + 2))
                    .Select(i => cmap + 4 + 8 * i)
                    .First(record => Word(record) == 3 && Word(record + 2) == 1) + 4
            );
        var stride = Word(map + 6);
        for (var at = map + 14; at < map + 12 + stride; at += 2)
        {
            int first = Word(at + stride + 2),
                delta = Word(at + 2 * stride + 2),
                range = at + 3 * stride + 2;
            for (var code = first; code <= Word(at); code++)
            {
                var glyph =
                    (delta + (Word(range) == 0 ? code : Word(range + Word(range) + 2 * (code - first)))) & 0xFFFF;
                widths[code] = (double)Word(hmtx + 4 * Math.Min(glyph, metrics - 1)) / em;
            }
        }
    }

    public byte[] Bytes { get; }

    public static Typeface For(bool isBold) => (isBold ? SemiBold : Regular).Value;

    /// <summary>In ems. A letter that the font lacks is given the room of its <see cref="Spelled"/> form.</summary>
    public double WidthOf(string text) => Spelled(text).Sum(letter => widths.GetValueOrDefault(letter));

    /// <summary>The text with each letter that the font lacks written as its code, so that tags stay distinct.</summary>
    public string Spelled(string text) =>
        text.All(letter => widths.ContainsKey(letter))
            ? text
            : string.Concat(
                text.EnumerateRunes()
                    .Select(rune => widths.ContainsKey(rune.Value) ? rune.ToString() : $"[U+{rune.Value:X4}]")
            );

    private int Table(string tag) =>
        Long(
            Enumerable
                .Range(0, Word(4))
                .Select(i => 12 + 16 * i)
                .First(record => Encoding.ASCII.GetString(Bytes, record, 4) == tag) + 8
        );

    private int Word(int at) => BinaryPrimitives.ReadUInt16BigEndian(Bytes.AsSpan(at));

    private int Long(int at) => BinaryPrimitives.ReadInt32BigEndian(Bytes.AsSpan(at));
}
