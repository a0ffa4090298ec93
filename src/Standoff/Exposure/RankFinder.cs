using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Standoff.Exposure;

/// <summary>Finds the value of a given rank near the top of many, exactly and without sorting. Floats that are not negative order as their bits do.</summary>
internal sealed class RankFinder(int length)
{
    private readonly Vector<int>[] kept = new Vector<int>[length / Vector<int>.Count];

    /// <param name="values">Whole vectors of them, none negative.</param>
    /// <param name="rank">1 for the greatest.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public float Find(ReadOnlySpan<float> values, int rank)
    {
        // Deal the values into twice as many piles as the rank. The answer is at least the value of that rank among the piles' tops.
        var all = MemoryMarshal.Cast<float, Vector<int>>(values);
        var tops = kept.AsSpan(0, Math.Min(all.Length, 2 * rank / Vector<int>.Count + 1));
        tops.Clear();
        for (var start = 0; start < all.Length; start += tops.Length)
        {
            var round = all.Slice(start, Math.Min(tops.Length, all.Length - start));
            for (var i = 0; i < round.Length; i++)
            {
                tops[i] = Vector.Max(tops[i], round[i]);
            }
        }

        var floor = Search(tops, rank, 0);
        var (count, threshold) = (0, new Vector<int>(floor));
        foreach (var vector in all)
        {
            if (Vector.GreaterThanAny(vector, threshold))
            {
                kept[count++] = vector;
            }
        }

        return BitConverter.Int32BitsToSingle(
            count * Vector<int>.Count < rank ? floor : Search(kept.AsSpan(0, count), rank, floor)
        );
    }

    // The greatest value that `rank` of them reach, or the floor, found one bit at a time.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int Search(ReadOnlySpan<Vector<int>> values, int rank, int floor)
    {
        var found = 0;
        for (var bit = 1 << 30; bit > 0; bit >>= 1)
        {
            found |= (found | bit) <= floor || CountReaching(values, found | bit) >= rank ? bit : 0;
        }

        return found;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CountReaching(ReadOnlySpan<Vector<int>> values, int least)
    {
        Vector<int> below = new(least - 1),
            count = default;
        foreach (var vector in values)
        {
            count -= Vector.GreaterThan(vector, below);
        }

        return Vector.Sum(count);
    }
}
