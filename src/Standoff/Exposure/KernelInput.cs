namespace Standoff.Exposure;

/// <summary>All that the kernel needs to know of one pair.</summary>
/// <param name="Sector">The winds that reach the intake.</param>
/// <param name="Modes">One for each way in which the exhaust runs.</param>
/// <param name="Hours">The number of slots in which both fans run at all.</param>
/// <param name="Target">The dilution at which the load is 1.</param>
internal sealed record KernelInput(WindSector Sector, ModeLoads[] Modes, int Hours, double Target)
{
    /// <summary>
    /// The 1st percentile of dilution is that of the hour with this rank, from the worst: 1% of the hours, rounded up.
    /// </summary>
    public int PercentileRank => (Hours + 99) / 100;
}

/// <summary>One way in which a pair's exhaust runs.</summary>
/// <param name="LevelLoads">The centreline load in each level of wind.</param>
/// <param name="Mask">1 in each slot in which the exhaust runs in this way and the intake runs; 0 in the rest.</param>
internal readonly record struct ModeLoads(float[] LevelLoads, float[] Mask);

/// <summary>When one fan runs, or two run together.</summary>
/// <param name="Mask">1 in each such slot, and 0 in the rest.</param>
/// <param name="Hours">How many those slots are.</param>
internal readonly record struct RunningSlots(float[] Mask, int Hours);

/// <summary>One pair's sums over the hours.</summary>
/// <param name="Greatest">The worst hour's load.</param>
/// <param name="Percentile">The load that 1% of the running hours reach.</param>
/// <param name="Total">The sum of the hours' loads.</param>
/// <param name="HoursOver">The hours with a load over 1.</param>
internal readonly record struct PairSums(float Greatest, float Percentile, double Total, int HoursOver);

/// <summary>The sums over the hours of all one intake's pairs together.</summary>
/// <param name="HoursOver">The hours with a load over 1.</param>
/// <param name="GreatestLoad">The worst hour's load.</param>
/// <param name="GreatestShare">The greatest share of the air that is exhaust.</param>
internal readonly record struct IntakeSums(int HoursOver, float GreatestLoad, float GreatestShare);
