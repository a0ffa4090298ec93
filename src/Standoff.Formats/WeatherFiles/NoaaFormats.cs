using Standoff.Formats.Tables;
using Standoff.Quantities;

namespace Standoff.Formats.WeatherFiles;

/// <summary>NOAA's station records. They hold instants, each of which stands for the clock hour that it falls in.</summary>
internal static class NoaaFormats
{
    public static void ReadIsd(string text, StationLog log)
    {
        log.IsUtc = true;
        foreach (var (line, row) in TextFile.Lines(text))
        {
            if (row.Length < 70)
            {
                throw log.Fault(line, "the row ends before its wind; check that the file is whole");
            }

            log.RequireOneStation(log.Name = $"{row[4..10]}-{row[10..15]}", line);
            log.Longitude ??= Cell(34..41, "longitude") / 1000 is >= -180 and <= 180 and var longitude
                ? longitude
                : null;
            var time = log.Time(
                line,
                Cell(15..19, "year"),
                Cell(19..21, "month"),
                Cell(21..23, "day"),
                Cell(23..25, "hour") + Cell(25..27, "minute") / 60
            );
            log.Rows.Add(
                IsdWind(log, line, time, row[41..46], [row[60..63], row[63..64], row[64..65], row[65..69], row[69..70]])
            );

            double? Cell(Range range, string what) => log.Number(row[range], line, what);
        }
    }

    /// <summary>The same data as NOAA's "global hourly" CSV.</summary>
    public static void ReadIsdTable(string text, StationLog log)
    {
        log.IsUtc = true;
        foreach (var (header, row, time) in Reports(text, log, "WND"))
        {
            log.Longitude ??= log.Number(row[header.Column("LONGITUDE")], row.Line, "longitude");
            log.Rows.Add(
                row[header.Column("WND")].Split(',') is { Length: 5 } wind
                    ? IsdWind(log, row.Line, time, row[header.Column("REPORT_TYPE")], wind)
                    : new(time, null, null)
            );
        }
    }

    public static void ReadIsdLite(string text, StationLog log)
    {
        log.IsUtc = true;
        foreach (var (line, row) in TextFile.Lines(text))
        {
            List<double?> cells =
            [
                .. row.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries)
                    .Select(cell => log.Number(cell, line, "value")),
            ];
            log.Rows.Add(
                cells.Count < 10
                    ? throw log.Fault(line, "the row ends before its wind; check that the file is whole")
                    : new(
                        log.Time(line, cells[0], cells[1], cells[2], cells[3]),
                        cells[8] == -9999 ? null : cells[8] / 10,
                        cells[7]
                    )
            );
        }
    }

    public static void ReadLcd(string text, StationLog log)
    {
        var isMetric = false;
        var (speed, direction, type, station) = (-1, -1, -1, -1);
        foreach (var (header, row, time) in Reports(text, log, "HourlyWindSpeed"))
        {
            (speed, direction, type, station) =
                speed >= 0
                    ? (speed, direction, type, station)
                    : (
                        header.Column("HourlyWindSpeed"),
                        header.Column("HourlyWindDirection"),
                        header.Column("REPORT_TYPE"),
                        header.Column("STATION")
                    );
            var value = Value(row[speed], "wind speed");

            // Version 2 is metric, and has station ids that start with letters. Version 1 has whole miles an hour.
            isMetric |= row[station] is [var first, ..] && char.IsLetter(first) || value % 1 > 0;
            log.Rows.Add(
                new(time, value, Value(row[direction], "wind direction")) { Report = Observation.ReportOf(row[type]) }
            );

            // A trailing s marks a suspect value, which is kept.
            double? Value(string cell, string what) =>
                cell.ToUpperInvariant() is "VRB" or "M" or "*"
                    ? null
                    : log.Number(cell.TrimEnd('s', 'S'), row.Line, what);
        }

        log.Notes.Add(
            new(
                "speed-unit",
                $"This is LCD version {(isMetric ? "2, so speeds are read in m/s" : "1, so speeds are read in mph")}."
            )
        );
        for (var i = 0; i < log.Rows.Count && !isMetric; i++)
        {
            log.Rows[i] = log.Rows[i] with { Speed = log.Rows[i].Speed * WindSpeed.UnitIn(UnitSystem.IP).Scale };
        }
    }

    // Direction, its quality, the type, the speed in tenths of m/s, and its quality. Quality 3 or 7 is erroneous.
    private static Observation IsdWind(StationLog log, int line, DateTime time, string report, string[] wind) =>
        new(
            time,
            log.Number(wind[3], line, "wind speed") is < 9999 and var tenths ? tenths / 10 : null,
            wind[1] is "3" or "7" ? null : log.Number(wind[0], line, "wind direction")
        )
        {
            Report = Observation.ReportOf(report),
            IsErroneous = wind[4] is "3" or "7",
        };

    private static IEnumerable<(Row Header, Row Row, DateTime Time)> Reports(string text, StationLog log, string wind)
    {
        var rows = new DelimitedText(text, log.File).Rows().SkipWhile(row => row.Column(wind) < 0).ToList();
        var header =
            rows.Count > 0 && rows[0].Column("DATE") >= 0
                ? rows[0]
                : throw new InputException(
                    log.File,
                    $"the columns DATE and {wind} were not found; restore the file's header"
                );
        var (date, station, name) = (header.Column("DATE"), header.Column("STATION"), header.Column("NAME"));
        rows.RemoveAll(row => row[date] == header[date]);
        foreach (var (row, time) in rows.Zip(Timestamps.Read(rows.ConvertAll(row => (row.Line, row[date])), log)))
        {
            log.RequireOneStation(row[station], row.Line);
            log.Name = row[name].Length > 0 ? row[name] : row[station];
            yield return (header, row, time);
        }
    }
}
