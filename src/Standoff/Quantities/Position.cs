namespace Standoff.Quantities;

/// <summary>A position in plan, in metres, to be written in a sentence with all its figures.</summary>
internal readonly record struct Position(double X, double Y)
{
    public string ToString(UnitSystem system)
    {
        var unit = Units.LengthIn(system);
        var x = Numbers.Trimmed(unit.FromSI(X), decimals: 2);
        var y = Numbers.Trimmed(unit.FromSI(Y), decimals: 2);
        return $"({x}, {y}) {unit.Symbol}";
    }
}

/// <summary>A dimension to build to, in metres, which must not be rounded in a sentence.</summary>
internal readonly record struct BuildDimension(double Metres)
{
    public string ToString(UnitSystem system)
    {
        var unit = Units.LengthIn(system);
        return $"{Numbers.Trimmed(unit.FromSI(Metres), decimals: 2)} {unit.Symbol}";
    }
}
