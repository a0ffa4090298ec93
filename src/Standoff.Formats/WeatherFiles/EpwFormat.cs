using Standoff.Formats.Tables;

namespace Standoff.Formats.WeatherFiles;

/// <summary>The EPW file of building simulation. It numbers an hour by its end, from 1 to 24.</summary>
internal static class EpwFormat
{
    private const int YearColumn = 0;
    private const int HourColumn = 3;
    private const int DirectionColumn = 20;
    private const int SpeedColumn = 21;

    /// <summary>A cell must follow the speed, or the speed itself may have been cut short.</summary>
    private const int FewestCells = 23;

    private const double MissingSpeed = 999;

    public static void Read(string text, StationLog log)
    {
        // Its header has quotation marks that need not pair up, so it is not read as CSV.
        var lines = TextFile.Lines(text).ToList();
        var separator = lines[0].Text.First(letter => letter is ',' or ';' or '\t');
        var rows = lines.ConvertAll(line => Split(line, separator));

        var city = rows[0][1];
        log.Name = city is "unknown" or "-" ? "" : city;
        log.MayBeTypical = true;

        var belowHeader = rows.SkipWhile(row => !int.TryParse(row[YearColumn], out _));
        foreach (var row in belowHeader)
        {
            if (row.Cells.Any(cell => cell.Length > 0))
            {
                log.Rows.Add(ReadRow(row, log));
            }
        }
    }

    private static Row Split(TextLine line, char separator)
    {
        // The rest of the line is of no use, and stays in one last cell.
        var cells = line.Text.Split(separator, FewestCells + 1);
        return new(line.Number, Array.ConvertAll(cells, cell => cell.Trim(' ', '"')));
    }

    private static Observation ReadRow(Row row, StationLog log)
    {
        if (row.Cells.Length < FewestCells)
        {
            throw log.ShortRowFault(row.Line);
        }

        var time = log.StartOfHour(row, HourColumn);
        var speed = log.Number(row, SpeedColumn, "wind speed");
        var direction = log.Number(row, DirectionColumn, "wind direction");
        return new(time, speed < MissingSpeed ? speed : null, direction);
    }
}
