using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Standoff.Methods;
using Standoff.Methods.Rp1635;
using Standoff.Sites;

namespace Standoff.Checks.Reservations;

/// <summary>
/// An outlet's load on an intake: its target over its dilution, in its worst wind and with no doubtful credit.
/// </summary>
internal static class IntakeLoads
{
    // Every neighbour of an outlet asks for its load, and so does every trial of a remedy for one of them.
    private static readonly ConditionalWeakTable<PlacedOpening<Intake>, ConcurrentDictionary<Source, double>> Known =
    [];

    /// <returns>0 for an outlet that the method does not cover.</returns>
    public static double Of(ExhaustPair pair, string method, double distance)
    {
        if (method == MethodNames.Rp1635)
        {
            return pair.Credits?.Cases.Distinct().Max(input => Procedure.Load(input, distance)) ?? 0;
        }

        return pair.UsesHandbook ? HandbookCheck.Of(pair, RoofZones.AllOverTheRoof).Worst().Load : 0;
    }

    /// <summary>The load at the pair's own string, worked out once for as long as the intake is in use.</summary>
    public static double Remembered(
        Layout layout,
        PlacedOpening<Exhaust> outlet,
        PlacedOpening<Intake> intake,
        string method
    )
    {
        var change = layout.OverrideFor(outlet.Item.Id, intake.Item.Id);
        return Known.GetOrCreateValue(intake).GetOrAdd(new Source(outlet, change, method), _ => Calculate());

        double Calculate()
        {
            var pair = ExhaustPair.Of(layout, outlet, intake);
            var atLeast = pair.IsFarAndBlocked ? pair.Straight : pair.String;
            return Of(pair, method, change?.StringLength?.Metres ?? atLeast.Length);
        }
    }

    /// <summary>
    /// A quick upper bound: with no credit at all, and the least distance that the two could be apart.
    /// </summary>
    public static double AtMost(
        Layout layout,
        PlacedOpening<Exhaust> outlet,
        PlacedOpening<Intake> intake,
        string method
    )
    {
        var apart = (outlet.Centre - intake.Centre).Length - outlet.Shape.Reach - intake.Shape.Reach;
        var distance = layout.OverrideFor(outlet.Item.Id, intake.Item.Id)?.StringLength?.Metres ?? apart;
        if (method != MethodNames.Rp1635 || distance <= 0)
        {
            return double.PositiveInfinity;
        }

        var ratio = ExhaustPair.DistanceWithNoCredit(outlet.Item) / distance;
        return ratio * ratio;
    }

    /// <summary>Outlets are told apart by reference, which is far quicker than by all their values.</summary>
    private readonly record struct Source(PlacedOpening<Exhaust> Outlet, PairOverride? Override, string Method)
    {
        public bool Equals(Source other) =>
            ReferenceEquals(Outlet, other.Outlet) && Override == other.Override && Method == other.Method;

        public override int GetHashCode() => RuntimeHelpers.GetHashCode(Outlet);
    }
}
