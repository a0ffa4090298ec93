using Standoff.Exposure;
using Standoff.Formats.Tables;
using Standoff.Quantities;

namespace Standoff.Formats.WeatherFiles;

/// <summary>A table of time, speed and direction, under any title rows.</summary>
internal static class PlainWindTable
{
    private static readonly string[] SpeedNames = ["wind speed 10m", "wind speed", "windspeed", "speed", "wspd", "ws"];
    private static readonly string[] DirectionNames =
    [
        "wind direction 10m",
        "wind direction",
        "winddirection",
        "wind dir",
        "direction",
        "wdir",
        "dir",
        "wd",
    ];
    private static readonly string[] TimeNames =
    [
        "date time",
        "date/time",
        "local time",
        "utc time",
        "datetime",
        "timestamp",
        "time",
        "hour",
    ];

    public static void Read(string text, StationLog log)
    {
        var all = new DelimitedText(text, log.File).Rows().ToList();
        var rows = all.SkipWhile(row =>
                Find(row, SpeedNames, _ => true).Column < 0 || Find(row, DirectionNames, _ => true).Column < 0
            )
            .ToList();
        if (rows.Count == 0)
        {
            throw new InputException(
                log.File,
                "this is not a weather file that Standoff knows; give EPW, TMY3, ISD, ISD-lite, LCD or AERMET SFC, or a table headed time, speed (m/s), direction"
            );
        }

        var header = rows[0];
        var speed = Find(header, SpeedNames, rest =>
            rest.Length == 0 || Header.UnitOf(rest, Dimension.Speed) is not null
        );
        var direction = Find(header, DirectionNames, rest =>
            rest is "" or "°" or "deg" or "degree" or "degrees" or "true" or "deg true" or "from"
        ).Column;
        var (time, (date, zone)) = (Find(header, TimeNames, _ => true), Find(header, ["date"], _ => true));
        if (speed.Column < 0 || direction < 0 || (time.Column < 0 && date < 0))
        {
            throw log.Fault(
                header.Line,
                $"no column is plainly the {(speed.Column < 0 ? "speed" : direction < 0 ? "direction, in degrees" : "time")}; head the three 'time', 'speed (m/s)' and 'direction'"
            );
        }

        var unit = Header.UnitOf(speed.Suffix, Dimension.Speed);
        var labels = all.TakeWhile(row => row.Line < header.Line)
            .SelectMany(row => row.Cells)
            .Append(zone)
            .Append(header[time.Column]);
        (log.IsUtc, log.MayBeUtc) = (
            labels.Any(label =>
                Header.Words(label) is var words
                && (
                    words is "utc" or "gmt"
                    || words.EndsWith("time utc", StringComparison.Ordinal)
                    || words is "time gmt" or "utc time"
                )
            ),
            true
        );
        rows.RemoveAll(row => row.Cells[0].StartsWith('#') || row[speed.Column] == header[speed.Column]);
        foreach (
            var (row, start) in rows.Zip(
                Timestamps.Read(
                    rows.ConvertAll(row =>
                        (row.Line, date == time.Column ? row[date] : $"{row[date]} {row[time.Column]}")
                    ),
                    log
                )
            )
        )
        {
            log.Rows.Add(
                new(
                    start,
                    Speed(row[speed.Column], unit, row.Line, header.Line, log),
                    Direction(row[direction], row.Line, log)
                )
            );
        }

        if (log.Rows.Count > 1 && log.Rows.TrueForAll(row => row.Time.TimeOfDay == TimeSpan.Zero))
        {
            throw log.Fault(header.Line, "the rows have no time of day; give hourly data, with a column headed 'time'");
        }
    }

    private static (int Column, string Suffix) Find(Row header, string[] names, Func<string, bool> mayFollow) =>
        (
            from name in names
            from cell in header.Cells.Index()
            let rest = Header.After(cell.Item, name)
            where rest is not null && mayFollow(rest)
            select (cell.Index, rest)
        )
            .DefaultIfEmpty((-1, ""))
            .First();

    private static bool IsBlank(string cell) =>
        cell.ToUpperInvariant() is "" or "-" or "M" or "NA" or "N/A" or "#N/A" or "NAN" or "NULL" or "MISSING";

    private static double? Speed(string cell, Unit? unit, int line, int headerLine, StationLog log)
    {
        if (IsBlank(cell) || cell.Equals("calm", StringComparison.OrdinalIgnoreCase))
        {
            return IsBlank(cell) ? null : 0;
        }

        if (char.IsLetter(cell[^1]))
        {
            return QuantityParser.Parse(cell, Dimension.Speed) is var reading && reading.Error is null
                ? reading.Value
                : throw log.Fault(line, $"speed: {reading.Error}");
        }

        var number = log.Number(cell, line, "speed")!.Value;
        return unit is null
                ? throw log.Fault(
                    headerLine,
                    "the speed has no unit; put it in the heading, as in speed (m/s), speed (mph), speed (km/h) or speed (kn)"
                )
            : Math.Abs(number) is 99 or 99.9 or 999 or 999.9 or 9999
            && (number < 0 || unit.ToSI(number) > Weather.FastestWind)
                ? null
            : unit.ToSI(number);
    }

    private static double? Direction(string cell, int line, StationLog log) =>
        Array.IndexOf(WindRose.Names, cell.ToUpperInvariant()) is >= 0 and var point ? point * 360.0 / WindRose.Sectors
        : IsBlank(cell) || cell.ToUpperInvariant() is "VRB" or "VAR" or "VARIABLE" or "CALM" ? null
        : char.IsLetter(cell[0])
            ? throw log.Fault(
                line,
                $"the direction '{Yaml.Binder.Shortened(cell)}' is not known; write degrees, or a point such as W or NNE"
            )
        : log.Number(cell.TrimEnd('°'), line, "direction");
}
