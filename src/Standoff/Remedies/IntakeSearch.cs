using Standoff.Checks;
using Standoff.Methods;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Remedies;

/// <summary>
/// The changes that can be made to intakes. Windows, doors and skylights stay where the architect put them.
/// </summary>
internal sealed class IntakeSearch(OpeningRecheck recheck, Assessment assessment)
{
    private const int MostRaises = 100;

    private readonly Layout layout = recheck.Layout;

    /// <summary>Moves each intake that the source does not pass with; null if one of them cannot be.</summary>
    /// <param name="source">The id of an exhaust or area.</param>
    /// <param name="outlet">That exhaust, perhaps changed; null for an area.</param>
    public Change[]? MoveAwayFrom(string source, PlacedOpening<Exhaust>? outlet)
    {
        var failing = Array.FindAll(layout.Intakes, intake => !PassesWith(source, outlet, intake));
        if (failing.Length == 0 || !failing.All(intake => CanChange(intake.Item, Locks.Position)))
        {
            return null;
        }

        var changes = new List<Change>();
        var moved = new List<PlacedOpening<Intake>>();
        foreach (var intake in failing)
        {
            var mustStillPass = PassingPairs(intake.Item.Id).FindAll(pair => pair.Exhaust != source);
            if (new MoveSearch<Intake>(recheck, intake, intake.Item, IsAcceptable).Nearest() is not { } change)
            {
                return null;
            }

            changes.Add(change);
            moved.Add(recheck.Place((Intake)change.After)!);

            bool IsAcceptable(PlacedOpening<Intake> placed) =>
                IsApart(placed, moved) && PassesWith(source, outlet, placed) && BreaksNothing(placed, mustStillPass);
        }

        return [.. changes];
    }

    /// <summary>Lifts an intake clear of the surface beneath it.</summary>
    public Fix Raise(string id)
    {
        var intake = layout.Intakes.First(placed => placed.Item.Id == id);
        if (CanChange(intake.Item, Locks.Height) && SmallestRaise(intake) is { } raise)
        {
            var remedy = new Remedy([raise], Notes: []);
            return new Fix(id, [remedy], PreventedBy: null, Notes: []);
        }

        var why = new Note(
            "no-remedy",
            $"{id} cannot be raised: it is locked or is not a mechanical intake, there is no room above it, "
                + $"or raising it would make a pair fail."
        );
        return new Fix(id, Options: [], PreventedBy: id, Notes: [why]);
    }

    private static bool CanChange(Intake intake, Locks part) =>
        intake.Kind == IntakeKind.Mechanical && !intake.Locks.HasFlag(part);

    private Change? SmallestRaise(PlacedOpening<Intake> drawn)
    {
        var intake = drawn.Item;
        var step = BuildableSizes.Distance(layout.Site.Units);
        var mustStillPass = PassingPairs(intake.Id);
        for (var i = 1; i <= MostRaises && Mountings.CanRise(drawn, i * step, layout.Massing, mayLeaveWall: false); i++)
        {
            var rise = i * step;
            var raised = intake with { At = intake.At.RaisedBy(rise) };
            if (recheck.Place(raised) is { } placed && BreaksNothing(placed, mustStillPass))
            {
                var description = new Note("raise-intake", $"Raise {intake.Id} by {new BuildDimension(rise)}.");
                return new Change(RemedyKind.RaiseIntake, raised, description) { Distance = new Length(rise) };
            }
        }

        return null;
    }

    private List<PairResult> PassingPairs(string intake) =>
        [.. assessment.Pairs.Where(pair => pair.Intake == intake && pair.Verdict == Verdict.Pass)];

    private bool IsApart(PlacedOpening<Intake> intake, List<PlacedOpening<Intake>> others)
    {
        var setback = layout.Site.Limits.Setback.Metres;
        return others.TrueForAll(other =>
            (other.Centre - intake.Centre).Length >= other.Shape.Reach + intake.Shape.Reach + setback
        );
    }

    /// <summary>
    /// The changed intake must clear its surface, and every pair of it that passes now must still pass.
    /// </summary>
    private bool BreaksNothing(PlacedOpening<Intake> intake, List<PairResult> mustStillPass)
    {
        if (Fixes.IsTooLow(Standard621Check.Beneath(layout, intake)))
        {
            return false;
        }

        var excluded = assessment.Excluded.Where(pair => pair.Intake == intake.Item.Id);
        return excluded.All(pair => PassesWithExcluded(pair.Exhaust, intake)) && AllStillPass(mustStillPass, intake);
    }

    // The pair that stops one place usually stops the next, so it is moved to the front.
    private bool AllStillPass(List<PairResult> pairs, PlacedOpening<Intake> intake)
    {
        var index = pairs.FindIndex(pair => !PassesWith(pair.Exhaust, pair.Pair?.Outlet, intake));
        if (index > 0)
        {
            (pairs[0], pairs[index]) = (pairs[index], pairs[0]);
        }

        return index < 0;
    }

    private bool PassesWithExcluded(string source, PlacedOpening<Intake> intake)
    {
        var outlet = Array.Find(layout.Exhausts, placed => placed.Item.Id == source);
        var canBeChecked = outlet is not null || Array.Exists(layout.Areas, area => area.Item.Id == source);
        return !canBeChecked || PassesWith(source, outlet, intake);
    }

    private bool PassesWith(string source, PlacedOpening<Exhaust>? outlet, PlacedOpening<Intake> intake)
    {
        if (outlet is not null)
        {
            return recheck.Passes(outlet, intake);
        }

        var area = layout.Areas.First(placed => placed.Item.Id == source);
        return recheck.Check(area, intake) is null or { Verdict: Verdict.Pass };
    }
}
