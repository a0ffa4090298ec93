using Standoff.Methods.Dilutions;
using Standoff.Methods.Handbook;
using Standoff.Quantities;
using static Standoff.Methods.Rp1168.GaussianPlume;

namespace Standoff.Methods.Rp1168;

/// <summary>The standard and modified Gaussian methods of RP-1168. The wind given is that approaching at the stack's height.</summary>
internal sealed class GaussianModel(bool isModified) : DilutionModel
{
    /// <summary>The roughness of the paper's urban approach; over smoother ground its rural fit is used.</summary>
    private const double UrbanFrom = 0.8;

    public override bool TakesSidewallFactors => true;

    public override string? Missing(DilutionCase input) =>
        input.Building is null ? "the building's height"
        : isModified && input.FlowFactors is null ? "the three flow factors from a wind-tunnel study"
        : !(Turbulence(input) > 0) ? "a reference height above the stack, within the range of Eq. 7 and 8"
        : null;

    public override double? CriticalWind(DilutionCase input) =>
        Maximiser.Least(LowestWind, HighestWind, 12, wind => At(input, wind)).At;

    public override double At(DilutionCase input, double wind)
    {
        var (factors, distance, diameter, turbulence) = (
            Factors(input),
            input.Distance.Metres,
            input.Diameter.Metres,
            Turbulence(input)
        );
        wind *= factors.Wind;
        var height = Math.Max(
            0,
            input.StackHeight.Metres + Rise(Flux(input), distance, Entrainment(wind, input.Velocity), wind)
        );
        return Dilution(
            wind,
            Spread(factors.Lateral * turbulence, distance, diameter),
            Spread(factors.Vertical * turbulence, distance, diameter),
            input.Flow.CubicMetresPerSecond,
            height
        );
    }

    public override void Explain(DilutionCase input, double wind, Calculation work)
    {
        var (factors, distance, diameter, turbulence) = (
            Factors(input),
            input.Distance.Metres,
            input.Diameter.Metres,
            Turbulence(input)
        );
        work.Add(VelocityStep(input, Equation("10")));
        work.Add(WindStep(input, wind, "the worst from 1 to 20 m/s", Equation("1")));
        if (isModified)
        {
            wind = work.Add(
                Step.Worked(
                    "Uh",
                    "Wind at the stack top",
                    "factor × U",
                    $"{factors.Wind} × {wind}",
                    new(factors.Wind * wind, Dimension.Speed),
                    Equation("11")
                )
            );
        }

        if (input.ReferenceHeight is { } reference)
        {
            var isUrban = HandbookModel.RoughnessOf(input) >= UrbanFrom;
            work.Add(
                Step.Worked(
                    "ix",
                    "Turbulence intensity",
                    $"the {(isUrban ? "urban" : "rural")} fit in z/zref",
                    $"z/zref = {StackTop(input)}/{reference.Metres}",
                    new(turbulence),
                    Equation(isUrban ? "8" : "7")
                )
            );
        }
        else
        {
            BoundaryLayer.ExplainTurbulence(StackTop(input), HandbookModel.RoughnessOf(input), work);
        }

        var spreads = Equation(isModified ? "3, 4 and 12" : "3 to 6");
        var lateral = ExplainSpread("y", factors.Lateral * turbulence, distance, diameter, spreads, work);
        var vertical = ExplainSpread("z", factors.Vertical * turbulence, distance, diameter, spreads, work);
        var flux = work.Add(
            input.Outlet.IsUpwardJet()
                ? Step.Worked(
                    "Fm",
                    "Momentum flux, m⁴/s²",
                    "V²·(d²/4)·Ta/Ts",
                    $"{input.Velocity}² × ({diameter}²/4) × {DensityRatio(input)}",
                    new(Flux(input)),
                    Equation("10")
                )
                : Step.Given("Fm", "Momentum flux", "no upward jet", new(0), Equation("10"))
        );
        var rise = ExplainRise(
            "Δh",
            flux,
            distance,
            ExplainEntrainment(wind, input.Velocity, Equation("9"), work),
            wind,
            Equation("9"),
            work
        );
        var height = work.Add(
            Step.Worked(
                "ζ",
                "Plume height",
                "hs + Δh, not below 0",
                $"{input.StackHeight.Metres} + {rise}",
                new(Math.Max(0, input.StackHeight.Metres + rise), Dimension.Length),
                Equation("1")
            )
        );
        ExplainDilution(wind, lateral, vertical, input.Flow.CubicMetresPerSecond, height, Equation("1"), work);
        HandbookModel.NoteRoughness(input, work);
        work.NoteIf(
            true,
            "no-recirculation",
            $"The model has no downwash, no limit to the plume's rise and no roof recirculation, so it can overstate dilution, most of all near the stack."
        );
    }

    public override IEnumerable<Note> Limits(DilutionCase input, double wind)
    {
        if (input.Building is not { Height.Metres: var height, Width.Metres: var width })
        {
            yield return new("width-unknown", $"Without the building's width, the method's limits cannot be checked.");
        }
        else if (!isModified && Sidewall.ScalingLength(height, width) > Sidewall.LargestScale)
        {
            yield return new(
                "large-building",
                $"The standard Gaussian method is not for buildings whose scaling length is over {new Length(Sidewall.LargestScale)}."
            );
        }
        else if (isModified && input.StackHeight.Metres < RoofZone.Height(height, width))
        {
            yield return new(
                "in-roof-cavity",
                $"The modified Gaussian method is not for exhaust that the roof's recirculation, {new Length(RoofZone.Height(height, width))} high, may capture."
            );
        }

        if (wind is < LowestWind or > HighestWind)
        {
            yield return new(
                "wind-outside-range",
                $"RP-1168 tested winds from {new Speed(LowestWind)} to {new Speed(HighestWind)}."
            );
        }
    }

    private static Citation Equation(string number) => Publication.Rp1168.At($"Eq. {number}");

    private static double StackTop(DilutionCase input) =>
        input.Building!.Value.Height.Metres + Math.Max(0, input.StackHeight.Metres);

    // Cold exhaust carries more momentum but sinks, so it gets no more than ambient air would.
    private static double DensityRatio(DilutionCase input) =>
        Math.Min(1, input.Ambient.Kelvin / (input.Temperature ?? input.Ambient).Kelvin);

    private static double Flux(DilutionCase input) =>
        input.Outlet.IsUpwardJet() ? MomentumFlux(input.Velocity, input.Diameter.Metres) * DensityRatio(input) : 0;

    // Eq. 7 and 8 need a z_ref that the paper does not give, so the Handbook's formula is the default.
    private static double Turbulence(DilutionCase input) =>
        (StackTop(input) / input.ReferenceHeight?.Metres) switch
        {
            null => BoundaryLayer.Turbulence(StackTop(input), HandbookModel.RoughnessOf(input)),
            { } z when HandbookModel.RoughnessOf(input) >= UrbanFrom => 7.6798 * Math.Pow(z, 0.3591)
                - 7.5121 * Math.Pow(z, 0.3849),
            { } z => 7.6692 * Math.Pow(z, 0.3631) - 7.5252 * Math.Pow(z, 0.3835),
        };

    private FlowFactors Factors(DilutionCase input) =>
        isModified ? input.FlowFactors!.Value : new(1, LateralShare, VerticalShare);
}
