using System.Globalization;

namespace Standoff.Quantities;

/// <summary>Writes numbers the same way on every machine.</summary>
internal static class Numbers
{
    /// <summary>Anything smaller is floating-point error, and is written as 0.</summary>
    private const double Negligible = 1e-14;

    // Outside this range, a number is written with an exponent.
    private const double SmallestPlain = 1e-5;
    private const double LargestPlain = 1e9;

    /// <summary>Three significant figures, or the whole number if it has more.</summary>
    public static string Readable(double value, bool groupThousands = false) => Significant(value, 3, groupThousands);

    /// <summary>Enough figures for a reviewer to repeat a step on a calculator.</summary>
    public static string Working(double value, int figures = 5) => Significant(value, figures, groupThousands: false);

    public static string Fixed(double value, int decimals)
    {
        // Adding zero turns −0 into 0.
        var rounded = Math.Round(value, decimals, MidpointRounding.AwayFromZero) + 0.0;
        return rounded.ToString("F" + decimals, CultureInfo.InvariantCulture);
    }

    /// <summary>At most this many decimals, without trailing zeros.</summary>
    public static string Trimmed(double value, int decimals) =>
        decimals > 0 ? WithoutTrailingZeros(Fixed(value, decimals)) : Fixed(value, 0);

    private static string Significant(double value, int figures, bool groupThousands)
    {
        var size = Math.Abs(value);
        if (size < Negligible)
        {
            return "0";
        }

        if (size is >= LargestPlain or < SmallestPlain)
        {
            var scientific = "0." + new string('#', figures - 1) + "e0";
            return value.ToString(scientific, CultureInfo.InvariantCulture);
        }

        var exponent = (int)Math.Floor(Math.Log10(size));
        var decimals = Math.Max(0, figures - 1 - exponent);
        var format = (groupThousands ? "N" : "F") + decimals;
        var text = value.ToString(format, CultureInfo.InvariantCulture);
        return decimals > 0 ? WithoutTrailingZeros(text) : text;
    }

    private static string WithoutTrailingZeros(string text) => text.TrimEnd('0').TrimEnd('.');
}
