namespace Standoff.Quantities;

/// <summary>A position in plan, in metres, to be written in a sentence with all its figures.</summary>
internal readonly record struct Position(double X, double Y)
{
    public string ToString(UnitSystem system) =>
        Units.LengthIn(system) is var unit
            ? $"({Numbers.Trimmed(unit.FromSI(X), 2)}, {Numbers.Trimmed(unit.FromSI(Y), 2)}) {unit.Symbol}"
            : "";
}

/// <summary>A dimension to build to, in metres, which must not be rounded in a sentence.</summary>
internal readonly record struct BuildDimension(double Metres)
{
    public string ToString(UnitSystem system) =>
        Units.LengthIn(system) is var unit ? $"{Numbers.Trimmed(unit.FromSI(Metres), 2)} {unit.Symbol}" : "";
}
