using Standoff.Sites;

namespace Standoff.Exposure;

/// <summary>The hours of the week in which an exhaust runs in one way.</summary>
/// <param name="Exhaust">The exhaust with the flow of those hours, and no schedule.</param>
/// <param name="Week">Whether it does so in each hour, from the start of Sunday.</param>
internal sealed record OperatingMode(Exhaust Exhaust, bool[] Week)
{
    public static bool[] WeekOf(IEnumerable<Period> periods)
    {
        var hours = periods.SelectMany(period => period.Hours).ToHashSet();
        return [.. Enumerable.Range(0, Period.HoursInWeek).Select(hour => hours.Count == 0 || hours.Contains(hour))];
    }

    /// <summary>One for each flow in the schedule. Their hours may overlap, and the worse then counts.</summary>
    public static OperatingMode[] Of(Exhaust exhaust) =>
        exhaust.Schedule.Count == 0
            ? [new(exhaust, WeekOf([]))]
            :
            [
                .. exhaust
                    .Schedule.GroupBy(period => period.Flow)
                    .Select(periods => new OperatingMode(
                        periods.Key is { } flow
                            ? exhaust with
                            {
                                Flow = flow,
                                MinimumFlow = null,
                                Schedule = [],
                            }
                            : exhaust with
                            {
                                Schedule = [],
                            },
                        WeekOf(periods)
                    )),
            ];
}
