using Standoff.Checks.Reservations;
using Standoff.Methods;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Checks;

/// <summary>
/// Judges a pair by the Handbook model. It fails by the Handbook's own reading of htop, and passes only if it meets the
/// cautious reading too. Between the two it is for review.
/// </summary>
internal static class HandbookJudge
{
    /// <summary>The verdict alone, without the search for a distance.</summary>
    public static bool Passes(ExhaustPair pair)
    {
        var cautious = HandbookCheck.Of(pair, RoofZones.AllOverTheRoof);
        return cautious.Worst().MeetsTarget && !Reservations(pair, cautious).Any();
    }

    public static MethodResult Judge(ExhaustPair pair)
    {
        var check = HandbookCheck.Of(pair, RoofZones.WhereTheyLie);
        var worst = check.Worst();
        var explanation = new HandbookExplanation(pair, check);
        var required = new Length(check.RequiredDistance());
        var result = new MethodResult(MethodNames.Handbook, required, new Length(check.Distance), explanation.Steps)
        {
            Verdict = worst.MeetsTarget ? Verdict.Pass : Verdict.Fail,
            Measure = check.IsByString ? DistanceKind.StretchedString : DistanceKind.Horizontal,
            Dilution = worst.Dilution,
            Target = worst.Case.Target,
            Notes = explanation.Notes(),
        };
        if (!worst.MeetsTarget)
        {
            return NotARoofStack(pair) is { } note ? result with { Notes = [.. result.Notes, note] } : result;
        }

        var cautious = HandbookCheck.Of(pair, RoofZones.AllOverTheRoof);
        var reservations = Reservations(pair, cautious).ToList();
        if (!cautious.Worst().MeetsTarget)
        {
            result = result with { RequiredWithoutDoubt = new Length(cautious.RequiredDistance()) };
        }

        if (reservations.Count == 0)
        {
            return result;
        }

        return result with
        {
            Verdict = Verdict.Review,
            Notes = [.. result.Notes, .. reservations],
        };
    }

    private static IEnumerable<Note> Reservations(ExhaustPair pair, HandbookCheck cautious)
    {
        if (NotARoofStack(pair) is { } notARoofStack)
        {
            yield return notARoofStack;
        }

        foreach (var note in PairReservations.AgainstAnyDilution(pair))
        {
            yield return note;
        }

        if (!cautious.Worst().MeetsTarget)
        {
            yield return CautiousReading(pair, cautious);
        }

        if (CombinedOutlets.Overload(pair, MethodNames.Handbook, cautious.Distance) is { } overload)
        {
            yield return overload;
        }

        if (Cliff.ByHandbook(pair) is { } cliff)
        {
            yield return cliff;
        }
    }

    private static Note? NotARoofStack(ExhaustPair pair)
    {
        if (!pair.Outlet.IsOnWall && pair.Outlet.Cover is null)
        {
            return null;
        }

        var id = pair.Exhaust.Id;
        var place = pair.Outlet.IsOnWall ? "on a wall" : "under cover";
        return new("not-a-roof-stack", $"The Handbook model is for a stack in the open on a roof, and {id} is {place}.")
        {
            NextStep = $"Take {id} up to a stack on the roof.",
        };
    }

    private static Note CautiousReading(ExhaustPair pair, HandbookCheck cautious)
    {
        var dilution = cautious.Worst().Dilution;
        if (pair.Enclosure is { } enclosure)
        {
            var doubt = enclosure.Doubt(unchanged => unchanged);
            return new(
                doubt.Code,
                $"The result rests on credit for {doubt.Credit}. Without it, the dilution would be {dilution}."
            )
            {
                NextStep = doubt.NextStep,
            };
        }

        var top = cautious.Geometry.Top;
        return new(
            "roof-zone",
            $"The result rests on where the recirculation lies in one wind. If the plume had to clear {top.Reason} "
                + $"all over the roof, {new Length(top.Value)} up, the dilution would be {dilution}."
        )
        {
            NextStep = $"Raise the stack until it passes above that zone, or confirm the design in a wind tunnel.",
        };
    }
}
