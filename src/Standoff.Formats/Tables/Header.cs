using Standoff.Quantities;

namespace Standoff.Formats.Tables;

/// <summary>
/// Reads a column's name and unit from its heading: <c>flow_m3_s</c>, <c>Flow (cfm)</c> or <c>flow [L/s]</c>.
/// </summary>
internal static class Header
{
    /// <summary>The digits between one thousands separator and the next.</summary>
    private const int GroupLength = 3;

    private static readonly char[] WordBreaks = [' ', '_', '(', ')', '[', ']', ',', ':', '\n', '\r', '\t', '-'];

    /// <summary>The heading in lower case, with its words separated by single spaces.</summary>
    public static string Words(string heading)
    {
        var words = heading.ToLowerInvariant().Split(WordBreaks, StringSplitOptions.RemoveEmptyEntries);
        return string.Join(' ', words);
    }

    /// <returns>
    /// What follows <paramref name="name"/> in the heading; null if the heading does not start with it.
    /// </returns>
    public static string? WordsAfter(string heading, string name)
    {
        var words = Words(heading);
        if (words == name)
        {
            return "";
        }

        var prefix = name + " ";
        return words.StartsWith(prefix, StringComparison.Ordinal) ? words[prefix.Length..] : null;
    }

    /// <summary>In a heading, a space or underscore may stand for the stroke of m/s.</summary>
    public static Unit? UnitOf(string words, Dimension dimension) =>
        Units.Find(dimension, words) ?? Units.Find(dimension, words.Replace(' ', '/'));

    /// <summary>
    /// Reads a cell. Between semicolons or tabs a comma may be a decimal mark even before three digits, which
    /// <paramref name="hasDecimalCommas"/> settles for the whole table.
    /// </summary>
    public static ParsedNumber ParseCell(string text, Dimension dimension, Unit? unit, bool hasDecimalCommas)
    {
        var needsRewriting = hasDecimalCommas && (text.Contains(',') || HasThousandsPoints(text));
        var number = needsRewriting ? WithDecimalPoint(text) : text;
        return QuantityParser.Parse(number, dimension, unit);
    }

    /// <summary>Whether some number in the table can only be read with a decimal comma.</summary>
    public static bool HasDecimalCommas(IEnumerable<Row> rows) =>
        rows.SelectMany(row => row.Cells).Any(HasDecimalComma);

    private static bool HasDecimalComma(string cell)
    {
        var parts = cell.TrimStart('-').Split(',');
        if (parts.Length != 2)
        {
            return false;
        }

        var whole = parts[0];
        var decimals = parts[1];
        var isWholeNumeric = whole.Length > 0 && IsDigits(whole.Replace(".", ""));
        var areDecimalsNumeric = decimals.Length > 0 && IsDigits(decimals);
        var mayBeThousands = decimals.Length == GroupLength && whole != "0";
        return isWholeNumeric && areDecimalsNumeric && !mayBeThousands;
    }

    /// <summary>As in 1.250 or 12.000.000, but not 0.250.</summary>
    private static bool HasThousandsPoints(string text)
    {
        var groups = text.TrimStart('-').Split('.');
        var first = groups[0];
        if (groups.Length < 2 || first.Length is 0 or > GroupLength || first[0] == '0')
        {
            return false;
        }

        return groups.Skip(1).All(group => group.Length == GroupLength) && groups.All(IsDigits);
    }

    private static string WithDecimalPoint(string text)
    {
        var rewritten = text.Replace(".", "").Replace(" ", "").Replace(',', '.');

        // A further zero keeps 1.250 from looking like thousands again.
        return EndsInThreeDecimals(text) ? rewritten + "0" : rewritten;
    }

    private static bool EndsInThreeDecimals(string text)
    {
        var comma = text.IndexOf(',');
        var hasThreeAfterComma = comma >= 0 && text.Length - comma - 1 == GroupLength;
        var hasExponent = text.Contains('e', StringComparison.OrdinalIgnoreCase);
        return hasThreeAfterComma && char.IsAsciiDigit(text[^1]) && !hasExponent;
    }

    private static bool IsDigits(string text) => text.All(char.IsAsciiDigit);
}
