using Standoff.Checks;
using Standoff.Checks.Reservations;
using Standoff.Methods;
using Standoff.Methods.Ashrae621;
using Standoff.Methods.Rp1635;
using Standoff.Sites;

namespace Standoff.Remedies;

/// <summary>
/// The distances in plan, in metres, beyond which a pair is sure to pass, so that a search need not check it.
/// </summary>
internal static class PassingRange
{
    /// <summary>A place this near the required distance is still checked.</summary>
    private const double Margin = 0.02;

    /// <summary>Whether the exhaust could pass at any distance: it has every value confirmed, and a target.</summary>
    public static bool CanPass(Exhaust exhaust) =>
        exhaust.IsConfirmed && (DilutionTargets.IsInScope(exhaust.Source) || exhaust.TargetAt(flow: 1) is not null);

    /// <summary>The longest distance of any code in the basis.</summary>
    public static double OfCodes(Site site)
    {
        var localRules = site.LocalCodes.Where(code => site.Basis.Contains(code.Name)).SelectMany(code => code.Rules);
        return localRules.Select(rule => rule.Distance.Metres).Append(SeparationTable.Class4.Metres).Max();
    }

    /// <summary>The distance beyond which an outlet passes with any intake, even with no credit at all.</summary>
    public static double Of(Layout layout, PlacedOpening<Exhaust> outlet)
    {
        // An override may put a companion nearer than it is drawn.
        var companions = CombinedOutlets.Alike(layout, outlet.Item, outlet.Centre);
        var hasOverride = companions.Exists(other =>
            layout.Site.Overrides.Any(change => change.Exhaust == other.Item.Id)
        );
        if (hasOverride || outlet.Enclosure.Value is { IsDeep: true })
        {
            return double.PositiveInfinity;
        }

        var spread = companions.Select(other => (other.Centre - outlet.Centre).Plan.Length + other.Shape.Reach);
        return Of(layout.Site, outlet.Item, companions, spread.DefaultIfEmpty().Max());
    }

    /// <summary>Whether a pair with no override is sure to pass, being beyond the outlet's range.</summary>
    public static bool IsBeyond(double range, PlacedOpening<Exhaust> outlet, PlacedOpening<Intake> intake)
    {
        var apart = (intake.Centre - outlet.Centre).Plan.Length - outlet.Shape.Reach - intake.Shape.Reach;
        var isSameUnit = outlet.Item.SharesUnitWith(intake.Item);
        return apart > range && !isSameUnit && outlet.Item.IsConfirmed && intake.Item.IsConfirmed;
    }

    /// <summary>The range of an exhaust that may be put anywhere, and so beside any other of its kind.</summary>
    public static double Of(Layout layout, Exhaust exhaust, PlacedOpening<Intake> intake)
    {
        if (intake.Enclosure.Value is { IsDeep: true })
        {
            return double.PositiveInfinity;
        }

        var alike = layout.Exhausts.Where(other => CombinedOutlets.AreAlike(other.Item, exhaust)).ToList();
        var spread = alike.Select(other => CombinedOutlets.Farthest + other.Shape.Reach);
        return Of(layout.Site, exhaust, alike, spread.DefaultIfEmpty().Max());
    }

    private static double Of(Site site, Exhaust exhaust, List<PlacedOpening<Exhaust>> companions, double spread)
    {
        var hasMethodWithNoRange = site.Basis.Any(name =>
            name is MethodNames.Handbook or MethodNames.Standard621Appendix
        );
        var hasBuiltInMethod = site.Basis.Any(MethodNames.ForBasis.Contains);
        if (!DilutionTargets.IsInScope(exhaust.Source) || hasMethodWithNoRange || !hasBuiltInMethod)
        {
            return double.PositiveInfinity;
        }

        // Loads add, and each falls with the square of the distance.
        var together = companions.Select(other => other.Item).Append(exhaust);
        var byRp1635 = Math.Sqrt(together.Sum(item => Math.Pow(ExhaustPair.DistanceWithNoCredit(item), 2))) + spread;
        return Math.Max(Math.Max(ByTables(site, exhaust), byRp1635), Jet.Range(exhaust)) + Margin;
    }

    private static double ByTables(Site site, Exhaust exhaust)
    {
        var hasLocalCode = !site.Basis.All(MethodNames.ForBasis.Contains);
        if (hasLocalCode)
        {
            return OfCodes(site);
        }

        var row = SeparationTable.For(exhaust.Source, default, site.Units);
        return row?.In(site.Units).Metres ?? 0;
    }
}
