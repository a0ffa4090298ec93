using Standoff.Methods;
using Standoff.Methods.Fundamentals;
using Standoff.Methods.Handbook;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Checks.Review;

/// <summary>Advice on an exhaust by itself.</summary>
internal static class OutletAdvice
{
    private const double RainSpeed = 10;

    /// <summary>A stricter target than toilet exhaust's: where advice about stack design is worth its cost.</summary>
    private const double Noxious = 10;

    public static IEnumerable<(AdviceKind Kind, FormattableString Detail)> For(
        Layout layout,
        PlacedOpening<Exhaust> outlet
    )
    {
        var (exhaust, site) = (outlet.Item, layout.Site);
        var wind = BoundaryLayer.Wind(
            site.DesignWind.MetresPerSecond,
            RoofWind.StationHeight,
            Terrain.Open,
            Math.Max(outlet.Centre.Z, outlet.Wall?.Mass.HighestTop ?? 1),
            site.Terrain ?? Terrain.Open
        );
        var velocity = Outlets.Velocity(
            (exhaust.LeastFlow ?? exhaust.DesignFlow)!.Value.CubicMetresPerSecond,
            exhaust.EffectiveDiameter
        );
        var isNoxious = !(exhaust.Target <= Noxious);
        if (exhaust.Source is not (SourceKind.Class1 or SourceKind.PlumbingVent) && !exhaust.Outlet.IsUpwardJet())
        {
            yield return (AdviceKind.CappedExhaust, $"{exhaust.Source.Keyword()}, {exhaust.Outlet.Keyword()}");
        }

        if (
            exhaust.Source is not (SourceKind.Class1 or SourceKind.PlumbingVent)
            && exhaust.Outlet.IsUpwardJet()
            && velocity < GeometricStack.LeastVelocityRatio * wind
        )
        {
            yield return (AdviceKind.Downwash, $"{new Speed(velocity)} in a wind of {new Speed(wind)}");
        }

        if (
            exhaust is { Outlet: OutletKind.Vertical, Source: not (SourceKind.PlumbingVent or SourceKind.CoolingTower) }
            && velocity < RainSpeed
        )
        {
            yield return (AdviceKind.RainEntry, $"{new Speed(velocity)}");
        }

        if (isNoxious && !outlet.IsOnWall && CavityOver(layout.Massing, outlet) is { } cavity)
        {
            yield return (
                AdviceKind.InRoofCavity,
                $"{new Length(outlet.HeightAboveSurface)} high, in a cavity of {new Length(cavity)}"
            );
        }

        if (
            exhaust.Source != SourceKind.Class1
            && !outlet.IsOnWall
            && TallerNeighbour(layout.Massing, outlet) is { } taller
        )
        {
            yield return (
                AdviceKind.BesideTallerBlock,
                $"{new Length(taller.HighestTop - outlet.Centre.Z)} below the top of {taller.Block.Id}"
            );
        }

        var pressure = WindPressure.Coefficient(Face.Upwind, isOblique: false)!.Value * WindPressure.OfVelocity(wind);
        if (exhaust.Outlet == OutletKind.Horizontal && !(exhaust.FanPressure?.Pascals > Math.Max(25, 2 * pressure)))
        {
            FormattableString fan = exhaust.FanPressure is { } given
                ? $"a fan of {given}"
                : (FormattableString)$"a fan whose fan_pressure is not given";
            yield return (AdviceKind.WindPressure, $"{new Pressure(pressure)} against {fan}");
        }
    }

    // The highest cavity that reaches the outlet, with the wind square to any side of its roof.
    private static double? CavityOver(Massing massing, PlacedOpening<Exhaust> outlet) =>
        outlet.Roof is not { } roof
            ? null
            : roof
                .Prism.Footprint.Sides.Select(side => (side.End - side.Start).Unit)
                .Select(along =>
                    (
                        Cavity: new Cavity(roof.BulkIn(massing).Rise, roof.BulkIn(massing).WidthAlong(along)),
                        FromEdge: JoinedBlocks.Extent(roof.BulkIn(massing).Members, outlet.Centre.Plan, along.Right).To
                    )
                )
                .Where(wind => wind.FromEdge <= wind.Cavity.Length && outlet.HeightAboveSurface < wind.Cavity.Height)
                .Max(wind => (double?)wind.Cavity.Height);

    private static PlacedBlock? TallerNeighbour(Massing massing, PlacedOpening<Exhaust> outlet) =>
        massing
            .All.Where(mass =>
                mass.Block.Kind == BlockKind.Building
                && !ReferenceEquals(mass, outlet.Roof)
                && mass.HighestTop > outlet.Centre.Z
                && mass.DistanceFrom(outlet.Centre.Plan)
                    <= new Cavity(
                        mass.HighestTop - outlet.SurfaceHeight,
                        mass.BulkIn(massing).WidthSeenFrom(outlet.Centre.Plan)
                    ).Length
            )
            .MaxBy(mass => mass.HighestTop);
}
