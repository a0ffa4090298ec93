using System.Globalization;
using Standoff.Formats.Yaml;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Formats.Project;

/// <summary>Reads one period of an operating schedule.</summary>
internal static class PeriodReader
{
    private static readonly string[] Clocks = ["H:mm", "%H", "h:mmtt", "htt"];

    public static Period Read(Fields fields) =>
        new()
        {
            Days = fields.Get("days", node => Days(fields.Binder, node), []),
            From = fields.Get("from", node => Time(fields.Binder, node, "from"), TimeSpan.Zero),
            To = fields.Get(
                "to",
                node => Time(fields.Binder, node, "to") is { Ticks: > 0 } time ? time : TimeSpan.FromDays(1),
                TimeSpan.FromDays(1)
            ),
            Flow = fields.Quantity("flow", Dimension.VolumeFlow) is { } flow ? new(flow) : null,
        };

    private static List<DayOfWeek> Days(Binder binder, YamlNode node)
    {
        var days = new List<DayOfWeek>();
        foreach (var item in node is YamlList list ? list.Items : [node])
        {
            foreach (
                var text in (binder.Text(item, "days") ?? "mon")
                    .ToLowerInvariant()
                    .Split(',', StringSplitOptions.TrimEntries)
            )
            {
                var ends = (
                    text switch
                    {
                        "weekdays" => "mon-fri",
                        "weekends" or "weekend" => "sat-sun",
                        "daily" or "all" => "mon-sun",
                        _ => text,
                    }
                )
                    .Split(['-', '–'], StringSplitOptions.TrimEntries)
                    .Select(Day)
                    .ToList();
                if (ends.Count > 2 || ends.Contains(-1))
                {
                    binder.Error(
                        item,
                        $"days: '{Binder.Shortened(text)}' is not a day or a range of days; write as in tue, mon-fri or [sat, sun]"
                    );
                    continue;
                }

                days.AddRange(
                    Enumerable.Range(ends[0], (ends[^1] - ends[0] + 7) % 7 + 1).Select(day => (DayOfWeek)(day % 7))
                );
            }
        }

        return [.. days.Distinct()];

        static int Day(string word) =>
            word.Length < 3
                ? -1
                : Array.FindIndex(Enum.GetNames<DayOfWeek>(), name =>
                    name.StartsWith(word, StringComparison.OrdinalIgnoreCase)
                );
    }

    private static TimeSpan Time(Binder binder, YamlNode node, string key)
    {
        var text = binder.Text(node, key)?.Replace(" ", "") ?? "0";
        if (text is "24" or "24:00")
        {
            return TimeSpan.Zero;
        }

        if (!TimeOnly.TryParseExact(text, Clocks, CultureInfo.InvariantCulture, DateTimeStyles.None, out var time))
        {
            binder.Error(
                node,
                $"{key}: '{Binder.Shortened(text)}' is not a time of day; write as in \"17:30\" or 5 pm"
            );
        }

        return time.ToTimeSpan();
    }
}
