using Standoff.Formats.Yaml;
using Standoff.Methods;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Formats.Project.Keys;

/// <summary>The keys of one period of an operating schedule.</summary>
internal static class PeriodKeys
{
    private static readonly ValueKind<IReadOnlyList<DayOfWeek>> Days = new()
    {
        Schema = """{"type": ["string", "array"], "items": {"type": "string"}}""",
        Read = Kinds.FromNode(PeriodReader.ReadDays),
        Write = (days, _) => ValueWriter.ListUnlessEmpty(days.Select(Abbreviated)),
    };

    private static readonly ValueKind<TimeSpan> StartTime = new()
    {
        Schema = Kinds.Text.Schema,
        Read = Kinds.FromNode(PeriodReader.ReadTime),
        Write = (time, _) => new TextValue(FormattableString.Invariant($"{(int)time.TotalHours}:{time.Minutes:00}")),
    };

    private static readonly ValueKind<TimeSpan> EndTime = StartTime with
    {
        Read = Kinds.FromNode(PeriodReader.ReadEndTime),
    };

    public static readonly Section<Period> Section = new("period")
    {
        NewItem = () => new(),
        Keys =
        [
            new Key<Period, IReadOnlyList<DayOfWeek>>("days", Days)
            {
                Description = "As in tue, mon-fri or [sat, sun]; every day if left out.",
                Get = period => period.Days,
                Set = (period, days) => period with { Days = days },
            },
            new Key<Period, TimeSpan>("from", StartTime)
            {
                Description = "Local standard time, as in \"17:30\".",
                Get = period => period.From,
                Set = (period, time) => period with { From = time },
                IsAlwaysWritten = true,
            },
            new Key<Period, TimeSpan>("to", EndTime)
            {
                Description = "A time before from is on the next day.",
                Get = period => period.To,
                Set = (period, time) => period with { To = time },
                IsAlwaysWritten = true,
            },
            new Key<Period, VolumeFlow>("flow", Kinds.Flow)
            {
                Description = "An exhaust's flow in this period.",
                Get = period => period.Flow,
                Set = (period, flow) => period with { Flow = flow },
            },
        ],
    };

    private static TextValue Abbreviated(DayOfWeek day) => new(day.Keyword()[..PeriodReader.ShortestDayName]);
}
