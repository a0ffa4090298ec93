using Standoff.Methods;
using Standoff.Methods.Dilutions;
using Standoff.Methods.Handbook;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Checks;

/// <summary>Second opinions on a pair: the dilution methods that are no part of its verdict.</summary>
internal static class Comparison
{
    /// <summary>The share of a required distance to which it is found.</summary>
    private const double Precision = 1e-4;

    private static readonly string[] FlushVentMethods =
    [
        MethodNames.WilsonChui,
        MethodNames.WilsonLamb,
        MethodNames.Ashrae1997,
        MethodNames.WilsonCapped,
        MethodNames.Halitsky,
    ];

    public static IEnumerable<MethodResult> For(ExhaustPair pair, Length distance, bool hasHandbook)
    {
        if (pair.Exhaust.TargetAt(pair.Flow) is not { } target)
        {
            yield break;
        }

        var flushVent = AsFlushVent(pair, distance);
        foreach (var method in FlushVentMethods)
        {
            if (DilutionEstimate.TryCalculate(method, flushVent) is { IsWithinLimits: true } estimate)
            {
                var required = DistanceToReach(target, DilutionEstimate.Model(method), flushVent);
                yield return Result(method, estimate, target, required, distance);
            }
        }

        var stack = AsStack(pair, flushVent, HandbookGeometry.Of(pair, RoofZones.WhereTheyLie));
        if (DilutionEstimate.TryCalculate(MethodNames.Gaussian, stack) is { IsWithinLimits: true } gaussian)
        {
            var result = Result(MethodNames.Gaussian, gaussian, target, required: null, stack.Distance);
            yield return result with
            {
                Measure = DistanceKind.Horizontal,
            };
        }

        if (!hasHandbook && !pair.Outlet.IsOnWall)
        {
            yield return HandbookJudge.Judge(pair);
        }
    }

    private static DilutionCase AsFlushVent(ExhaustPair pair, Length distance) =>
        new()
        {
            Flow = new(pair.Flow),
            Diameter = new(pair.Exhaust.EffectiveDiameter),
            Outlet = pair.Discharge,
            Distance = distance,
            IsLowOnUpwindWall = pair.Outlet.IsLowOnWall,
        };

    private static DilutionCase AsStack(ExhaustPair pair, DilutionCase flushVent, HandbookGeometry geometry)
    {
        BuildingSize? building = null;
        if (geometry.Width is { } width && !pair.Outlet.IsOnWall)
        {
            building = new(new Length(geometry.RoofHeight), new Length(width));
        }

        var roughness = pair.Site.Roughness;
        if (roughness is null && pair.Site.Terrain is { } terrain)
        {
            roughness = new Length(BoundaryLayer.Roughness(terrain));
        }

        return flushVent with
        {
            Distance = pair.Horizontal,
            StackHeight = new(Math.Max(0, pair.Geometry.StackHeight.Value.From)),
            Temperature = pair.Exhaust.Temperature,
            Ambient = pair.Site.Ambient,
            Building = building,
            Roughness = roughness,
        };
    }

    private static MethodResult Result(
        string method,
        DilutionEstimate estimate,
        double target,
        Length? required,
        Length actual
    ) =>
        new(method, required, actual, () => estimate.Steps)
        {
            Verdict = estimate.Dilution >= target ? Verdict.Pass : Verdict.Fail,
            Dilution = estimate.Dilution,
            Target = target,
            Notes = estimate.Notes,
        };

    // The flush-vent models dilute more at every step away, so bisection finds where they reach the target.
    private static Length DistanceToReach(double target, DilutionModel model, DilutionCase input)
    {
        var near = 0.0;
        var far = 1.0;
        while (!ReachesTarget(far))
        {
            near = far;
            far *= 2;
        }

        while (far - near > Precision * Math.Max(1, far))
        {
            var middle = (near + far) / 2;
            if (ReachesTarget(middle))
            {
                far = middle;
            }
            else
            {
                near = middle;
            }
        }

        return new(far);

        bool ReachesTarget(double distance)
        {
            var trial = input with { Distance = new(distance) };
            var wind = model.CriticalWind(trial) ?? double.NaN;
            return model.At(trial, wind) >= target;
        }
    }
}
