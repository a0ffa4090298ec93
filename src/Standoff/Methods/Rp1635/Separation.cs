using Standoff.Quantities;

namespace Standoff.Methods.Rp1635;

/// <summary>
/// The separation distance of Petersen and Ritter (ASHRAE RP-1635). It is not for laboratory or industrial exhaust, or
/// a packaged unit's own hoods.
/// </summary>
public sealed class Separation
{
    /// <summary>The procedure's standing, as far as it is known.</summary>
    internal const string Status =
        "RP-1635 appears to have been adopted as addendum ag to Standard 62.1-2022. Standoff follows the research "
        + "paper, has not been checked against the addendum, and claims no compliance with it.";

    private readonly Procedure procedure;
    private readonly Table4Rows rows;
    private readonly Func<Step>? target;

    internal Separation(SeparationCase input, Func<Step>? target)
    {
        procedure = new(input);
        rows = procedure.Worst();
        this.target = target;
    }

    public SeparationCase Input => procedure.Input;

    /// <summary>The shortest stretched string that meets the dilution target in every wind.</summary>
    public Length Required => new(procedure.Final(rows));

    public Speed CriticalWind => new(rows.Wind);

    public VolumeFlow CriticalFlow => new(rows.Flow);

    /// <summary>The stack height used: the worst in its range, where it was given one.</summary>
    public Length StackHeight => new(rows.StackHeight);

    /// <summary>The eighteen rows of the paper's Table 4.</summary>
    public IReadOnlyList<Step> Steps => SeparationSteps.For(procedure, rows, target?.Invoke());

    public IReadOnlyList<Note> Notes => [.. SeparationNotes.For(procedure, rows)];

    /// <exception cref="ArgumentException">An input is not a finite number in its range.</exception>
    public static Separation Calculate(SeparationCase input)
    {
        ArgumentNullException.ThrowIfNull(input);
        Bounds.Dilution.Require(input.Dilution);
        Bounds.Flow.Require(input.Flow.CubicMetresPerSecond);
        var upToFullFlow = Bounds.Flow with { Highest = input.Flow.CubicMetresPerSecond };
        upToFullFlow.Require(input.MinimumFlow?.CubicMetresPerSecond);
        Bounds.Size.Require(input.Diameter.Metres);
        Bounds.HeightDifference.Require(input.StackHeight.Metres);
        Bounds.HeightDifference.Require(input.OtherStackHeight?.Metres);
        Bounds.ExhaustTemperature.Require(input.Temperature?.Kelvin);
        Bounds.Ambient.Require(input.Ambient.Kelvin);
        Bounds.BuoyancyConstant.Require(input.BuoyancyConstant);
        return new(input, target: null);
    }

    internal bool IsHeated => procedure.IsHeated;
}
