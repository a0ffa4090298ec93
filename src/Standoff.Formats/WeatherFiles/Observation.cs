using System.Globalization;
using Standoff.Exposure;
using Standoff.Methods;
using Standoff.Quantities;

namespace Standoff.Formats.WeatherFiles;

/// <summary>How well a report stands for its hour. The best usable one is kept.</summary>
internal enum ReportKind
{
    Hourly,
    Synoptic,
    Special,

    /// <summary>A day's or a month's, which stands for no hour.</summary>
    Summary,
}

/// <summary>One row of a weather file.</summary>
/// <param name="Time">Within the hour that it stands for.</param>
/// <param name="Speed">In m/s; null if missing.</param>
/// <param name="Direction">In degrees; null, or any number outside 0 to 360, if there is none.</param>
internal readonly record struct Observation(DateTime Time, double? Speed, double? Direction)
{
    public ReportKind Report { get; init; }

    public double? Height { get; init; }

    /// <summary>The file's own quality control found it wrong.</summary>
    public bool IsErroneous { get; init; }

    public WindKind Kind =>
        Speed is not { } speed ? WindKind.Missing
        : IsErroneous || speed is < 0 or > Weather.FastestWind ? WindKind.Implausible
        : speed == 0 ? WindKind.Calm
        : Direction is >= 0 and <= 360 ? WindKind.Steady
        : WindKind.Variable;

    public static ReportKind ReportOf(string type) =>
        type.Trim().ToUpperInvariant() switch
        {
            "SOD" or "SOM" => ReportKind.Summary,
            "FM-16" or "SAOSP" => ReportKind.Special,
            "FM-12" or "FM-13" or "FM-14" => ReportKind.Synoptic,
            _ => ReportKind.Hourly,
        };

    public WindHour At(DateTime start) =>
        new(
            start,
            Kind,
            new(Speed ?? 0),
            Angle.FromDegrees(Kind == WindKind.Steady ? Direction!.Value : 0),
            Height is { } metres ? new(metres) : null
        );
}

/// <summary>What a format's reader has found in a file, and its means of reading cells and refusing them.</summary>
internal sealed class StationLog(string file)
{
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

    /// <summary>A cell that cannot hold a thousands separator, so that a comma in it is a decimal mark. Null if it is empty.</summary>
    public double? Number(string text, int line, string what) =>
        string.IsNullOrWhiteSpace(text) ? null
        : double.TryParse(text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
        && double.IsFinite(number)
            ? number
        : throw Fault(
            line,
            $"the {what} '{Yaml.Binder.Shortened(text)}' is not a number; correct it, or remove the row"
        );

    /// <summary>The time that is <paramref name="hours"/> into a day.</summary>
    public DateTime Time(int line, double? year, double? month, double? day, double? hours)
    {
        // Typical years are often labelled 0, or with a year that had no 29 February.
        var label = year is >= 0 and < 100 ? year + (year < 50 ? 2000 : 1900) : year;
        label = MayBeTypical && month == 2 && day == 29 && label % 4 != 0 ? 2024 : label;
        return
            label is >= 1800 and <= 2300
            && month is >= 1 and <= 12
            && day >= 1
            && day <= DateTime.DaysInMonth((int)label, (int)month)
            && hours is >= 0 and <= 24
            ? new DateTime((int)label, (int)month, (int)day, 0, 0, 0, DateTimeKind.Unspecified).AddHours(hours.Value)
            : throw Fault(line, "the date or hour is missing or impossible; correct it, or remove the row");
    }

    public void RequireOneStation(string id, int line)
    {
        if ((station ??= id) != id)
        {
            throw Fault(line, $"a second station starts here ({Yaml.Binder.Shortened(id)}); keep the rows of one");
        }
    }
}
