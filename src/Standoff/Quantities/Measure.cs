namespace Standoff.Quantities;

/// <summary>A value in SI units, with what it measures, ready to be written in either system.</summary>
public readonly record struct Measure(double Value, Dimension Dimension = Dimension.Number) : IQuantity
{
    Measure IQuantity.Measure => this;

    /// <summary>The value rounded for reading, with its unit.</summary>
    public string ToString(UnitSystem system)
    {
        var unit = Units.ForDisplay(Dimension, system, Value);
        var number =
            Dimension == Dimension.Length && Math.Abs(unit.FromSI(Value)) is >= 100 and < 1000
                ? Numbers.Trimmed(unit.FromSI(Value), 1)
                : Numbers.Readable(unit.FromSI(Value), system == UnitSystem.IP);
        return unit.Symbol is "" or "°" or "%" ? number + unit.Symbol : $"{number} {unit.Symbol}";
    }

    /// <summary>The value in the reader's units, followed by the SI value that the equations use if that differs.</summary>
    internal string InBoth(UnitSystem system)
    {
        var (shown, coherent) = (Units.ForDisplay(Dimension, system, Value), Units.Coherent(Dimension));
        return
            shown == coherent
            || Value == 0
            || Dimension
                is Dimension.Angle
                    or Dimension.Fraction
                    or Dimension.Duration
                    or Dimension.MassFlow
                    or Dimension.Concentration
            ? ToString(system)
            : $"{ToString(system)} ({Numbers.Working(Value, 4)} {coherent.Symbol})";
    }

    public override string ToString() => ToString(UnitSystem.SI);
}

internal interface IQuantity
{
    Measure Measure { get; }
}
