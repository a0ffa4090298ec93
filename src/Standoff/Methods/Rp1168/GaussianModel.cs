using Standoff.Methods.Dilutions;
using Standoff.Methods.Handbook;
using Standoff.Quantities;
using static Standoff.Methods.Rp1168.GaussianPlume;

namespace Standoff.Methods.Rp1168;

/// <summary>
/// The standard and modified Gaussian methods of RP-1168. The wind given is that approaching at the stack's height.
/// </summary>
internal sealed class GaussianModel(bool isModified) : DilutionModel
{
    /// <summary>The roughness of the paper's urban approach; over smoother ground its rural fit is used.</summary>
    private const double UrbanFrom = 0.8;

    private const int WindIntervals = 12;

    public override bool TakesSidewallFactors => true;

    public override string? Missing(DilutionCase input)
    {
        if (input.Building is null)
        {
            return "the building's height";
        }

        if (isModified && input.FlowFactors is null)
        {
            return "the three flow factors from a wind-tunnel study";
        }

        return Turbulence(input) > 0 ? null : "a reference height above the stack, within the range of Eq. 7 and 8";
    }

    public override double? CriticalWind(DilutionCase input) =>
        Maximiser.Minimum(LowestWind, HighestWind, WindIntervals, wind => At(input, wind)).At;

    public override double At(DilutionCase input, double wind)
    {
        var factors = Factors(input);
        var distance = input.Distance.Metres;
        var diameter = input.Diameter.Metres;
        var windAtStack = wind * factors.Wind;

        var turbulence = Turbulence(input);
        var lateral = Spread(factors.Lateral * turbulence, distance, diameter);
        var vertical = Spread(factors.Vertical * turbulence, distance, diameter);

        var entrainment = Entrainment(windAtStack, input.Velocity);
        var rise = Rise(Flux(input), distance, entrainment, windAtStack);
        return Dilution(windAtStack, lateral, vertical, input.Flow.CubicMetresPerSecond, PlumeHeight(input, rise));
    }

    public override void Explain(DilutionCase input, double wind, Calculation work)
    {
        var factors = Factors(input);
        var distance = input.Distance.Metres;
        var diameter = input.Diameter.Metres;
        var windAtStack = wind * factors.Wind;
        work.Add(VelocityStep(input, Equation("10")));
        work.Add(WindStep(input, wind, "the worst from 1 to 20 m/s", Equation("1")));
        if (isModified)
        {
            work.AddWorked(
                "Uh",
                "Wind at the stack top",
                "factor × U",
                $"{factors.Wind} × {wind}",
                new(windAtStack, Dimension.Speed),
                Equation("11")
            );
        }

        ExplainTurbulence(input, work);
        var turbulence = Turbulence(input);
        var spreads = Equation(isModified ? "3, 4 and 12" : "3 to 6");
        var lateral = ExplainSpread("y", factors.Lateral * turbulence, distance, diameter, spreads, work);
        var vertical = ExplainSpread("z", factors.Vertical * turbulence, distance, diameter, spreads, work);
        var height = ExplainPlumeHeight(input, windAtStack, work);
        ExplainDilution(windAtStack, lateral, vertical, input.Flow.CubicMetresPerSecond, height, Equation("1"), work);

        HandbookModel.NoteRoughness(input, work);
        work.AddNote(
            "no-recirculation",
            $"The model has no downwash, no limit to the plume's rise and no roof recirculation, "
                + $"so it can overstate dilution, most of all near the stack."
        );
    }

    public override IEnumerable<Note> Limits(DilutionCase input, double wind)
    {
        if (BuildingLimit(input) is { } buildingLimit)
        {
            yield return buildingLimit;
        }

        if (wind is < LowestWind or > HighestWind)
        {
            yield return new(
                "wind-outside-range",
                $"RP-1168 tested winds from {new Speed(LowestWind)} to {new Speed(HighestWind)}."
            );
        }
    }

    private Note? BuildingLimit(DilutionCase input)
    {
        if (input.Building is not { } building || building.Width is not { } width)
        {
            return new("width-unknown", $"Without the building's width, the method's limits cannot be checked.");
        }

        if (!isModified && Sidewall.ScalingLength(building.Height.Metres, width.Metres) > Sidewall.LargestScale)
        {
            return new(
                "large-building",
                $"The standard Gaussian method is not for buildings whose scaling length is over "
                    + $"{new Length(Sidewall.LargestScale)}."
            );
        }

        var zoneHeight = RoofZone.Height(building.Height.Metres, width.Metres);
        if (isModified && input.StackHeight.Metres < zoneHeight)
        {
            return new(
                "in-roof-cavity",
                $"The modified Gaussian method is not for exhaust that the roof's recirculation, "
                    + $"{new Length(zoneHeight)} high, may capture."
            );
        }

        return null;
    }

