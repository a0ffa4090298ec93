using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Standoff.Formats.Tables;
using Standoff.Formats.Yaml;

namespace Standoff.Formats.WeatherFiles;

/// <summary>Reads a column of dates with times, whichever way round a spreadsheet has left them.</summary>
internal static partial class Timestamps
{
    private const int LastMonth = 12;

    // "first" and "second" are the month and the day, in an order that only the whole column can settle.
    private const string YearFirstDate = @"(?<leadingYear>\d{4})[-/.]?(?<first>\d\d?)[-/.]?(?<second>\d\d?)";
    private const string YearLastDate = @"(?<first>\d\d?)[-/.](?<second>\d\d?)[-/.](?<trailingYear>\d{4}|\d\d)";
    private const string Seconds = @":?\d\d(?:\.\d+)?";
    private const string TimeOfDay = $@"[T :_]+(?<hour>\d\d?)(?:[:.]?(?<minute>\d\d)(?:{Seconds})?)?";
    private const string HalfOfDay = "(?<half>[AP]M)";
    private const string Zone = @"(?<zone>Z|UTC|GMT|[+-]\d\d(?::?\d\d)?)";

    /// <summary>
    /// A time marked as UTC sets the log's clock to that. Any other offset is the station's own, and is dropped.
    /// </summary>
    /// <returns>The time of each row.</returns>
    public static List<DateTime> Read(List<Row> rows, Func<Row, string> textOf, StationLog log)
    {
        var stamps = rows.ConvertAll(row => Parse(textOf(row), row.Line, log));
        var ambiguous = stamps.FindAll(stamp => !stamp.IsYearFirst);
        var isDayFirst = IsDayFirst(ambiguous, log);
        return stamps.ConvertAll(stamp => stamp.ToTime(isDayFirst, log));
    }

    [GeneratedRegex(
        $@"^(?:{YearFirstDate}|{YearLastDate})(?:{TimeOfDay})?\s*{HalfOfDay}?\s*{Zone}?$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Pattern();

    private static Stamp Parse(string text, int line, StationLog log)
    {
        var match = Pattern().Match(text.Trim());
        if (!match.Success || !Ascii.IsValid(text))
        {
            var shown = Binder.Shortened(text.Trim());
            throw log.Fault(line, $"'{shown}' is not a date and time; write it as in 2024-03-31 14:00");
        }

        var zone = match.Groups["zone"].Value.ToUpperInvariant();
        if (zone is "Z" or "UTC" or "GMT" or "+00:00" or "+0000" or "+00")
        {
            log.IsUtc = true;
        }

        var isYearFirst = match.Groups["leadingYear"].Success;
        var year = NumberIn(match, isYearFirst ? "leadingYear" : "trailingYear");
        var hours = HourOfDay(match) + NumberIn(match, "minute") / 60.0;
        return new(line, isYearFirst, year, NumberIn(match, "first"), NumberIn(match, "second"), hours);
    }

    private static int HourOfDay(Match match)
    {
        var hour = NumberIn(match, "hour");
        return match.Groups["half"].Value.ToUpperInvariant() switch
        {
            "AM" => hour % 12,
            "PM" => hour % 12 + 12,
            _ => hour,
        };
    }

    /// <returns>Zero for a part that was left out.</returns>
    private static int NumberIn(Match match, string part)
    {
        var group = match.Groups[part];
        return group.Success ? int.Parse(group.ValueSpan, CultureInfo.InvariantCulture) : 0;
    }

    private static bool IsDayFirst(List<Stamp> stamps, StationLog log)
    {
        if (stamps.Exists(stamp => stamp.First > LastMonth))
        {
            return true;
        }

        if (stamps.Count == 0 || stamps.Exists(stamp => stamp.Second > LastMonth))
        {
            return false;
        }

        // With no day past the 12th, the right order is the one that puts the hours nearest together.
        return SpanOf(stamps, isDayFirst: true, log) < SpanOf(stamps, isDayFirst: false, log);
    }

    private static TimeSpan SpanOf(List<Stamp> stamps, bool isDayFirst, StationLog log)
    {
        var latest = stamps.Max(stamp => stamp.ToTime(isDayFirst, log));
        var earliest = stamps.Min(stamp => stamp.ToTime(isDayFirst, log));
        return latest - earliest;
    }

    /// <summary>A date and time as written, before it is known which number is the month.</summary>
    private readonly record struct Stamp(int Line, bool IsYearFirst, int Year, int First, int Second, double Hours)
    {
        public DateTime ToTime(bool isDayFirst, StationLog log) =>
            isDayFirst && !IsYearFirst
                ? log.Time(Line, Year, month: Second, day: First, Hours)
                : log.Time(Line, Year, month: First, day: Second, Hours);
    }
}
