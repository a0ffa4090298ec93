namespace Standoff.Quantities;

/// <summary>A speed as a forecast gives it: in miles an hour, where a duct's would be in feet a minute.</summary>
internal readonly record struct WindSpeed(Speed Speed)
{
    public static Unit UnitIn(UnitSystem units) => Units.Find(Dimension.Speed, units == UnitSystem.SI ? "m/s" : "mph")!;

    public string ToString(UnitSystem units)
    {
        var unit = UnitIn(units);
        return $"{Numbers.Trimmed(unit.FromSI(Speed.MetresPerSecond), decimals: 1)} {unit.Symbol}";
    }
}
