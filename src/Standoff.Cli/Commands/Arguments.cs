using System.CommandLine;
using Standoff.Methods;
using Standoff.Quantities;

namespace Standoff.Cli.Commands;

/// <summary>An option whose value is a number with its unit, within bounds.</summary>
internal sealed class QuantityOption : Option<string>
{
    public QuantityOption(string name, string description, Bounds bounds)
        : base(name) =>
        (Description, Bounds, HelpName) = (description, bounds, Units.Describe(bounds.Dimension).Name.Split(' ')[^1]);

    public Bounds Bounds { get; }
}

/// <summary>Reads a command's values, gathering every problem so that the user sees them all at once.</summary>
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
    public double? Optional(QuantityOption option)
    {
        if (parsed.GetValue(option) is not { } text)
        {
            return null;
        }

        var dimension = option.Bounds.Dimension;
        var reading = QuantityParser.Parse(
            text,
            dimension,
            dimension switch
            {
                Dimension.Fraction => Units.None,
                Dimension.Angle => Units.Of(dimension)[0],
                _ => null,
            }
        );
        if (reading.Error is not null)
        {
            // Zero is zero in any unit of length.
            return dimension == Dimension.Length && text.Trim() == "0" && option.Bounds.Complaint(0) is null
                ? 0
                : Problem($"{option.Name}: {reading.Error}");
        }

        firstUnits ??= reading.System;
        return option.Bounds.Complaint(reading.Value) is { } complaint
            ? Problem($"{option.Name} {Phrase.In(reading.System ?? TypedUnits, complaint)}")
            : reading.Value;
    }

    public double Required(QuantityOption option) =>
        Optional(option)
        ?? Problem($"{option.Name} is missing; give it as in {Units.Describe(option.Bounds.Dimension).Examples}");

    public T? Choice<T>(Option<string> option)
        where T : struct, Enum
    {
        var text = parsed.GetValue(option);
        var choice = text is null ? null : Keywords.Find<T>(text);
        if (text is not null && choice is null)
        {
            Problem($"{option.Name}: '{text}' is not known; {Keywords.Suggest(text, Keywords.All<T>())}");
        }

        return choice;
    }

    public T RequiredChoice<T>(Option<string> option)
        where T : struct, Enum
    {
        if (!Has(option))
        {
            Problem($"{option.Name} is missing; write one of {string.Join(", ", Keywords.All<T>())}");
        }

        return Choice<T>(option) ?? default;
    }

    public void ProblemIf(bool isWrong, string message)
    {
        if (isWrong)
        {
            problems.Add(message);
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

    /// <returns>NaN, to stand in for the value.</returns>
    private double Problem(string message)
    {
        problems.Add(message);
        return double.NaN;
    }
}
