using Standoff.Formats.Tables;

namespace Standoff.Formats.WeatherFiles;

/// <summary>The files of building simulation and dispersion modelling. Each numbers an hour by its end, from 1 to 24.</summary>
internal static class ModellingFormats
{
    public static void ReadEpw(string text, StationLog log)
    {
        // Its header has quotation marks that need not pair up, so it is not read as CSV.
        var lines = TextFile.Lines(text).ToList();
        var separator = lines[0].Text.First(letter => letter is ',' or ';' or '\t');
        var rows = lines
            .Select(line => new Row(
                line.Number,
                [.. line.Text.Split(separator, 24).Select(cell => cell.Trim(' ', '"'))]
            ))
            .ToList();
        (log.Name, log.MayBeTypical) = (rows[0][1] is "unknown" or "-" ? "" : rows[0][1], true);
        foreach (
            var row in rows.SkipWhile(row => !int.TryParse(row[0], out _))
                .Where(row => row.Cells.Any(cell => cell.Length > 0))
        )
        {
            if (row.Cells.Length < 23)
            {
                throw log.Fault(row.Line, "the row ends before its wind; check that the file is whole");
            }

            var time = log.Time(row.Line, Cell(0, "year"), Cell(1, "month"), Cell(2, "day"), Cell(3, "hour") - 1);
            log.Rows.Add(
                new(time, Cell(21, "wind speed") is < 999 and var speed ? speed : null, Cell(20, "wind direction"))
            );

            double? Cell(int column, string what) => log.Number(row[column], row.Line, what);
        }
    }

    public static void ReadTmy3(string text, StationLog log)
    {
        var rows = new DelimitedText(text, log.File).Rows().ToList();
        var header = rows.FindIndex(row => row.Column("Wspd (m/s)") >= 0);
        var (speed, direction) =
            header < 0 ? (-1, -1) : (rows[header].Column("Wspd (m/s)"), rows[header].Column("Wdir (degrees)"));
        if (direction < 0)
        {
            throw new InputException(
                log.File,
                "this TMY3 file has no columns 'Wspd (m/s)' and 'Wdir (degrees)'; restore its header"
            );
        }

        (log.Name, log.MayBeTypical) = (header > 0 ? rows[header - 1][1] : "", true);
        rows.RemoveRange(0, header + 1);
        foreach (
            var (row, time) in rows.Zip(Timestamps.Read(rows.ConvertAll(row => (row.Line, $"{row[0]} {row[1]}")), log))
        )
        {
            log.Rows.Add(
                new(
                    time.AddHours(-1),
                    log.Number(row[speed], row.Line, "wind speed") is not -9900 and var known ? known : null,
                    log.Number(row[direction], row.Line, "wind direction")
                )
            );
        }
    }

    public static void ReadSurfaceFile(string text, StationLog log)
    {
        foreach (
            var (line, content) in TextFile
                .Lines(text)
                .Where(line => !line.Text.Contains("_ID", StringComparison.OrdinalIgnoreCase))
        )
        {
            var cells = content.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
            if (cells.Length < 19)
            {
                throw log.Fault(line, "the row ends before its wind; check that the file is whole");
            }

            log.Rows.Add(
                new(
                    log.Time(line, Cell(0, "year"), Cell(1, "month"), Cell(2, "day"), Cell(4, "hour") - 1),
                    Cell(15, "wind speed") is >= 0 and < 90 and var speed ? speed : null,
                    Cell(16, "wind direction")
                )
                {
                    Height = Cell(17, "wind height") is > 0 and var height ? height : null,
                }
            );

            double? Cell(int column, string what) => log.Number(cells[column], line, what);
        }
    }
}
