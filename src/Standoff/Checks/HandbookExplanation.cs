using Standoff.Methods;
using Standoff.Methods.Dilutions;
using Standoff.Methods.Rp1168;
using Standoff.Methods.Rp1635;
using Standoff.Quantities;

namespace Standoff.Checks;

/// <summary>Writes the steps and notes of the Handbook model's worst trial for a pair.</summary>
internal sealed class HandbookExplanation(ExhaustPair pair, HandbookCheck check)
{
    private static readonly Citation Source = Publication.Handbook.At("");

    private readonly HandbookGeometry geometry = check.Geometry;
    private readonly HandbookTrial worst = check.Worst();

    private bool IsTerrainUnknown => pair.Site is { Terrain: null, Roughness: null };

    private Sidewall? WallAtWorstFlow =>
        geometry.Sidewall is { } wall ? wall with { Flow = worst.Case.Plume.Flow } : null;

    public List<Note> Notes()
    {
        var exhaust = pair.Exhaust;
        List<Note> notes = [DilutionNote(), .. SidewallNotes()];
        if (IsTerrainUnknown)
        {
            notes.Add(new("terrain-unknown", $"The project gives no terrain, so the worst of the four is used."));
        }

        if (check.IsByString)
        {
            notes.Add(
                new("by-string", $"The intake is out of the plume's straight way, so its distance is the string.")
            );
        }

        var rp1635ExplainsTarget = pair.Separation is not null && pair.Site.Basis.Contains(MethodNames.Rp1635);
        if (!rp1635ExplainsTarget)
        {
            notes.AddRange(
                DilutionTargets.Notes(exhaust.Source, exhaust.Dilution, exhaust.NoxPpm, exhaust.FilterEfficiency)
            );
        }

        return notes;
    }

    public List<Step> Steps()
    {
        var plume = worst.Case.Plume;
        var whyFlow = pair.Exhaust.LeastFlow is null ? "" : "the worst flow in the fan's range";
        var measured = check.IsByString ? "the stretched string" : "in plan, between the nearest points";
        var whyDistance =
            worst.Distance == check.Distance ? measured : "the worst across the intake, or near the stack";
        var whyTop = Phrase.In(UnitSystem.SI, geometry.Top.Reason);
        var whyRoughness = IsTerrainUnknown ? "the worst terrain" : "the worst of 0.5, 1 and 1.5 times the site's";

        var work = new Calculation("");
        work.Add(TargetStep());
        work.Add(Step.Given("Q", "Exhaust flow", whyFlow, new(plume.Flow, Dimension.VolumeFlow), Source));
        work.Add(DilutionModel.VelocityStep(plume.Flow, plume.Diameter, Source));
        work.Add(LengthStep("x", "Distance downwind", whyDistance, worst.Distance));
        work.Add(LengthStep("hs", "Stack height", "above the surface beneath", plume.StackHeight));
        work.Add(LengthStep("htop", "Height to clear", whyTop, plume.Top));
        work.Add(LengthStep("z0", "Roughness length", whyRoughness, plume.Roughness));
        work.Add(
            Step.Given("U", "Critical wind", "the worst from 1 to 20 m/s", new(worst.Wind, Dimension.Speed), Source)
        );
        var dilutionAtRoof = plume.Explain(worst.Distance, worst.Wind, work);
        if (WallAtWorstFlow is { } wall)
        {
            var factor = wall.Explain(WindAngle.Worst, work);
            work.Add(Sidewall.Apply(dilutionAtRoof, factor));
        }

        return work.Steps;
    }

    private static Step LengthStep(string symbol, string title, string reason, double metres) =>
        Step.Given(symbol, title, reason, new(metres, Dimension.Length), Source);

    private Step TargetStep()
    {
        var target = worst.Case.Target;
        if (pair.Exhaust is not { Emission: { } emission, Limit: { } limit } || target == pair.Exhaust.Dilution)
        {
            return Step.Given("DF", "Dilution target", "", new(target), Source);
        }

        return Step.Worked(
            "DF",
            "Dilution target",
            "m / (Q × limit)",
            $"{emission.KilogramsPerSecond} / ({worst.Case.Plume.Flow} × {limit.KilogramsPerCubicMetre})",
            new(target),
            Publication.Fundamentals.At("Eq. 10")
        );
    }

    private Note DilutionNote() =>
        new(
            "dilution",
            $"The least dilution is {worst.Dilution}, against a target of {worst.Case.Target}, "
                + $"in a wind of {new Speed(worst.Wind)}."
        );

    private List<Note> SidewallNotes()
    {
        var work = new Calculation("");
        WallAtWorstFlow?.Explain(WindAngle.Worst, work);
        return work.Notes;
    }
}
