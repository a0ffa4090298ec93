using Standoff.Quantities;

namespace Standoff.Sites;

/// <summary>A time at which a fan runs, each week, in local standard time.</summary>
public sealed record Period
{
    internal const int HoursInWeek = 7 * 24;

    /// <summary>The days on which it starts; none means every day.</summary>
    public IReadOnlyList<DayOfWeek> Days { get; init; } = [];

    public TimeSpan From { get; init; }

    /// <summary>Up to 24 hours. A time before <see cref="From"/> is on the next day.</summary>
    public TimeSpan To { get; init; } = TimeSpan.FromDays(1);

    /// <summary>An exhaust's flow in this period; null for its usual flow, or range of flows.</summary>
    public VolumeFlow? Flow { get; init; }

    /// <summary>Each hour that the period touches, counted from the start of Sunday.</summary>
    internal IEnumerable<int> Hours
    {
        get
        {
            var firstHour = (int)From.TotalHours;
            var endHour = (int)Math.Ceiling(To.TotalHours);
            if (To < From)
            {
                endHour += TimeSpan.HoursPerDay;
            }

            var days = Days.Count > 0 ? Days : Enum.GetValues<DayOfWeek>();
            foreach (var day in days)
            {
                for (var hour = firstHour; hour < endHour; hour++)
                {
                    yield return (TimeSpan.HoursPerDay * (int)day + hour) % HoursInWeek;
                }
            }
        }
    }
}
