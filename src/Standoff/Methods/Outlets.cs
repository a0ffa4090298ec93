namespace Standoff.Methods;

/// <summary>Relations between an outlet's size, flow and speed that every method shares. SI units.</summary>
internal static class Outlets
{
    /// <summary>Faster than this, a mistyped flow or size is likelier than a real outlet.</summary>
    public const double FastestPlausible = 40;

    public const double SlowestPlausible = 0.25;

    public static double Area(double diameter) => Math.PI * diameter * diameter / 4;

    public static double Velocity(double flow, double diameter) => flow / Area(diameter);

    /// <summary>The round outlet with the same free area (Petersen and Ritter, Row 7).</summary>
    public static double EquivalentDiameter(double area, double openFraction) =>
        Math.Sqrt(area * openFraction * 4 / Math.PI);
}
