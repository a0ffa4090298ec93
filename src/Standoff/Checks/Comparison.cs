using Standoff.Methods;
using Standoff.Methods.Dilutions;
using Standoff.Quantities;

namespace Standoff.Checks;

/// <summary>Second opinions on a pair: the dilution methods that are no part of its verdict.</summary>
internal static class Comparison
{
    private static readonly string[] Others =
    [
        MethodNames.WilsonChui,
        MethodNames.WilsonLamb,
        MethodNames.Ashrae1997,
        MethodNames.WilsonCapped,
        MethodNames.Halitsky,
        MethodNames.Gaussian,
    ];

    public static IEnumerable<MethodResult> For(ExhaustPair pair, Length distance, bool hasHandbook)
    {
        if (pair.Exhaust.TargetAt(pair.Flow) is not { } target)
        {
            yield break;
        }

        var (outlet, handbook) = (pair.Outlet, new HandbookCheck(pair));
        var flush = new DilutionCase
        {
            Flow = new(pair.Flow),
            Diameter = new(pair.Exhaust.EffectiveDiameter),
            Outlet = pair.Discharge,
            Distance = distance,
            IsLowOnUpwindWall = outlet.IsLowOnWall,
        };
        var elevated = flush with
        {
            Distance = pair.Horizontal,
            StackHeight = new(Math.Max(0, pair.Sighting.StackHeight.Value.From)),
            Temperature = pair.Exhaust.Temperature,
            Ambient = pair.Site.Ambient,
            Building =
                handbook.Around is { RoofHeight: var height, Width: { } width } && !outlet.IsOnWall
                    ? new(new(height), new(width))
                    : null,
            Roughness = pair.Site.Roughness
                ?? (pair.Site.Terrain is { } terrain ? new(Methods.Handbook.BoundaryLayer.Roughness(terrain)) : null),
        };
        foreach (var method in Others)
        {
            var input = method == MethodNames.Gaussian ? elevated : flush;
            if (DilutionEstimate.TryCalculate(method, input) is { IsWithinLimits: true } estimate)
            {
                var required =
                    method == MethodNames.Gaussian
                        ? null
                        : (Length?)new(Reaching(DilutionEstimate.Model(method), input, target));
                yield return new(method, required, input.Distance, () => estimate.Steps)
                {
                    Verdict = estimate.Dilution >= target ? Verdict.Pass : Verdict.Fail,
                    Measure = method == MethodNames.Gaussian ? Sites.DistanceKind.Horizontal : default,
                    Dilution = estimate.Dilution,
                    Target = target,
                    Notes = estimate.Notes,
                };
            }
        }

        if (!hasHandbook && !outlet.IsOnWall)
        {
            yield return handbook.Judge();
        }
    }

    // The flush-vent models dilute more at every step away, so bisection finds where they reach the target.
    private static double Reaching(DilutionModel model, DilutionCase input, double target)
    {
        var (near, far) = (0.0, 1.0);
        while (!Reaches(far))
        {
            (near, far) = (far, 2 * far);
        }

        while (far - near > 1e-4 * Math.Max(1, far))
        {
            (near, far) = (near + far) / 2 is var middle && Reaches(middle) ? (near, middle) : (middle, far);
        }

        return far;

        bool Reaches(double distance)
        {
            var trial = input with { Distance = new(distance) };
            return model.At(trial, model.CriticalWind(trial) ?? double.NaN) >= target;
        }
    }
}