    private FlowFactors Factors(DilutionCase input) =>
        isModified ? input.FlowFactors!.Value : new(Wind: 1, LateralShare, VerticalShare);

    // Eq. 7 and 8 need a z_ref that the paper does not give, so the Handbook's formula is the default.
    private static double Turbulence(DilutionCase input)
    {
        if (input.ReferenceHeight is not { } reference)
        {
            return BoundaryLayer.Turbulence(StackTop(input), HandbookModel.RoughnessOf(input));
        }

        var relativeHeight = StackTop(input) / reference.Metres;
        return IsUrban(input) ? UrbanTurbulence(relativeHeight) : RuralTurbulence(relativeHeight);
    }

    /// <summary>Eq. 7, in z/zref.</summary>
    private static double RuralTurbulence(double z) => 7.6692 * Math.Pow(z, 0.3631) - 7.5252 * Math.Pow(z, 0.3835);

    /// <summary>Eq. 8, in z/zref.</summary>
    private static double UrbanTurbulence(double z) => 7.6798 * Math.Pow(z, 0.3591) - 7.5121 * Math.Pow(z, 0.3849);

    private static bool IsUrban(DilutionCase input) => HandbookModel.RoughnessOf(input) >= UrbanFrom;

    private static double StackTop(DilutionCase input) =>
        input.Building!.Value.Height.Metres + Math.Max(0, input.StackHeight.Metres);

    /// <summary>Eq. 10.</summary>
    private static double Flux(DilutionCase input) =>
        input.Outlet.IsUpwardJet() ? MomentumFlux(input.Velocity, input.Diameter.Metres) * DensityRatio(input) : 0;

    // Cold exhaust carries more momentum but sinks, so it gets no more than ambient air would.
    private static double DensityRatio(DilutionCase input)
    {
        var exhaust = input.Temperature ?? input.Ambient;
        return Math.Min(1, input.Ambient.Kelvin / exhaust.Kelvin);
    }

    /// <summary>ζ.</summary>
    private static double PlumeHeight(DilutionCase input, double rise) => Math.Max(0, input.StackHeight.Metres + rise);

    private static void ExplainTurbulence(DilutionCase input, Calculation work)
    {
        if (input.ReferenceHeight is not { } reference)
        {
            BoundaryLayer.ExplainTurbulence(StackTop(input), HandbookModel.RoughnessOf(input), work);
            return;
        }

        var fit = IsUrban(input) ? "urban" : "rural";
        var equation = IsUrban(input) ? Equation("8") : Equation("7");
        work.AddWorked(
            "ix",
            "Turbulence intensity",
            $"the {fit} fit in z/zref",
            $"z/zref = {StackTop(input)}/{reference.Metres}",
            new(Turbulence(input)),
            equation
        );
    }

    private static double ExplainPlumeHeight(DilutionCase input, double wind, Calculation work)
    {
        var flux = work.Add(FluxStep(input));
        var entrainment = ExplainEntrainment(wind, input.Velocity, Equation("9"), work);
        var rise = ExplainRise("Δh", flux, input.Distance.Metres, entrainment, wind, Equation("9"), work);
        var height = PlumeHeight(input, rise);
        work.AddWorked(
            "ζ",
            "Plume height",
            "hs + Δh, not below 0",
            $"{input.StackHeight.Metres} + {rise}",
            new(height, Dimension.Length),
            Equation("1")
        );
        return height;
    }

    private static Step FluxStep(DilutionCase input)
    {
        if (!input.Outlet.IsUpwardJet())
        {
            return Step.Given("Fm", "Momentum flux", "no upward jet", new(0), Equation("10"));
        }

        return Step.Worked(
            "Fm",
            "Momentum flux, m⁴/s²",
            "V²·(d²/4)·Ta/Ts",
            $"{input.Velocity}² × ({input.Diameter.Metres}²/4) × {DensityRatio(input)}",
            new(Flux(input)),
            Equation("10")
        );
    }

    private static Citation Equation(string number) => Publication.Rp1168.At($"Eq. {number}");
}
