using Standoff.Sites;

namespace Standoff.Exposure;

/// <summary>The hours of the week in which a fan runs.</summary>
/// <param name="Pattern">
/// A 1 or a 0 for each hour, from the start of Sunday. It is a string so that equal schedules compare as equal.
/// </param>
internal readonly record struct WeeklyHours(string Pattern)
{
    /// <summary>With no periods, it always runs.</summary>
    public static WeeklyHours Of(IEnumerable<Period> periods)
    {
        var scheduled = periods.SelectMany(period => period.Hours).ToHashSet();
        var week = Enumerable.Range(0, Period.HoursInWeek);
        return new WeeklyHours(string.Concat(week.Select(hour => RunsIn(hour) ? '1' : '0')));

        bool RunsIn(int hour) => scheduled.Count == 0 || scheduled.Contains(hour);
    }

    public bool IsOn(int hourOfWeek) => Pattern[hourOfWeek] == '1';
}
