using Standoff.Geometry;
using Standoff.Methods;
using Standoff.Methods.Rp1635;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Checks.Reservations;

/// <summary>
/// Adds up like outlets that stand so close together that one wind brings them all to the intake. An outlet's load is
/// its target over its dilution, and the loads together must not pass 1.
/// </summary>
internal static class CombinedOutlets
{
    /// <summary>In metres: outlets farther apart than this are never taken as one.</summary>
    public const double Farthest = 20;

    /// <summary>The half-width of RP-1635's plume, 2σy, for each metre that it has travelled.</summary>
    private const double PlumeHalfWidth = 0.3;

    /// <summary>In metres: outlets this close are one bank however near the intake is.</summary>
    private const double Adjacent = 3;

    /// <summary>An outlet with less than this share of the heaviest load is not what overloads the intake.</summary>
    private const double Negligible = 0.05;

    private const int MostNamed = 5;

    /// <summary>The other outlets of the same kind that act as one with the pair's own.</summary>
    public static List<PlacedOpening<Exhaust>> Companions(ExhaustPair pair)
    {
        var centre = pair.Outlet.Centre;
        var travel = (pair.Intake.Centre - centre).Length;
        var radius = Math.Clamp(PlumeHalfWidth * travel, Adjacent, Farthest);
        var companions = Alike(pair.Layout, pair.Exhaust, centre, radius);
        companions.RemoveAll(other =>
            pair.Layout.OverrideFor(other.Item.Id, pair.Intake.Item.Id) is { IsExcluded: true }
        );
        return companions;
    }

    /// <summary>The other outlets that carry the same as an exhaust, within a distance in plan.</summary>
    public static List<PlacedOpening<Exhaust>> Alike(Layout layout, Exhaust exhaust, Point3 centre, double radius)
    {
        var alike = new List<PlacedOpening<Exhaust>>();
        foreach (var other in layout.ExhaustsInPlan.Near(centre with { Z = 0 }, radius))
        {
            if (AreAlike(other.Item, exhaust) && (other.Centre - centre).Plan.Length <= radius)
            {
                alike.Add(other);
            }
        }

        return alike;
    }

    /// <summary>Whether they are two exhausts that carry the same.</summary>
    public static bool AreAlike(Exhaust one, Exhaust other) =>
        one.Id != other.Id && KindOf(one.Source) == KindOf(other.Source);

    /// <returns>Null if the outlet is alone, or the loads together are within the limit.</returns>
    public static Note? Overload(ExhaustPair pair, string method, double distance)
    {
        var companions = Companions(pair);
        if (companions.Count == 0 || (method == MethodNames.Rp1635 && IsPlainlyWithinLimit(pair, companions)))
        {
            return null;
        }

        var own = Load(pair, method, distance);
        var others = companions.ConvertAll(outlet => LoadOfCompanion(outlet, pair, method));
        var total = own + others.Sum();
        if (total <= 1 || own < Negligible * others.Max())
        {
            return null;
        }

        var ids = companions.Select(outlet => outlet.Item.Id).Order(StringComparer.Ordinal).ToList();
        var named = string.Join(", ", ids.Take(MostNamed)) + (ids.Count > MostNamed ? " and others" : "");
        Sentence consequence = $"";
        if (method == MethodNames.Rp1635)
        {
            var cases = pair.Credits!.Cases.Select(input => input with { Dilution = input.Dilution * total / own });
            consequence = $", and would need about {new Length(cases.Max(Procedure.Required))}";
        }

        return new(
            "combined-outlets",
            $"{pair.Exhaust.Id} acts as one with {named}. "
                + $"Together they bring {total} times what the target allows{consequence}."
        )
        {
            NextStep = $"Raise or move them as a group, or accept the review if they never run together.",
        };
    }

    // Two sources have two names each.
    private static SourceKind KindOf(SourceKind source) =>
        source switch
        {
            SourceKind.Toilet => SourceKind.Class2,
            SourceKind.KitchenGrease => SourceKind.Class4,
            _ => source,
        };

    // With no credit at all, and no more than the distance between the centres less the openings' sizes.
    private static bool IsPlainlyWithinLimit(ExhaustPair pair, List<PlacedOpening<Exhaust>> companions)
    {
        var total = 0.0;
        foreach (var outlet in companions.Append(pair.Outlet))
        {
            var apart = (outlet.Centre - pair.Intake.Centre).Length - outlet.Shape.Reach - pair.Intake.Shape.Reach;
            var stated = pair.Layout.OverrideFor(outlet.Item.Id, pair.Intake.Item.Id)?.StringLength?.Metres;
            total += Math.Pow(ExhaustPair.DistanceWithNoCredit(outlet.Item) / Math.Max(0, stated ?? apart), 2);
        }

        return total <= 1;
    }

    private static double LoadOfCompanion(PlacedOpening<Exhaust> outlet, ExhaustPair pair, string method)
    {
        var companion = ExhaustPair.Of(pair.Layout, outlet, pair.Intake, pair.Rp1635Distance);
        return Load(companion, method, companion.Override?.StringLength?.Metres ?? companion.String.Length);
    }

    // In the worst wind, and without any doubtful credit. An outlet that the method does not cover adds nothing.
    private static double Load(ExhaustPair pair, string method, double distance)
    {
        if (method == MethodNames.Rp1635)
        {
            return pair.Credits?.Cases.Distinct().Max(input => Procedure.Load(input, distance)) ?? 0;
        }

        return pair.UsesHandbook ? HandbookCheck.Of(pair, RoofZones.AllOverTheRoof).Worst().Load : 0;
    }
}
