using Standoff.Checks;
using Standoff.Methods;
using Standoff.Sites;

namespace Standoff.Remedies;

/// <summary>Finds what can be done about one exhaust or area source, or else says why nothing can.</summary>
internal sealed class SourceSearch
{
    private readonly Assessment assessment;
    private readonly string source;
    private readonly OpeningRecheck recheck;

    /// <summary>Null for an area.</summary>
    private readonly PlacedOpening<Exhaust>? outlet;

    public SourceSearch(Assessment assessment, string source)
    {
        this.assessment = assessment;
        this.source = source;
        recheck = new OpeningRecheck(assessment.Layout);
        outlet = Array.Find(assessment.Layout.Exhausts, placed => placed.Item.Id == source);
    }

    public Fix Find()
    {
        var options = FindOptions();
        if (options.Count == 0)
        {
            var pair = PairThatCannotPass();
            return new Fix(source, Options: [], PreventedBy: pair.Intake, Notes: [WhyNoRemedy(pair)]);
        }

        var remedies = options.Select(changes => new Remedy(changes, Cautions(changes)));
        return new Fix(source, [.. remedies.OrderBy(remedy => remedy.Cost)], PreventedBy: null, Notes: []);
    }

    // Changes are combined only if no one kind is enough.
    private List<Change[]> FindOptions()
    {
        var options = new List<Change[]>();
        if (outlet is not null)
        {
            // Of doing a thing to a whole group and doing it to this outlet alone, the smaller change is offered.
            var alone = new OutletSearch(recheck, outlet).SmallestOfEachKind().Select(change => new[] { change });
            var together = GroupSearch.For(recheck, assessment, outlet)?.Find() ?? [];
            var remedies = together.Concat(alone).Select(changes => new Remedy(changes, Notes: []));
            var smallestFirst = remedies.OrderBy(remedy => remedy.Cost);
            options.AddRange(
                smallestFirst.DistinctBy(remedy => remedy.Kind).Select(remedy => remedy.Changes.ToArray())
            );
        }

        var intakeSearch = new IntakeSearch(recheck, assessment);
        if (intakeSearch.MoveAwayFrom(source, outlet) is { } intakeMoves)
        {
            options.Add(intakeMoves);
        }

        if (options.Count == 0 && outlet is not null)
        {
            return new CombinationSearch(recheck, outlet).Find(intakeSearch);
        }

        return options;
    }

    /// <summary>
    /// The pair that still fails with the outlet changed as far as it can be; or else the worst pair.
    /// </summary>
    private PairResult PairThatCannotPass()
    {
        if (outlet is not null)
        {
            var atLimits = new CombinationSearch(recheck, outlet).ExhaustAtLimits();
            if (recheck.FirstFailingPair(recheck.Place(atLimits) ?? outlet) is { } failing)
            {
                return failing;
            }
        }

        return assessment.Pairs.First(pair => pair.Exhaust == source && !pair.IsUnfinished);
    }

    private List<Note> Cautions(Change[] changes)
    {
        var exhaust = changes.Select(change => change.After).OfType<Exhaust>().LastOrDefault(item => item.Id == source);
        if (exhaust is null || recheck.Place(exhaust) is not { } changed)
        {
            return [];
        }

        var pairNotes = recheck.Layout.Intakes.SelectMany(intake => recheck.Check(changed, intake)?.Notes ?? []);
        var relevant = pairNotes.Where(note => note.Code is "sensitive" or "buoyancy-constant");
        var cautions = relevant.DistinctBy(note => note.Code).ToList();
        if (exhaust.Source == SourceKind.Boiler)
        {
            cautions.Add(new("appliance-listing", $"Confirm the change against the appliance's venting instructions."));
        }

        return cautions;
    }

    private static Note WhyNoRemedy(PairResult pair)
    {
        const string NoChange = "No change within the project's limits and locks passes.";
        if (pair.NextStep is { } nextStep)
        {
            return new Note(
                "no-remedy",
                $"{NoChange} The pair with {pair.Intake} stays for review ({nextStep.Code}). {nextStep.Sentence}"
            );
        }

        if (pair.Governing is { Dilution: { } dilution, Target: { } target })
        {
            return new Note(
                "no-remedy",
                $"{NoChange} At best, {pair.Intake} has a dilution of {dilution}, and needs {target}."
            );
        }

        var method = pair.Governing;
        return new Note(
            "no-remedy",
            $"{NoChange} At best, {pair.Intake} needs {method?.Required} by {method?.Method}, and has {method?.Actual}."
        );
    }
}
