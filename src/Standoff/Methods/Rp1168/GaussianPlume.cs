using Standoff.Quantities;

namespace Standoff.Methods.Rp1168;

/// <summary>
/// The Gaussian plume and its momentum rise, as RP-1168 gives them and the Handbook uses them. SI units.
/// </summary>
internal static class GaussianPlume
{
    /// <summary>The range of winds that RP-1168 tested, over which the critical one is sought.</summary>
    public const double LowestWind = 1;

    public const double HighestWind = 20;

    /// <summary>Eq. 6: lateral turbulence over longitudinal.</summary>
    public const double LateralShare = 0.75;

    public const double VerticalShare = 0.5;

    /// <summary>Eq. 1's exponent is held here, where the result is already beyond measuring.</summary>
    private const double LargestExponent = 60;

    /// <summary>Eq. 3 to 5.</summary>
    public static double Spread(double intensity, double distance, double diameter) =>
        Math.Sqrt(intensity * distance * intensity * distance + 0.35 * diameter * 0.35 * diameter);

    /// <summary>Eq. 10, for exhaust as dense as the air.</summary>
    public static double MomentumFlux(double velocity, double diameter) =>
        velocity * velocity * diameter * diameter / 4;

    /// <summary>βj.</summary>
    public static double Entrainment(double wind, double velocity) => 1.0 / 3 + wind / velocity;

    /// <summary>Eq. 9.</summary>
    public static double Rise(double flux, double distance, double entrainment, double wind) =>
        Math.Cbrt(3 * flux * distance / (entrainment * entrainment * wind * wind));

    /// <summary>Eq. 1, as a dilution.</summary>
    public static double Dilution(double wind, double lateral, double vertical, double flow, double height)
    {
        var onCentreline = Math.PI * wind * lateral * vertical / flow;
        var exponent = height * height / (2 * vertical * vertical);
        return onCentreline * Math.Exp(double.MinNative(LargestExponent, exponent));
    }

    // Each of the rest adds an equation's step to a calculation, and returns its value.
    public static double ExplainSpread(
        string axis,
        double intensity,
        double distance,
        double diameter,
        Citation citation,
        Calculation work
    )
    {
        var spread = Spread(intensity, distance, diameter);
        var title = axis == "y" ? "Lateral spread" : "Vertical spread";
        work.AddWorked(
            $"σ{axis}",
            title,
            $"√((i{axis}·x)² + (0.35·d)²)",
            $"√(({intensity} × {distance})² + (0.35 × {diameter})²)",
            new(spread, Dimension.Length),
            citation
        );
        return spread;
    }

    public static double ExplainEntrainment(double wind, double velocity, Citation citation, Calculation work)
    {
        var entrainment = Entrainment(wind, velocity);
        work.AddWorked("βj", "Jet entrainment", "1/3 + U/V", $"1/3 + {wind}/{velocity}", new(entrainment), citation);
        return entrainment;
    }

    public static double ExplainRise(
        string symbol,
        double flux,
        double distance,
        double entrainment,
        double wind,
        Citation citation,
        Calculation work
    )
    {
        var rise = Rise(flux, distance, entrainment, wind);
        work.AddWorked(
            symbol,
            "Rise at this distance",
            "(3·Fm·x / (βj²·U²))^⅓",
            $"(3 × {flux} × {distance} / ({entrainment}² × {wind}²))^⅓",
            new(rise, Dimension.Length),
            citation
        );
        return rise;
    }

    public static double ExplainDilution(
        double wind,
        double lateral,
        double vertical,
        double flow,
        double height,
        Citation citation,
        Calculation work
    )
    {
        var dilution = Dilution(wind, lateral, vertical, flow, height);
        work.AddWorked(
            "D",
            "Dilution",
            "π·U·σy·σz / Q · exp(ζ² / (2·σz²))",
            $"π × {wind} × {lateral} × {vertical} / {flow} × exp({height}² / (2 × {vertical}²))",
            new(dilution),
            citation
        );
        return dilution;
    }
}
