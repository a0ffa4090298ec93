using System.Text.RegularExpressions;
using Standoff.Exposure;

namespace Standoff.Formats.WeatherFiles;

/// <summary>Reads the wind from EPW, TMY3, NOAA ISD, ISD-lite and LCD, AERMET SFC or plain CSV, gzipped or not. The content decides which.</summary>
public static class WeatherFile
{
    internal const int MostMegabytes = 150;

    // In order: the first whose pattern is found near the start of the text.
    private static readonly (string Name, string Pattern, Action<string, StationLog> Read)[] Formats =
    [
        ("EPW", """\A\s*"?LOCATION"?\s*[,;\t]""", ModellingFormats.ReadEpw),
        ("TMY3", @"Wspd source", ModellingFormats.ReadTmy3),
        ("LCD", @"HourlyWindSpeed", NoaaFormats.ReadLcd),
        ("ISD", """REPORT_TYPE.*[,;\t]"?WND\b""", NoaaFormats.ReadIsdTable),
        ("ISD", @"\A\s*\d{4}[0-9A-Z]{6}\d{17}", NoaaFormats.ReadIsd),
        ("ISD-lite", @"\A\s*\d{4}([ \t]+-?\d+){11}[ \t]*(\r|\n|\z)", NoaaFormats.ReadIsdLite),
        ("AERMET SFC", @"\bSF_ID|\A\s*(\d+[ \t]+){5}(-?\d+\.\d*[ \t]+){14}", ModellingFormats.ReadSurfaceFile),
        ("CSV", "", PlainWindTable.Read),
    ];

    /// <param name="path">The file.</param>
    /// <param name="utcOffset">Local standard time less UTC, for a file in UTC. Null takes it from the station's longitude, if the file has one.</param>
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
        var start = Compression.IsZip(bytes)
            ? ""
            : System.Text.Encoding.Latin1.GetString([
                .. Compression
                    .Expanded(bytes, name, MostMegabytes)
                    .Take(20_000)
                    .Where(letter => letter is > 0 and < 128),
            ]);
        return Formats[..^1]
            .Select(format => format.Pattern)
            .Append(@"(time|date).*speed.*direction")
            .Any(pattern => Regex.IsMatch(start, pattern, RegexOptions.IgnoreCase));
    }

    internal static (string Format, StationLog Log) ReadRows(byte[] bytes, string name)
    {
        var text = TextFile.Decode(Compression.Expanded(bytes, name, MostMegabytes), name, System.Text.Encoding.Latin1);
        var start = text[..Math.Min(text.Length, 20_000)];
        var (format, _, read) = Array.Find(Formats, format =>
            Regex.IsMatch(start, format.Pattern, RegexOptions.IgnoreCase)
        );
        var log = new StationLog(name);
        read(text, log);
        return (format, log);
    }
}
