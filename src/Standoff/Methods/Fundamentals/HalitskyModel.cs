using Standoff.Methods.Dilutions;

namespace Standoff.Methods.Fundamentals;

/// <summary>Eq. 12 of the Fundamentals chapter: Halitsky's lower bound for uncapped flush vents.</summary>
internal sealed class HalitskyModel : DilutionModel
{
    public override double? CriticalWind(DilutionCase input) => null;

    public override double At(DilutionCase input, double wind) =>
        Math.Pow(1 + 0.132 * input.Distance.Metres / Math.Sqrt(Outlets.Area(input.Diameter.Metres)), 2);

    public override void Explain(DilutionCase input, double wind, Calculation work)
    {
        work.Add(
            Step.Worked(
                "D",
                "Dilution",
                "(1 + 0.132·S/√Ae)²",
                $"(1 + 0.132 × {input.Distance.Metres}/√{Outlets.Area(input.Diameter.Metres)})²",
                new(At(input, wind)),
                Publication.Fundamentals.At("Eq. 12")
            )
        );
        NoteNoStackCredit(input, work);
    }

    public override IEnumerable<Note> Limits(DilutionCase input, double wind)
    {
        if (!input.Outlet.IsUpwardJet())
        {
            yield return new("needs-open-stack", $"Eq. 12 is for uncapped vents.");
        }

        if (input.Velocity / wind is < 0.5 or > 2.2)
        {
            yield return new(
                "velocity-ratio",
                $"Eq. 12 was fitted at exit velocities of 0.5 to 2.2 times the wind; here the ratio is {input.Velocity / wind}."
            );
        }
    }
}
