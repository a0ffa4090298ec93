using System.Globalization;
using System.IO.Compression;
using System.Text;
using ClosedXML.Excel;
using Standoff.Formats.Tables;

namespace Standoff.Formats.Schedules;

/// <summary>The rows of a worksheet or a text file.</summary>
/// <param name="Name">Empty for a text file.</param>
/// <param name="Rows">Without the empty ones.</param>
/// <param name="HasDecimalCommas">A comma in a number is a decimal mark, even before three digits.</param>
internal sealed record Sheet(string Name, List<Row> Rows, bool HasDecimalCommas)
{
    /// <summary>A number with a point was a numeric cell, so the point cannot be separating thousands.</summary>
    public bool HasTrueNumbers => Name.Length > 0;
}

/// <summary>Reads and writes tables as XLSX or as delimited text.</summary>
internal static class Sheets
{
    public const int MostMegabytes = 20;
    public const int MostUnpackedMegabytes = 60;
    private const int MostColumns = 300;

    public static Sheet FromText(string text, string file)
    {
        var table = new DelimitedText(text, file);
        List<Row> rows = [.. table.Rows()];
        return new("", rows, table.Separator != ',' && Header.HasDecimalCommas(rows));
    }

    public static List<Sheet> FromWorkbook(byte[] bytes, string file)
    {
        try
        {
            // An entry is never inflated past the length that it declares.
            using var archive = new ZipArchive(new MemoryStream(bytes));
            if (archive.Entries.Sum(entry => (double)entry.Length) > MostUnpackedMegabytes << 20)
            {
                throw new InputException(
                    file,
                    $"the workbook unpacks to more than the limit of {MostUnpackedMegabytes} MB; save the schedule's sheet by itself"
                );
            }

            using var workbook = new XLWorkbook(new MemoryStream(bytes));
            return
            [
                .. workbook.Worksheets.Select(sheet => new Sheet(sheet.Name, Rows(sheet), HasDecimalCommas: false)),
            ];
        }
        catch (Exception error) when (error is not (InputException or OutOfMemoryException))
        {
            // The library reports a damaged workbook in many ways.
            throw new InputException(
                file,
                "this is not a workbook that can be read; open it and save it again as XLSX or CSV"
            );
        }
    }

    /// <summary>A cell is a string or a double. Text that a spreadsheet would take for a formula, a number or a date gets an apostrophe.</summary>
    public static byte[] Write(List<object[]> rows, string ending)
    {
        if (ending != ".xlsx")
        {
            var lines = rows.Select(row =>
                string.Join(
                    ending == ".csv" ? "," : "\t",
                    row.Select((cell, i) => Quoted((string)cell, mayLookNumeric: i > 0))
                )
            );
            return
            [
                .. Encoding.UTF8.Preamble,
                .. Encoding.UTF8.GetBytes(string.Concat(lines.Select(line => line + "\r\n"))),
            ];
        }

        using var workbook = new XLWorkbook();
        var sheet = workbook.AddWorksheet("Schedule");
        foreach (
            var (row, column, value) in rows.SelectMany((cells, i) => cells.Select((cell, j) => (i + 1, j + 1, cell)))
        )
        {
            // The library takes one leading apostrophe as a mark of text, and the reader takes another.
            sheet.Cell(row, column).Value =
                value is double number ? number
                : (string)value is { Length: > 0 } text ? (text[0] == '\'' ? "''" : "'") + text
                : Blank.Value;
        }

        sheet.Row(1).Style.Font.Bold = true;
        sheet.Columns(1, rows[0].Length).Width = 15;
        sheet.SheetView.Freeze(1, 1);
        using var stream = new MemoryStream();
        workbook.SaveAs(stream);
        return stream.ToArray();
    }

    private static string Quoted(string cell, bool mayLookNumeric)
    {
        var needsGuard =
            cell is ['=' or '+' or '-' or '@' or '\'', ..]
            || (cell is [>= '0' and <= '9', ..] && !(mayLookNumeric && cell.Contains(' ')));
        return
            (needsGuard ? "'" + cell : cell) is var text
            && text.Any(letter => letter is ',' or ';' or '"' or '|' or < ' ')
            ? $"\"{text.Replace("\"", "\"\"")}\""
            : text;
    }

    private static List<Row> Rows(IXLWorksheet sheet)
    {
        var cells = sheet
            .CellsUsed(XLCellsUsedOptions.Contents)
            .Where(cell => cell.Address.ColumnNumber <= MostColumns)
            .ToDictionary(cell => (Row: cell.Address.RowNumber, Column: cell.Address.ColumnNumber), Text);

        // A value that spans rows holds for each of them. One that spans columns is found from its left end.
        foreach (
            var (first, last) in sheet.MergedRanges.Select(range =>
                (range.RangeAddress.FirstAddress, range.RangeAddress.LastAddress)
            )
        )
        {
            for (
                var row = first.RowNumber + 1;
                row <= Math.Min(last.RowNumber, first.RowNumber + 100)
                    && cells.TryGetValue((first.RowNumber, first.ColumnNumber), out var text);
                row++
            )
            {
                cells[(row, first.ColumnNumber)] = text;
            }
        }

        return
        [
            .. cells
                .Where(cell => cell.Value.Length > 0)
                .GroupBy(cell => cell.Key.Row, cell => cell.Key.Column)
                .OrderBy(row => row.Key)
                .Select(row => new Row(
                    row.Key,
                    [.. Enumerable.Range(1, row.Max()).Select(column => cells.GetValueOrDefault((row.Key, column), ""))]
                )),
        ];
    }

    // A formula's saved result is used; nothing is calculated.
    private static string Text(IXLCell cell) =>
        (cell.HasFormula ? cell.CachedValue : cell.Value) switch
        {
            { IsNumber: true } value => value.GetNumber().ToString("G15", CultureInfo.InvariantCulture),
            { IsBlank: true } when cell.HasFormula => "a formula with no saved value",
            var value => value.ToString(CultureInfo.InvariantCulture).Replace('\u00A0', ' ').Trim(),
        };
}
