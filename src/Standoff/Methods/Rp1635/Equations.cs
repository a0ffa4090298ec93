namespace Standoff.Methods.Rp1635;

/// <summary>The "New4" equations of Petersen and Ritter, in SI units and with the constants as printed.</summary>
internal static class Equations
{
    public const double LowestWind = 1.5;
    public const double HighestWind = 10;
    public const double HiddenFactor = 2;
    public const double PointedAwayFactor = 1.7;
    public const double PointedAwayDiameters = 1.75;
    public const double HeatedCapDiameters = 10;

    /// <summary>The constant of Eq. 31. Eq. 37 and 38 print others, with their SI and I-P labels swapped.</summary>
    public const double BuoyancyConstant = 30.5;

    /// <summary>The constant of Eq. 38, which gives heat less credit.</summary>
    public const double CautiousBuoyancyConstant = 10;

    /// <summary>Eq. 35.</summary>
    public static double F1(double dilution, double flow, double wind) => 13.6 * dilution * flow / wind;

    /// <summary>The most that the procedure can ask: √F1 in the lowest wind.</summary>
    /// <param name="dilution">The target.</param>
    /// <param name="flow">The greatest flow.</param>
    /// <param name="sidewaysDiameter">That of an outlet that may be pointed away; 0 for any other.</param>
    public static double DistanceWithNoCredit(double dilution, double flow, double sidewaysDiameter = 0)
    {
        // Pointed away, the wind is the exit velocity. F1 is then that of this flow in the lowest wind.
        var pointedAwayFlow = Outlets.Area(sidewaysDiameter) * LowestWind;
        return Math.Sqrt(F1(dilution, Math.Max(flow, pointedAwayFlow), LowestWind));
    }

    /// <summary>The group β·Bfac·Q/(d·U) of Eq. 36, a length.</summary>
    public static double Rise(double beta, double heatFactor, double flow, double diameter, double wind) =>
        beta * heatFactor * flow / (diameter * wind);

    /// <summary>Eq. 36.</summary>
    public static double F2(double stackHeight, double rise) =>
        33.37 * stackHeight * stackHeight + 254.9 * stackHeight * rise + 486.9 * rise * rise;

    /// <summary>The stack height at which F2 is least: the plume's centreline is then level with the intake.</summary>
    public static double WorstStackHeight(double rise) => -254.9 * rise / (2 * 33.37);

    /// <summary>Eq. 31: Bfac.</summary>
    public static double HeatFactor(double constant, double exhaust, double ambient, double wind, double velocity) =>
        Math.Sqrt(1 + constant * (exhaust - ambient) * exhaust / (ambient * ambient * wind * velocity));

    /// <summary>Eq. 39 and 40.</summary>
    public static double Distance(double f1, double f2) => Math.Sqrt(Math.Max(0, f1 - f2));

    /// <summary>Eq. 19: the dilution at a distance, which is Eq. 35, 36 and 39 solved for D.</summary>
    public static double Dilution(double distance, double f2, double flow, double wind) =>
        (distance * distance + f2) / F1(1, flow, wind);
}
