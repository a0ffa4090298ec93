namespace Standoff.Methods;

/// <summary>Finds the global maximum of a smooth function over a range of positive numbers.</summary>
internal static class Maximiser
{
    private const double Golden = 0.6180339887498949;

    /// <summary>Samples at equal ratios, then closes in on every local peak, since the function need not be concave.</summary>
    public static (double At, double Value) Over(double low, double high, int intervals, Func<double, double> function)
    {
        (double At, double Value) here = (low, function(low)),
            before = (low, double.NegativeInfinity),
            best = here;
        var ratio = Math.Pow(high / low, 1.0 / intervals);
        for (var i = 1; i <= intervals + 1 && high > low; i++)
        {
            var at = i >= intervals ? high : here.At * ratio;
            var next = (At: at, Value: i > intervals ? double.NegativeInfinity : function(at));
            if (here.Value > before.Value && here.Value >= next.Value)
            {
                best = Higher(Higher(best, here), Refine(before.At, next.At, function));
            }

            (before, here) = (here, next);
        }

        return best;
    }

    public static (double At, double Value) Least(double low, double high, int intervals, Func<double, double> function)
    {
        var (at, value) = Over(low, high, intervals, x => -function(x));
        return (at, -value);
    }

    private static (double At, double Value) Higher((double At, double Value) a, (double At, double Value) b) =>
        b.Value > a.Value ? b : a;

    private static (double At, double Value) Refine(double low, double high, Func<double, double> function)
    {
        double left = high - Golden * (high - low),
            right = low + Golden * (high - low);
        double atLeft = function(left),
            atRight = function(right);
        while (high - low > 1e-6 * high)
        {
            if (atLeft > atRight)
            {
                (high, right, atRight) = (right, left, atLeft);
                atLeft = function(left = high - Golden * (high - low));
            }
            else
            {
                (low, left, atLeft) = (left, right, atRight);
                atRight = function(right = low + Golden * (high - low));
            }
        }

        return Higher((left, atLeft), (right, atRight));
    }
}
