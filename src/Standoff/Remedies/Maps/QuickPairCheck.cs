using Standoff.Checks;
using Standoff.Geometry;
using Standoff.Geometry.Strings;
using Standoff.Methods;
using Standoff.Methods.Ashrae621;
using Standoff.Methods.Rp1635;
using Standoff.Sites;

namespace Standoff.Remedies.Maps;

/// <summary>
/// Says whether one pair passes as one of its openings moves about, with the check's own rules but far less work.
/// A longer distance never passes less, so it remembers which distances passed for each sighting; and a string changes by
/// no more than its end has moved, so it measures one only when the last leaves the answer in doubt.
/// </summary>
internal sealed class QuickPairCheck(Layout layout)
{
    /// <summary>More than the error of a string.</summary>
    private const double Slack = 0.005;

    private readonly Dictionary<Key, Memory> memories = [];
    private Interval stretched = new(0, double.PositiveInfinity);

    public static bool CanPass(Exhaust exhaust) =>
        (exhaust.Missing | exhaust.Guessed) == OpeningKeys.None
        && (DilutionTargets.IsInScope(exhaust.Source) || exhaust.TargetAt(1) is not null);

    /// <summary>The longest distance of any code in the basis.</summary>
    public static double CodeRange(Site site) =>
        site
            .LocalCodes.Where(code => site.Basis.Contains(code.Name))
            .SelectMany(code => code.Rules)
            .Select(rule => rule.Distance.Metres)
            .Append(SeparationTable.Class4.Metres)
            .Max();

    /// <summary>A distance in plan beyond which the exhaust passes with any intake, even with no credit at all.</summary>
    public static double Range(Site site, Exhaust exhaust)
    {
        if (
            !DilutionTargets.IsInScope(exhaust.Source)
            || site.Basis.Any(name => name is MethodNames.Handbook or MethodNames.Standard621Appendix)
            || !site.Basis.Any(MethodNames.ForBasis.Contains)
        )
        {
            return double.PositiveInfinity;
        }

        var flow = Math.Max(
            exhaust.DesignFlow!.Value.CubicMetresPerSecond,
            exhaust.Outlet == OutletKind.Horizontal ? Outlets.Area(exhaust.EffectiveDiameter) * Equations.LowestWind : 0
        );
        var codes = site.Basis.All(MethodNames.ForBasis.Contains)
            ? SeparationTable.For(exhaust.Source, default, site.Units)?.In(site.Units).Metres ?? 0
            : CodeRange(site);
        return Math.Max(codes, Math.Sqrt(Equations.F1(exhaust.Target!.Value, flow, Equations.LowestWind))) + 0.02;
    }

    /// <summary>The moving opening has gone this far through open air; infinity if that is not known.</summary>
    public void Moved(double distance) => stretched = new(stretched.From - distance, stretched.To + distance);

    public bool Passes(PlacedOpening<Exhaust> outlet, PlacedOpening<Intake> intake)
    {
        var straight = StringFinder.Straight(layout.Massing.Scene, outlet.Aperture, intake.Aperture);
        var sighting = PairGeometry.Of(layout.Massing, outlet, intake, straight.IsLowerBound, null);
        var pair = new ExhaustPair(layout, outlet, intake, sighting);
        if (pair.UsesHandbook && new HandbookCheck(pair).Verdict() != Verdict.Pass)
        {
            return false;
        }

        var aim = layout.Site.Basis.Contains(MethodNames.Standard621Appendix)
            ? OutletDirection.AimOf(outlet, intake)
            : default;
        var key = new Key(
            outlet.Centre.Z,
            outlet.Top,
            intake.Top,
            intake.Bottom,
            sighting.StackHeight.Value,
            sighting.IsHidden.Value,
            sighting.IsPointedAway.Value,
            outlet.Cover is null,
            aim
        )
        {
            OverWall = PairGeometry.HeightOverWall(layout.Massing, outlet, intake),
            IsHotJet = Rp1635Check.IsHotJetAtIntake(outlet, intake),
        };
        return Passes(
            key,
            straight,
            outlet.Aperture,
            intake.Aperture,
            () => pair.Horizontal.Metres,
            distance => PairCheck.ByDistance(pair, new(distance)),
            pair.UsesHandbook
        );
    }

    public bool Passes(PlacedArea area, PlacedOpening<Intake> intake)
    {
        var horizontal = PairCheck.Horizontal(area, intake);
        return Passes(
            new(0, 0, intake.Top, intake.Bottom, default, false, false, false, default),
            StringFinder.Straight(layout.Massing.Scene, area.Aperture, intake.Aperture),
            area.Aperture,
            intake.Aperture,
            () => horizontal.Metres,
            distance => PairCheck.ByDistance(layout.Site, area, intake, new(distance), horizontal),
            isCovered: false
        );
    }

    private bool Passes(
        Key key,
        StretchedString straight,
        Aperture from,
        Aperture to,
        Func<double> horizontal,
        Func<double, List<MethodResult>> judge,
        bool isCovered
    )
    {
        if (!memories.TryGetValue(key, out var memory))
        {
            var methods = judge(straight.Length).FindAll(method => method.IsInBasis);
            memories[key] = memory = new()
            {
                IsCovered = isCovered || methods.Count > 0,
                DependsOnPlan = methods.Exists(method => !MethodNames.ForBasis.Contains(method.Method)),
            };
        }

        stretched = straight.IsLowerBound
            ? stretched with
            {
                From = Math.Max(stretched.From, straight.Length),
            }
            : new(straight.Length, straight.Length);
        if (!memory.IsCovered || (straight.IsLowerBound && double.IsFinite(stretched.To) && !At(stretched.To)))
        {
            return false;
        }

        if (At(stretched.From) is var passes && (passes || !straight.IsLowerBound))
        {
            return passes;
        }

        var found = StringFinder.Find(layout.Massing.Scene, from, to);
        stretched = found.IsLowerBound
            ? new(0, double.PositiveInfinity)
            : new(found.Length - Slack, found.Length + Slack);
        return !found.IsLowerBound && At(found.Length);

        bool At(double distance)
        {
            var plan = memory.DependsOnPlan ? horizontal() : 0;
            if (distance >= memory.Passed.Stretched && plan >= memory.Passed.Plan)
            {
                return true;
            }

            if (distance < PairDistance.Touching || (distance <= memory.Failed.Stretched && plan <= memory.Failed.Plan))
            {
                return false;
            }

            var verdict = judge(distance).TrueForAll(method => !method.IsInBasis || method.Verdict == Verdict.Pass);
            (verdict ? ref memory.Passed : ref memory.Failed) = (distance, plan);
            return verdict;
        }
    }

    /// <summary>All that the methods depend on, apart from the two distances.</summary>
    private readonly record struct Key(
        double Outlet,
        double OutletTop,
        double IntakeTop,
        double IntakeBottom,
        Interval StackHeight,
        bool IsHidden,
        bool IsPointedAway,
        bool IsOpenAbove,
        Aim Aim,
        double? OverWall = null,
        bool IsHotJet = false
    );

    private sealed class Memory
    {
        public (double Stretched, double Plan) Passed = (double.PositiveInfinity, 0);
        public (double Stretched, double Plan) Failed = (-1, 0);

        public bool IsCovered { get; init; }

        public bool DependsOnPlan { get; init; }
    }
}
