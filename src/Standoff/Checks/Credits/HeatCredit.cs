using Standoff.Methods;
using Standoff.Methods.Ashrae621;
using Standoff.Methods.Rp1635;
using Standoff.Quantities;

namespace Standoff.Checks.Credits;

/// <summary>The credit for heat, which exhaust earns from <see cref="Procedure.HeatedAbove"/> over ambient.</summary>
internal static class HeatCredit
{
    /// <summary>70 °F is 21.11 °C, and the paper rounds it. In kelvin.</summary>
    private const double Rounding = 0.1;

    /// <summary>35 °C, in kelvin.</summary>
    private const double HotDay = 308.15;

    /// <summary>A design must pass on a mild day too.</summary>
    public static Doubt? ColdAmbient(SeparationCase input)
    {
        var mild = SeparationCase.DefaultAmbient;
        if (input.Temperature is null || input.Ambient.Kelvin >= mild.Kelvin - Rounding)
        {
            return null;
        }

        return new(
            "cold-ambient",
            $"an ambient temperature below the paper's 21.1 °C (70 °F)",
            $"Give the site's summer temperature as 'ambient'.",
            before => before with { Ambient = mild }
        );
    }

    /// <summary>With no ambient given, exhaust that is only warm cannot count on being heated in summer.</summary>
    public static Doubt? AmbientUnknown(SeparationCase input)
    {
        var exhaust = input.Temperature?.Kelvin;
        var isOnlyWarm =
            Procedure.CountsAsHeated(exhaust, input.Ambient.Kelvin) && !Procedure.CountsAsHeated(exhaust, HotDay);
        if (input.Ambient != SeparationCase.DefaultAmbient || !isOnlyWarm)
        {
            return null;
        }

        return new(
            "ambient-unknown",
            $"heat, though the exhaust would not count as heated on a day of {new Temperature(HotDay)}",
            $"Give the site's summer temperature as 'ambient'.",
            Withdraw
        );
    }

    /// <summary>A fast jet reaches the intake before its heat can lift it.</summary>
    public static Doubt? AimedAtIntake(ExhaustPair pair, SeparationCase input)
    {
        var isHotAndSideways = input is { Outlet: OutletKind.Horizontal, Temperature: not null };
        if (!isHotAndSideways || OutletDirection.AimOf(pair.Outlet, pair.Intake) != Aim.Toward)
        {
            return null;
        }

        return new(
            "hot-jet",
            $"the rise of hot exhaust, though it is blown straight at the intake",
            $"Give the outlet a facing that is away from the intake, or turn it upward.",
            Withdraw
        );
    }

    /// <summary>The exhaust taken as cold. It does not thereby gain the credit for pointing away.</summary>
    public static SeparationCase Withdraw(SeparationCase input)
    {
        var isHeated = Procedure.CountsAsHeated(input.Temperature?.Kelvin, input.Ambient.Kelvin);
        return isHeated ? input with { Temperature = null, IsPointedAway = false } : input;
    }
}
