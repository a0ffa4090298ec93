namespace Standoff.Exposure;

/// <summary>All that the kernel needs to know of one pair.</summary>
/// <param name="Aim">The winds that reach the intake.</param>
/// <param name="Duties">For each way in which the exhaust runs: its centreline load in each level of wind, and 1 in each slot in which both fans run.</param>
/// <param name="Hours">The number of slots in which both run at all.</param>
/// <param name="Target">The dilution at which the load is 1.</param>
internal sealed record KernelInput(WindSector Aim, (float[] Loads, float[] Mask)[] Duties, int Hours, double Target)
{
    /// <summary>The 1st percentile of dilution is that of the hour with this rank, from the worst.</summary>
    public int PercentileRank => (Hours + 99) / 100;
}

/// <summary>One pair's sums over the hours.</summary>
/// <param name="Greatest">The worst hour's load.</param>
/// <param name="Percentile">The load that 1% of the running hours reach.</param>
/// <param name="Total">The sum of the hours' loads.</param>
/// <param name="HoursOver">The hours with a load over 1.</param>
internal readonly record struct PairSums(float Greatest, float Percentile, double Total, int HoursOver);
