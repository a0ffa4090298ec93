using Standoff.Methods.Dilutions;
using Standoff.Methods.Rp1168;
using Standoff.Quantities;

namespace Standoff.Methods.Wilson;

/// <summary>
/// Wilson's entrainment model for flush vents, D = (√D0 + √Dd)², with three published pairs of constants.
/// </summary>
internal sealed class EntrainmentModel(double c1, double b1, Citation constants) : DilutionModel
{
    public static readonly EntrainmentModel WilsonChui = new(7, 0.0625, Publication.Wilson.At("Eq. 1 and 5"));
    public static readonly EntrainmentModel WilsonLamb = new(13, 0.04, Publication.Rp1635.At("Database 2"));
    public static readonly EntrainmentModel Ashrae1997 = new(13, 0.059, Publication.Rp1635.At("final report"));

    // Averaging times, in seconds: that of the wind tunnel, and the range of Eq. 6.
    private const double TunnelAveraging = 600;
    private const double ShortestAveraging = 60;
    private const double LongestAveraging = 6 * 3600;

    private const double LowWallPenalty = 3;

    /// <summary>The worst of the paper's 3 to 9.</summary>
    private const double ObliquePenalty = 9;

    /// <summary>Below this sin θ, there is no jet.</summary>
    private const double LeastJetSine = 0.01;

    // The critical wind is sought from a thousandth of the exit velocity to a hundred times it.
    private const double SearchBelow = 1000;
    private const double SearchAbove = 100;
    private const int WindIntervals = 40;

    /// <summary>Lets a distance that was rounded count as at the limit.</summary>
    private const double DistanceTolerance = 1e-3;

    public override bool TakesSidewallFactors => this == Ashrae1997;

    /// <summary>Eq. 3.</summary>
    public override double At(DilutionCase input, double wind)
    {
        var initial = InitialDilution(input, wind);
        var withDistance = DistanceDilution(input, wind);
        var dilution = Math.Pow(Math.Sqrt(initial) + Math.Sqrt(withDistance), 2);
        return input.IsLowOnUpwindWall ? dilution / LowWallPenalty : dilution;
    }

    public override double? CriticalWind(DilutionCase input)
    {
        // With no jet the dilution falls without limit as the wind drops, so RP-1635's lowest wind is used.
        if (HasNoJet(input))
        {
            return Rp1635.Equations.LowestWind;
        }

        var lowest = input.Velocity / SearchBelow;
        var highest = Math.Max(input.Velocity * SearchAbove, Bounds.Wind.Highest);
        return Maximiser.Minimum(lowest, highest, WindIntervals, wind => At(input, wind)).At;
    }

    public override void Explain(DilutionCase input, double wind, Calculation work)
    {
        var whyCritical = HasNoJet(input)
            ? "with no jet, RP-1635's lowest wind (Standoff's reading)"
            : "the wind that gives the least dilution";
        var ratio = input.Velocity / wind;
        work.Add(VelocityStep(input, Cite("nomenclature")));
        work.Add(WindStep(input, wind, whyCritical, Cite("after Eq. 7")));
        work.AddWorked("M", "Velocity ratio", "V / U", $"{input.Velocity} / {wind}", new(ratio), Cite("Eq. 1"));
        work.AddGiven("C1", "Jet constant", "", new(c1), constants);
        work.Add(DistanceConstantStep(input));
        ExplainDilution(input, wind, work);
        NoteAssumptions(input, wind, work);
    }

    public override IEnumerable<Note> Limits(DilutionCase input, double wind)
    {
        var nearest = 5 * Math.Sqrt(Outlets.Area(input.Diameter.Metres));
        if (input.Distance.Metres < nearest * (1 - DistanceTolerance))
        {
            yield return new(
                "too-near",
                $"The model holds once the plume has bent over, 5 to 10 √Ae from the outlet: "
                    + $"here from {new Length(nearest)}."
            );
        }

        if (TakesSidewallFactors && input.BelowRoof is not null && IsLarge(input.Building))
        {
            yield return new(
                "large-building",
                $"RP-1168 found that the ASHRAE method can greatly overstate dilution on buildings "
                    + $"whose scaling length is over {new Length(Sidewall.LargestScale)}."
            );
        }

        if (this == WilsonChui && input.AveragingTime?.Seconds is < ShortestAveraging or > LongestAveraging)
        {
            yield return new(
                "averaging-time",
                $"Wilson's Eq. 6 is for averaging times from a minute to several hours."
            );
        }
    }

