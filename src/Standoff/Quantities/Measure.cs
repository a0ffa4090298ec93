namespace Standoff.Quantities;

/// <summary>A value in SI units, with what it measures, ready to be written in either system.</summary>
public readonly record struct Measure(double Value, Dimension Dimension = Dimension.Number) : IQuantity
{
    Measure IQuantity.Measure => this;

    /// <summary>The value rounded for reading, with its unit.</summary>
    public string ToString(UnitSystem system)
    {
        var unit = Units.ForDisplay(Dimension, system, Value);
        var value = unit.FromSI(Value);

        // Three figures would round a length in the hundreds to a whole metre or foot.
        var keepsTenths = Dimension == Dimension.Length && Math.Abs(value) is >= 100 and < 1000;
        var number = keepsTenths
            ? Numbers.Trimmed(value, decimals: 1)
            : Numbers.Readable(value, groupThousands: system == UnitSystem.IP);
        return unit.Symbol is "" or "°" or "%" ? number + unit.Symbol : $"{number} {unit.Symbol}";
    }

    /// <summary>
    /// The value in the reader's units, followed by the SI value that the equations use if that differs.
    /// </summary>
    internal string InBoth(UnitSystem system)
    {
        var shown = Units.ForDisplay(Dimension, system, Value);
        var coherent = Units.Coherent(Dimension);
        if (shown == coherent || Value == 0 || IsSameInBothSystems(Dimension))
        {
            return ToString(system);
        }

        return $"{ToString(system)} ({Numbers.Working(Value, figures: 4)} {coherent.Symbol})";
    }

    public override string ToString() => ToString(UnitSystem.SI);

    private static bool IsSameInBothSystems(Dimension dimension) =>
        dimension
            is Dimension.Angle
                or Dimension.Fraction
                or Dimension.Duration
                or Dimension.MassFlow
                or Dimension.Concentration;
}

internal interface IQuantity
{
    Measure Measure { get; }
}
