using System.Globalization;
using System.Text.RegularExpressions;

namespace Standoff.Formats.WeatherFiles;

/// <summary>Reads a column of dates with times, whichever way round a spreadsheet has left them.</summary>
internal static partial class Timestamps
{
    /// <summary>A time marked as UTC sets the log's clock to that. Any other offset is the station's own, and is dropped.</summary>
    public static List<DateTime> Read(List<(int Line, string Text)> cells, StationLog log)
    {
        var parts = cells.ConvertAll(cell => Parse(cell.Text, cell.Line, log));
        var unsure = parts.FindAll(time => !time.IsYearFirst);
        var isDayFirst =
            unsure.Exists(time => time.First > 12)
            || (!unsure.Exists(time => time.Second > 12) && IsDayFirst(unsure, log));
        return parts.ConvertAll(time => time.On(isDayFirst, log));
    }

    [GeneratedRegex(
        @"^(?:(?<y>\d{4})[-/.]?(?<a>\d\d?)[-/.]?(?<b>\d\d?)|(?<a>\d\d?)[-/.](?<b>\d\d?)[-/.](?<z>\d{4}|\d\d))(?:[T :_]+(?<h>\d\d?)(?:[:.]?(?<m>\d\d)(?::?\d\d(?:\.\d+)?)?)?)?\s*(?<half>[AP]M)?\s*(?<zone>Z|UTC|GMT|[+-]\d\d(?::?\d\d)?)?$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Pattern();

    private static Parts Parse(string text, int line, StationLog log)
    {
        var match = Pattern().Match(text.Trim());
        if (!match.Success || !System.Text.Ascii.IsValid(text))
        {
            throw log.Fault(
                line,
                $"'{Yaml.Binder.Shortened(text.Trim())}' is not a date and time; write it as in 2024-03-31 14:00"
            );
        }

        var half = match.Groups["half"].Value.ToUpperInvariant();
        log.IsUtc |=
            match.Groups["zone"].Value.ToUpperInvariant() is "Z" or "UTC" or "GMT" or "+00:00" or "+0000" or "+00";
        return new(
            line,
            match.Groups["y"].Success,
            Part("y") + Part("z"),
            Part("a"),
            Part("b"),
            (half.Length == 0 ? Part("h") : Part("h") % 12 + (half == "PM" ? 12 : 0)) + Part("m") / 60.0
        );

        int Part(string name) =>
            match.Groups[name].Success ? int.Parse(match.Groups[name].ValueSpan, CultureInfo.InvariantCulture) : 0;
    }

    // With no day past the 12th, the right order is the one that puts the hours nearest together.
    private static bool IsDayFirst(List<Parts> times, StationLog log) =>
        times.Count > 0 && Span(times, true, log) < Span(times, false, log);

    private static TimeSpan Span(List<Parts> times, bool isDayFirst, StationLog log) =>
        times.Max(time => time.On(isDayFirst, log)) - times.Min(time => time.On(isDayFirst, log));

    private readonly record struct Parts(int Line, bool IsYearFirst, int Year, int First, int Second, double Hours)
    {
        public DateTime On(bool isDayFirst, StationLog log) =>
            isDayFirst && !IsYearFirst
                ? log.Time(Line, Year, Second, First, Hours)
                : log.Time(Line, Year, First, Second, Hours);
    }
}
