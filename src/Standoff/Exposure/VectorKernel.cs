using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Standoff.Exposure;

/// <summary>The hourly sums for the pairs of one intake, a vector of hours at a time. One thread owns each instance.</summary>
internal sealed class VectorKernel(HourGrid grid)
{
    /// <summary>Loads fall no further than 2 to the minus this, which is far past the greatest dilution that is reported.</summary>
    private const float Steepest = 60;

    private readonly float[] loads = new float[grid.Hour.Length];
    private readonly float[] centreline = new float[grid.Hour.Length];
    private readonly float[] intakeLoads = new float[grid.Hour.Length];
    private readonly float[] intakeShares = new float[grid.Hour.Length];
    private readonly float[] ones = [.. grid.Levels.Select(_ => 1f)];
    private readonly RankFinder ranks = new(grid.Hour.Length);

    /// <summary>The last pair's load in each slot.</summary>
    public ReadOnlySpan<float> Loads => loads;

    /// <summary>The sum of the pairs' loads in each slot.</summary>
    public ReadOnlySpan<float> IntakeLoads => intakeLoads;

    public void StartIntake()
    {
        Array.Clear(intakeLoads);
        Array.Clear(intakeShares);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public PairSums Add(KernelInput pair)
    {
        // Short loops let the processor overlap many vectors; one long one waits on its own chain of results.
        FillPowers(pair.Aim);
        RaiseTwo();
        Span<Vector<float>> result = Vectors(loads),
            sums = Vectors(intakeLoads),
            shares = Vectors(intakeShares);
        var (levels, mask) = pair.Duties.Length == 1 ? pair.Duties[0] : (ones, Centreline(pair));
        var levelOf = grid.LevelOfBlock;
        var running = Vectors(mask);
        Vector<float> perTarget = new((float)(1 / pair.Target)),
            greatest = default,
            total = default;
        Vector<int> over = default;
        for (var i = 0; i < result.Length; i++)
        {
            var load = running[i] * levels[levelOf[i]] * result[i];
            result[i] = load;
            sums[i] += load;
            shares[i] = Vector.MultiplyAddEstimate(load, perTarget, shares[i]);
            greatest = Vector.MaxNative(greatest, load);
            total += load;
            over -= Vector.GreaterThan(load, new(ScalarKernel.Limit));
        }

        var (sum, count) = (Vector.Sum(total), Vector.Sum(over));
        var worst = 0f;
        for (var lane = 0; lane < HourGrid.Width; lane++)
        {
            worst = Math.Max(worst, greatest[lane]);
        }

        return new(worst, ranks.Find(loads, Math.Max(1, pair.PercentileRank)), sum, count);
    }

    /// <summary>For the pairs added so far: the hours over the limit, the worst load, and the greatest share of the air that is exhaust.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (int HoursOver, float Load, float Share) IntakeSums()
    {
        var (over, load, share) = (0, 0f, 0f);
        for (var slot = 0; slot < intakeLoads.Length; slot++)
        {
            (over, load, share) = (
                over + (intakeLoads[slot] > ScalarKernel.Limit ? 1 : 0),
                float.MaxNative(load, intakeLoads[slot]),
                float.MaxNative(share, intakeShares[slot])
            );
        }

        return (over, load, share);
    }

    private static Span<Vector<float>> Vectors(float[] values) =>
        MemoryMarshal.Cast<float, Vector<float>>(values.AsSpan());

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FillPowers(WindSector aim)
    {
        Span<Vector<float>> from = Vectors(grid.From),
            powers = Vectors(loads);
        var sectors = MemoryMarshal.Cast<int, Vector<int>>(grid.SectorBit.AsSpan());
        Vector<float> middle = new(aim.From),
            halfWidth = new(aim.HalfWidth),
            decay = new(-aim.Decay);
        var everywhere = new Vector<int>(aim.Everywhere);
        for (var i = 0; i < powers.Length; i++)
        {
            var apart = Vector.Abs(from[i] - middle);
            var outside = Vector.MaxNative(Vector.MinNative(apart, Vector<float>.One - apart) - halfWidth, default);
            powers[i] =
                Vector.MaxNative(decay * outside * outside, new(-Steepest))
                & Vector.AsVectorSingle(Vector.Equals(sectors[i] & everywhere, default));
        }
    }

    // The whole part of each power goes into the exponent's bits. The rest, within ±½, has a Taylor series good to 3 parts in 10⁶.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RaiseTwo()
    {
        const float A = 0.69314718f,
            B = A * A / 2,
            C = B * A / 3,
            D = C * A / 4,
            E = D * A / 5;
        var rounder = new Vector<float>(3 << 22);
        foreach (ref var power in Vectors(loads))
        {
            var whole = power + rounder;
            var x = power - (whole - rounder);
            var square = x * x;
            var tail = Vector.MultiplyAddEstimate(
                square,
                Vector.MultiplyAddEstimate(x, new(E), new(D)),
                Vector.MultiplyAddEstimate(x, new(C), new(B))
            );
            var series = Vector.MultiplyAddEstimate(
                square,
                tail,
                Vector.MultiplyAddEstimate(x, new(A), Vector<float>.One)
            );
            power = Vector.AsVectorSingle(Vector.AsVectorInt32(series) + (Vector.AsVectorInt32(whole) << 23));
        }
    }

    /// <summary>The centreline load in each slot, for an exhaust that has several flows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private float[] Centreline(KernelInput pair)
    {
        var centre = Vectors(centreline);
        centre.Clear();
        foreach (var (levels, running) in pair.Duties)
        {
            var mask = Vectors(running);
            for (var i = 0; i < centre.Length; i++)
            {
                centre[i] = Vector.MaxNative(centre[i], mask[i] * levels[grid.LevelOfBlock[i]]);
            }
        }

        return centreline;
    }
}
