using Standoff.Quantities;

namespace Standoff.Exposure;

/// <summary>
/// The hours over the limit in the winds from one point of the compass, and their range of speeds in m/s.
/// </summary>
internal readonly record struct WindTally(int Hours, double Slowest, double Fastest)
{
    /// <summary>The winds of the slots whose load is over the limit, the commonest first.</summary>
    public static List<WindCause> Causes(HourGrid grid, ReadOnlySpan<float> loads)
    {
        // The last is for hours with no direction.
        var tallies = new WindTally[WindRose.Sectors + 1];
        for (var slot = 0; slot < loads.Length; slot++)
        {
            if (loads[slot] > ScalarKernel.Limit)
            {
                var sector = grid.RoseSector[slot];
                tallies[sector] = tallies[sector].WithHour(grid.HourIn(slot).Speed.MetresPerSecond);
            }
        }

        var causes = tallies.Select((tally, sector) => tally.AsCause(sector));
        return [.. causes.Where(cause => cause.Hours > 0).OrderByDescending(cause => cause.Hours)];
    }

    private WindTally WithHour(double speed)
    {
        var slowest = Hours == 0 ? speed : Math.Min(Slowest, speed);
        return new WindTally(Hours + 1, slowest, Math.Max(Fastest, speed));
    }

    private WindCause AsCause(int sector)
    {
        var name = sector < WindRose.Sectors ? WindRose.Names[sector] : "calm";
        return new WindCause(name, Hours, new Speed(Slowest), new Speed(Fastest));
    }
}
