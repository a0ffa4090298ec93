using Standoff.Methods.Handbook;
using Standoff.Methods.Rp1168;
using Standoff.Sites;

namespace Standoff.Checks;

/// <summary>What the Handbook model asks of the geometry, with the wind blowing from an outlet to an intake. Metres.</summary>
/// <param name="RoofHeight">H: the surface beneath the outlet, above grade.</param>
/// <param name="Width">The width of that building across the wind; null for an outlet that stands on the ground.</param>
/// <param name="Top">htop, above that surface, with what sets it.</param>
/// <param name="Sidewall">RP-1168's case, if the intake is on a wall of the outlet's own rectangular block.</param>
internal sealed record HandbookGeometry(double RoofHeight, double? Width, Finding<double> Top, Sidewall? Sidewall)
{
    /// <summary>RP-1168 tested rectangular blocks: a footprint must fill this much of its rectangle.</summary>
    private const double Rectangular = 0.9;

    public static HandbookGeometry Of(ExhaustPair pair)
    {
        var (massing, outlet, intake) = (pair.Layout.Massing, pair.Outlet, pair.Intake);
        var line = intake.Centre.Plan - outlet.Centre.Plan;
        var across = line.Length > 1e-6 ? line.Unit.Right : new(1, 0);
        Finding<double> top = new(intake.Top, $"the top of the intake");
        foreach (
            var mass in massing
                .InPlan(outlet.Centre.Plan, intake.Centre.Plan)
                .Select(crossing => crossing.Mass)
                .Concat(Shadowing(massing, outlet))
                .Distinct()
        )
        {
            var zone =
                mass.Block.Kind == BlockKind.Screen
                    ? 0
                    : RoofZone.Height(mass.BulkIn(massing).Rise, mass.BulkIn(massing).WidthAlong(across));
            if (mass.HighestTop + Math.Max(zone, mass.Prism.Parapet) is var height && height > top.Value)
            {
                top = new(
                    height,
                    $"{(zone > mass.Prism.Parapet ? "the recirculation zone on" : "the top of")} {mass.Block.Id}"
                );
            }
        }

        if (outlet.Centre.Z - pair.Override?.StackHeight?.Metres is { } stated && stated > top.Value)
        {
            top = new(stated, $"the user's override of the stack height");
        }

        return new(
            outlet.SurfaceHeight,
            outlet.Roof?.BulkIn(massing).WidthAlong(across),
            top with
            {
                Value = top.Value - outlet.SurfaceHeight,
            },
            SidewallOf(pair)
        );
    }

    // In some wind, a block within its own scaling length of the outlet has the outlet in its wake or its upwind vortex.
    private static IEnumerable<PlacedBlock> Shadowing(Massing massing, PlacedOpening<Exhaust> outlet) =>
        massing.All.Where(mass =>
            mass.HighestTop > outlet.SurfaceHeight
            && mass.DistanceFrom(outlet.Centre.Plan)
                <= RoofZone.Scale(
                    mass.HighestTop - outlet.SurfaceHeight,
                    mass.BulkIn(massing).WidthSeenFrom(outlet.Centre.Plan)
                )
        );

    private static Sidewall? SidewallOf(ExhaustPair pair)
    {
        var (outlet, intake) = (pair.Outlet, pair.Intake);
        if (
            !pair.Sighting.IsHidden.Value
            || !intake.IsOnWall
            || intake.Wall is not var (mass, normal, _)
            || !ReferenceEquals(mass, outlet.Roof)
            || mass.Block is not { Kind: BlockKind.Building, Slope: null, Footprint.Holes.Count: 0 }
            || intake.Top > mass.LowestTop
        )
        {
            return null;
        }

        double width = mass.WidthAlong(normal.Right),
            length = mass.WidthAlong(normal);

        // Over a canopy or a lower roof, the wall and the building differ in height: whichever gives less credit is used.
        double[] heights = [mass.HighestTop - intake.SurfaceHeight, mass.BulkIn(pair.Layout.Massing).Rise];
        return mass.Prism.Footprint.Area < Rectangular * width * length
            ? null
            : heights
                .Select(height => new Sidewall(
                    pair.Flow,
                    outlet.HeightAboveSurface,
                    height,
                    width,
                    length,
                    mass.HighestTop - intake.Top
                ))
                .MinBy(wall => wall.Factor(WindAngle.Worst));
    }
}
