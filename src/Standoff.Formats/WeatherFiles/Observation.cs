using Standoff.Exposure;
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

    /// <summary>The anemometer's, in metres, if the file gives it.</summary>
    public double? Height { get; init; }

    /// <summary>The file's own quality control found it wrong.</summary>
    public bool IsErroneous { get; init; }

    public WindKind Kind
    {
        get
        {
            if (Speed is not { } speed)
            {
                return WindKind.Missing;
            }

            if (IsErroneous || speed is < 0 or > Weather.FastestWind)
            {
                return WindKind.Implausible;
            }

            if (speed == 0)
            {
                return WindKind.Calm;
            }

            return Direction is >= 0 and <= 360 ? WindKind.Steady : WindKind.Variable;
        }
    }

    /// <summary>The kind of report that one of NOAA's type codes stands for.</summary>
    public static ReportKind ReportOf(string type) =>
        type.Trim().ToUpperInvariant() switch
        {
            "SOD" or "SOM" => ReportKind.Summary,
            "FM-16" or "SAOSP" => ReportKind.Special,
            "FM-12" or "FM-13" or "FM-14" => ReportKind.Synoptic,
            _ => ReportKind.Hourly,
        };

    /// <summary>This wind as that of the hour that begins at <paramref name="start"/>.</summary>
    public WindHour At(DateTime start)
    {
        var degrees = Kind == WindKind.Steady ? Direction : null;
        Length? height = Height is { } metres ? new(metres) : null;
        return new(start, Kind, new Speed(Speed ?? 0), Angle.FromDegrees(degrees ?? 0), height);
    }
}
