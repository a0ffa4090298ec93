using Standoff.Exposure;
using Standoff.Methods;

namespace Standoff.Formats.WeatherFiles;

/// <summary>Makes one record an hour, in local time, from a file's rows.</summary>
internal static class HourlyRecord
{
    private const double DegreesOfLongitudePerHour = 15;
    private const int HoursPerYear = 8760;
    private const int MostDaysInAYear = 366;

    /// <summary>Like <see cref="StationLog.LeapYear"/>, it starts on a Monday.</summary>
    private const int CommonYear = 2001;

    /// <summary>A greater share of calm hours than this gets a note.</summary>
    private const double MostCalmShare = 0.3;

    /// <summary>A smaller share of a year's hours than this gets a note.</summary>
    private const double LeastShareOfYear = 0.9;

    public static Weather Of(StationLog log, string format, TimeSpan? utcOffset)
    {
        if (log.MayBeUtc && utcOffset is not null)
        {
            log.IsUtc = true;
        }

        var shift = ShiftToLocalTime(log, utcOffset);
        var hours = OnePerHour(log.Rows, shift ?? TimeSpan.Zero);
        if (!hours.Exists(hour => hour.IsUsable))
        {
            throw new InputException(
                log.File,
                $"none of its {hours.Count} hours has a usable wind; choose another station or year"
            );
        }

        var notes = new List<Note>(log.Notes);
        var isTypical = IsTypical(hours, log);
        if (isTypical)
        {
            var year = hours.Exists(IsLeapDay) ? StationLog.LeapYear : CommonYear;
            hours = hours.ConvertAll(hour => InYear(hour, year));
            notes.Add(TypicalYearNote(year));
        }

        var weather = new Weather(hours)
        {
            Name = log.Name.Length > 0 ? log.Name : Path.GetFileName(log.File),
            Format = format,
            IsUtc = shift is null,
            IsTypicalYear = isTypical,
            Notes = notes,
        };

        // The remaining notes need the weather's own counts, so they join its list afterwards.
        notes.AddRange(NotesOnCoverage(weather, droppedRows: log.Rows.Count - hours.Count));
        if (NoteOnClock(log.IsUtc, shift, utcOffset) is { } clockNote)
        {
            notes.Add(clockNote);
        }

        return weather;
    }

    /// <returns>Null if the file is in UTC and nothing gives the station's offset.</returns>
    private static TimeSpan? ShiftToLocalTime(StationLog log, TimeSpan? utcOffset)
    {
        if (!log.IsUtc)
        {
            return TimeSpan.Zero;
        }

        if (utcOffset is null && log.Longitude is { } longitude)
        {
            return TimeSpan.FromHours(Math.Round(longitude / DegreesOfLongitudePerHour));
        }

        return utcOffset;
    }

    private static List<WindHour> OnePerHour(List<Observation> rows, TimeSpan shift)
    {
        var wholeHours = Math.Round(shift.TotalHours);
        var reports = rows.Where(row => row.Report != ReportKind.Summary);
        var byHour = reports.GroupBy(row => row.Time.Date.AddHours(row.Time.Hour)).OrderBy(hour => hour.Key);
        return [.. byHour.Select(hour => BestOf(hour).At(hour.Key.AddHours(wholeHours)))];
    }

    /// <summary>The report with the most usable wind, then of the best kind, then the last in the file.</summary>
    private static Observation BestOf(IEnumerable<Observation> reports) =>
        reports.Reverse().MinBy(report => (RankOf(report.Kind), report.Report));

    private static int RankOf(WindKind kind) =>
        kind switch
        {
            WindKind.Missing => 2,
            WindKind.Implausible => 1,
            _ => 0,
        };

    // No hour of the calendar comes twice, yet the dates span more than a year, or skip a leap day.
    private static bool IsTypical(List<WindHour> hours, StationLog log)
    {
        var calendarHours = hours.DistinctBy(hour => (hour.Start.Month, hour.Start.Day, hour.Start.Hour));
        if (calendarHours.Count() != hours.Count)
        {
            return false;
        }

        var span = hours[^1].Start - hours[0].Start;
        if (span.TotalDays > MostDaysInAYear)
        {
            return true;
        }

        return log.MayBeTypical && !hours.Exists(IsLeapDay) && hours.Exists(IsEveOfLeapDay);
    }

    private static bool IsLeapDay(WindHour hour) => hour.Start is { Month: 2, Day: 29 };

    private static bool IsEveOfLeapDay(WindHour hour) =>
        hour.Start is { Month: 2, Day: 28 } && DateTime.IsLeapYear(hour.Start.Year);

    private static WindHour InYear(WindHour hour, int year)
    {
        var start = hour.Start.AddYears(year - hour.Start.Year);
        return hour with { Start = start };
    }

    private static Note TypicalYearNote(int year) =>
        new("typical-year", $"This is a typical year. It is given the calendar of {year:0}, which starts on a Monday.");

    private static IEnumerable<Note> NotesOnCoverage(Weather weather, int droppedRows)
    {
        if (droppedRows > 0)
        {
            const string Rule = "Each hour keeps its last routine report.";
            yield return new(
                "rows-thinned",
                $"{droppedRows:N0} rows are summaries, or further reports within an hour. {Rule}"
            );
        }

        if (weather.AbsentHours > 0)
        {
            yield return new(
                "hours-absent",
                $"Hours between the first and the last that have no row: {weather.AbsentHours:N0}."
            );
        }

        var implausible = weather.CountOf(WindKind.Implausible);
        if (implausible > 0)
        {
            yield return new(
                "implausible",
                $"Hours left out as negative, over 40 m/s, or marked as wrong in the file: {implausible:N0}."
            );
        }

        var calm = weather.CountOf(WindKind.Calm);
        if (calm > MostCalmShare * weather.UsableHours)
        {
            const string Causes = "The station may be sheltered, or its anemometer slow to start.";
            var percent = 100.0 * calm / weather.UsableHours;
            yield return new("many-calms", $"{percent:0}% of the hours are calm. {Causes}");
        }

        if (weather.UsableHours < LeastShareOfYear * HoursPerYear)
        {
            yield return new(
                "part-year",
                $"Only {weather.UsableHours:N0} hours are usable, which may not stand for a whole year."
            );
        }
    }

    private static Note? NoteOnClock(bool isFileUtc, TimeSpan? shift, TimeSpan? givenOffset)
    {
        if (shift is not { } known)
        {
            return new("utc", $"Times are UTC. Give the offset of local standard time to use schedules.");
        }

        if (isFileUtc)
        {
            var source = givenOffset is null ? ", from the station's longitude" : "";
            return new(
                "local-time",
                $"The file is in UTC, and local standard time is taken as {known.TotalHours:+0.#;-0.#} h{source}."
            );
        }

        if (givenOffset is not null)
        {
            return new("offset-unused", $"The file is in local time already, so the offset is not used.");
        }

        return null;
    }
}
