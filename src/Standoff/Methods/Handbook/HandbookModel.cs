using Standoff.Methods.Dilutions;
using Standoff.Methods.Rp1168;
using Standoff.Quantities;

namespace Standoff.Methods.Handbook;

/// <summary>The dilution model of the 2019 Handbook, for a stack on a roof.</summary>
internal sealed class HandbookModel : DilutionModel
{
    public override bool TakesSidewallFactors => true;

    public static double RoughnessOf(DilutionCase input) =>
        input.Roughness?.Metres ?? BoundaryLayer.Roughness(Terrain.Suburban);

    public static void NoteRoughness(DilutionCase input, Calculation work) =>
        work.NoteIf(
            input.Roughness is null,
            "terrain-assumed",
            $"The terrain was not given, so a suburb's roughness of {new Length(RoughnessOf(input))} is assumed. Other terrain can give less dilution."
        );

    public override string? Missing(DilutionCase input) =>
        input.Building is null ? "the building's height"
        : input is { Building.Width: null, TopHeight: null } ? "the building's width, or htop"
        : null;

    public override double? CriticalWind(DilutionCase input) => PlumeOf(input).Worst(input.Distance.Metres).Wind;

    public override double At(DilutionCase input, double wind) => PlumeOf(input).At(input.Distance.Metres, wind);

    public override void Explain(DilutionCase input, double wind, Calculation work)
    {
        var (plume, source) = (PlumeOf(input), Publication.Handbook.At(""));
        work.Add(VelocityStep(input, source));
        work.Add(WindStep(input, wind, "the worst from 1 to 20 m/s", source));
        work.Add(
            input.Building is { Height.Metres: var height, Width.Metres: var width }
                ? Step.Worked(
                    "htop",
                    "Height to clear",
                    "max(intake and obstacles, 0.22·R)",
                    $"max({input.TopHeight?.Metres ?? 0}, 0.22 × {RoofZone.Scale(height, width)})",
                    new(plume.Top, Dimension.Length),
                    source
                )
                : Step.Given("htop", "Height to clear", "set by the user", new(plume.Top, Dimension.Length), source)
        );
        plume.Explain(input.Distance.Metres, wind, work);
        NoteRoughness(input, work);
        work.NoteIf(
            input.Building?.Width is null,
            "htop-given",
            $"htop must include the roof's recirculation zone, or the dilution is overstated. Give the building's width to have it added."
        );
    }

    public override IEnumerable<Note> Limits(DilutionCase input, double wind) =>
        wind is >= GaussianPlume.LowestWind and <= GaussianPlume.HighestWind
            ? []
            :
            [
                new(
                    "wind-outside-range",
                    $"Standoff uses this model for winds from {new Speed(GaussianPlume.LowestWind)} to {new Speed(GaussianPlume.HighestWind)}."
                ),
            ];

    private static Plume PlumeOf(DilutionCase input)
    {
        var building = input.Building!.Value;
        var top = Math.Max(
            input.TopHeight?.Metres ?? 0,
            building.Width is { } width ? RoofZone.Height(building.Height.Metres, width.Metres) : 0
        );
        return new(
            input.Flow.CubicMetresPerSecond,
            input.Diameter.Metres,
            input.Outlet.IsUpwardJet() ? 1 : 0,
            input.StackHeight.Metres,
            top,
            building.Height.Metres,
            RoughnessOf(input)
        );
    }
}
