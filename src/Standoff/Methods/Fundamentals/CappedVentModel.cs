using Standoff.Methods.Dilutions;
using Standoff.Quantities;

namespace Standoff.Methods.Fundamentals;

/// <summary>
/// Eq. 11 of the Fundamentals chapter: Wilson's fit for capped and louvered vents. Distance is from the stack's base.
/// </summary>
internal sealed class CappedVentModel : DilutionModel
{
    private const double CriticalStationWind = 2;

    /// <summary>
    /// The chapter corrects the wind for height only on tall buildings, which elsewhere it takes as over 30 m.
    /// </summary>
    private const double Tall = 30;

    private const double LeastValidDilution = 10;

    public override double? CriticalWind(DilutionCase input)
    {
        if (input.Building is { } building && building.Height.Metres > Tall)
        {
            return RoofWind.ByQuarterPower(CriticalStationWind, RoofWind.StationHeight, building.Height.Metres);
        }

        return CriticalStationWind;
    }

    public override double At(DilutionCase input, double wind) =>
        0.11 * wind * Math.Pow(Distance(input), 2) / input.Flow.CubicMetresPerSecond;

    public override void Explain(DilutionCase input, double wind, Calculation work)
    {
        var equation = Publication.Fundamentals.At("Eq. 11");
        work.Add(WindStep(input, wind, "2 m/s at the weather station", Publication.Fundamentals.At("after Eq. 13")));
        work.AddWorked(
            "r",
            "Distance",
            "from the stack's base, plus its height",
            $"{input.Distance.Metres} + {StackHeight(input)}",
            new(Distance(input), Dimension.Length),
            equation
        );
        work.AddWorked(
            "D",
            "Dilution",
            "0.11·U·r² / Q",
            $"0.11 × {wind} × {Distance(input)}² / {input.Flow.CubicMetresPerSecond}",
            new(At(input, wind)),
            equation
        );
        work.NoteIf(
            input.Outlet.IsUpwardJet(),
            "no-jet-credit",
            $"The equation was fitted to capped and louvered vents, and gives no credit for this outlet's jet."
        );
    }

    public override IEnumerable<Note> Limits(DilutionCase input, double wind)
    {
        if (At(input, wind) <= LeastValidDilution)
        {
            yield return new("too-near", $"Eq. 11 holds only where it predicts a dilution above 10.");
        }
    }

    /// <summary>r.</summary>
    private static double Distance(DilutionCase input) => input.Distance.Metres + StackHeight(input);

    private static double StackHeight(DilutionCase input) => Math.Max(0, input.StackHeight.Metres);
}
