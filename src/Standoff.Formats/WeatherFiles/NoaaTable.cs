using Standoff.Formats.Tables;

namespace Standoff.Formats.WeatherFiles;

/// <summary>A row of a NOAA table, with the time in its DATE column.</summary>
internal readonly record struct NoaaReport(Row Row, DateTime Time);

/// <summary>What NOAA's CSV files have in common: a header, and one station's reports by date.</summary>
internal sealed class NoaaTable
{
    private readonly StationLog log;
    private readonly Row header;
    private readonly List<Row> rows;

    /// <param name="text">The file.</param>
    /// <param name="windHeading">The heading by which the header is found.</param>
    /// <param name="log">Takes the station's name.</param>
    public NoaaTable(string text, string windHeading, StationLog log)
    {
        this.log = log;
        var allRows = new DelimitedText(text, log.File).Rows();
        rows = [.. allRows.SkipWhile(row => row.Column(windHeading) < 0)];
        if (rows.Count == 0 || rows[0].Column("DATE") < 0)
        {
            throw new InputException(
                log.File,
                $"the columns DATE and {windHeading} were not found; restore the file's header"
            );
        }

        // Files that have been joined repeat the header.
        header = rows[0];
        var dateColumn = Column("DATE");
        rows.RemoveAll(row => row[dateColumn] == header[dateColumn]);
    }

    public int Column(string heading) => header.Column(heading);

    public IEnumerable<NoaaReport> Reports()
    {
        var dateColumn = Column("DATE");
        var stationColumn = Column("STATION");
        var nameColumn = Column("NAME");
        var times = Timestamps.Read(rows, row => row[dateColumn], log);
        foreach (var (row, time) in rows.Zip(times))
        {
            log.RequireOneStation(row[stationColumn], row.Line);
            log.Name = row[nameColumn].Length > 0 ? row[nameColumn] : row[stationColumn];
            yield return new(row, time);
        }
    }
}
