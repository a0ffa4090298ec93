using Standoff.Quantities;

namespace Standoff.Methods.Rp1635;

/// <summary>
/// A credit that the paper's equations give but that may not be real, with the same case calculated without it.
/// </summary>
internal sealed record Doubt(string Code, string Credit, SeparationCase Without)
{
    private const double TemperatureTolerance = 0.1;
    private const double DistanceTolerance = 1e-6;

    /// <summary>In kelvin.</summary>
    private static readonly double[] UsualFlueTemperatures = [330, 420, 750];

    /// <summary>The doubts that need no geometry.</summary>
    public static IEnumerable<Doubt> Of(SeparationCase input, SourceKind? source, bool isFlowAssumed)
    {
        if (source == SourceKind.PlumbingVent && isFlowAssumed && input.Outlet.IsUpwardJet())
        {
            var capped = input with { Outlet = OutletKind.Capped };
            yield return new(
                "assumed-jet",
                "the jet of an assumed flow, which an unpowered vent does not have",
                capped
            );
        }

        var isColdAmbient = input.Ambient.Kelvin < SeparationCase.DefaultAmbient.Kelvin - TemperatureTolerance;
        if (input.Temperature is not null && isColdAmbient)
        {
            var atDefault = input with { Ambient = SeparationCase.DefaultAmbient };
            yield return new("cold-ambient", "an ambient temperature below the paper's 21.1 °C (70 °F)", atDefault);
        }

        // Taking a flue as cold is cautious only while the intake is below it.
        var isFlue = source is SourceKind.Boiler or SourceKind.Diesel;
        if (isFlue && input.Temperature is null && input.StackHeight.Metres < 0)
        {
            var heated = UsualFlueTemperatures.Select(kelvin => input with { Temperature = new(kelvin) });
            var worst = heated.MaxBy(Procedure.Required)!;
            yield return new(
                "temperature-unknown",
                "having no temperature, though hot exhaust would rise toward the intake above it",
                worst
            );
        }
    }

    /// <returns>Null if <paramref name="distance"/> is enough even without the credit.</returns>
    public Note? At(double distance)
    {
        var needed = new Length(Procedure.Required(Without));
        if (needed.Metres > distance + DistanceTolerance)
        {
            return new(Code, $"The result rests on credit for {Credit}. Without it, the distance would be {needed}.");
        }

        return null;
    }
}
