using System.Globalization;
using Standoff.Quantities;

namespace Standoff.Methods;

/// <summary>One line of a calculation: symbol = formula = numbers = value.</summary>
/// <param name="Symbol">As the publication prints it.</param>
/// <param name="Title">What the symbol stands for.</param>
/// <param name="Formula">The equation's right-hand side, or the reason for an input's value.</param>
/// <param name="Substituted">The formula with its numbers in SI units; empty for an input.</param>
/// <param name="Value">The result.</param>
/// <param name="Citation">Where the step comes from.</param>
public sealed record Step(
    string Symbol,
    string Title,
    string Formula,
    string Substituted,
    Measure Value,
    Citation Citation
)
{
    /// <summary>An input, or a value that is looked up.</summary>
    internal static Step Given(string symbol, string title, string reason, Measure value, Citation citation) =>
        new(symbol, title, reason, "", value, citation);

    /// <summary>A value that is calculated; <paramref name="numbers"/> is the formula with its values put in.</summary>
    internal static Step Worked(
        string symbol,
        string title,
        string formula,
        Sentence numbers,
        Measure value,
        Citation citation
    )
    {
        var arguments = Array.ConvertAll(numbers.GetArguments(), WriteIfNumber);
        var substituted = string.Format(CultureInfo.InvariantCulture, numbers.Format, arguments);
        return new(symbol, title, formula, substituted, value, citation);
    }

    private static object? WriteIfNumber(object? argument)
    {
        if (argument is not double number)
        {
            return argument;
        }

        var written = Numbers.Working(number);
        return number < 0 ? $"({written})" : written;
    }
}
