using Standoff.Checks;
using Standoff.Methods;
using Standoff.Methods.Dilutions;
using Standoff.Methods.Rp1168;
using Standoff.Methods.Rp1635;

namespace Standoff.Exposure;

/// <summary>
/// A pair's load, which is its target over its dilution, when a wind of a given speed blows straight at the intake.
/// It comes from the equations of the check, with the same credits and the same worst flow.
/// </summary>
internal sealed class CentrelineLoad
{
    private readonly double lowestWind;
    private readonly double highestWind;
    private readonly Func<double, double> load;

    private CentrelineLoad(double lowestWind, double highestWind, Func<double, double> load) =>
        (this.lowestWind, this.highestWind, this.load) = (lowestWind, highestWind, load);

    /// <summary>The methods that give the pair a dilution; none if it has no target, or is outside them all.</summary>
    public static string[] MethodsFor(ExhaustPair pair) =>
        pair.Separation is null ? (pair.UsesHandbook ? [MethodNames.Handbook] : [])
        : !pair.UsesHandbook ? [MethodNames.Rp1635]
        : pair.Site.Basis.Contains(MethodNames.Rp1635) ? [MethodNames.Rp1635, MethodNames.Handbook]
        : [MethodNames.Handbook];

    public static CentrelineLoad Of(string method, ExhaustPair pair, double distance) =>
        method == MethodNames.Rp1635 ? ByRp1635(Input(pair), distance) : ByHandbook(pair);

    /// <summary>The greatest load in each level of wind, with <paramref name="toRoof"/> times the wind aloft at the roof.</summary>
    public void Raise(Span<float> loads, (double Low, double High)[] levels, double toRoof)
    {
        // Below the method's range its lowest speed stands in. Above it, there is no credit for the extra speed.
        double slowest = load(lowestWind),
            fastest = load(highestWind);
        for (var i = 0; i < levels.Length; i++)
        {
            var (low, high) = levels[i];
            loads[i] = Math.Max(loads[i], (float)(low == high ? At(low) : Math.Max(At(low), At(high))));
        }

        double At(double aloft) =>
            aloft * toRoof is var wind && wind <= lowestWind ? slowest
            : wind <= highestWind ? load(wind)
            : Math.Max(fastest, load(wind));
    }

    // Under a canopy no plume rises.
    private static SeparationCase Input(ExhaustPair pair) =>
        pair.Outlet.Cover is null
            ? pair.Separation!.Input
            : pair.Separation!.Input with
            {
                Outlet = pair.Discharge,
                Temperature = null,
            };

    private static CentrelineLoad ByRp1635(SeparationCase input, double distance)
    {
        var procedure = new Procedure(input);
        var (flow, least) = (
            input.Flow.CubicMetresPerSecond,
            procedure.Beta > 0 ? input.MinimumFlow?.CubicMetresPerSecond : null
        );

        // The paper finds a jet that points away to be worst in a wind of its own speed, and that stands for any lighter one.
        var lowest = procedure.IsPointedAway ? Outlets.Velocity(flow, procedure.Diameter) : Equations.LowestWind;
        return new(lowest, Math.Max(lowest, Equations.HighestWind), wind =>
            least is { } from ? WorstFlow(from, wind) : Load(flow, wind)
        );

        double WorstFlow(double from, double wind) => Maximiser.Over(from, flow, 6, trial => Load(trial, wind)).Value;

        double Load(double trial, double wind) =>
            input.Dilution / Bounded(procedure.DilutionAt(distance, procedure.At(trial, wind)));
    }

    private static CentrelineLoad ByHandbook(ExhaustPair pair)
    {
        var check = new HandbookCheck(pair);
        double[] stations = [.. check.Stations(check.Distance)];
        return new(GaussianPlume.LowestWind, GaussianPlume.HighestWind, wind =>
        {
            var worst = 0.0;
            foreach (var trial in check.Cases)
            {
                foreach (var station in stations)
                {
                    worst = Math.Max(
                        worst,
                        trial.Target / Bounded(trial.Plume.At(station, wind) * trial.SidewallFactor)
                    );
                }
            }

            return worst;
        });
    }

    private static double Bounded(double dilution) => Math.Clamp(dilution, 1, DilutionModel.Ceiling);
}
