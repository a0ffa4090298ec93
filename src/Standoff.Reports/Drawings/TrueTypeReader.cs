using System.Buffers.Binary;
using System.Text;

namespace Standoff.Reports.Drawings;

/// <summary>
/// Reads letter widths from the TrueType tables head, hhea, hmtx and the Windows Unicode cmap, which is of format 4.
/// Positions are in bytes, and each field is named as in the OpenType specification.
/// </summary>
internal sealed class TrueTypeReader(byte[] font)
{
    private const int WindowsPlatform = 3;
    private const int UnicodeEncoding = 1;

    /// <returns>The width in ems of each character code that the font has.</returns>
    public Dictionary<int, double> ReadWidths()
    {
        var unitsPerEm = UInt16At(FindTable("head") + 18);
        var numberOfHMetrics = UInt16At(FindTable("hhea") + 34);
        var hMetrics = FindTable("hmtx");
        var widths = new Dictionary<int, double>();
        foreach (var (code, glyph) in ReadGlyphs())
        {
            // Glyphs past the last metric share its width.
            var metric = Math.Min(glyph, numberOfHMetrics - 1);
            var advanceWidth = UInt16At(hMetrics + 4 * metric);
            widths[code] = (double)advanceWidth / unitsPerEm;
        }

        return widths;
    }

    /// <returns>The glyph of each character code.</returns>
    private Dictionary<int, int> ReadGlyphs()
    {
        // The map is four parallel arrays of 16-bit numbers, with an entry for each segment of consecutive codes.
        var map = FindUnicodeMap();
        var arrayLength = UInt16At(map + 6);
        var endCodes = map + 14;
        var startCodes = endCodes + arrayLength + 2;
        var idDeltas = startCodes + arrayLength;
        var idRangeOffsets = idDeltas + arrayLength;

        // The last segment only marks the end.
        var glyphs = new Dictionary<int, int>();
        for (var entry = 0; entry < arrayLength - 2; entry += 2)
        {
            var startCode = UInt16At(startCodes + entry);
            var endCode = UInt16At(endCodes + entry);
            var idDelta = UInt16At(idDeltas + entry);
            var idRangeOffset = UInt16At(idRangeOffsets + entry);
            var glyphIds = idRangeOffsets + entry + idRangeOffset;
            for (var code = startCode; code <= endCode; code++)
            {
                var id = idRangeOffset == 0 ? code : UInt16At(glyphIds + 2 * (code - startCode));
                glyphs[code] = (idDelta + id) & 0xFFFF;
            }
        }

        return glyphs;
    }

    private int FindUnicodeMap()
    {
        var cmap = FindTable("cmap");
        var records = RecordPositions(first: cmap + 4, size: 8, count: UInt16At(cmap + 2));
        var record = records.First(at => UInt16At(at) == WindowsPlatform && UInt16At(at + 2) == UnicodeEncoding);
        var subtableOffset = Int32At(record + 4);
        return cmap + subtableOffset;
    }

    private int FindTable(string tag)
    {
        var records = RecordPositions(first: 12, size: 16, count: UInt16At(4));
        var record = records.First(at => Encoding.ASCII.GetString(font, at, tag.Length) == tag);
        return Int32At(record + 8);
    }

    private static IEnumerable<int> RecordPositions(int first, int size, int count) =>
        Enumerable.Range(0, count).Select(i => first + size * i);

    private int UInt16At(int at) => BinaryPrimitives.ReadUInt16BigEndian(font.AsSpan(at));

    private int Int32At(int at) => BinaryPrimitives.ReadInt32BigEndian(font.AsSpan(at));
}
