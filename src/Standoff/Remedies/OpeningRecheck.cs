using Standoff.Checks;
using Standoff.Checks.Reservations;
using Standoff.Sites;

namespace Standoff.Remedies;

/// <summary>
/// Re-checks a changed opening against everything it is paired with. Not for use from several threads.
/// </summary>
internal sealed class OpeningRecheck(Layout layout)
{
    /// <summary>An excluded pair may come this much nearer, in metres, and stay excluded.</summary>
    private const double ExclusionTolerance = 0.01;

    /// <summary>The last to fail comes first, since the same one usually stops the next trial.</summary>
    private readonly List<PlacedOpening<Intake>> intakes = [.. layout.Intakes];

    public Layout Layout { get; } = layout;

    /// <returns>Null if the opening cannot go there.</returns>
    public PlacedOpening<T>? Place<T>(T opening)
        where T : Opening => Placer.Place(opening, Layout.Massing, problems: null);

    public bool Passes(Exhaust exhaust) => Place(exhaust) is { } outlet && Passes(outlet);

    public bool Passes(PlacedOpening<Exhaust> outlet) => FirstFailingPair(outlet) is null && !BreaksNeighbour([outlet]);

    /// <summary>Whether several outlets all pass when they are changed together.</summary>
    public bool PassTogether(IEnumerable<Exhaust> exhausts)
    {
        var placed = exhausts.Select(Place).ToList();
        var outlets = placed.OfType<PlacedOpening<Exhaust>>().ToList();
        return outlets.Count == placed.Count
            && outlets.TrueForAll(outlet => FirstFailingPair(outlet, outlets) is null)
            && !BreaksNeighbour(outlets);
    }

    /// <summary>The first pair of the outlet that does not pass.</summary>
    /// <param name="outlet">The changed outlet.</param>
    /// <param name="changedWith">Any others that are changed with it.</param>
    public PairResult? FirstFailingPair(PlacedOpening<Exhaust> outlet, List<PlacedOpening<Exhaust>>? changedWith = null)
    {
        for (var i = 0; i < intakes.Count; i++)
        {
            if (Check(outlet, intakes[i], changedWith) is { Verdict: not Verdict.Pass } pair)
            {
                (intakes[0], intakes[i]) = (intakes[i], intakes[0]);
                return pair;
            }
        }

        return null;
    }

    /// <returns>Null for a pair that stays excluded.</returns>
    public PairResult? Check(
        PlacedOpening<Exhaust> outlet,
        PlacedOpening<Intake> intake,
        List<PlacedOpening<Exhaust>>? changedWith = null
    ) =>
        Check(
            outlet.Item.Id,
            intake,
            checkOn: chosen => PairCheck.Run(changedWith is null ? chosen : chosen.With(changedWith), outlet, intake),
            isSourceAsDrawn: () => IsAsDrawn(outlet)
        );

    /// <returns>Null for a pair that stays excluded.</returns>
    public PairResult? Check(PlacedArea area, PlacedOpening<Intake> intake) =>
        Check(
            area.Item.Id,
            intake,
            checkOn: chosen => PairCheck.Run(chosen, area, intake),
            isSourceAsDrawn: () => true
        );

    private PairResult? Check(
        string source,
        PlacedOpening<Intake> intake,
        Func<Layout, PairResult> checkOn,
        Func<bool> isSourceAsDrawn
    )
    {
        var pairOverride = Layout.OverrideFor(source, intake.Item.Id);
        if (pairOverride is { IsExcluded: true })
        {
            // An excluded pair stays so only while the two come no nearer.
            var changed = checkOn(Layout.WithoutOverrides);
            var drawn = Assessment.Explain(Layout.WithoutOverrides, source, intake.Item.Id);
            var isNearer = changed.StringLength.Metres < drawn?.StringLength.Metres - ExclusionTolerance;
            return isNearer ? changed : null;
        }

        var pair = checkOn(Layout);
        if (pairOverride is null || pair.Verdict != Verdict.Pass)
        {
            return pair;
        }

        // An override describes the openings as drawn. Once one has moved, the pair must pass on the geometry too.
        var areAsDrawn = Layout.Intakes.Contains(intake) && isSourceAsDrawn();
        return areAsDrawn ? pair : checkOn(Layout.WithoutOverrides);
    }

    // Like outlets add their loads, so a change to one can spoil a pass of another near its old place or its new one.
    private bool BreaksNeighbour(List<PlacedOpening<Exhaust>> changed)
    {
        var ids = changed.ConvertAll(outlet => outlet.Item.Id);
        var places = changed.Concat(Layout.Exhausts.Where(drawn => ids.Contains(drawn.Item.Id)));
        var nearby = places.SelectMany(outlet =>
            CombinedOutlets.Alike(Layout, outlet.Item, outlet.Centre, CombinedOutlets.Farthest)
        );
        var neighbours = nearby
            .Where(other => !ids.Contains(other.Item.Id))
            .DistinctBy(other => other.Item.Id)
            .ToList();
        if (neighbours.Count == 0)
        {
            return false;
        }

        var after = Layout.With(changed);
        return neighbours.Exists(neighbour =>
            intakes.Exists(intake => !PassesOn(after, neighbour, intake) && PassesOn(Layout, neighbour, intake))
        );

        static bool PassesOn(Layout layout, PlacedOpening<Exhaust> outlet, PlacedOpening<Intake> intake) =>
            layout.OverrideFor(outlet.Item.Id, intake.Item.Id) is { IsExcluded: true }
            || PairCheck.Run(layout, outlet, intake).Verdict == Verdict.Pass;
    }

    private bool IsAsDrawn(PlacedOpening<Exhaust> outlet) =>
        Layout.Exhausts.Any(drawn =>
            drawn.Item.Id == outlet.Item.Id && drawn.Centre == outlet.Centre && drawn.Item.Facing == outlet.Item.Facing
        );
}
