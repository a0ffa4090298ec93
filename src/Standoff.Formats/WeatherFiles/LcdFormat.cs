using Standoff.Formats.Tables;
using Standoff.Quantities;

namespace Standoff.Formats.WeatherFiles;

/// <summary>
/// NOAA's Local Climatological Data. It holds instants, each of which stands for the clock hour that it falls in.
/// </summary>
internal static class LcdFormat
{
    public static void Read(string text, StationLog log)
    {
        var table = new NoaaTable(text, "HourlyWindSpeed", log);
        var speedColumn = table.Column("HourlyWindSpeed");
        var directionColumn = table.Column("HourlyWindDirection");
        var typeColumn = table.Column("REPORT_TYPE");
        var stationColumn = table.Column("STATION");

        var isVersion2 = false;
        foreach (var (row, time) in table.Reports())
        {
            var speed = ReadValue(row, speedColumn, "wind speed", log);
            var direction = ReadValue(row, directionColumn, "wind direction", log);
            log.Rows.Add(new(time, speed, direction) { Report = Observation.ReportOf(row[typeColumn]) });
            if (ShowsVersion2(row[stationColumn], speed))
            {
                isVersion2 = true;
            }
        }

        if (isVersion2)
        {
            log.Notes.Add(new("speed-unit", $"This is LCD version 2, so speeds are read in m/s."));
        }
        else
        {
            log.Notes.Add(new("speed-unit", $"This is LCD version 1, so speeds are read in mph."));
            ConvertFromMph(log.Rows);
        }
    }

    private static double? ReadValue(Row row, int column, string what, StationLog log)
    {
        var cell = row[column];
        if (cell.ToUpperInvariant() is "VRB" or "M" or "*")
        {
            return null;
        }

        // A trailing s marks a suspect value, which is kept.
        return log.Number(cell.TrimEnd('s', 'S'), row.Line, what);
    }

    // Version 2 is metric, and has station ids that start with letters. Version 1 has whole miles an hour.
    private static bool ShowsVersion2(string station, double? speed)
    {
        var startsWithLetter = station.Length > 0 && char.IsLetter(station[0]);
        var hasFraction = speed % 1 > 0;
        return startsWithLetter || hasFraction;
    }

    private static void ConvertFromMph(List<Observation> rows)
    {
        var mph = WindSpeed.UnitIn(UnitSystem.IP);
        for (var i = 0; i < rows.Count; i++)
        {
            rows[i] = rows[i] with { Speed = rows[i].Speed * mph.Scale };
        }
    }
}
