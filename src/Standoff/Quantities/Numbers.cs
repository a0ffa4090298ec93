using System.Globalization;

namespace Standoff.Quantities;

/// <summary>Writes numbers the same way on every machine.</summary>
internal static class Numbers
{
    /// <summary>Three significant figures, or the whole number if it has more.</summary>
    public static string Readable(double value, bool groupThousands = false) => Significant(value, 3, groupThousands);

    /// <summary>Enough figures for a reviewer to repeat a step on a calculator.</summary>
    public static string Working(double value, int figures = 5) => Significant(value, figures, groupThousands: false);

    public static string Fixed(double value, int decimals) =>
        (Math.Round(value, decimals, MidpointRounding.AwayFromZero) + 0.0).ToString(
            "F" + decimals,
            CultureInfo.InvariantCulture
        );

    /// <summary>At most this many decimals, without trailing zeros.</summary>
    public static string Trimmed(double value, int decimals) =>
        decimals > 0 ? Fixed(value, decimals).TrimEnd('0').TrimEnd('.') : Fixed(value, 0);

    private static string Significant(double value, int figures, bool groupThousands)
    {
        var size = Math.Abs(value);
        if (size < 1e-14)
        {
            return "0";
        }

        if (size is >= 1e9 or < 1e-5)
        {
            return value.ToString("0." + new string('#', figures - 1) + "e0", CultureInfo.InvariantCulture);
        }

        var decimals = Math.Max(0, figures - 1 - (int)Math.Floor(Math.Log10(size)));
        var text = value.ToString((groupThousands ? "N" : "F") + decimals, CultureInfo.InvariantCulture);
        return decimals > 0 ? text.TrimEnd('0').TrimEnd('.') : text;
    }
}
