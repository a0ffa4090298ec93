using System.Globalization;

namespace Standoff.Quantities;

/// <summary>
/// Writes a sentence whose quantities follow the reader's units. Sentences are kept unformatted until then.
/// </summary>
internal sealed class Phrase(UnitSystem system) : IFormatProvider, ICustomFormatter
{
    private static readonly Phrase SI = new(UnitSystem.SI);
    private static readonly Phrase IP = new(UnitSystem.IP);

    public static string In(UnitSystem system, Sentence sentence) =>
        sentence.ToString(system == UnitSystem.SI ? SI : IP);

    public object? GetFormat(Type? formatType) => formatType == typeof(ICustomFormatter) ? this : null;

    public string Format(string? format, object? arg, IFormatProvider? formatProvider) =>
        arg switch
        {
            IQuantity quantity => quantity.Measure.ToString(system),
            Position position => position.ToString(system),
            WindSpeed wind => wind.ToString(system),
            BuildDimension length => length.ToString(system),
            Sentence clause => clause.ToString(this),
            double number when format is null => Numbers.Readable(number),
            IFormattable other => other.ToString(format, CultureInfo.InvariantCulture),
            _ => arg?.ToString() ?? "",
        };
}
