using Standoff.Quantities;

namespace Standoff.Methods.Rp1635;

/// <summary>A credit that the paper's equations give but that may not be real, with the same case calculated without it.</summary>
internal sealed record Doubt(string Code, string Credit, SeparationCase Without)
{
    /// <summary>The doubts that need no geometry.</summary>
    public static IEnumerable<Doubt> Of(SeparationCase input, SourceKind? source, bool isFlowAssumed)
    {
        if (source == SourceKind.PlumbingVent && isFlowAssumed && input.Outlet.IsUpwardJet())
        {
            yield return new(
                "assumed-jet",
                "the jet of an assumed flow, which an unpowered vent does not have",
                input with
                {
                    Outlet = OutletKind.Capped,
                }
            );
        }

        if (input.Temperature is not null && input.Ambient.Kelvin < SeparationCase.DefaultAmbient.Kelvin - 0.1)
        {
            yield return new(
                "cold-ambient",
                "an ambient temperature below the paper's 21.1 °C (70 °F)",
                input with
                {
                    Ambient = SeparationCase.DefaultAmbient,
                }
            );
        }

        // Taking a flue as cold is cautious only while the intake is below it.
        if (source is SourceKind.Boiler or SourceKind.Diesel && input is { Temperature: null, StackHeight.Metres: < 0 })
        {
            double[] usual = [330, 420, 750];
            yield return new(
                "temperature-unknown",
                "having no temperature, though hot exhaust would rise toward the intake above it",
                usual.Select(kelvin => input with { Temperature = new(kelvin) }).MaxBy(Procedure.Required)!
            );
        }
    }

    /// <returns>Null if <paramref name="distance"/> is enough even without the credit.</returns>
    public Note? At(double distance) =>
        Procedure.Required(Without) is var needed && needed > distance + 1e-6
            ? new(
                Code,
                $"The result rests on credit for {Credit}. Without it, the distance would be {new Length(needed)}."
            )
            : null;
}
