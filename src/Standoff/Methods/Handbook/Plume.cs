using Standoff.Quantities;
using static Standoff.Methods.Rp1168.GaussianPlume;

namespace Standoff.Methods.Handbook;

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
    public double Turbulence { get; } = BoundaryLayer.Turbulence(BuildingHeight, Roughness);

    /// <summary>U over the friction velocity.</summary>
    public double WindOverFriction { get; } = 2.5 * Math.Log(Math.Max(1, BuildingHeight / Roughness));

    public double Velocity => Outlets.Velocity(Flow, Diameter);

    private double Flux => MomentumFlux(Velocity, Diameter);

    public double At(double distance, double wind) =>
        Dilution(
            wind,
            Spread(LateralShare * Turbulence, distance, Diameter),
            Spread(VerticalShare * Turbulence, distance, Diameter),
            Flow,
            Clearance(distance, wind)
        );

    public (double Wind, double Dilution) Worst(double distance)
    {
        // A plume that never clears htop is least diluted in the lightest wind.
        var plume = this;
        return Clearance(distance, LowestWind) == 0
            ? (LowestWind, At(distance, LowestWind))
            : Maximiser.Least(LowestWind, HighestWind, 10, wind => plume.At(distance, wind));
    }

    public double Explain(double distance, double wind, Calculation work)
    {
        var flux = work.Add(
            Step.Worked(
                "Fm",
                "Momentum flux, m⁴/s²",
                "V²·d²/4",
                $"{Velocity}² × {Diameter}²/4",
                new(Flux),
                Equation("7")
            )
        );
        var entrainment = ExplainEntrainment(wind, Velocity, Equation("7"), work);
        var rise = ExplainRise("hx", flux, distance, entrainment, wind, Equation("7"), work);
        var final = work.Add(
            Step.Worked(
                "hf",
                "Final rise",
                "0.9·√(Fm·2.5·ln(H/z0)) / (U·βj)",
                $"0.9 × √({flux} × 2.5 × ln({BuildingHeight}/{Roughness})) / ({wind} × {entrainment})",
                new(FinalRise(wind), Dimension.Length),
                Equation("7")
            )
        );
        var downwash = work.Add(
            Step.Worked(
                "hd",
                "Downwash",
                "d·(3 − β·V/U), not below 0",
                $"{Diameter} × (3 − {Beta} × {Velocity}/{wind})",
                new(Downwash(wind), Dimension.Length),
                Equation("8")
            )
        );
        var clearance = work.Add(
            Step.Worked(
                "ζ",
                "Plume above htop",
                "hs + β·min(hx, hf) − hd − htop, not below 0",
                $"{StackHeight} + {Beta} × min({rise}, {final}) − {downwash} − {Top}",
                new(Clearance(distance, wind), Dimension.Length),
                Equation("16 and 17")
            )
        );
        BoundaryLayer.ExplainTurbulence(BuildingHeight, Roughness, work);
        var lateral = ExplainSpread("y", LateralShare * Turbulence, distance, Diameter, Equation("19"), work);
        var vertical = ExplainSpread("z", VerticalShare * Turbulence, distance, Diameter, Equation("20"), work);
        return ExplainDilution(wind, lateral, vertical, Flow, clearance, Equation("18"), work);
    }

    /// <summary>ζ.</summary>
    public double Clearance(double distance, double wind) =>
        Math.Max(
            0,
            StackHeight
                + Beta * Math.Min(Rise(Flux, distance, Entrainment(wind, Velocity), wind), FinalRise(wind))
                - Downwash(wind)
                - Top
        );

    private static Citation Equation(string number) => Publication.Handbook.At($"Eq. {number}");

    private double FinalRise(double wind) =>
        0.9 * Math.Sqrt(Flux * WindOverFriction) / (wind * Entrainment(wind, Velocity));

    private double Downwash(double wind) => Math.Max(0, Diameter * (3 - Beta * Velocity / wind));
}
