using Standoff.Quantities;

namespace Standoff.Formats.Tables;

/// <summary>Reads a column's name and unit from its heading: <c>flow_m3_s</c>, <c>Flow (cfm)</c> or <c>flow [L/s]</c>.</summary>
internal static class Header
{
    /// <summary>The heading in lower case, with its words separated by single spaces.</summary>
    public static string Words(string heading) =>
        string.Join(
            ' ',
            heading
                .ToLowerInvariant()
                .Split(
                    [' ', '_', '(', ')', '[', ']', ',', ':', '\n', '\r', '\t', '-'],
                    StringSplitOptions.RemoveEmptyEntries
                )
        );

    /// <returns>What follows <paramref name="name"/> in the heading; null if the heading does not start with it.</returns>
    public static string? After(string heading, string name)
    {
        var words = Words(heading);
        return words == name ? ""
            : words.StartsWith(name + " ", StringComparison.Ordinal) ? words[(name.Length + 1)..]
            : null;
    }

    /// <summary>In a heading, a space or underscore may stand for the stroke of m/s.</summary>
    public static Unit? UnitOf(string words, Dimension dimension) =>
        Units.Find(dimension, words) ?? Units.Find(dimension, words.Replace(' ', '/'));

    /// <summary>
    /// Reads a cell. Between semicolons or tabs a comma may be a decimal mark even before three digits, which
    /// <paramref name="hasDecimalCommas"/> settles for the whole table.
    /// </summary>
    public static ParsedNumber Cell(string text, Dimension dimension, Unit? unit, bool hasDecimalCommas) =>
        QuantityParser.Parse(
            hasDecimalCommas && (text.Contains(',') || HasThousandsPoints(text))
                ? text.Replace(".", "").Replace(" ", "").Replace(',', '.') + Padding(text)
                : text,
            dimension,
            unit
        );

    /// <summary>Whether some number in the table can only be read with a decimal comma.</summary>
    public static bool HasDecimalCommas(IEnumerable<Row> rows) =>
        rows.SelectMany(row => row.Cells)
            .Any(cell =>
                cell.TrimStart('-').Split(',') is [{ Length: > 0 } whole, { Length: > 0 } part]
                && (whole + part).Replace(".", "").All(char.IsAsciiDigit)
                && !part.Contains('.')
                && (part.Length != 3 || whole == "0")
            );

    private static bool HasThousandsPoints(string text) =>
        text.TrimStart('-').Split('.') is [[not '0', ..] and { Length: <= 3 }, _, ..] groups
        && groups.Skip(1).All(group => group.Length == 3)
        && groups.All(group => group.All(char.IsAsciiDigit));

    // A further zero keeps 1.250 from looking like thousands again.
    private static string Padding(string text) =>
        char.IsAsciiDigit(text[^1])
        && !text.Contains('e', StringComparison.OrdinalIgnoreCase)
        && text.Contains(',')
        && text.Length - text.IndexOf(',') == 4
            ? "0"
            : "";
}
