using Standoff.Quantities;

namespace Standoff.Remedies;

/// <summary>The buildable sizes in which remedies come, in metres.</summary>
internal static class BuildableSizes
{
    public static double Distance(UnitSystem units) => units == UnitSystem.SI ? 0.1 : 3 * Units.Inch;

    public static double Diameter(UnitSystem units) => units == UnitSystem.SI ? 0.01 : Units.Inch / 2;
}
