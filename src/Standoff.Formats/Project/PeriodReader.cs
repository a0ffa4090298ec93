using System.Globalization;
using Standoff.Formats.Yaml;

namespace Standoff.Formats.Project;

/// <summary>Reads the days and times of an operating schedule.</summary>
internal static class PeriodReader
{
    public const int ShortestDayName = 3;

    private const int DaysInWeek = 7;
    private const int NotADay = -1;

    private static readonly string[] TimeFormats = ["H:mm", "%H", "h:mmtt", "htt"];

    public static List<DayOfWeek> ReadDays(Binder binder, YamlNode node, string key)
    {
        var days = new List<DayOfWeek>();
        foreach (var item in node.AsList())
        {
            var text = binder.Text(item, key) ?? "mon";
            foreach (var range in text.ToLowerInvariant().Split(',', StringSplitOptions.TrimEntries))
            {
                if (DaysIn(range) is { } named)
                {
                    days.AddRange(named);
                    continue;
                }

                binder.Error(
                    item,
                    $"{key}: '{Binder.Shortened(range)}' is not a day or a range of days; "
                        + "write as in tue, mon-fri or [sat, sun]"
                );
            }
        }

        return [.. days.Distinct()];
    }

    public static TimeSpan ReadTime(Binder binder, YamlNode node, string key)
    {
        var text = binder.Text(node, key)?.Replace(" ", "") ?? "0";
        if (text is "24" or "24:00")
        {
            return TimeSpan.Zero;
        }

        if (!TimeOnly.TryParseExact(text, TimeFormats, CultureInfo.InvariantCulture, DateTimeStyles.None, out var time))
        {
            binder.Error(
                node,
                $"{key}: '{Binder.Shortened(text)}' is not a time of day; write as in \"17:30\" or 5 pm"
            );
        }

        return time.ToTimeSpan();
    }

    /// <summary>A time at which midnight is the end of the day, not its start.</summary>
    public static TimeSpan ReadEndTime(Binder binder, YamlNode node, string key)
    {
        var time = ReadTime(binder, node, key);
        return time > TimeSpan.Zero ? time : TimeSpan.FromDays(1);
    }

    /// <returns>Null unless the text is one day, or a range of days, which may run over the end of the week.</returns>
    private static IEnumerable<DayOfWeek>? DaysIn(string text)
    {
        var range = text switch
        {
            "weekdays" => "mon-fri",
            "weekends" or "weekend" => "sat-sun",
            "daily" or "all" => "mon-sun",
            _ => text,
        };
        var ends = range.Split(['-', '–'], StringSplitOptions.TrimEntries).Select(DayNumber).ToList();
        if (ends.Count > 2 || ends.Contains(NotADay))
        {
            return null;
        }

        var count = (ends[^1] - ends[0] + DaysInWeek) % DaysInWeek + 1;
        return Enumerable.Range(ends[0], count).Select(day => (DayOfWeek)(day % DaysInWeek));
    }

    private static int DayNumber(string word)
    {
        if (word.Length < ShortestDayName)
        {
            return NotADay;
        }

        var names = Enum.GetNames<DayOfWeek>();
        return Array.FindIndex(names, name => name.StartsWith(word, StringComparison.OrdinalIgnoreCase));
    }
}
