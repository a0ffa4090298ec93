using Standoff.Checks;

namespace Standoff.Cli.Output;

/// <summary>
/// Columns separated by spaces alone, one row to a line, so that it survives grep and awk. Empty columns are left out.
/// </summary>
/// <param name="headers">A header that starts with &gt; marks a right-aligned column.</param>
internal sealed class Table(params string[] headers)
{
    private const string Gap = "  ";
    private const char RightAligned = '>';

    private readonly List<Row> rows = [];

    public void Add(params string[] cells) => rows.Add(new(Array.ConvertAll(cells, Terminal.Plain), Verdict: null));

    /// <summary>Adds a row whose first cell is the verdict.</summary>
    public void Add(Verdict verdict, params string[] cells) =>
        rows.Add(new([Terminal.WordFor(verdict), .. cells.Select(Terminal.Plain)], verdict));

    public void Write(Terminal terminal)
    {
        var titles = Array.ConvertAll(headers, header => header.TrimStart(RightAligned));
        var columns = ColumnsToShow(titles);
        terminal.Heading(Joined(Padded(titles, columns)));
        foreach (var row in rows)
        {
            var cells = Padded(row.Cells, columns);
            if (row.Verdict is { } verdict)
            {
                cells[0] = terminal.Styled(cells[0], verdict);
            }

            terminal.Out.WriteLine(Joined(cells));
        }
    }

    private static List<string> Padded(string[] cells, List<Column> columns) =>
        columns.ConvertAll(column => column.Pad(cells[column.Index]));

    private static string Joined(List<string> cells) => string.Join(Gap, cells).TrimEnd();

    private List<Column> ColumnsToShow(string[] titles)
    {
        var columns = new List<Column>();
        foreach (var (i, title) in titles.Index())
        {
            var widestCell = rows.Select(row => row.Cells[i].Length).DefaultIfEmpty().Max();
            if (i == 0 || widestCell > 0)
            {
                columns.Add(new(i, Math.Max(title.Length, widestCell), headers[i].StartsWith(RightAligned)));
            }
        }

        return columns;
    }

    private readonly record struct Row(string[] Cells, Verdict? Verdict);

    private readonly record struct Column(int Index, int Width, bool IsRightAligned)
    {
        public string Pad(string cell) => IsRightAligned ? cell.PadLeft(Width) : cell.PadRight(Width);
    }
}
