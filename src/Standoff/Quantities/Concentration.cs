namespace Standoff.Quantities;

/// <summary>The mass of a contaminant in a volume of air.</summary>
public readonly record struct Concentration(double KilogramsPerCubicMetre) : IQuantity
{
    Measure IQuantity.Measure => new(KilogramsPerCubicMetre, Dimension.Concentration);

    /// <summary>Reads a number with its unit, in either system.</summary>
    /// <exception cref="FormatException">The message says what is wrong and what to write instead.</exception>
    public static Concentration Parse(string text) =>
        new(QuantityParser.Parse(text, Dimension.Concentration).OrThrow());

    public override string ToString() => ((IQuantity)this).Measure.ToString();
}
