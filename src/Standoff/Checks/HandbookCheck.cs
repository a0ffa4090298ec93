using Standoff.Methods;
using Standoff.Methods.Dilutions;
using Standoff.Methods.Handbook;
using Standoff.Methods.Rp1168;

namespace Standoff.Checks;

/// <summary>One flow and roughness that the Handbook model is tried at.</summary>
internal sealed record HandbookCase(Plume Plume, double SidewallFactor, double Target);

/// <summary>A case at one distance downwind, with its worst wind and the dilution in that wind.</summary>
internal readonly record struct HandbookTrial(HandbookCase Case, double Distance, double Wind, double Dilution)
{
    /// <summary>The target over the dilution.</summary>
    public double Load => Case.Target / Dilution;

    public bool MeetsTarget => Dilution >= Case.Target;
}

/// <summary>The Handbook's dilution at an intake, in the worst wind, roughness and flow.</summary>
internal sealed class HandbookCheck
{
    /// <summary>The steps, of equal ratio, in which a variable fan's range is tried.</summary>
    private const int FlowSteps = 8;

    /// <summary>The near field of an open stack and of a capped one, in stack heights.</summary>
    private const double JetNearField = 2;
    private const double CappedNearField = 15;

    // Distances downwind are searched between these limits, in metres, and in steps of these ratios.
    private const double Nearest = 0.1;
    private const double Farthest = 1e7;
    private const double StationRatio = 1.2;
    private const double SearchRatio = 1.25;
    private const double Precision = 0.001;

    /// <summary>The Handbook's example repeats its calculation at these multiples of the site's roughness.</summary>
    private static readonly double[] RoughnessMultiples = [0.5, 1, 1.5];

    private readonly ExhaustPair pair;

    /// <summary>From the nearest distance that is tried to the farthest: at least the intake's own depth.</summary>
    private readonly double span;

    /// <summary>
    /// The model has a thin plume pass harmlessly over anything near the stack, where Wilson warns of errors of 10 to
    /// 100 times. An intake is therefore given no more dilution than there is out to this distance.
    /// </summary>
    private readonly double nearField;

    private HandbookTrial? worstTrial;

    private HandbookCheck(ExhaustPair pair, HandbookGeometry geometry, double distance, double beyond = 0)
    {
        this.pair = pair;
        Geometry = geometry;
        Distance = Math.Min(distance, pair.Override?.StringLength?.Metres ?? double.PositiveInfinity);
        Cases = [.. Flows().SelectMany(CasesAt)];

        var outlet = pair.Outlet.Centre;
        var farEdge = pair.Intake.Shape.Hull.Max(corner => (corner - outlet).Plan.Length);
        var nearEdge = (pair.Intake.Shape.Nearest(outlet) - outlet).Plan.Length;
        span = Math.Max(0, farEdge - nearEdge) + beyond;
        nearField = pair.Outlet.HeightAboveSurface * (pair.Discharge.IsUpwardJet() ? JetNearField : CappedNearField);
    }

    public HandbookGeometry Geometry { get; }

    /// <summary>x: the string if <see cref="IsByString"/>, or else in plan between the nearest points.</summary>
    public double Distance { get; }

    public bool IsByString => Geometry is { IsHidden: true, Sidewall: null };

    /// <summary>Every flow and roughness that is tried.</summary>
    public HandbookCase[] Cases { get; }

    /// <summary>
    /// A hidden intake is as far away as its string. On a wall of the outlet's own block, RP-1168's factors from the
    /// roof's edge are used instead if they give more. The two are never stacked.
    /// </summary>
    public static HandbookCheck Of(ExhaustPair pair, RoofZones zones)
    {
        var geometry = HandbookGeometry.Of(pair, zones);
        var inPlan = pair.Horizontal.Metres;
        if (!geometry.IsHidden)
        {
            return new(pair, geometry with { Sidewall = null }, inPlan);
        }

        if (pair.IsFarAndBlocked && geometry.Sidewall is null)
        {
            var byStraightLine = new HandbookCheck(pair, geometry, pair.Straight.Length);
            if (byStraightLine.Worst().MeetsTarget)
            {
                return byStraightLine;
            }
        }

        var byString = new HandbookCheck(pair, geometry with { Sidewall = null }, pair.String.Length);
        if (geometry.Sidewall is null)
        {
            return byString;
        }

        // A plume that is still aloft at the edge is caught by the wake, so it is followed as far as the string too.
        var byFactors = new HandbookCheck(pair, geometry, inPlan, beyond: Math.Max(0, pair.String.Length - inPlan));
        return byFactors.Worst().Load < byString.Worst().Load ? byFactors : byString;
    }

