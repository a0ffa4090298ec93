using Standoff.Quantities;

namespace Standoff.Methods.Rp1635;

/// <summary>The readings and limits that bear on one RP-1635 result.</summary>
internal static class SeparationNotes
{
    private const double Tolerance = 0.1;

    public static IEnumerable<Note> For(Procedure procedure, Table4Rows sheet)
    {
        var input = procedure.Input;

        // A range of heights that reaches 0 has already given up the credit.
        if (Math.Max(input.StackHeight.Metres, (input.OtherStackHeight ?? input.StackHeight).Metres) < -1e-6)
        {
            var level = new Length(Procedure.Required(input with { StackHeight = default, OtherStackHeight = null }));
            yield return new(
                "intake-above-outlet",
                $"The intake's top is {new Length(-sheet.StackHeight)} above the outlet. RP-1635 squares that height, so it can earn credit, but Wilson advises against intakes above exhausts. Level with the outlet, it would need {level}."
            );
        }

        if (
            !procedure.IsHeated
            && input.Temperature is { } temperature
            && Math.Abs(temperature.Kelvin - input.Ambient.Kelvin) > 0.1
        )
        {
            yield return temperature.Kelvin > input.Ambient.Kelvin
                ? new(
                    "not-heated",
                    $"Exhaust at {temperature} is treated as ambient: Standoff gives credit for heat only from {new Temperature(input.Ambient.Kelvin + Procedure.HeatedAbove)}."
                )
                : new(
                    "colder-than-ambient",
                    $"Exhaust at {temperature} is treated as ambient. RP-1635 does not cover a cold plume, which may sink."
                );
        }

        if (input.IsPointedAway && input.Outlet == OutletKind.Horizontal && procedure.IsHeated)
        {
            yield return new(
                "heated-not-pointed-away",
                $"The outlet is heated and points away. Standoff gives it the heated treatment and no credit for its direction."
            );
        }

        if (procedure.IsPointedAway && sheet.Wind is < Equations.LowestWind or > Equations.HighestWind)
        {
            yield return new(
                "wind-outside-range",
                $"Pointed away, the wind is set to the exit velocity of {new Speed(sheet.Wind)}, outside the range of winds that RP-1635 otherwise uses."
            );
        }

        if (input.MinimumFlow is { } minimum)
        {
            yield return new(
                "variable-flow",
                $"Flows from {minimum} to {input.Flow} were checked; the worst is {new VolumeFlow(sheet.Flow)}."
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

    /// <summary>Whether the distance is enough with no credit for height or rise at all, even at a little more flow or size.</summary>
    public static bool IsBeyondDoubt(SeparationCase input, double distance) =>
        distance * distance
        >= Math.Pow(1 + Tolerance, 2)
            * Equations.F1(
                input.Dilution,
                Math.Max(
                    input.Flow.CubicMetresPerSecond,
                    input.IsPointedAway ? Outlets.Area(input.Diameter.Metres) * Equations.LowestWind : 0
                ),
                Equations.LowestWind
            );

    /// <summary>With no distance to judge, the same warnings for changes that would add more than a quarter, and over a metre.</summary>
    public static IEnumerable<Note> Cliffs(SeparationCase input, double required) =>
        NearFailure(input, Math.Max(1.25 * required, required + 1));

    /// <summary>Warnings that a pair which passes at <paramref name="distance"/> would not if its inputs were a little different.</summary>
    public static IEnumerable<Note> NearFailure(SeparationCase input, double distance)
    {
        var (change, needed) = new[] { 1 - Tolerance, 1 + Tolerance }
            .SelectMany(factor =>
                new[]
                {
                    (
                        $"{(factor > 1 ? "more" : "less")} flow",
                        input with
                        {
                            Flow = Scaled(input.Flow, factor),
                            MinimumFlow = input.MinimumFlow is { } minimum ? Scaled(minimum, factor) : null,
                        }
                    ),
                    (
                        $"{(factor > 1 ? "more" : "less")} diameter",
                        input with
                        {
                            Diameter = new(input.Diameter.Metres * factor),
                        }
                    ),
                }
            )
            .Select(trial => (trial.Item1, Procedure.Required(trial.Item2)))
            .MaxBy(trial => trial.Item2);
        if (needed > distance)
        {
            yield return new("sensitive", $"With 10% {change} this would need {new Length(needed)}.");
        }

        if (
            input.Temperature is not null
            && Procedure.Required(
                input with
                {
                    BuoyancyConstant = Math.Min(input.BuoyancyConstant, Equations.CautiousBuoyancyConstant),
                }
            )
                is var cautious
            && cautious > distance
        )
        {
            yield return new(
                "buoyancy-constant",
                $"The paper prints two constants for heated exhaust. With the smaller, k = 10, this would need {new Length(cautious)}."
            );
        }
    }

    private static VolumeFlow Scaled(VolumeFlow flow, double factor) => new(flow.CubicMetresPerSecond * factor);
}
