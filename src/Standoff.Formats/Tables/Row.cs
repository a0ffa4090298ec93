namespace Standoff.Formats.Tables;

/// <summary>A row of a table, with the line of the file on which it starts.</summary>
internal readonly record struct Row(int Line, string[] Cells)
{
    /// <summary>Empty if the row has no such column.</summary>
    public string this[int column] => column >= 0 && column < Cells.Length ? Cells[column] : "";

    /// <summary>The row of a line whose cells are separated by spaces or tabs.</summary>
    public static Row SplitAtSpaces(TextLine line) =>
        new(line.Number, line.Text.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries));

    /// <summary>The first column with this heading, in any letter case; -1 if there is none.</summary>
    public int Column(string heading) =>
        Array.FindIndex(Cells, cell => cell.Equals(heading, StringComparison.OrdinalIgnoreCase));
}
