using Standoff.Checks;

namespace Standoff.Cli.Output;

/// <summary>Columns separated by spaces alone, one row to a line, so that it survives grep and awk. Empty columns are left out.</summary>
/// <param name="headers">A header that starts with &gt; marks a right-aligned column.</param>
internal sealed class Table(params string[] headers)
{
    private readonly List<(string[] Cells, Verdict? Verdict)> rows = [];

    public void Add(params string[] cells) => rows.Add((Array.ConvertAll(cells, Terminal.Plain), null));

    /// <summary>Adds a row whose first cell is the verdict.</summary>
    public void Add(Verdict verdict, params string[] cells) =>
        rows.Add(([Terminal.Word(verdict), .. cells.Select(Terminal.Plain)], verdict));

    public void Write(Terminal terminal)
    {
        var filled = Enumerable
            .Range(0, headers.Length)
            .Where(i => i == 0 || rows.Exists(row => row.Cells[i].Length > 0))
            .ToHashSet();
        var titles = Array.ConvertAll(headers, header => header.TrimStart('>'));
        var widths = titles
            .Select((title, i) => rows.Select(row => row.Cells[i].Length).Append(title.Length).Max())
            .ToArray();
        terminal.Heading(string.Join("  ", Padded(titles)).TrimEnd());
        foreach (var (cells, verdict) in rows)
        {
            terminal.Out.WriteLine(
                string.Join(
                        "  ",
                        Padded(cells)
                            .Select((cell, i) => i == 0 && verdict is not null ? terminal.Styled(cell, verdict) : cell)
                    )
                    .TrimEnd()
            );
        }

        IEnumerable<string> Padded(string[] cells) =>
            cells
                .Select((cell, i) => headers[i].StartsWith('>') ? cell.PadLeft(widths[i]) : cell.PadRight(widths[i]))
                .Where((_, i) => filled.Contains(i));
    }
}
