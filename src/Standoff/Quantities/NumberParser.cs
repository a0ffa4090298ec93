using System.Globalization;

namespace Standoff.Quantities;

/// <summary>Reads an unsigned number as engineers type it: with thousands separators, a decimal comma or a fraction.</summary>
internal static class NumberParser
{
    /// <param name="text">The number alone.</param>
    /// <param name="unit">Its unit, which settles whether <c>1,250</c> can mean one and a quarter.</param>
    /// <returns>Null if the text is not a number at all.</returns>
    public static ParsedNumber? Parse(string text, Unit unit)
    {
        if (text.Contains('/'))
        {
            return Fraction(text);
        }

        var mark = text.LastIndexOfAny([',', '.']);
        if (mark < 0)
        {
            return Plain(Ungrouped(text, ' '));
        }

        string whole = text[..mark],
            tail = text[(mark + 1)..];
        var isComma = text[mark] == ',';
        if (whole.Contains(text[mark]))
        {
            return Plain(Ungrouped(text, text[mark]));
        }

        var asDecimal = Plain(
            Ungrouped(
                whole,
                whole.Contains(' ') ? ' '
                    : isComma ? '.'
                    : ','
            )
                is { } digits
                ? $"{digits}.{tail}"
                : null
        );
        if (asDecimal is null || !whole.All(char.IsAsciiDigit))
        {
            return asDecimal;
        }

        var couldBeThousands = Ungrouped(text, text[mark]) is not null;
        var asWhole = Plain(whole + tail);
        return (isComma, couldBeThousands) switch
        {
            (true, true) when unit.IsInchPound || unit.IsSmall => asWhole,
            (true, true) => Ambiguous(),
            (true, false) when unit.IsInchPound && whole != "0" => Ambiguous(),
            (false, true) when unit.IsSmall => Ambiguous(),
            _ => asDecimal,
        };

        ParsedNumber? Ambiguous() =>
            asWhole is not { } large
                ? null
                : ParsedNumber.Failed(
                    FormattableString.Invariant(
                        $"'{$"{text} {unit.Symbol}".Trim()}' could mean {asDecimal.Value.Value} or {large.Value}; write {whole}.{tail}{(isComma ? "" : "0")} or {large.Value}, whichever you mean"
                    )
                );
    }

    private static ParsedNumber? Fraction(string text)
    {
        var parts = text.Split([' ', '-', '/'], StringSplitOptions.RemoveEmptyEntries);
        if (
            parts.Length is < 2 or > 3
            || text.Count('/') != 1
            || !text.Replace(" ", "").EndsWith($"/{parts[^1]}", StringComparison.Ordinal)
            || !parts.All(part => part.All(char.IsAsciiDigit))
        )
        {
            return null;
        }

        var numbers = Array.ConvertAll(parts, part => double.Parse(part, CultureInfo.InvariantCulture));

        // 31/2 is far more likely a mistyped 3 1/2 than fifteen and a half.
        return numbers[^2] < numbers[^1]
            ? new((parts.Length == 3 ? numbers[0] : 0) + numbers[^2] / numbers[^1])
            : ParsedNumber.Failed(
                $"'{text}' is not a proper fraction; write a whole number and a fraction, as in 3 1/2, or a decimal"
            );
    }

    // The digits without their thousands separators; null if the groups are not of three.
    private static string? Ungrouped(string text, char separator)
    {
        var groups = text.Split(separator);
        return
            groups.Length == 1
            || (
                groups[0].Length is >= 1 and <= 3
                && groups[0][0] != '0'
                && groups.Skip(1).All(group => group.Length == 3)
                && groups.All(group => group.All(char.IsAsciiDigit))
            )
            ? string.Concat(groups)
            : null;
    }

    private static ParsedNumber? Plain(string? text) =>
        double.TryParse(
            text,
            NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent,
            CultureInfo.InvariantCulture,
            out var value
        ) && double.IsFinite(value)
            ? new(value)
            : null;
}
