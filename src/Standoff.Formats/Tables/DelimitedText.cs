using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;

namespace Standoff.Formats.Tables;

/// <summary>A row of a table, with the line of the file on which it starts.</summary>
internal readonly record struct Row(int Line, string[] Cells)
{
    public string this[int column] => column >= 0 && column < Cells.Length ? Cells[column] : "";

    /// <summary>The first column with this heading, in any letter case; -1 if there is none.</summary>
    public int Column(string heading) =>
        Array.FindIndex(Cells, cell => cell.Equals(heading, StringComparison.OrdinalIgnoreCase));
}

/// <summary>Splits comma-, semicolon-, tab- or bar-separated text into rows, leaving out the empty ones.</summary>
internal sealed class DelimitedText
{
    private const int SampledLines = 40;

    private readonly string text;
    private readonly string file;

    public DelimitedText(string text, string file)
    {
        (this.text, this.file) = (text, file);
        Separator = ",;\t|".MaxBy(Regularity);
    }

    public char Separator { get; }

    public IEnumerable<Row> Rows()
    {
        using var parser = Parser(text, Separator, line =>
            throw new InputException(
                new InputError(file, line, 1, "a quotation mark opens here and is never closed; close it, or remove it")
            )
        );
        var hasRows = false;
        for (var line = 1; parser.Read(); line = parser.RawRow + 1)
        {
            var cells = parser.Record!;
            if (
                Array.Exists(cells, cell => cell.Length > 0)
                && (hasRows || !cells[0].StartsWith("sep=", StringComparison.OrdinalIgnoreCase))
            )
            {
                hasRows = true;
                yield return new(line, Array.ConvertAll(cells, cell => cell.Trim()));
            }
        }
    }

    private static CsvParser Parser(string text, char separator, Action<int>? onUnclosedQuote = null) =>
        new(
            new StringReader(text),
            new CsvConfiguration(CultureInfo.InvariantCulture)
            {
                Delimiter = separator.ToString(),
                IgnoreBlankLines = false,
                TrimOptions = TrimOptions.Trim,
                WhiteSpaceChars = [' '],

                // An inch mark inside a cell is ordinary; a quote that swallows the following lines is not.
                BadDataFound = bad =>
                {
                    if (bad.Field.StartsWith('"') && bad.Field.TrimEnd().Contains('\n'))
                    {
                        onUnclosedQuote?.Invoke(bad.Context.Parser!.RawRow - bad.RawRecord.TrimEnd().Count('\n'));
                    }
                },
            }
        );

    // The separator is the one that splits the most rows into the same number of cells. Decimal commas do not split the header.
    private (int Rows, int Cells) Regularity(char separator)
    {
        using var parser = Parser(text[..Math.Min(text.Length, 1 << 16)], separator);
        var counts = new List<int>();
        while (counts.Count < SampledLines && parser.Read())
        {
            counts.Add(parser.Count);
        }

        return counts
            .Where(count => count > 1)
            .CountBy(count => count)
            .Select(entry => (entry.Value, entry.Key))
            .DefaultIfEmpty()
            .Max();
    }
}
