using Standoff.Quantities;
using static Standoff.Methods.Rp1168.GaussianPlume;

namespace Standoff.Methods.Handbook;

/// <summary>The wind in which a plume is least diluted, and that dilution.</summary>
internal readonly record struct LeastDilution(double Wind, double Dilution);

/// <summary>The Handbook's plume from one roof stack. SI units; heights are above the roof.</summary>
/// <param name="Flow">Q.</param>
/// <param name="Diameter">d.</param>
/// <param name="Beta">1 for an open stack, 0 for a capped one.</param>
/// <param name="StackHeight">hs.</param>
/// <param name="Top">htop: the highest of the intake, the obstacles between and the recirculation zones.</param>
/// <param name="BuildingHeight">H.</param>
/// <param name="Roughness">z0.</param>
internal readonly record struct Plume(
    double Flow,
    double Diameter,
    double Beta,
    double StackHeight,
    double Top,
    double BuildingHeight,
    double Roughness
)
{
    private const int WindIntervals = 10;

    public double Turbulence { get; } = BoundaryLayer.Turbulence(BuildingHeight, Roughness);

    /// <summary>U over the friction velocity.</summary>
    public double WindOverFriction { get; } = 2.5 * Math.Log(Math.Max(1, BuildingHeight / Roughness));

    public double Velocity => Outlets.Velocity(Flow, Diameter);

    private double Flux => MomentumFlux(Velocity, Diameter);

    /// <summary>Eq. 18 to 20: the dilution.</summary>
    public double At(double distance, double wind)
    {
        var lateral = Spread(LateralShare * Turbulence, distance, Diameter);
        var vertical = Spread(VerticalShare * Turbulence, distance, Diameter);
        return Dilution(wind, lateral, vertical, Flow, Clearance(distance, wind));
    }

    /// <summary>Eq. 16 and 17: ζ, the plume's height above htop.</summary>
    public double Clearance(double distance, double wind)
    {
        var riseHere = Rise(Flux, distance, Entrainment(wind, Velocity), wind);
        var rise = Beta * Math.Min(riseHere, FinalRise(wind));
        return Math.Max(0, StackHeight + rise - Downwash(wind) - Top);
    }

    public LeastDilution Worst(double distance)
    {
        // A plume that never clears htop is least diluted in the lightest wind.
        if (Clearance(distance, LowestWind) == 0)
        {
            return new(LowestWind, At(distance, LowestWind));
        }

        // A lambda in a struct cannot use `this`.
        var plume = this;
        var least = Maximiser.Minimum(LowestWind, HighestWind, WindIntervals, wind => plume.At(distance, wind));
        return new(least.At, least.Value);
    }

    /// <returns>The dilution.</returns>
    public double Explain(double distance, double wind, Calculation work)
    {
        var clearance = ExplainClearance(distance, wind, work);
        BoundaryLayer.ExplainTurbulence(BuildingHeight, Roughness, work);
        var lateral = ExplainSpread("y", LateralShare * Turbulence, distance, Diameter, Equation("19"), work);
        var vertical = ExplainSpread("z", VerticalShare * Turbulence, distance, Diameter, Equation("20"), work);
        return ExplainDilution(wind, lateral, vertical, Flow, clearance, Equation("18"), work);
    }

    /// <summary>Eq. 7: hf.</summary>
    private double FinalRise(double wind) =>
        0.9 * Math.Sqrt(Flux * WindOverFriction) / (wind * Entrainment(wind, Velocity));

    /// <summary>Eq. 8: hd.</summary>
    private double Downwash(double wind) => Math.Max(0, Diameter * (3 - Beta * Velocity / wind));

    private double ExplainClearance(double distance, double wind, Calculation work)
    {
        work.AddWorked(
            "Fm",
            "Momentum flux, m⁴/s²",
            "V²·d²/4",
            $"{Velocity}² × {Diameter}²/4",
            new(Flux),
            Equation("7")
        );
        var entrainment = ExplainEntrainment(wind, Velocity, Equation("7"), work);
        var riseHere = ExplainRise("hx", Flux, distance, entrainment, wind, Equation("7"), work);

        var finalRise = FinalRise(wind);
        work.AddWorked(
            "hf",
            "Final rise",
            "0.9·√(Fm·2.5·ln(H/z0)) / (U·βj)",
            $"0.9 × √({Flux} × 2.5 × ln({BuildingHeight}/{Roughness})) / ({wind} × {entrainment})",
            new(finalRise, Dimension.Length),
            Equation("7")
        );

        var downwash = Downwash(wind);
        work.AddWorked(
            "hd",
            "Downwash",
            "d·(3 − β·V/U), not below 0",
            $"{Diameter} × (3 − {Beta} × {Velocity}/{wind})",
            new(downwash, Dimension.Length),
            Equation("8")
        );

        var clearance = Clearance(distance, wind);
        work.AddWorked(
            "ζ",
            "Plume above htop",
            "hs + β·min(hx, hf) − hd − htop, not below 0",
            $"{StackHeight} + {Beta} × min({riseHere}, {finalRise}) − {downwash} − {Top}",
            new(clearance, Dimension.Length),
            Equation("16 and 17")
        );
        return clearance;
    }

    private static Citation Equation(string number) => Publication.Handbook.At($"Eq. {number}");
}
