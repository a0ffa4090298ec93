using Standoff.Quantities;

namespace Standoff.Methods.Rp1635;

/// <summary>The readings and limits that bear on one RP-1635 result.</summary>
internal static class SeparationNotes
{
    /// <summary>The share by which a flow or diameter is varied, to see whether a result is sensitive to it.</summary>
    private const double Variation = 0.1;

    // A cliff is a change that adds more than a quarter to the distance, and over a metre.
    private const double CliffRatio = 1.25;
    private const double CliffMetres = 1;

    private const double HeightTolerance = 1e-6;
    private const double TemperatureTolerance = 0.1;

    public static IEnumerable<Note> For(Procedure procedure, Table4Rows rows)
    {
        var input = procedure.Input;

        // A range of heights that reaches 0 has already given up the credit.
        if (procedure.HighestStackHeight < -HeightTolerance)
        {
            yield return IntakeAboveOutlet(input, rows);
        }

        if (!procedure.IsHeated && TreatedAsAmbient(input) is { } treatedAsAmbient)
        {
            yield return treatedAsAmbient;
        }

        if (input.IsPointedAway && input.Outlet == OutletKind.Horizontal && procedure.IsHeated)
        {
            yield return new(
                "heated-not-pointed-away",
                $"The outlet is heated and points away. "
                    + $"Standoff gives it the heated treatment and no credit for its direction."
            );
        }

        if (procedure.IsPointedAway && rows.Wind is < Equations.LowestWind or > Equations.HighestWind)
        {
            yield return new(
                "wind-outside-range",
                $"Pointed away, the wind is set to the exit velocity of {new Speed(rows.Wind)}, "
                    + $"outside the range of winds that RP-1635 otherwise uses."
            );
        }

        if (input.MinimumFlow is { } minimum)
        {
            yield return new(
                "variable-flow",
                $"Flows from {minimum} to {input.Flow} were checked; the worst is {new VolumeFlow(rows.Flow)}."
            );
        }

        var velocity = Outlets.Velocity(input.Flow.CubicMetresPerSecond, input.Diameter.Metres);
        if (velocity is > Outlets.FastestPlausible or < Outlets.SlowestPlausible)
        {
            yield return new(
                "implausible-velocity",
                $"An exit velocity of {new Speed(velocity)} is implausible; check the flow, the size and their units."
            );
        }
    }

    /// <summary>
    /// Whether the distance is enough with no credit for height or rise at all, even at a little more flow or size.
    /// </summary>
    public static bool IsBeyondDoubt(SeparationCase input, double distance)
    {
        var sidewaysDiameter = input.IsPointedAway ? input.Diameter.Metres : 0;
        var most = Equations.DistanceWithNoCredit(input.Dilution, input.Flow.CubicMetresPerSecond, sidewaysDiameter);
        return distance >= (1 + Variation) * most;
    }

    /// <summary>
    /// With no distance to judge, the warnings of <see cref="NearFailure"/> for changes that add much.
    /// </summary>
    public static IEnumerable<Note> Sensitivities(SeparationCase input, double required) =>
        NearFailure(input, Math.Max(CliffRatio * required, required + CliffMetres));

    /// <summary>
    /// Warnings that a pair which passes at <paramref name="distance"/> would not if its inputs were a little
    /// different.
    /// </summary>
    public static IEnumerable<Note> NearFailure(SeparationCase input, double distance)
    {
        Change[] changes =
        [
            new("less flow", RequiredWithFlow(input, 1 - Variation)),
            new("less diameter", RequiredWithDiameter(input, 1 - Variation)),
            new("more flow", RequiredWithFlow(input, 1 + Variation)),
            new("more diameter", RequiredWithDiameter(input, 1 + Variation)),
        ];
        var worst = changes.MaxBy(change => change.Required);
        if (worst.Required > distance)
        {
            yield return new("sensitive", $"With 10% {worst.Name} this would need {new Length(worst.Required)}.");
        }

        if (input.Temperature is null)
        {
            yield break;
        }

        var cautiousConstant = Math.Min(input.BuoyancyConstant, Equations.CautiousBuoyancyConstant);
        var cautious = Procedure.Required(input with { BuoyancyConstant = cautiousConstant });
        if (cautious > distance)
        {
            yield return new(
                "buoyancy-constant",
                $"The paper prints two constants for heated exhaust. "
                    + $"With the smaller, k = 10, this would need {new Length(cautious)}."
            );
        }
    }

    private static Note IntakeAboveOutlet(SeparationCase input, Table4Rows rows)
    {
        var level = input with { StackHeight = default, OtherStackHeight = null };
        return new(
            "intake-above-outlet",
            $"The intake's top is {new Length(-rows.StackHeight)} above the outlet. "
                + $"RP-1635 squares that height, so it can earn credit, but Wilson advises against intakes above "
                + $"exhausts. Level with the outlet, it would need {new Length(Procedure.Required(level))}."
        );
    }

    /// <returns>Null if the exhaust is at the ambient temperature anyway.</returns>
    private static Note? TreatedAsAmbient(SeparationCase input)
    {
        if (input.Temperature is not { } temperature)
        {
            return null;
        }

        var aboveAmbient = temperature.Kelvin - input.Ambient.Kelvin;
        if (aboveAmbient > TemperatureTolerance)
        {
            var threshold = new Temperature(input.Ambient.Kelvin + Procedure.HeatedAbove);
            return new(
                "not-heated",
                $"Exhaust at {temperature} is treated as ambient: Standoff gives credit for heat only from {threshold}."
            );
        }

        if (aboveAmbient < -TemperatureTolerance)
        {
            return new(
                "colder-than-ambient",
                $"Exhaust at {temperature} is treated as ambient. RP-1635 does not cover a cold plume, which may sink."
            );
        }

        return null;
    }

    private static double RequiredWithFlow(SeparationCase input, double factor)
    {
        VolumeFlow? minimumFlow = input.MinimumFlow is { } minimum ? Scaled(minimum, factor) : null;
        return Procedure.Required(input with { Flow = Scaled(input.Flow, factor), MinimumFlow = minimumFlow });
    }

    private static double RequiredWithDiameter(SeparationCase input, double factor) =>
        Procedure.Required(input with { Diameter = new(input.Diameter.Metres * factor) });

    private static VolumeFlow Scaled(VolumeFlow flow, double factor) => new(flow.CubicMetresPerSecond * factor);

    /// <summary>A small change to the inputs, and the distance that it would need.</summary>
    private readonly record struct Change(string Name, double Required);
}
