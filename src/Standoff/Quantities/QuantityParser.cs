using System.Text;

namespace Standoff.Quantities;

/// <summary>Reads a number and its unit into SI. Nothing here depends on the machine's locale.</summary>
internal static class QuantityParser
{
    private const int LongestText = 80;

    /// <param name="text">For example <c>1,250 cfm</c> or <c>10'-6"</c>.</param>
    /// <param name="dimension">What it must measure.</param>
    /// <param name="bareUnit">The unit of a number written without one; null if it must have one.</param>
    public static ParsedNumber Parse(string text, Dimension dimension, Unit? bareUnit = null)
    {
        var (name, examples) = Units.Describe(dimension);
        if (text.Length > LongestText)
        {
            return ParsedNumber.Failed($"'{text[..20]}…' is too long to be {name}; write it as in {examples}");
        }

        var rest = Normalised(text);
        var sign = rest.StartsWith('-') ? -1 : 1;
        var (number, symbol) = Split(rest.StartsWith('-') || rest.StartsWith('+') ? rest[1..].TrimStart() : rest);
        var isLength = dimension is Dimension.Length or Dimension.Size;
        var unit =
            symbol.Length == 0
                ? bareUnit ?? (dimension == Dimension.Number ? Units.None : null)
                : Units.Find(dimension, symbol);
        if (unit is null && isLength && FeetAndInches(number, symbol) is { } length)
        {
            return length with { Value = sign * length.Value, System = UnitSystem.IP, Unit = Units.Feet };
        }

        // 1500/3000 cfm is two speeds of a fan, not half a cfm.
        var mayBeFraction = isLength || dimension is Dimension.Fraction or Dimension.Pressure;
        if (
            (number.Contains('/') && !mayBeFraction)
            || NumberParser.Parse(number, unit ?? Units.None) is not { } reading
        )
        {
            return ParsedNumber.Failed($"'{text}' is not {name}; write it as in {examples}");
        }

        if (unit is null)
        {
            return ParsedNumber.Failed($"'{text}' {Complaint(symbol, name)}; write it as in {examples}");
        }

        var value = unit.ToSI(sign * reading.Value);
        UnitSystem? system =
            dimension is Dimension.Number or Dimension.Fraction or Dimension.Angle or Dimension.Duration ? null
            : unit.IsInchPound ? UnitSystem.IP
            : UnitSystem.SI;
        return reading.Error is not null || double.IsFinite(value)
            ? reading with
            {
                Value = value,
                System = system,
                Unit = symbol.Length == 0 ? null : unit,
            }
            : ParsedNumber.Failed($"'{text}' is too large; check the number");
    }

    private static string Complaint(string symbol, string wanted)
    {
        var actual = Enum.GetValues<Dimension>().FirstOrDefault(other => Units.Find(other, symbol) is not null);
        return symbol.Length == 0 ? "has no unit"
            : actual != Dimension.Number ? $"is {Units.Describe(actual).Name}, not {wanted}"
            : symbol.StartsWith("mbtu", StringComparison.OrdinalIgnoreCase)
                ? "could mean thousands (MBH) or millions (MMBtu/h) of Btu/h"
            : symbol.Equals("scfm", StringComparison.OrdinalIgnoreCase)
                ? "is a flow at standard conditions, and the actual flow at the outlet is needed"
            : $"has a unit, '{symbol}', that is not one for {wanted}";
    }

    private static ParsedNumber? FeetAndInches(string feet, string remainder)
    {
        var digit = remainder.AsSpan().IndexOfAnyInRange('0', '9');
        if (
            digit < 1
            || Units.Find(Dimension.Length, remainder[..digit].TrimEnd('-', ' ')) != Units.Feet
            || !feet.All(char.IsAsciiDigit)
        )
        {
            return null;
        }

        var (inches, symbol) = Split(remainder[digit..]);
        var isInches = symbol.Length == 0 || Units.Find(Dimension.Length, symbol)?.Scale == Units.Inch;
        return
            isInches
            && NumberParser.Parse(feet, Units.Feet) is { } whole
            && NumberParser.Parse(inches, Units.Feet) is { } part
            && !(part.Value >= 12)
            ? part with
            {
                Value = whole.Value * Units.Foot + part.Value * Units.Inch,
            }
            : null;
    }

    private static (string Number, string Symbol) Split(string text)
    {
        var end = 0;
        while (
            end < text.Length
            && (char.IsAsciiDigit(text[end]) || text[end] is '.' or ',' or ' ' or '/' or '-' or '+' || IsExponent(end))
        )
        {
            end++;
        }

        return (text[..end].Trim(), text[end..].Trim());

        bool IsExponent(int i) =>
            text[i] is 'e' or 'E'
            && i > 0
            && i + 1 < text.Length
            && (char.IsAsciiDigit(text[i + 1]) || text[i + 1] is '-' or '+');
    }

    // Undoes what word processors and drawings do to typed text.
    private static string Normalised(string text)
    {
        var plain = new StringBuilder();
        foreach (var letter in text)
        {
            plain.Append(
                letter switch
                {
                    '−' or '–' => "-",
                    '′' or '’' or '‘' => "'",
                    '″' or '”' or '“' => "\"",
                    '¼' => " 1/4",
                    '½' => " 1/2",
                    '¾' => " 3/4",
                    '⅛' => " 1/8",
                    '⅜' => " 3/8",
                    '⅝' => " 5/8",
                    '⅞' => " 7/8",
                    '℃' => "°C",
                    '℉' => "°F",
                    'Ø' or 'ø' or '⌀' or '∅' => "",
                    _ => char.IsWhiteSpace(letter) ? " " : letter.ToString(),
                }
            );
        }

        return plain.ToString().Trim();
    }
}
