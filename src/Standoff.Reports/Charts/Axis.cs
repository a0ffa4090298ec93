using System.Globalization;
using Standoff.Quantities;

namespace Standoff.Reports.Charts;

/// <summary>A chart's range along one direction, with its labelled ticks.</summary>
internal sealed record Axis(string Title, double From, double To, bool IsLogarithmic, (double At, string Text)[] Ticks)
{
    /// <summary>A range widened to round numbers.</summary>
    public static Axis Linear(string title, double from, double to, int mostTicks = 6)
    {
        var step = RoundStep(Math.Max(to - from, 1e-6) / mostTicks);
        (from, to) = (
            Math.Floor(from / step + 1e-9) * step,
            Math.Ceiling(Math.Max(to, from + 1e-6) / step - 1e-9) * step
        );
        return new(
            title,
            from,
            to,
            false,
            [
                .. Enumerable
                    .Range(0, (int)Math.Round((to - from) / step) + 1)
                    .Select(i => (from + i * step, Numbers.Readable(from + i * step))),
            ]
        );
    }

    /// <summary>A range widened to whole powers of ten.</summary>
    public static Axis Logarithmic(string title, double from, double to)
    {
        int first = (int)Math.Floor(Math.Log10(from) + 1e-9),
            last = Math.Max(first + 1, (int)Math.Ceiling(Math.Log10(to) - 1e-9));
        return new(
            title,
            Math.Pow(10, first),
            Math.Pow(10, last),
            true,
            [.. Enumerable.Range(first, last - first + 1).Select(power => (Math.Pow(10, power), Power(power)))]
        );

        static string Power(int power) =>
            power < 4
                ? Numbers.Readable(Math.Pow(10, power))
                : "10"
                    + string.Concat(
                        power.ToString(CultureInfo.InvariantCulture).Select(digit => "⁰¹²³⁴⁵⁶⁷⁸⁹"[digit - '0'])
                    );
    }

    /// <summary>The least of 1, 2 or 5 times a power of ten that is at least <paramref name="least"/>.</summary>
    public static double RoundStep(double least)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10(least)));
        return power
            * (
                (least / power) switch
                {
                    <= 1.000001 => 1,
                    <= 2 => 2,
                    <= 5 => 5,
                    _ => 10,
                }
            );
    }

    /// <summary>Where a value falls, from 0 to 1; one off the scale is held at its end.</summary>
    public double Share(double value) =>
        Math.Clamp(
            IsLogarithmic ? Math.Log(Math.Max(value, From) / From) / Math.Log(To / From) : (value - From) / (To - From),
            0,
            1
        );
}
