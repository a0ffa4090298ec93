using Standoff.Checks;
using Standoff.Methods;
using Standoff.Methods.Dilutions;
using Standoff.Methods.Rp1168;
using Standoff.Methods.Rp1635;

namespace Standoff.Exposure;

/// <summary>
/// A pair's load, which is its target over its dilution, when a wind of a given speed blows straight at the intake.
/// It comes from the equations of the check, with the same worst flow, and with no credit that the check doubts.
/// </summary>
internal sealed class CentrelineLoad
{
    /// <summary>A variable fan's range is sampled in this many intervals, in the search for its worst flow.</summary>
    private const int FlowIntervals = 6;

    private readonly double lowestWind;
    private readonly double highestWind;
    private readonly Func<double, double> loadInWind;

    private CentrelineLoad(double lowestWind, double highestWind, Func<double, double> loadInWind)
    {
        this.lowestWind = lowestWind;
        this.highestWind = highestWind;
        this.loadInWind = loadInWind;
    }

    /// <summary>The methods that give the pair a dilution; none if it has no target, or is outside them all.</summary>
    public static string[] MethodsFor(ExhaustPair pair)
    {
        var isWithinRp1635 = pair.Separation is not null;
        if (!pair.UsesHandbook)
        {
            return isWithinRp1635 ? [MethodNames.Rp1635] : [];
        }

        var usesBoth = isWithinRp1635 && pair.Site.Basis.Contains(MethodNames.Rp1635);
        return usesBoth ? [MethodNames.Rp1635, MethodNames.Handbook] : [MethodNames.Handbook];
    }

    /// <summary>One for each reading of the method. In each wind, the greatest of their loads stands.</summary>
    public static IEnumerable<CentrelineLoad> Of(string method, ExhaustPair pair, double distance)
    {
        if (method == MethodNames.Handbook)
        {
            return [ByHandbook(pair)];
        }

        return pair.Credits!.Cases.Distinct().Select(input => ByRp1635(input, distance));
    }

    /// <summary>Raises the load in each level of wind to this method's, where that is greater.</summary>
    /// <param name="loads">One for each level.</param>
    /// <param name="levels">The winds aloft.</param>
    /// <param name="roofWindRatio">The wind at the roof over the wind aloft.</param>
    public void KeepGreater(Span<float> loads, WindLevel[] levels, double roofWindRatio)
    {
        var loadInLowestWind = loadInWind(lowestWind);
        var loadInHighestWind = loadInWind(highestWind);
        for (var i = 0; i < levels.Length; i++)
        {
            var level = levels[i];
            var load = LoadAt(level.Slowest * roofWindRatio);
            if (level.Fastest != level.Slowest)
            {
                load = Math.Max(load, LoadAt(level.Fastest * roofWindRatio));
            }

            loads[i] = Math.Max(loads[i], (float)load);
        }

        // Below the method's range its lowest speed stands in. Above it, there is no credit for the extra speed.
        double LoadAt(double wind)
        {
            if (wind <= lowestWind)
            {
                return loadInLowestWind;
            }

            var load = loadInWind(wind);
            return wind <= highestWind ? load : Math.Max(loadInHighestWind, load);
        }
    }

    private static CentrelineLoad ByRp1635(SeparationCase input, double distance)
    {
        var procedure = new Procedure(input);
        var fullFlow = input.Flow.CubicMetresPerSecond;
        var leastFlow = procedure.Beta > 0 ? input.MinimumFlow?.CubicMetresPerSecond : null;

        // The paper finds a jet that points away to be worst in a wind of its own speed, and that stands for any
        // lighter one.
        var lowest = procedure.IsPointedAway ? Outlets.Velocity(fullFlow, procedure.Diameter) : Equations.LowestWind;
        var highest = Math.Max(lowest, Equations.HighestWind);
        if (leastFlow is { } least)
        {
            return new CentrelineLoad(lowest, highest, wind => LoadAtWorstFlow(least, wind));
        }

        return new CentrelineLoad(lowest, highest, wind => Load(fullFlow, wind));

        double LoadAtWorstFlow(double lowestFlow, double wind) =>
            Maximiser.Maximum(lowestFlow, fullFlow, FlowIntervals, flow => Load(flow, wind)).Value;

        double Load(double flow, double wind)
        {
            var dilution = procedure.DilutionAt(distance, procedure.At(flow, wind));
            return input.Dilution / Bounded(dilution);
        }
    }

    private static CentrelineLoad ByHandbook(ExhaustPair pair)
    {
        var check = HandbookCheck.Of(pair, RoofZones.AllOverTheRoof);
        double[] stations = [.. check.Stations(check.Distance)];
        return new CentrelineLoad(GaussianPlume.LowestWind, GaussianPlume.HighestWind, WorstLoad);

        double WorstLoad(double wind)
        {
            var worst = 0.0;
            foreach (var flowCase in check.Cases)
            {
                foreach (var station in stations)
                {
                    var dilution = flowCase.Plume.At(station, wind) * flowCase.SidewallFactor;
                    worst = Math.Max(worst, flowCase.Target / Bounded(dilution));
                }
            }

            return worst;
        }
    }

    private static double Bounded(double dilution) => Math.Clamp(dilution, 1, DilutionModel.Ceiling);
}