    public HandbookTrial Worst() => worstTrial ??= Trials(Distance).MaxBy(trial => trial.Load);

    /// <summary>
    /// The distances downwind at which an intake that begins at <paramref name="nearest"/> is judged.
    /// </summary>
    public IEnumerable<double> Stations(double nearest)
    {
        yield return nearest;

        var first = Math.Max(nearest, Nearest);
        var last = Math.Max(nearest + span, nearField);
        if (last <= first * (1 + Precision))
        {
            yield break;
        }

        var steps = (int)Math.Ceiling(Math.Log(last / first) / Math.Log(StationRatio));
        for (var i = 1; i <= steps; i++)
        {
            yield return first * Math.Pow(last / first, (double)i / steps);
        }
    }

    /// <summary>
    /// Dilution dips where the plume comes down, so this is the edge of the passing stretch nearest the intake.
    /// </summary>
    public double RequiredDistance()
    {
        var passesHere = Worst().MeetsTarget;

        // Walk from the intake until the verdict changes: inward if it passes, and outward if it fails.
        var step = passesHere ? 1 / SearchRatio : SearchRatio;
        var here = Math.Max(Distance, Nearest);
        while (Passes(here * step) == passesHere)
        {
            here *= step;
            if (here is < Nearest or > Farthest)
            {
                return passesHere ? 0 : here;
            }
        }

        var failing = Math.Min(here, here * step);
        var passing = Math.Max(here, here * step);
        while (passing - failing > Precision * passing)
        {
            var middle = (failing + passing) / 2;
            if (Passes(middle))
            {
                passing = middle;
            }
            else
            {
                failing = middle;
            }
        }

        return passesHere ? Math.Min(passing, Distance) : passing;
    }

    private IEnumerable<double> Flows()
    {
        var least = pair.Exhaust.LeastFlow?.CubicMetresPerSecond ?? pair.Flow;
        if (least >= pair.Flow)
        {
            return [pair.Flow];
        }

        var turndown = pair.Flow / least;
        return Enumerable.Range(0, FlowSteps + 1).Select(i => least * Math.Pow(turndown, (double)i / FlowSteps));
    }

    private IEnumerable<double> SiteRoughnesses()
    {
        if (pair.Site.Roughness is { } known)
        {
            return [known.Metres];
        }

        var terrains = pair.Site.Terrain is { } terrain ? [terrain] : Enum.GetValues<Terrain>();
        return terrains.Select(BoundaryLayer.Roughness);
    }

    private IEnumerable<HandbookCase> CasesAt(double flow)
    {
        var outlet = pair.Outlet;
        var diameter = pair.Exhaust.EffectiveDiameter;
        var beta = pair.Discharge.IsUpwardJet() ? 1 : 0;
        var buildingHeight = outlet.Roof is null ? outlet.Centre.Z : Geometry.RoofHeight;
        var sidewallFactor = Geometry.Sidewall is { } wall ? (wall with { Flow = flow }).Factor(WindAngle.Worst) : 1;
        var target = pair.Exhaust.TargetAt(flow)!.Value;
        foreach (var siteRoughness in SiteRoughnesses())
        {
            foreach (var multiple in RoughnessMultiples)
            {
                var plume = new Plume(
                    flow,
                    diameter,
                    beta,
                    outlet.HeightAboveSurface,
                    Geometry.Top.Value,
                    buildingHeight,
                    multiple * siteRoughness
                );
                yield return new(plume, sidewallFactor, target);
            }
        }
    }

    private IEnumerable<HandbookTrial> Trials(double nearest)
    {
        foreach (var distance in Stations(nearest).Reverse())
        {
            foreach (var tried in Cases)
            {
                var worst = tried.Plume.Worst(distance);
                var dilution = Math.Clamp(worst.Dilution * tried.SidewallFactor, 1, DilutionModel.Ceiling);
                yield return new(tried, distance, worst.Wind, dilution);
            }
        }
    }

    private bool Passes(double distance) => Trials(distance).All(trial => trial.MeetsTarget);
}
