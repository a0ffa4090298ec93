using Standoff.Checks;
using Standoff.Checks.Reservations;
using Standoff.Sites;

namespace Standoff.Remedies;

/// <summary>
/// Finds the same change for each of several outlets that act as one. Changed alone, one of them would have to make up
/// for all the rest.
/// </summary>
internal sealed class GroupSearch
{
    private readonly OpeningRecheck recheck;

    /// <summary>The outlet that the remedy is for comes first.</summary>
    private readonly List<PlacedOpening<Exhaust>> members;

    private GroupSearch(OpeningRecheck recheck, List<PlacedOpening<Exhaust>> members)
    {
        this.recheck = recheck;
        this.members = members;
    }

    /// <summary>
    /// The outlet and those that act as one with it at an intake that neither passes; null if there are none.
    /// </summary>
    public static GroupSearch? For(OpeningRecheck recheck, Assessment assessment, PlacedOpening<Exhaust> outlet)
    {
        var notPassing = assessment.Pairs.Where(result => result.Verdict != Verdict.Pass).Select(result => result.Pair);
        var byOutlet = notPassing.OfType<ExhaustPair>().ToLookup(pair => pair.Exhaust.Id);
        var companions =
            from pair in byOutlet[outlet.Item.Id]
            from companion in CombinedOutlets.Companions(pair).Select(companion => companion.Outlet)
            where byOutlet[companion.Item.Id].Any(other => other.Intake.Item.Id == pair.Intake.Item.Id)
            orderby companion.Item.Id
            select companion;
        List<PlacedOpening<Exhaust>> members = [outlet, .. companions.DistinctBy(companion => companion.Item.Id)];
        return members.Count > 1 ? new(recheck, members) : null;
    }

    /// <summary>
    /// The smallest raise, uncapping and nozzle for them all; failing those, an uncapping with a raise.
    /// </summary>
    public List<Change[]> Find()
    {
        Change[]?[] singles =
        [
            Smallest((search, outlet) => search.Raises(outlet.Item).Select(Alone)),
            Smallest((search, outlet) => outlet.IsOnWall ? [] : search.Uncaps(outlet.Item).Select(Alone)),
            Smallest((search, outlet) => search.Nozzles(outlet.Item).Select(Alone)),
        ];
        var found = singles.OfType<Change[]>().ToList();
        if (found.Count == 0 && Smallest(UncapsAndRaises) is { } combination)
        {
            found.Add(combination);
        }

        return found;
    }

    private static Change[] Alone(Change change) => [change];

    private static IEnumerable<Change[]> UncapsAndRaises(OutletSearch search, PlacedOpening<Exhaust> outlet)
    {
        Change[] uncapping = [.. search.Uncaps(outlet.Item)];
        var upward = uncapping.Length > 0 ? (Exhaust)uncapping[0].After : outlet.Item;
        return search.RaisesAboveWall(upward).Select(raise => (Change[])[.. uncapping, raise]);
    }

    // Each member takes the same step up its own ladder of changes, and stays on the top rung when it has no more.
    private Change[]? Smallest(Func<OutletSearch, PlacedOpening<Exhaust>, IEnumerable<Change[]>> ladderOf)
    {
        var ladders = members.ConvertAll(member => ladderOf(new OutletSearch(recheck, member), member).ToList());
        var usable = ladders.FindAll(ladder => ladder.Count > 0);
        for (var rung = 0; rung < ladders[0].Count; rung++)
        {
            var changes = usable.ConvertAll(ladder => ladder[Math.Min(rung, ladder.Count - 1)]);
            if (recheck.PassTogether(changes.Select(ofMember => (Exhaust)ofMember[^1].After)))
            {
                return [.. changes.SelectMany(ofMember => ofMember)];
            }
        }

        return null;
    }
}
