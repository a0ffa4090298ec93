using Standoff.Quantities;

namespace Standoff.Methods.Dilutions;

/// <summary>One published way to estimate the least dilution at a distance. SI units.</summary>
internal abstract class DilutionModel
{
    /// <summary>Far beyond anything measured; it keeps an exponential term finite.</summary>
    public const double Ceiling = 1e9;

    /// <summary>Whether RP-1168's sidewall factors may be applied to the result.</summary>
    public virtual bool TakesSidewallFactors => false;

    /// <summary>What the model needs and the case lacks, in words; null if nothing.</summary>
    public virtual string? Missing(DilutionCase input) => null;

    /// <summary>The wind that gives the least dilution; null if the wind is no part of the model.</summary>
    public abstract double? CriticalWind(DilutionCase input);

    /// <summary>The dilution in one wind.</summary>
    public abstract double At(DilutionCase input, double wind);

    /// <summary>Adds the steps, and a note for each assumption.</summary>
    public abstract void Explain(DilutionCase input, double wind, Calculation work);

    /// <summary>A note for each limit of validity that the case is outside.</summary>
    public abstract IEnumerable<Note> Limits(DilutionCase input, double wind);

    public static Step VelocityStep(double flow, double diameter, Citation citation) =>
        Step.Worked(
            "V",
            "Exit velocity",
            "Q / (π·d²/4)",
            $"{flow} / (π × {diameter}²/4)",
            new(Outlets.Velocity(flow, diameter), Dimension.Speed),
            citation
        );

    protected static Step VelocityStep(DilutionCase input, Citation citation) =>
        VelocityStep(input.Flow.CubicMetresPerSecond, input.Diameter.Metres, citation);

    protected static Step WindStep(DilutionCase input, double wind, string whyCritical, Citation citation)
    {
        var speed = new Measure(wind, Dimension.Speed);
        return input.Wind is null
            ? Step.Given("U", "Critical wind", whyCritical, speed, citation)
            : Step.Given("U", "Wind at the roof", "", speed, citation);
    }

    protected static void NoteNoStackCredit(DilutionCase input, Calculation work) =>
        work.NoteIf(
            input.StackHeight.Metres > 0,
            "flush-vent",
            $"The method is for flush vents, and gives no credit for the stack's {input.StackHeight}."
        );
}
