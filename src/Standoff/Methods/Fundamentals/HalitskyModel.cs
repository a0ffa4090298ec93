using Standoff.Methods.Dilutions;

namespace Standoff.Methods.Fundamentals;

/// <summary>Eq. 12 of the Fundamentals chapter: Halitsky's lower bound for uncapped flush vents.</summary>
internal sealed class HalitskyModel : DilutionModel
{
    // The velocity ratios at which it was fitted.
    private const double LowestRatio = 0.5;
    private const double HighestRatio = 2.2;

    public override double? CriticalWind(DilutionCase input) => null;

    public override double At(DilutionCase input, double wind) =>
        Math.Pow(1 + 0.132 * input.Distance.Metres / Math.Sqrt(Outlets.Area(input.Diameter.Metres)), 2);

    public override void Explain(DilutionCase input, double wind, Calculation work)
    {
        work.AddWorked(
            "D",
            "Dilution",
            "(1 + 0.132·S/√Ae)²",
            $"(1 + 0.132 × {input.Distance.Metres}/√{Outlets.Area(input.Diameter.Metres)})²",
            new(At(input, wind)),
            Publication.Fundamentals.At("Eq. 12")
        );
        NoteNoStackCredit(input, work);
    }

    public override IEnumerable<Note> Limits(DilutionCase input, double wind)
    {
        if (!input.Outlet.IsUpwardJet())
        {
            yield return new("needs-open-stack", $"Eq. 12 is for uncapped vents.");
        }

        var ratio = input.Velocity / wind;
        if (ratio is < LowestRatio or > HighestRatio)
        {
            yield return new(
                "velocity-ratio",
                $"Eq. 12 was fitted at exit velocities of 0.5 to 2.2 times the wind; here the ratio is {ratio}."
            );
        }
    }
}
