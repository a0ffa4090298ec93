using Standoff.Formats;
using Standoff.Formats.Project;
using Standoff.Formats.Yaml;
using Standoff.Quantities;

namespace Standoff.Web.Editing;

/// <summary>Turns a project's values into the text of a form's fields, and typed text back into values.</summary>
internal sealed class FieldText(UnitSystem shownUnits, UnitSystem projectUnits)
{
    private const int PositionDecimals = 3;
    private const int SignificantFigures = 5;

    /// <summary>An amount, in SI, that is small enough for a flow to be shown in L/s.</summary>
    private const double SmallAmount = 0.1;

    /// <summary>The value as text, with <paramref name="separator"/> between the parts of a list.</summary>
    public string Show(Value? value, string separator) =>
        value switch
        {
            null or TextValue { Text: OpeningReader.Missing } => "",
            TextValue word => word.Text,
            NumberValue { Dimension: Dimension.Length, IsBare: true } position => ShowPosition(position),
            NumberValue { IsBare: false } amount => ShowAmount(amount),
            ListValue list => string.Join(separator, list.Items.Select(part => Show(part, separator))),
            _ => value.Written(),
        };

    /// <summary>Reads one part of what was typed, of which <paramref name="lastPart"/> is the last.</summary>
    /// <exception cref="InputException">The text is not a value for the field.</exception>
    public Value Parse(Field field, string text, string lastPart)
    {
        if (field.Dimension is not { } dimension)
        {
            return ParseWord(field, text);
        }

        // A bare number is in the unit that is shown or, for a width, in that of its height.
        var hasNoUnit = dimension is Dimension.Number or Dimension.Fraction;
        var shown = hasNoUnit ? Units.None : ShownUnit(dimension);
        var assumed = QuantityParser.Parse(lastPart, dimension).Unit ?? shown;
        var reading = QuantityParser.Parse(text, dimension, assumed);
        if (reading.Error is { } error)
        {
            throw new InputException(field.Label, error);
        }

        if (hasNoUnit)
        {
            return ValueWriter.Number(reading.Value, dimension);
        }

        if (dimension == Dimension.Length)
        {
            return ValueWriter.Position(new(reading.Value), projectUnits);
        }

        return new NumberValue(reading.Value, dimension, reading.Unit ?? assumed, IsBare: false) { KeepsUnit = true };
    }

    private static Value ParseWord(Field field, string text)
    {
        var isChoice = field.Choices is { } choices && choices.Any(choice => choice.Value == text);
        return isChoice && text is "true" or "false" ? new FlagValue(text == "true") : new TextValue(text);
    }

    private string ShowPosition(NumberValue position) =>
        Numbers.Trimmed(Units.LengthIn(shownUnits).FromSI(position.Number), PositionDecimals);

    private string ShowAmount(NumberValue amount)
    {
        var unit = ShownUnit(amount.Dimension);
        return $"{Numbers.Working(unit.FromSI(amount.Number), SignificantFigures)} {unit.Symbol}";
    }

    // One unit for each kind of value, whatever its size, so that a bare number cannot be misread.
    private Unit ShownUnit(Dimension dimension) => Units.ForDisplay(dimension, shownUnits, SmallAmount);
}
