using Standoff.Methods;
using Standoff.Methods.Rp1635;

namespace Standoff.Tests.Methods;

/// <summary>The search for the worst case, against the equations written out again and tried on a grid.</summary>
public class Rp1635SearchTests
{
    private const double Ambient = 294.3;

    [Fact]
    public void The_search_over_wind_flow_and_height_matches_brute_force()
    {
        var random = new Random(1635);
        for (var i = 0; i < 600; i++)
        {
            var trial = RandomTrial(random, i);
            var expected = ByBruteForce(trial);

            var found = Separation.Calculate(trial.ToCase()).Required.Metres;

            // A grid can only fall short of the worst case, and by more where it is coarse.
            var highest = trial.HasRanges ? expected * 1.01 + 1 : expected * 1.0001 + 0.01;
            Assert.InRange(found, expected - 1e-6, highest);
        }
    }

    /// <summary>The index decides which special cases apply. Every capped outlet is heated.</summary>
    private static Trial RandomTrial(Random random, int index)
    {
        var dilution = random.LogUniform(5, 2000);
        var flow = random.LogUniform(0.02, 10);
        var velocity = random.LogUniform(1, 20);
        var diameter = Math.Sqrt(flow / velocity * 4 / Math.PI);
        var height = random.NextDouble() * 14 - 9;
        var heat = index % 2 == 0 ? random.LogUniform(20, 500) : 0;
        var lowFlow = index % 3 == 0 ? flow / random.LogUniform(1.5, 8) : flow;
        var isCapped = index % 4 == 0;
        var otherHeight = index % 5 == 0 ? 0 : height;
        return new(dilution, flow, lowFlow, diameter, height, otherHeight, heat, isCapped);
    }

    private static double ByBruteForce(Trial trial)
    {
        var windSteps = trial.HasRanges ? 80 : 3000;
        var squaredDistances =
            from wind in Grid(1.5, 10, windSteps)
            from flow in Grid(trial.LowFlow, trial.Flow, 30)
            from height in Grid(trial.Height, trial.OtherHeight, 30)
            select SquaredDistance(trial, wind, flow, height);
        return Math.Sqrt(Math.Max(0, squaredDistances.Max()));
    }

    /// <summary>F1 − F2, by Eq. 31, 35 and 36.</summary>
    private static double SquaredDistance(Trial trial, double u, double q, double h)
    {
        var d = trial.IsCapped ? 10 * trial.Diameter : trial.Diameter;
        var velocity = 4 * q / Math.PI / d / d;
        var heatFactor = Math.Sqrt(1 + 30.5 * trial.Heat * (Ambient + trial.Heat) / (Ambient * Ambient * u * velocity));
        var x = heatFactor * q / (d * u);
        var f1 = 13.6 * trial.Dilution * q / u;
        var f2 = 33.37 * h * h + 254.9 * h * x + 486.9 * x * x;
        return f1 - f2;
    }

    /// <summary>At equal ratios if both ends are positive, and otherwise at equal steps.</summary>
    private static IEnumerable<double> Grid(double from, double to, int steps)
    {
        if (from == to)
        {
            return [from];
        }

        var indexes = Enumerable.Range(0, steps + 1);
        if (from > 0 && to > 0)
        {
            return indexes.Select(i => from * Math.Pow(to / from, (double)i / steps));
        }

        return indexes.Select(i => from + (to - from) * i / steps);
    }

    /// <summary>In SI units. The heat is in kelvin above ambient.</summary>
    private sealed record Trial(
        double Dilution,
        double Flow,
        double LowFlow,
        double Diameter,
        double Height,
        double OtherHeight,
        double Heat,
        bool IsCapped
    )
    {
        public bool HasRanges => LowFlow != Flow || OtherHeight != Height;

        public SeparationCase ToCase() =>
            new()
            {
                Dilution = Dilution,
                Flow = new(Flow),
                MinimumFlow = new(LowFlow),
                Diameter = new(Diameter),
                StackHeight = new(Height),
                OtherStackHeight = new(OtherHeight),
                Temperature = new(Ambient + Heat),
                Outlet = IsCapped ? OutletKind.Capped : OutletKind.Vertical,
            };
    }
}
