using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Standoff.Exposure;

/// <summary>
/// The hourly sums for the pairs of one intake, a vector of hours at a time. One thread owns each instance.
/// </summary>
/// <remarks>
/// A load is the target dilution over the actual one, so a load over 1 misses the target. A share is the fraction of
/// the intake's air that is exhaust. A slot is an hour or padding, and a level is a wind speed (see
/// <see cref="HourGrid"/>). A mode is one way in which the exhaust runs, and its mask is 1 in the slots where it and
/// the intake both do. Angles are in turns, so 1 is a full circle.
/// </remarks>
internal sealed class VectorKernel(HourGrid grid)
{
    /// <summary>
    /// The factor for wind direction falls no further than 2 to this power, which is far past the greatest dilution
    /// that is reported.
    /// </summary>
    private const float LowestExponent = -60;

    /// <summary>The bits of a float below its exponent.</summary>
    private const int MantissaBits = 23;

    /// <summary>
    /// 1.5 × 2²³. Adding it rounds a small float to a whole number, and leaves that number in the low bits.
    /// </summary>
    private const float RoundingShift = 3 << (MantissaBits - 1);

    // Each of these has a value for each slot. `loads` holds in turn a pair's exponents, its factors and its loads.
    private readonly float[] loads = new float[grid.Hour.Length];
    private readonly float[] centreline = new float[grid.Hour.Length];
    private readonly float[] intakeLoads = new float[grid.Hour.Length];
    private readonly float[] intakeShares = new float[grid.Hour.Length];

    private readonly float[] oneForEachLevel = [.. grid.Levels.Select(_ => 1f)];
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

    /// <summary>Works out one pair's loads, and adds them to the intake's.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public PairSums Add(KernelInput pair)
    {
        // Short loops let the processor overlap many vectors; one long one waits on its own chain of results.
        FillExponents(pair.Sector);
        RaiseTwoToExponents();

        var mode = pair.Modes.Length == 1 ? pair.Modes[0] : WorstOfModes(pair.Modes);
        var levelLoads = mode.LevelLoads;
        var levelOfVector = grid.LevelOfVector;
        var mask = Vectors(mode.Mask);
        var pairLoads = Vectors(loads);
        var summedLoads = Vectors(intakeLoads);
        var summedShares = Vectors(intakeShares);
        var sharePerLoad = new Vector<float>((float)(1 / pair.Target));
        var greatest = Vector<float>.Zero;
        var total = Vector<float>.Zero;
        var hoursOver = Vector<int>.Zero;
        for (var i = 0; i < pairLoads.Length; i++)
        {
            var load = mask[i] * levelLoads[levelOfVector[i]] * pairLoads[i];
            pairLoads[i] = load;
            summedLoads[i] += load;
            summedShares[i] = Vector.MultiplyAddEstimate(load, sharePerLoad, summedShares[i]);
            greatest = Vector.MaxNative(greatest, load);
            total += load;

            // A comparison that holds gives -1.
            hoursOver -= Vector.GreaterThan(load, new Vector<float>(ScalarKernel.Limit));
        }

        // The lanes are combined before the next call, so that the loop can keep its vectors in registers.
        var pairTotal = Vector.Sum(total);
        var pairHoursOver = Vector.Sum(hoursOver);
        var pairGreatest = GreatestLane(greatest);
        var percentile = ranks.Find(loads, Math.Max(1, pair.PercentileRank));
        return new PairSums(pairGreatest, percentile, pairTotal, pairHoursOver);
    }

    /// <summary>For the pairs added so far.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public IntakeSums IntakeSums()
    {
        var hoursOver = 0;
        var greatestLoad = 0f;
        var greatestShare = 0f;
        for (var slot = 0; slot < intakeLoads.Length; slot++)
        {
            hoursOver += intakeLoads[slot] > ScalarKernel.Limit ? 1 : 0;
            greatestLoad = float.MaxNative(greatestLoad, intakeLoads[slot]);
            greatestShare = float.MaxNative(greatestShare, intakeShares[slot]);
        }

        return new IntakeSums(hoursOver, greatestLoad, greatestShare);
    }

