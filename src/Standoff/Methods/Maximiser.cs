namespace Standoff.Methods;

/// <summary>A function's value at one argument.</summary>
internal readonly record struct FunctionPoint(double At, double Value);

/// <summary>Finds the global maximum of a smooth function over a range of positive numbers.</summary>
internal static class Maximiser
{
    private const double GoldenSection = 0.6180339887498949;
    private const double RelativeTolerance = 1e-6;

    /// <summary>
    /// Samples at equal ratios, then closes in on every local peak, since the function need not be concave.
    /// </summary>
    public static FunctionPoint Maximum(double low, double high, int intervals, Func<double, double> function)
    {
        var here = new FunctionPoint(low, function(low));
        var hasRange = high > low;
        if (!hasRange)
        {
            return here;
        }

        // Beyond each end the function counts as −∞, so that an end can be a peak.
        var previous = new FunctionPoint(low, double.NegativeInfinity);
        var best = here;
        var ratio = Math.Pow(high / low, 1.0 / intervals);
        for (var i = 1; i <= intervals + 1; i++)
        {
            var at = i >= intervals ? high : here.At * ratio;
            var value = i > intervals ? double.NegativeInfinity : function(at);
            var next = new FunctionPoint(at, value);
            var isPeak = here.Value > previous.Value && here.Value >= next.Value;
            if (isPeak)
            {
                best = Higher(best, here);
                best = Higher(best, GoldenSectionSearch(previous.At, next.At, function));
            }

            previous = here;
            here = next;
        }

        return best;
    }

    /// <summary>The minimum, found in the same way.</summary>
    public static FunctionPoint Minimum(double low, double high, int intervals, Func<double, double> function)
    {
        var negated = Maximum(low, high, intervals, at => -function(at));
        return new(negated.At, -negated.Value);
    }

    private static FunctionPoint Higher(FunctionPoint first, FunctionPoint second) =>
        second.Value > first.Value ? second : first;

    private static FunctionPoint GoldenSectionSearch(double low, double high, Func<double, double> function)
    {
        var left = Evaluate(function, high - GoldenSection * (high - low));
        var right = Evaluate(function, low + GoldenSection * (high - low));
        while (high - low > RelativeTolerance * high)
        {
            if (left.Value > right.Value)
            {
                high = right.At;
                right = left;
                left = Evaluate(function, high - GoldenSection * (high - low));
            }
            else
            {
                low = left.At;
                left = right;
                right = Evaluate(function, low + GoldenSection * (high - low));
            }
        }

        return Higher(left, right);
    }

    private static FunctionPoint Evaluate(Func<double, double> function, double at) => new(at, function(at));
}
