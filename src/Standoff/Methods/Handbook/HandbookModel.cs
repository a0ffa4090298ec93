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
            $"The terrain was not given, so a suburb's roughness of {new Length(RoughnessOf(input))} is assumed. "
                + $"Other terrain can give less dilution."
        );

    public override string? Missing(DilutionCase input)
    {
        if (input.Building is not { } building)
        {
            return "the building's height";
        }

        return building.Width is null && input.TopHeight is null ? "the building's width, or htop" : null;
    }

    public override double? CriticalWind(DilutionCase input) => PlumeOf(input).Worst(input.Distance.Metres).Wind;

    public override double At(DilutionCase input, double wind) => PlumeOf(input).At(input.Distance.Metres, wind);

    public override void Explain(DilutionCase input, double wind, Calculation work)
    {
        var plume = PlumeOf(input);
        var source = Publication.Handbook.At("");
        work.Add(VelocityStep(input, source));
        work.Add(WindStep(input, wind, "the worst from 1 to 20 m/s", source));
        work.Add(TopStep(input, plume.Top, source));
        plume.Explain(input.Distance.Metres, wind, work);
        NoteRoughness(input, work);
        work.NoteIf(
            input.Building?.Width is null,
            "htop-given",
            $"htop must include the roof's recirculation zone, or the dilution is overstated. "
                + $"Give the building's width to have it added."
        );
    }

    public override IEnumerable<Note> Limits(DilutionCase input, double wind)
    {
        if (wind is >= GaussianPlume.LowestWind and <= GaussianPlume.HighestWind)
        {
            yield break;
        }

        var lowest = new Speed(GaussianPlume.LowestWind);
        var highest = new Speed(GaussianPlume.HighestWind);
        yield return new("wind-outside-range", $"Standoff uses this model for winds from {lowest} to {highest}.");
    }

    private static Plume PlumeOf(DilutionCase input)
    {
        var building = input.Building!.Value;
        var zoneHeight = building.Width is { } width ? RoofZone.Height(building.Height.Metres, width.Metres) : 0;
        return new(
            Flow: input.Flow.CubicMetresPerSecond,
            Diameter: input.Diameter.Metres,
            Beta: input.Outlet.IsUpwardJet() ? 1 : 0,
            StackHeight: input.StackHeight.Metres,
            Top: Math.Max(input.TopHeight?.Metres ?? 0, zoneHeight),
            BuildingHeight: building.Height.Metres,
            Roughness: RoughnessOf(input)
        );
    }

    private static Step TopStep(DilutionCase input, double top, Citation source)
    {
        var height = new Measure(top, Dimension.Length);
        if (input.Building is not { } building || building.Width is not { } width)
        {
            return Step.Given("htop", "Height to clear", "set by the user", height, source);
        }

        var obstacles = input.TopHeight?.Metres ?? 0;
        var scale = RoofZone.Scale(building.Height.Metres, width.Metres);
        return Step.Worked(
            "htop",
            "Height to clear",
            "max(intake and obstacles, 0.22·R)",
            $"max({obstacles}, 0.22 × {scale})",
            height,
            source
        );
    }
}
