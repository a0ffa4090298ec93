using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Exposure;

/// <summary>One way in which an exhaust runs.</summary>
/// <param name="Exhaust">The exhaust with the flow of those hours, and no schedule.</param>
/// <param name="Week">When it runs in this way.</param>
internal sealed record OperatingMode(Exhaust Exhaust, WeeklyHours Week)
{
    /// <summary>One for each flow in the schedule. Their hours may overlap, and the worse then counts.</summary>
    public static OperatingMode[] Of(Exhaust exhaust)
    {
        if (exhaust.Schedule.Count == 0)
        {
            return [new OperatingMode(exhaust, WeeklyHours.Of([]))];
        }

        var byFlow = exhaust.Schedule.GroupBy(period => period.Flow);
        return [.. byFlow.Select(periods => new OperatingMode(AtFlow(exhaust, periods.Key), WeeklyHours.Of(periods)))];
    }

    // A period that gives no flow keeps the exhaust's usual flow, or range of flows.
    private static Exhaust AtFlow(Exhaust exhaust, VolumeFlow? flow)
    {
        var unscheduled = exhaust with { Schedule = [] };
        return flow is null ? unscheduled : unscheduled with { Flow = flow, MinimumFlow = null };
    }
}
