using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Standoff.Exposure;

/// <summary>
/// Finds the value of a given rank near the top of many, exactly and without sorting. Floats that are not negative
/// order as their bits do, so it works on those bits as integers.
/// </summary>
internal sealed class RankFinder(int length)
{
    /// <summary>The highest bit below the sign.</summary>
    private const int HighestBit = 1 << 30;

    private readonly Vector<int>[] scratch = new Vector<int>[length / Vector<int>.Count];

    /// <param name="values">Whole vectors of them, none negative.</param>
    /// <param name="rank">1 for the greatest.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public float Find(ReadOnlySpan<float> values, int rank)
    {
        // Split the values into twice as many groups as the rank. The answer is at least the value of that rank among
        // the groups' maxima.
        var all = MemoryMarshal.Cast<float, Vector<int>>(values);
        var maxima = GroupMaxima(all, groups: 2 * rank);
        var floor = ValueOfRank(maxima, rank, floor: 0);

        // Few vectors hold anything above that floor, and only those need be searched.
        var candidates = VectorsAbove(all, floor);
        var areTooFew = candidates.Length * Vector<int>.Count < rank;
        var bits = areTooFew ? floor : ValueOfRank(candidates, rank, floor);
        return BitConverter.Int32BitsToSingle(bits);
    }

    /// <summary>
    /// The greatest value that <paramref name="rank"/> of them reach, or the floor, found one bit at a time.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int ValueOfRank(ReadOnlySpan<Vector<int>> values, int rank, int floor)
    {
        var found = 0;
        for (var bit = HighestBit; bit > 0; bit >>= 1)
        {
            var trial = found | bit;
            if (trial <= floor || CountReaching(values, trial) >= rank)
            {
                found = trial;
            }
        }

        return found;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CountReaching(ReadOnlySpan<Vector<int>> values, int least)
    {
        var justBelow = new Vector<int>(least - 1);
        var count = Vector<int>.Zero;
        foreach (var vector in values)
        {
            // A comparison that holds gives -1.
            count -= Vector.GreaterThan(vector, justBelow);
        }

        return Vector.Sum(count);
    }

    /// <summary>Each lane of the result is one group's greatest value. It overwrites the scratch space.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<Vector<int>> GroupMaxima(ReadOnlySpan<Vector<int>> all, int groups)
    {
        var maxima = scratch.AsSpan(0, Math.Min(all.Length, groups / Vector<int>.Count + 1));
        maxima.Clear();
        for (var start = 0; start < all.Length; start += maxima.Length)
        {
            var row = all.Slice(start, Math.Min(maxima.Length, all.Length - start));
            for (var i = 0; i < row.Length; i++)
            {
                maxima[i] = Vector.Max(maxima[i], row[i]);
            }
        }

        return maxima;
    }

    /// <summary>The vectors with any value above the floor. It overwrites the scratch space.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<Vector<int>> VectorsAbove(ReadOnlySpan<Vector<int>> all, int floor)
    {
        var threshold = new Vector<int>(floor);
        var count = 0;
        foreach (var vector in all)
        {
            if (Vector.GreaterThanAny(vector, threshold))
            {
                scratch[count++] = vector;
            }
        }

        return scratch.AsSpan(0, count);
    }
}
