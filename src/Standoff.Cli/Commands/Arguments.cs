using System.CommandLine;
using Standoff.Methods;
using Standoff.Quantities;

namespace Standoff.Cli.Commands;

/// <summary>
/// Reads a command's values, gathering every problem so that the user sees them all at once, in the order of reading.
/// </summary>
internal sealed class Arguments(ParseResult parsed)
{
    private readonly List<string> problems = [];
    private UnitSystem? firstUnits;

    /// <summary>The system that the first quantity was typed in, which is the natural one to answer in.</summary>
    public UnitSystem TypedUnits => firstUnits ?? UnitSystem.SI;

    public T? Value<T>(Option<T> option) => parsed.GetValue(option);

    public string Value(Argument<string> argument) => parsed.GetRequiredValue(argument);

    public string? Optional(Argument<string?> argument) => parsed.GetValue(argument);

    public string[] Values(Argument<string[]> argument) => parsed.GetValue(argument) ?? [];

    public bool Has(Option option) => parsed.GetResult(option) is { Implicit: false };

    public bool HasAny(params Option[] options) => options.Any(Has);

    /// <summary>The value in SI units; null if the option is absent, and NaN if it is bad.</summary>
    public double? Optional(QuantityOption option) =>
        parsed.GetValue(option) is { } text ? ReadQuantity(option, text) : null;

    public Length? OptionalLength(QuantityOption option) => Optional(option) is { } metres ? new(metres) : null;

    /// <summary>The value in SI units; NaN if it is absent or bad.</summary>
    public double Required(QuantityOption option)
    {
        if (Optional(option) is { } value)
        {
            return value;
        }

        var examples = Units.Describe(option.Bounds.Dimension).Examples;
        AddProblem($"{option.Name} is missing; give it as in {examples}");
        return double.NaN;
    }

    /// <summary>Null if the option is absent, or its word is not known.</summary>
    public T? Choice<T>(Option<string> option)
        where T : struct, Enum
    {
        if (parsed.GetValue(option) is not { } text)
        {
            return null;
        }

        var choice = Keywords.Find<T>(text);
        if (choice is null)
        {
            AddProblem($"{option.Name}: '{text}' is not known; {Keywords.Suggest(text, Keywords.All<T>())}");
        }

        return choice;
    }

    public T RequiredChoice<T>(Option<string> option)
        where T : struct, Enum
    {
        if (!Has(option))
        {
            AddProblem($"{option.Name} is missing; write one of {string.Join(", ", Keywords.All<T>())}");
        }

        return Choice<T>(option) ?? default;
    }

    /// <summary>The name of a file to write, which is a problem unless it has this ending.</summary>
    public string? OptionalPath(Option<string> option, string ending, string problem)
    {
        var path = parsed.GetValue(option);
        ProblemIf(path is not null && !path.EndsWith(ending, StringComparison.OrdinalIgnoreCase), problem);
        return path;
    }

    public void AddProblem(string message) => problems.Add(message);

    public void ProblemIf(bool isWrong, string message)
    {
        if (isWrong)
        {
            AddProblem(message);
        }
    }

    /// <summary>Call once everything is read, and before any of it is used.</summary>
    public void ThrowIfAnyProblem()
    {
        if (problems.Count > 0)
        {
            throw new UsageException([.. problems.Distinct()]);
        }
    }

    /// <summary>The unit of a number that is typed without one; null where a unit must be given.</summary>
    private static Unit? ImpliedUnit(Dimension dimension) =>
        dimension switch
        {
            Dimension.Fraction => Units.None,
            Dimension.Angle => Units.Of(dimension)[0], // Degrees.
            _ => null,
        };

    private double ReadQuantity(QuantityOption option, string text)
    {
        var bounds = option.Bounds;
        var reading = QuantityParser.Parse(text, bounds.Dimension, ImpliedUnit(bounds.Dimension));
        if (reading.Error is not null)
        {
            // Zero is zero in any unit of length.
            var isZeroLength = bounds.Dimension == Dimension.Length && text.Trim() == "0";
            if (isZeroLength && bounds.Complaint(0) is null)
            {
                return 0;
            }

            AddProblem($"{option.Name}: {reading.Error}");
            return double.NaN;
        }

        firstUnits ??= reading.System;
        if (bounds.Complaint(reading.Value) is { } complaint)
        {
            AddProblem($"{option.Name} {Phrase.In(reading.System ?? TypedUnits, complaint)}");
            return double.NaN;
        }

        return reading.Value;
    }
}
