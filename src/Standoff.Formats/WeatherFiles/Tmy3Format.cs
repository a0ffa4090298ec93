using Standoff.Formats.Tables;

namespace Standoff.Formats.WeatherFiles;

/// <summary>The TMY3 file of building simulation. It numbers an hour by its end, from 1 to 24.</summary>
internal static class Tmy3Format
{
    private const string SpeedHeading = "Wspd (m/s)";
    private const string DirectionHeading = "Wdir (degrees)";
    private const int DateColumn = 0;
    private const int TimeColumn = 1;
    private const double MissingSpeed = -9900;

    public static void Read(string text, StationLog log)
    {
        var rows = new DelimitedText(text, log.File).Rows().ToList();
        var headerIndex = rows.FindIndex(row => row.Column(SpeedHeading) >= 0);
        if (headerIndex < 0 || rows[headerIndex].Column(DirectionHeading) < 0)
        {
            throw new InputException(
                log.File,
                $"this TMY3 file has no columns '{SpeedHeading}' and '{DirectionHeading}'; restore its header"
            );
        }

        var speedColumn = rows[headerIndex].Column(SpeedHeading);
        var directionColumn = rows[headerIndex].Column(DirectionHeading);

        // The row above the header gives the station's number, and then its name.
        log.Name = headerIndex > 0 ? rows[headerIndex - 1][1] : "";
        log.MayBeTypical = true;

        rows.RemoveRange(0, headerIndex + 1);
        var endTimes = Timestamps.Read(rows, row => $"{row[DateColumn]} {row[TimeColumn]}", log);
        foreach (var (row, endTime) in rows.Zip(endTimes))
        {
            var speed = log.Number(row, speedColumn, "wind speed");
            var direction = log.Number(row, directionColumn, "wind direction");
            log.Rows.Add(new(endTime.AddHours(-1), speed == MissingSpeed ? null : speed, direction));
        }
    }
}
