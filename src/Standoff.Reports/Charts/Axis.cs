using System.Globalization;
using Standoff.Quantities;

namespace Standoff.Reports.Charts;

/// <summary>A labelled value on an axis.</summary>
internal readonly record struct AxisTick(double At, string Text);

/// <summary>A chart's range along one direction, with its labelled ticks.</summary>
internal sealed record Axis(string Title, double From, double To, bool IsLogarithmic, AxisTick[] Ticks)
{
    private const double LeastRange = 1e-6;

    /// <summary>Keeps an end that is already round from being widened by a rounding error.</summary>
    private const double RoundingAllowance = 1e-9;

    /// <summary>From this power of ten, a tick is written with an exponent.</summary>
    private const int FirstExponent = 4;

    private const string SuperscriptDigits = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    /// <summary>A range widened to round numbers.</summary>
    public static Axis Linear(string title, double from, double to, int mostTicks = 6)
    {
        var step = RoundStep(Math.Max(to - from, LeastRange) / mostTicks);
        var first = Math.Floor(from / step + RoundingAllowance) * step;
        var last = Math.Ceiling(Math.Max(to, from + LeastRange) / step - RoundingAllowance) * step;
        var steps = (int)Math.Round((last - first) / step);
        var values = Enumerable.Range(0, steps + 1).Select(i => first + i * step);
        AxisTick[] ticks = [.. values.Select(value => new AxisTick(value, Numbers.Readable(value)))];
        return new(title, first, last, IsLogarithmic: false, ticks);
    }

    /// <summary>A range widened to whole powers of ten.</summary>
    public static Axis Logarithmic(string title, double from, double to)
    {
        var first = (int)Math.Floor(Math.Log10(from) + RoundingAllowance);
        var last = Math.Max(first + 1, (int)Math.Ceiling(Math.Log10(to) - RoundingAllowance));
        AxisTick[] ticks = [.. Enumerable.Range(first, last - first + 1).Select(PowerOfTen)];
        return new(title, Math.Pow(10, first), Math.Pow(10, last), IsLogarithmic: true, ticks);
    }

    /// <summary>The least of 1, 2 or 5 times a power of ten that is at least <paramref name="least"/>.</summary>
    public static double RoundStep(double least)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10(least)));
        var leading = least / power;
        var multiple = leading switch
        {
            <= 1.000001 => 1,
            <= 2 => 2,
            <= 5 => 5,
            _ => 10,
        };
        return power * multiple;
    }

    /// <summary>Where a value falls, from 0 to 1; one off the scale is held at its end.</summary>
    public double Share(double value)
    {
        var share = IsLogarithmic
            ? Math.Log(Math.Max(value, From) / From) / Math.Log(To / From)
            : (value - From) / (To - From);
        return Math.Clamp(share, 0, 1);
    }

    private static AxisTick PowerOfTen(int exponent)
    {
        var value = Math.Pow(10, exponent);
        if (exponent < FirstExponent)
        {
            return new(value, Numbers.Readable(value));
        }

        var digits = exponent.ToString(CultureInfo.InvariantCulture);
        var superscript = string.Concat(digits.Select(digit => SuperscriptDigits[digit - '0']));
        return new(value, "10" + superscript);
    }
}