    /// <summary>Eq. 1: D0.</summary>
    private double InitialDilution(DilutionCase input, double wind) =>
        1 + c1 * Math.Pow(input.Velocity / wind * JetSine(input), 2);

    /// <summary>Eq. 2: Dd.</summary>
    private double DistanceDilution(DilutionCase input, double wind)
    {
        var distance = input.Distance.Metres;
        var dilution = B1(input) * wind * distance * distance / input.Flow.CubicMetresPerSecond;
        return HasObliquePenalty(input, wind) ? dilution / ObliquePenalty : dilution;
    }

    /// <summary>Eq. 6, which is only for the constants of Wilson and Chui.</summary>
    private double B1(DilutionCase input)
    {
        if (this == WilsonChui && input.AveragingTime is { } time)
        {
            return b1 * Math.Pow(time.Seconds / TunnelAveraging, 0.33);
        }

        return b1;
    }

    /// <summary>sin θ, of the jet's angle to the surface.</summary>
    private static double JetSine(DilutionCase input)
    {
        if (input.JetAngle is { } angle)
        {
            return Math.Sin(angle.Radians);
        }

        return input.Outlet.IsUpwardJet() ? 1 : 0;
    }

    private static bool HasNoJet(DilutionCase input) => JetSine(input) < LeastJetSine;

    private static bool HasObliquePenalty(DilutionCase input, double wind) =>
        input.IsWindOblique && input.Velocity / wind * JetSine(input) <= 1;

    private static bool IsLarge(BuildingSize? building) =>
        building is { } size
        && size.Width is { } width
        && Sidewall.ScalingLength(size.Height.Metres, width.Metres) > Sidewall.LargestScale;

    private Step DistanceConstantStep(DilutionCase input)
    {
        if (this != WilsonChui)
        {
            return Step.Given("B1", "Distance constant", "", new(b1), constants);
        }

        var minutes = (input.AveragingTime?.Seconds ?? TunnelAveraging) / 60;
        return Step.Worked(
            "B1",
            "Distance constant",
            "0.0625·(Ta / 10 min)^0.33",
            $"0.0625 × ({minutes} / 10)^0.33",
            new(B1(input)),
            Cite("Eq. 6")
        );
    }

    private void ExplainDilution(DilutionCase input, double wind, Calculation work)
    {
        var initial = InitialDilution(input, wind);
        work.AddWorked(
            "D0",
            "Initial dilution",
            "1 + C1·M²·sin²θ",
            $"1 + {c1} × {input.Velocity / wind}² × {JetSine(input)}²",
            new(initial),
            Cite("Eq. 1")
        );

        var withDistance = DistanceDilution(input, wind);
        var oblique = HasObliquePenalty(input, wind) ? " / 9" : "";
        work.AddWorked(
            "Dd",
            "Distance dilution",
            $"B1·U·S² / Q{oblique}",
            $"{B1(input)} × {wind} × {input.Distance.Metres}² / {input.Flow.CubicMetresPerSecond}{oblique}",
            new(withDistance),
            Cite("Eq. 2")
        );

        var lowWall = input.IsLowOnUpwindWall ? " / 3" : "";
        work.AddWorked(
            "D",
            "Dilution",
            $"(√D0 + √Dd)²{lowWall}",
            $"(√{initial} + √{withDistance})²{lowWall}",
            new(At(input, wind)),
            Cite("Eq. 3")
        );
    }

    private void NoteAssumptions(DilutionCase input, double wind, Calculation work)
    {
        work.NoteIf(
            HasObliquePenalty(input, wind),
            "oblique-wind",
            $"In oblique wind Wilson reports 3 to 9 times less distance dilution where M·sinθ < 0.1, "
                + $"and no loss above 1. Standoff takes 9 all the way up to 1."
        );
        work.NoteIf(
            input.IsLowOnUpwindWall,
            "low-on-upwind-wall",
            $"On the lower third of the upwind wall, exhaust is trapped near the ground and diluted three times less."
        );
        work.NoteIf(
            input.AveragingTime is not null && this != WilsonChui,
            "averaging-time",
            $"The averaging time is not applied: Wilson gives its effect only for the constants of Wilson and Chui."
        );
        NoteNoStackCredit(input, work);
    }

    private static Citation Cite(string place) => Publication.Wilson.At(place);
}
