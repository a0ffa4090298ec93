namespace Standoff.Exposure;

/// <summary>
/// The hourly sums written plainly. It gives the hours of single pairs, and is the reference for
/// <see cref="VectorKernel"/>.
/// </summary>
internal static class ScalarKernel
{
    /// <summary>A load counts as over 1 only past the rounding of single precision.</summary>
    public const float Limit = 1.000001f;

    /// <summary>The load in each slot of the grid.</summary>
    public static double[] Loads(HourGrid grid, KernelInput pair)
    {
        var loads = new double[grid.Hour.Length];
        for (var slot = 0; slot < loads.Length; slot++)
        {
            loads[slot] = Centreline(grid, pair, slot) * DirectionFactor(grid, pair.Sector, slot);
        }

        return loads;
    }

    public static PairSums Sums(HourGrid grid, KernelInput pair)
    {
        var loads = Loads(grid, pair);
        var percentile = loads.OrderDescending().ElementAt(Math.Max(0, pair.PercentileRank - 1));
        var hoursOver = loads.Count(load => load > Limit);
        return new PairSums((float)loads.Max(), (float)percentile, loads.Sum(), hoursOver);
    }

    /// <summary>The worst centreline load of the modes that run in the slot; 0 if none does.</summary>
    private static double Centreline(HourGrid grid, KernelInput pair, int slot)
    {
        var level = grid.LevelOfVector[slot / HourGrid.Width];
        var worst = 0.0;
        foreach (var mode in pair.Modes)
        {
            worst = Math.Max(worst, mode.Mask[slot] * mode.LevelLoads[level]);
        }

        return worst;
    }

    /// <summary>The share of the centreline load that reaches the intake in the slot's wind.</summary>
    private static double DirectionFactor(HourGrid grid, WindSector sector, int slot)
    {
        if ((grid.SectorBit[slot] & sector.NoCreditBits) != 0)
        {
            return 1;
        }

        var fromMiddle = Math.Abs(Math.IEEERemainder(grid.From[slot] - (double)sector.From, 1));
        var outside = Math.Max(0, fromMiddle - sector.HalfWidth);
        return Math.Pow(2, -sector.Decay * outside * outside);
    }
}
