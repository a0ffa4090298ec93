namespace Standoff.Exposure;

/// <summary>The hourly sums written plainly. It gives the hours of single pairs, and is the reference for <see cref="VectorKernel"/>.</summary>
internal static class ScalarKernel
{
    /// <summary>A load counts as over 1 only past the rounding of single precision.</summary>
    public const float Limit = 1.000001f;

    /// <summary>The load in each slot of the grid.</summary>
    public static double[] Loads(HourGrid grid, KernelInput pair)
    {
        var (aim, loads) = (pair.Aim, new double[grid.Hour.Length]);
        for (var slot = 0; slot < loads.Length; slot++)
        {
            var centreline = 0.0;
            foreach (var (levels, mask) in pair.Duties)
            {
                centreline = Math.Max(centreline, mask[slot] * levels[grid.LevelOfBlock[slot / HourGrid.Width]]);
            }

            var outside = Math.Max(
                0,
                Math.Abs(Math.IEEERemainder(grid.From[slot] - (double)aim.From, 1)) - aim.HalfWidth
            );
            loads[slot] =
                centreline
                * ((grid.SectorBit[slot] & aim.Everywhere) != 0 ? 1 : Math.Pow(2, -aim.Decay * outside * outside));
        }

        return loads;
    }

    public static PairSums Sums(HourGrid grid, KernelInput pair)
    {
        var loads = Loads(grid, pair);
        return new(
            (float)loads.Max(),
            (float)loads.OrderDescending().ElementAt(Math.Max(0, pair.PercentileRank - 1)),
            loads.Sum(),
            loads.Count(load => load > Limit)
        );
    }
}
