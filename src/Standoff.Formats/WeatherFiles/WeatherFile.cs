using System.Text;
using System.Text.RegularExpressions;
using Standoff.Exposure;

namespace Standoff.Formats.WeatherFiles;

/// <summary>
/// Reads the wind from EPW, TMY3, NOAA ISD, ISD-lite and LCD, AERMET SFC or plain CSV, gzipped or not. The content
/// decides which.
/// </summary>
public static class WeatherFile
{
    internal const int MostMegabytes = 150;

    /// <summary>How much of the start of a file is searched for the signs of a format.</summary>
    private const int SampleLength = 20_000;

    // In order: a file is in the first format whose pattern is found near its start.
    private static readonly FileFormat[] Formats =
    [
        new("EPW", """\A\s*"?LOCATION"?\s*[,;\t]""", EpwFormat.Read),
        new("TMY3", "Wspd source", Tmy3Format.Read),
        new("LCD", "HourlyWindSpeed", LcdFormat.Read),
        new("ISD", """REPORT_TYPE.*[,;\t]"?WND\b""", IsdFormats.ReadTable),
        new("ISD", @"\A\s*\d{4}[0-9A-Z]{6}\d{17}", IsdFormats.ReadRecords),
        new("ISD-lite", @"\A\s*\d{4}([ \t]+-?\d+){11}[ \t]*(\r|\n|\z)", IsdFormats.ReadLite),
        new("AERMET SFC", @"\bSF_ID|\A\s*(\d+[ \t]+){5}(-?\d+\.\d*[ \t]+){14}", AermetFormat.Read),
    ];

    // A file in none of those formats is read as a plain table, even if it does not look like one.
    private static readonly FileFormat PlainTable = new("CSV", "(time|date).*speed.*direction", PlainWindTable.Read);

    /// <param name="path">The file.</param>
    /// <param name="utcOffset">
    /// Local standard time less UTC, for a file in UTC. Null takes it from the station's longitude, if the file has
    /// one.
    /// </param>
    /// <exception cref="InputException">The file cannot be read, has a fault, or has no usable wind.</exception>
    public static Weather Load(string path, TimeSpan? utcOffset = null) =>
        Parse(TextFile.ReadBytes(path, MostMegabytes), path, utcOffset);

    internal static Weather Parse(byte[] bytes, string name, TimeSpan? utcOffset = null)
    {
        var (format, log) = ReadRows(bytes, name);
        return HourlyRecord.Of(log, format, utcOffset);
    }

    /// <summary>Whether the start of a file is that of some kind of weather.</summary>
    internal static bool IsWeather(byte[] bytes, string name)
    {
        if (Compression.IsZip(bytes))
        {
            return false;
        }

        // The ASCII bytes alone spell the same words in any encoding.
        var content = Compression.Expanded(bytes, name, MostMegabytes);
        byte[] ascii = [.. content.Take(SampleLength).Where(code => code != 0 && Ascii.IsValid(code))];
        var start = Encoding.Latin1.GetString(ascii);
        return Formats.Append(PlainTable).Any(format => format.Matches(start));
    }

    internal static Contents ReadRows(byte[] bytes, string name)
    {
        var content = Compression.Expanded(bytes, name, MostMegabytes);
        var text = TextFile.Decode(content, name, Encoding.Latin1);
        var start = text[..Math.Min(text.Length, SampleLength)];
        var format = Array.Find(Formats, candidate => candidate.Matches(start)) ?? PlainTable;
        var log = new StationLog(name);
        format.Read(text, log);
        return new(format.Name, log);
    }

    /// <summary>The name of a file's format, and its rows before they are thinned to one an hour.</summary>
    internal sealed record Contents(string Format, StationLog Log);

    private sealed record FileFormat(string Name, string Pattern, Action<string, StationLog> Read)
    {
        public bool Matches(string start) => Regex.IsMatch(start, Pattern, RegexOptions.IgnoreCase);
    }
}
