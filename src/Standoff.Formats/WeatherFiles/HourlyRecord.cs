using Standoff.Exposure;
using Standoff.Methods;

namespace Standoff.Formats.WeatherFiles;

/// <summary>Makes one record an hour, in local time, from a file's rows.</summary>
internal static class HourlyRecord
{
    public static Weather Of(StationLog log, string format, TimeSpan? utcOffset)
    {
        var notes = new List<Note>(log.Notes);
        log.IsUtc |= log.MayBeUtc && utcOffset is not null;
        var offset = !log.IsUtc
            ? TimeSpan.Zero
            : utcOffset ?? (log.Longitude is { } longitude ? TimeSpan.FromHours(Math.Round(longitude / 15)) : null);
        List<WindHour> hours =
        [
            .. from row in log.Rows
            where row.Report != ReportKind.Summary
            group row by row.Time.Date.AddHours(row.Time.Hour) into hour
            orderby hour.Key
            select hour.Reverse()
                .MinBy(row =>
                    (
                        row.Kind is WindKind.Missing ? 2
                        : row.Kind is WindKind.Implausible ? 1
                        : 0,
                        row.Report
                    )
                )
                .At(hour.Key.AddHours(Math.Round(offset?.TotalHours ?? 0))),
        ];
        if (!hours.Exists(hour => hour.IsUsable))
        {
            throw new InputException(
                log.File,
                $"none of its {hours.Count} hours has a usable wind; choose another station or year"
            );
        }

        var isTypical = IsTypical(hours, log);
        var year = hours.Exists(IsLeapDay) ? 2024 : 2001;
        var weather = new Weather(
            isTypical ? hours.Select(hour => hour with { Start = hour.Start.AddYears(year - hour.Start.Year) }) : hours
        )
        {
            Name = log.Name.Length > 0 ? log.Name : Path.GetFileName(log.File),
            Format = format,
            IsUtc = offset is null,
            IsTypicalYear = isTypical,
            Notes = notes,
        };
        var (calm, implausible, extra) = (
            weather.CountOf(WindKind.Calm),
            weather.CountOf(WindKind.Implausible),
            log.Rows.Count - hours.Count
        );
        NoteIf(
            isTypical,
            "typical-year",
            $"This is a typical year. It is given the calendar of {year:0}, which starts on a Monday."
        );
        NoteIf(
            extra > 0,
            "rows-thinned",
            $"{extra:N0} rows are summaries, or further reports within an hour. Each hour keeps its last routine report."
        );
        NoteIf(
            weather.AbsentHours > 0,
            "hours-absent",
            $"Hours between the first and the last that have no row: {weather.AbsentHours:N0}."
        );
        NoteIf(
            implausible > 0,
            "implausible",
            $"Hours left out as negative, over 40 m/s, or marked as wrong in the file: {implausible:N0}."
        );
        NoteIf(
            calm > 0.3 * weather.UsableHours,
            "many-calms",
            $"{100.0 * calm / weather.UsableHours:0}% of the hours are calm. The station may be sheltered, or its anemometer slow to start."
        );
        NoteIf(
            weather.UsableHours < 0.9 * 8760,
            "part-year",
            $"Only {weather.UsableHours:N0} hours are usable, which may not stand for a whole year."
        );
        NoteIf(offset is null, "utc", $"Times are UTC. Give the offset of local standard time to use schedules.");
        NoteIf(
            log.IsUtc && offset is not null,
            "local-time",
            $"The file is in UTC, and local standard time is taken as {offset?.TotalHours:+0.#;-0.#} h{(utcOffset is null ? ", from the station's longitude" : "")}."
        );
        NoteIf(
            !log.IsUtc && utcOffset is not null,
            "offset-unused",
            $"The file is in local time already, so the offset is not used."
        );
        return weather;

        void NoteIf(bool applies, string code, FormattableString sentence) =>
            notes.AddRange(applies ? [new(code, sentence)] : []);
    }

    private static bool IsLeapDay(WindHour hour) => hour.Start is { Month: 2, Day: 29 };

    // No hour of the calendar comes twice, yet the dates span more than a year, or skip a leap day.
    private static bool IsTypical(List<WindHour> hours, StationLog log) =>
        hours.DistinctBy(hour => (hour.Start.Month, hour.Start.Day, hour.Start.Hour)).Count() == hours.Count
        && (
            (hours[^1].Start - hours[0].Start).TotalDays > 366
            || (
                log.MayBeTypical
                && !hours.Exists(IsLeapDay)
                && hours.Exists(hour => hour.Start is { Month: 2, Day: 28 } && DateTime.IsLeapYear(hour.Start.Year))
            )
        );
}
