using Standoff.Formats.Tables;
using Standoff.Quantities;

namespace Standoff.Formats.WeatherFiles;

/// <summary>A table of time, speed and direction, under any title rows.</summary>
internal static class PlainWindTable
{
    // The headings that each column may start with, the likeliest first.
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

    private static readonly string[] DateNames = ["date"];

    public static void Read(string text, StationLog log)
    {
        var rows = new DelimitedText(text, log.File).Rows().ToList();
        var headerIndex = rows.FindIndex(IsHeader);
        if (headerIndex < 0)
        {
            throw new InputException(
                log.File,
                "this is not a weather file that Standoff knows; give EPW, TMY3, ISD, ISD-lite, LCD or AERMET SFC, "
                    + "or a table headed time, speed (m/s), direction"
            );
        }

        var header = rows[headerIndex];
        var columns = FindColumns(header, log);
        var titles = rows.Take(headerIndex).SelectMany(row => row.Cells);
        var labels = titles.Append(columns.Date.Suffix).Append(header[columns.Time.Index]);
        log.IsUtc = labels.Any(SaysUtc);
        log.MayBeUtc = true;

        ReadRows(rows[headerIndex..], header, columns, log);
        if (log.Rows.Count > 1 && log.Rows.TrueForAll(row => row.Time.TimeOfDay == TimeSpan.Zero))
        {
            throw log.Fault(header.Line, "the rows have no time of day; give hourly data, with a column headed 'time'");
        }
    }

    private static void ReadRows(List<Row> rows, Row header, Columns columns, StationLog log)
    {
        // Comments go, and so does the header wherever it is repeated.
        var speedColumn = columns.Speed.Index;
        rows.RemoveAll(row => row.Cells[0].StartsWith('#') || row[speedColumn] == header[speedColumn]);

        var speedUnit = Header.UnitOf(columns.Speed.Suffix, Dimension.Speed);
        var cells = new WindCellReader(speedUnit, header.Line, log);
        var times = Timestamps.Read(rows, columns.TimestampIn, log);
        foreach (var (row, time) in rows.Zip(times))
        {
            var speed = cells.ReadSpeed(row[speedColumn], row.Line);
            var direction = cells.ReadDirection(row[columns.Direction.Index], row.Line);
            log.Rows.Add(new(time, speed, direction));
        }
    }

    private static bool IsHeader(Row row) => Find(row, SpeedNames).Exists && Find(row, DirectionNames).Exists;

    private static Columns FindColumns(Row header, StationLog log)
    {
        var speed = Find(header, SpeedNames, MayFollowSpeed);
        if (!speed.Exists)
        {
            throw NoColumn("speed");
        }

        var direction = Find(header, DirectionNames, MayFollowDirection);
        if (!direction.Exists)
        {
            throw NoColumn("direction, in degrees");
        }

        var time = Find(header, TimeNames);
        var date = Find(header, DateNames);
        if (!time.Exists && !date.Exists)
        {
            throw NoColumn("time");
        }

        return new(date, time, speed, direction);

        InputException NoColumn(string what) =>
            log.Fault(
                header.Line,
                $"no column is plainly the {what}; head the three 'time', 'speed (m/s)' and 'direction'"
            );
    }

    /// <summary>Tries each name in turn, for a heading of that name and words that may follow it.</summary>
    private static Column Find(Row header, string[] names, Func<string, bool>? mayFollow = null)
    {
        foreach (var name in names)
        {
            foreach (var (index, heading) in header.Cells.Index())
            {
                if (Header.WordsAfter(heading, name) is { } suffix && (mayFollow is null || mayFollow(suffix)))
                {
                    return new(index, suffix);
                }
            }
        }

        return Column.None;
    }

    private static bool MayFollowSpeed(string suffix) =>
        suffix.Length == 0 || Header.UnitOf(suffix, Dimension.Speed) is not null;

    private static bool MayFollowDirection(string suffix) =>
        suffix is "" or "°" or "deg" or "degree" or "degrees" or "true" or "deg true" or "from";

    private static bool SaysUtc(string label)
    {
        var words = Header.Words(label);
        return words is "utc" or "gmt" or "time gmt" or "utc time"
            || words.EndsWith("time utc", StringComparison.Ordinal);
    }

    /// <summary>A column, with the words that follow its name in the heading.</summary>
    private readonly record struct Column(int Index, string Suffix)
    {
        public static Column None => new(-1, "");

        public bool Exists => Index >= 0;
    }

    /// <summary>Either the date or the time may be absent, and the two may be one column.</summary>
    private sealed record Columns(Column Date, Column Time, Column Speed, Column Direction)
    {
        public string TimestampIn(Row row) =>
            Date.Index == Time.Index ? row[Date.Index] : $"{row[Date.Index]} {row[Time.Index]}";
    }
}