    private static Span<Vector<float>> Vectors(float[] values) =>
        MemoryMarshal.Cast<float, Vector<float>>(values.AsSpan());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float GreatestLane(Vector<float> values)
    {
        var greatest = 0f;
        for (var lane = 0; lane < HourGrid.Width; lane++)
        {
            greatest = Math.Max(greatest, values[lane]);
        }

        return greatest;
    }

    /// <summary>
    /// In each slot, the power of 2 that takes the centreline load to the load in that wind's direction.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FillExponents(WindSector sector)
    {
        var windFrom = Vectors(grid.From);
        var exponents = Vectors(loads);
        var sectorBits = MemoryMarshal.Cast<int, Vector<int>>(grid.SectorBit.AsSpan());
        var middle = new Vector<float>(sector.From);
        var halfWidth = new Vector<float>(sector.HalfWidth);
        var minusDecay = new Vector<float>(-sector.Decay);
        var noCreditBits = new Vector<int>(sector.NoCreditBits);
        for (var i = 0; i < exponents.Length; i++)
        {
            var oneWayRound = Vector.Abs(windFrom[i] - middle);
            var fromMiddle = Vector.MinNative(oneWayRound, Vector<float>.One - oneWayRound);
            var outside = Vector.MaxNative(fromMiddle - halfWidth, Vector<float>.Zero);
            var exponent = Vector.MaxNative(minusDecay * outside * outside, new Vector<float>(LowestExponent));

            // With no direction, or in shared recirculation, the AND makes the exponent 0: the full load.
            var earnsCredit = Vector.Equals(sectorBits[i] & noCreditBits, Vector<int>.Zero);
            exponents[i] = exponent & Vector.AsVectorSingle(earnsCredit);
        }
    }

    /// <summary>
    /// Replaces each exponent with 2 to that power. Its whole part goes into the bits of the float's exponent. The
    /// rest, x, is within ±½, where the Taylor series of 2ˣ is good to 3 parts in 10⁶.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RaiseTwoToExponents()
    {
        // The coefficient of xⁿ is (ln 2)ⁿ/n!.
        const float C1 = 0.69314718f;
        const float C2 = C1 * C1 / 2;
        const float C3 = C2 * C1 / 3;
        const float C4 = C3 * C1 / 4;
        const float C5 = C4 * C1 / 5;
        var shift = new Vector<float>(RoundingShift);
        foreach (ref var value in Vectors(loads))
        {
            var shifted = value + shift;
            var whole = shifted - shift;
            var x = value - whole;
            var xSquared = x * x;

            // Terms are taken in pairs, which do not wait on each other.
            var terms4And5 = Vector.MultiplyAddEstimate(x, new(C5), new(C4));
            var terms2And3 = Vector.MultiplyAddEstimate(x, new(C3), new(C2));
            var terms2To5 = Vector.MultiplyAddEstimate(xSquared, terms4And5, terms2And3);
            var terms0And1 = Vector.MultiplyAddEstimate(x, new(C1), Vector<float>.One);
            var twoToX = Vector.MultiplyAddEstimate(xSquared, terms2To5, terms0And1);

            var wholeAsExponent = Vector.AsVectorInt32(shifted) << MantissaBits;
            value = Vector.AsVectorSingle(Vector.AsVectorInt32(twoToX) + wholeAsExponent);
        }
    }

    /// <summary>
    /// One mode that stands for several. Its mask holds the worst centreline load in each slot, so its
    /// <c>LevelLoads</c> are all 1.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ModeLoads WorstOfModes(ModeLoads[] modes)
    {
        var worst = Vectors(centreline);
        worst.Clear();
        foreach (var (levelLoads, modeMask) in modes)
        {
            var mask = Vectors(modeMask);
            for (var i = 0; i < worst.Length; i++)
            {
                worst[i] = Vector.MaxNative(worst[i], mask[i] * levelLoads[grid.LevelOfVector[i]]);
            }
        }

        return new ModeLoads(oneForEachLevel, centreline);
    }
}
