using Standoff.Methods;
using Standoff.Methods.Ashrae621;
using Standoff.Methods.Rp1635;
using Standoff.Sites;

namespace Standoff.Remedies.Maps;

/// <summary>
/// The distances in plan, in metres, beyond which a pair is sure to pass, so that a map need not check it.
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

    /// <summary>The distance beyond which the exhaust passes with any intake, even with no credit at all.</summary>
    public static double Of(Site site, Exhaust exhaust)
    {
        var hasMethodWithNoRange = site.Basis.Any(name =>
            name is MethodNames.Handbook or MethodNames.Standard621Appendix
        );
        var hasBuiltInMethod = site.Basis.Any(MethodNames.ForBasis.Contains);
        if (!DilutionTargets.IsInScope(exhaust.Source) || hasMethodWithNoRange || !hasBuiltInMethod)
        {
            return double.PositiveInfinity;
        }

        return Math.Max(ByTables(site, exhaust), ByRp1635(exhaust)) + Margin;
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

    private static double ByRp1635(Exhaust exhaust)
    {
        var flow = exhaust.DesignFlow!.Value.CubicMetresPerSecond;
        if (exhaust.Outlet == OutletKind.Horizontal)
        {
            var flowAtWindSpeed = Outlets.Area(exhaust.EffectiveDiameter) * Equations.LowestWind;
            flow = Math.Max(flow, flowAtWindSpeed);
        }

        return Math.Sqrt(Equations.F1(exhaust.Target!.Value, flow, Equations.LowestWind));
    }
}
