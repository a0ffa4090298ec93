using System.Globalization;

namespace Standoff.Quantities;

/// <summary>
/// Reads an unsigned number as engineers type it: with thousands separators, a decimal comma or a fraction.
/// </summary>
internal static class NumberParser
{
    /// <param name="text">The number alone.</param>
    /// <param name="unit">Its unit, which settles whether <c>1,250</c> can mean one and a quarter.</param>
    /// <returns>Null if the text is not a number at all.</returns>
    public static ParsedNumber? Parse(string text, Unit unit)
    {
        if (text.Contains('/'))
        {
            return ParseFraction(text);
        }

        var lastMark = text.LastIndexOfAny([',', '.']);
        if (lastMark < 0)
        {
            return ParsePlain(Ungrouped(text, ' '));
        }

        var mark = text[lastMark];
        var whole = text[..lastMark];
        var tail = text[(lastMark + 1)..];

        // A mark that is repeated can only separate thousands.
        if (whole.Contains(mark))
        {
            return ParsePlain(Ungrouped(text, mark));
        }

        if (ParseDecimal(whole, mark, tail) is not { } asDecimal)
        {
            return null;
        }

        // If thousands are separated some other way, the mark can only be a decimal one.
        if (!IsDigits(whole))
        {
            return asDecimal;
        }

        return ChooseReading(whole, mark, tail, asDecimal, unit);
    }

    private static ParsedNumber? ParseDecimal(string whole, char decimalMark, string tail)
    {
        var otherMark = decimalMark == ',' ? '.' : ',';
        var thousandsSeparator = whole.Contains(' ') ? ' ' : otherMark;
        return Ungrouped(whole, thousandsSeparator) is { } digits ? ParsePlain($"{digits}.{tail}") : null;
    }

    /// <summary>Decides by the unit whether a number's only mark is a decimal one or separates thousands.</summary>
    private static ParsedNumber? ChooseReading(string whole, char mark, string tail, ParsedNumber asDecimal, Unit unit)
    {
        var text = $"{whole}{mark}{tail}";
        var isComma = mark == ',';
        var couldBeThousands = Ungrouped(text, mark) is not null;
        var isPlainlyDecimal = isComma
            ? !couldBeThousands && (!unit.IsInchPound || whole == "0")
            : !couldBeThousands || !unit.IsSmall;
        if (isPlainlyDecimal)
        {
            return asDecimal;
        }

        if (ParsePlain(whole + tail) is not { } asWhole)
        {
            return null;
        }

        var isPlainlyThousands = isComma && couldBeThousands && (unit.IsInchPound || unit.IsSmall);
        if (isPlainlyThousands)
        {
            return asWhole;
        }

        // After a point, a fourth decimal shows that it does not separate thousands.
        var clearDecimal = isComma ? $"{whole}.{tail}" : $"{whole}.{tail}0";
        var typed = $"{text} {unit.Symbol}".Trim();
        var error = string.Create(
            CultureInfo.InvariantCulture,
            $"'{typed}' could mean {asDecimal.Value} or {asWhole.Value}; "
                + $"write {clearDecimal} or {asWhole.Value}, whichever you mean"
        );
        return ParsedNumber.Failed(error);
    }

    /// <summary>Reads <c>1/2</c>, <c>3 1/2</c> or <c>3-1/2</c>.</summary>
    private static ParsedNumber? ParseFraction(string text)
    {
        var parts = text.Split([' ', '-', '/'], StringSplitOptions.RemoveEmptyEntries);
        if (parts.Length is < 2 or > 3 || text.Count('/') != 1)
        {
            return null;
        }

        var endsWithDenominator = text.Replace(" ", "").EndsWith($"/{parts[^1]}", StringComparison.Ordinal);
        if (!endsWithDenominator || !parts.All(IsDigits))
        {
            return null;
        }

        var numbers = Array.ConvertAll(parts, part => double.Parse(part, CultureInfo.InvariantCulture));
        var whole = numbers.Length == 3 ? numbers[0] : 0;
        var numerator = numbers[^2];
        var denominator = numbers[^1];

        // 31/2 is far more likely a mistyped 3 1/2 than fifteen and a half.
        if (numerator >= denominator)
        {
            return ParsedNumber.Failed(
                $"'{text}' is not a proper fraction; write a whole number and a fraction, as in 3 1/2, or a decimal"
            );
        }

        return new(whole + numerator / denominator);
    }

    // The digits without their thousands separators; null if the groups are not of three.
    private static string? Ungrouped(string text, char separator)
    {
        var groups = text.Split(separator);
        if (groups.Length == 1)
        {
            return text;
        }

        var startsWell = groups[0].Length is >= 1 and <= 3 && groups[0][0] != '0';
        var continuesInThrees = groups.Skip(1).All(group => group.Length == 3);
        return startsWell && continuesInThrees && groups.All(IsDigits) ? string.Concat(groups) : null;
    }

    private static bool IsDigits(string text) => text.All(char.IsAsciiDigit);

    private static ParsedNumber? ParsePlain(string? text)
    {
        const NumberStyles Styles = NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        var isNumber = double.TryParse(text, Styles, CultureInfo.InvariantCulture, out var value);
        return isNumber && double.IsFinite(value) ? new(value) : null;
    }
}
