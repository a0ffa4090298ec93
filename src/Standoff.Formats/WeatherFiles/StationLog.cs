using System.Globalization;
using Standoff.Formats.Tables;
using Standoff.Formats.Yaml;
using Standoff.Methods;

namespace Standoff.Formats.WeatherFiles;

/// <summary>What a format's reader has found in a file, and its means of reading cells and refusing them.</summary>
internal sealed class StationLog(string file)
{
    /// <summary>A year with a 29 February, for a typical year that has that day.</summary>
    public const int LeapYear = 2024;

    private const int FirstYear = 1800;
    private const int LastYear = 2300;

    /// <summary>A year of two digits is in the 1900s from this one on, and in the 2000s before it.</summary>
    private const int TwoDigitYearPivot = 50;

    private string? station;

    public string File { get; } = file;

    public string Name { get; set; } = "";

    public List<Observation> Rows { get; } = [];

    public List<Note> Notes { get; } = [];

    public bool IsUtc { get; set; }

    /// <summary>The format has no clock of its own, so an offset from the user says that it is UTC.</summary>
    public bool MayBeUtc { get; set; }

    public double? Longitude { get; set; }

    /// <summary>The format is one for typical years, whose dates are labels and may skip 29 February.</summary>
    public bool MayBeTypical { get; set; }

    public InputException Fault(int line, string message) => new(new InputError(File, line, 1, message));

    public InputException ShortRowFault(int line) =>
        Fault(line, "the row ends before its wind; check that the file is whole");

    public double? Number(Row row, int column, string what) => Number(row[column], row.Line, what);

    /// <summary>Reads a cell that cannot hold a thousands separator, so that a comma in it is a decimal mark.</summary>
    /// <returns>Null if the cell is empty.</returns>
    public double? Number(string text, int line, string what)
    {
        if (string.IsNullOrWhiteSpace(text))
        {
            return null;
        }

        var withPoint = text.Replace(',', '.');
        var isNumber = double.TryParse(withPoint, NumberStyles.Float, CultureInfo.InvariantCulture, out var number);
        if (!isNumber || !double.IsFinite(number))
        {
            throw Fault(line, $"the {what} '{Binder.Shortened(text)}' is not a number; correct it, or remove the row");
        }

        return number;
    }

    /// <summary>The time that is <paramref name="hours"/> into a day.</summary>
    public DateTime Time(int line, double? year, double? month, double? day, double? hours)
    {
        // Typical years are often labelled 0, or with a year that had no 29 February.
        var fullYear = WithCentury(year);
        var isLeapDay = month == 2 && day == 29;
        if (MayBeTypical && isLeapDay && fullYear % 4 != 0)
        {
            fullYear = LeapYear;
        }

        if (DateOf(fullYear, month, day) is { } date && hours is >= 0 and <= 24)
        {
            return date.AddHours(hours.Value);
        }

        throw Fault(line, "the date or hour is missing or impossible; correct it, or remove the row");
    }

    /// <summary>The start of a row's hour, where the row begins with year, month and day.</summary>
    /// <param name="row">The row.</param>
    /// <param name="endHourColumn">The column that numbers the hour by its end, from 1 to 24.</param>
    public DateTime StartOfHour(Row row, int endHourColumn)
    {
        var year = Number(row, column: 0, "year");
        var month = Number(row, column: 1, "month");
        var day = Number(row, column: 2, "day");
        var endHour = Number(row, endHourColumn, "hour");
        return Time(row.Line, year, month, day, endHour - 1);
    }

    public void RequireOneStation(string id, int line)
    {
        station ??= id;
        if (station != id)
        {
            throw Fault(line, $"a second station starts here ({Binder.Shortened(id)}); keep the rows of one");
        }
    }

    private static double? WithCentury(double? year) =>
        year switch
        {
            >= 0 and < TwoDigitYearPivot => year + 2000,
            >= TwoDigitYearPivot and < 100 => year + 1900,
            _ => year,
        };

    /// <returns>Null if there is no such date.</returns>
    private static DateTime? DateOf(double? year, double? month, double? day)
    {
        if (year is not (>= FirstYear and <= LastYear) || month is not (>= 1 and <= 12))
        {
            return null;
        }

        if (day is not >= 1 || day.Value > DateTime.DaysInMonth((int)year, (int)month))
        {
            return null;
        }

        return new DateTime((int)year, (int)month, (int)day, 0, 0, 0, DateTimeKind.Unspecified);
    }
}
