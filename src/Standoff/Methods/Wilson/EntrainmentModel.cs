using Standoff.Methods.Dilutions;
using Standoff.Quantities;

namespace Standoff.Methods.Wilson;

/// <summary>Wilson's entrainment model for flush vents, D = (√D0 + √Dd)², with three published pairs of constants.</summary>
internal sealed class EntrainmentModel(double c1, double b1, Citation constants) : DilutionModel
{
    public static readonly EntrainmentModel WilsonChui = new(7, 0.0625, Publication.Wilson.At("Eq. 1 and 5"));
    public static readonly EntrainmentModel WilsonLamb = new(13, 0.04, Publication.Rp1635.At("Database 2"));
    public static readonly EntrainmentModel Ashrae1997 = new(13, 0.059, Publication.Rp1635.At("final report"));

    private const double TunnelSeconds = 600;
    private const double LowWallPenalty = 3;

    /// <summary>The worst of the paper's 3 to 9.</summary>
    private const double ObliquePenalty = 9;

    public override bool TakesSidewallFactors => this == Ashrae1997;

    // With no jet the dilution falls without limit as the wind drops, so RP-1635's lowest wind is used.
    public override double? CriticalWind(DilutionCase input) =>
        Sine(input) < 0.01
            ? Rp1635.Equations.LowestWind
            : Maximiser
                .Least(input.Velocity / 1000, Math.Max(input.Velocity * 100, Bounds.Wind.Highest), 40, wind =>
                    At(input, wind)
                )
                .At;

    public override double At(DilutionCase input, double wind) =>
        Math.Pow(Math.Sqrt(Initial(input, wind)) + Math.Sqrt(WithDistance(input, wind)), 2)
        / (input.IsLowOnUpwindWall ? LowWallPenalty : 1);

    public override void Explain(DilutionCase input, double wind, Calculation work)
    {
        var (ratio, minutes) = (input.Velocity / wind, (input.AveragingTime?.Seconds ?? TunnelSeconds) / 60);
        work.Add(VelocityStep(input, Equation("nomenclature")));
        work.Add(
            WindStep(
                input,
                wind,
                Sine(input) < 0.01
                    ? "with no jet, RP-1635's lowest wind (Standoff's reading)"
                    : "the wind that gives the least dilution",
                Equation("after Eq. 7")
            )
        );
        work.Add(
            Step.Worked("M", "Velocity ratio", "V / U", $"{input.Velocity} / {wind}", new(ratio), Equation("Eq. 1"))
        );
        work.Add(Step.Given("C1", "Jet constant", "", new(c1), constants));
        work.Add(
            this == WilsonChui
                ? Step.Worked(
                    "B1",
                    "Distance constant",
                    "0.0625·(Ta / 10 min)^0.33",
                    $"0.0625 × ({minutes} / 10)^0.33",
                    new(B1(input)),
                    Equation("Eq. 6")
                )
                : Step.Given("B1", "Distance constant", "", new(b1), constants)
        );
        var initial = work.Add(
            Step.Worked(
                "D0",
                "Initial dilution",
                "1 + C1·M²·sin²θ",
                $"1 + {c1} × {ratio}² × {Sine(input)}²",
                new(Initial(input, wind)),
                Equation("Eq. 1")
            )
        );
        var oblique = IsOblique(input, wind) ? " / 9" : "";
        var distance = work.Add(
            Step.Worked(
                "Dd",
                "Distance dilution",
                $"B1·U·S² / Q{oblique}",
                $"{B1(input)} × {wind} × {input.Distance.Metres}² / {input.Flow.CubicMetresPerSecond}{oblique}",
                new(WithDistance(input, wind)),
                Equation("Eq. 2")
            )
        );
        var low = input.IsLowOnUpwindWall ? " / 3" : "";
        work.Add(
            Step.Worked(
                "D",
                "Dilution",
                $"(√D0 + √Dd)²{low}",
                $"(√{initial} + √{distance})²{low}",
                new(At(input, wind)),
                Equation("Eq. 3")
            )
        );
        work.NoteIf(
            IsOblique(input, wind),
            "oblique-wind",
            $"In oblique wind Wilson reports 3 to 9 times less distance dilution where M·sinθ < 0.1, and no loss above 1. Standoff takes 9 all the way up to 1."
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

    public override IEnumerable<Note> Limits(DilutionCase input, double wind)
    {
        var nearest = 5 * Math.Sqrt(Outlets.Area(input.Diameter.Metres));
        if (input.Distance.Metres < nearest * (1 - 1e-3))
        {
            yield return new(
                "too-near",
                $"The model holds once the plume has bent over, 5 to 10 √Ae from the outlet: here from {new Length(nearest)}."
            );
        }

        if (
            TakesSidewallFactors
            && input is { BelowRoof: not null, Building: { Height.Metres: var height, Width.Metres: var width } }
            && Rp1168.Sidewall.ScalingLength(height, width) > Rp1168.Sidewall.LargestScale
        )
        {
            yield return new(
                "large-building",
                $"RP-1168 found that the ASHRAE method can greatly overstate dilution on buildings whose scaling length is over {new Length(Rp1168.Sidewall.LargestScale)}."
            );
        }

        if (this == WilsonChui && input.AveragingTime?.Seconds is < 60 or > 6 * 3600)
        {
            yield return new(
                "averaging-time",
                $"Wilson's Eq. 6 is for averaging times from a minute to several hours."
            );
        }
    }

    private static Citation Equation(string place) => Publication.Wilson.At(place);

    private static double Sine(DilutionCase input) =>
        input.JetAngle is { } angle ? Math.Sin(angle.Radians)
        : input.Outlet.IsUpwardJet() ? 1
        : 0;

    private static bool IsOblique(DilutionCase input, double wind) =>
        input.IsWindOblique && input.Velocity / wind * Sine(input) <= 1;

    // Eq. 6.
    private double B1(DilutionCase input) =>
        this == WilsonChui && input.AveragingTime is { } time ? b1 * Math.Pow(time.Seconds / TunnelSeconds, 0.33) : b1;

    // Eq. 1.
    private double Initial(DilutionCase input, double wind) =>
        1 + c1 * Math.Pow(input.Velocity / wind * Sine(input), 2);

    // Eq. 2.
    private double WithDistance(DilutionCase input, double wind) =>
        B1(input)
        * wind
        * input.Distance.Metres
        * input.Distance.Metres
        / input.Flow.CubicMetresPerSecond
        / (IsOblique(input, wind) ? ObliquePenalty : 1);
}
