namespace Standoff.Quantities;

/// <summary>Writes distances for a verdict, rounded so that the printed figures never look safer than the real ones.</summary>
internal static class Distances
{
    public static string Required(Length length, UnitSystem units) =>
        Written(length, units, scaled => Math.Ceiling(scaled - 1e-4));

    /// <summary>A measured distance, or a margin.</summary>
    public static string Available(Length length, UnitSystem units) =>
        Written(length, units, scaled => Math.Floor(scaled + 1e-4));

    public static string Margin(Length length, UnitSystem units) =>
        (length.Metres > -1e-6 ? "+" : "") + Available(length, units);

    private static string Written(Length length, UnitSystem units, Func<double, double> round)
    {
        var (unit, decimals) = (Units.LengthIn(units), units == UnitSystem.SI ? 2 : 1);
        var scale = Math.Pow(10, decimals);
        return $"{Numbers.Fixed(round(unit.FromSI(length.Metres) * scale) / scale, decimals)} {unit.Symbol}";
    }
}
