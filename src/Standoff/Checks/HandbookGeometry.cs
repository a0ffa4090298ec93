using Standoff.Geometry;
using Standoff.Methods.Handbook;
using Standoff.Methods.Rp1168;
using Standoff.Sites;

namespace Standoff.Checks;

/// <summary>
/// What the Handbook model asks of the geometry, with the wind blowing from an outlet to an intake. Metres.
/// </summary>
/// <param name="RoofHeight">H: the surface beneath the outlet, above grade.</param>
/// <param name="Width">
/// The width of that building across the wind; null for an outlet that stands on the ground.
/// </param>
/// <param name="Top">htop, above that surface, with what sets it.</param>
/// <param name="Sidewall">RP-1168's case, if the intake is on a wall of the outlet's own rectangular block.</param>
internal sealed record HandbookGeometry(double RoofHeight, double? Width, Finding<double> Top, Sidewall? Sidewall)
{
    /// <summary>RP-1168 tested rectangular blocks: a footprint must fill this much of its rectangle.</summary>
    private const double Rectangular = 0.9;

    public static HandbookGeometry Of(ExhaustPair pair)
    {
        var outlet = pair.Outlet;
        var line = pair.Intake.Centre.Plan - outlet.Centre.Plan;
        var across = line.Length > 1e-6 ? line.Unit.Right : new Point2(1, 0);
        var width = outlet.Roof?.JoinedIn(pair.Layout.Massing).WidthAlong(across);
        var top = HighestToClear(pair, across);
        var topAboveRoof = top with { Value = top.Value - outlet.SurfaceHeight };
        return new(outlet.SurfaceHeight, width, topAboveRoof, SidewallOf(pair));
    }

    private static Finding<double> HighestToClear(ExhaustPair pair, Point2 across)
    {
        var massing = pair.Layout.Massing;
        var outlet = pair.Outlet;
        var between = massing.InPlan(outlet.Centre.Plan, pair.Intake.Centre.Plan).Select(crossing => crossing.Block);
        var neighbours = massing.All.Where(block => ShadowsOutlet(block, massing, outlet));
        Finding<double> top = new(pair.Intake.Top, $"the top of the intake");
        foreach (var block in between.Concat(neighbours).Distinct())
        {
            var zone = ZoneHeight(block, massing, across);
            var height = block.HighestTop + Math.Max(zone, block.Prism.Parapet);
            if (height > top.Value)
            {
                var part = zone > block.Prism.Parapet ? "the recirculation zone on" : "the top of";
                top = new(height, $"{part} {block.Id}");
            }
        }

        if (pair.Override?.StackHeight is { } stated && outlet.Centre.Z - stated.Metres > top.Value)
        {
            top = new(outlet.Centre.Z - stated.Metres, $"the user's override of the stack height");
        }

        return top;
    }

    private static double ZoneHeight(PlacedBlock block, Massing massing, Point2 across)
    {
        if (block.Kind == BlockKind.Screen)
        {
            return 0;
        }

        var joined = block.JoinedIn(massing);
        return RoofZone.Height(joined.Rise, joined.WidthAlong(across));
    }

    // In some wind, a block within its own scaling length of the outlet has the outlet in its wake or upwind vortex.
    private static bool ShadowsOutlet(PlacedBlock block, Massing massing, PlacedOpening<Exhaust> outlet)
    {
        var rise = block.HighestTop - outlet.SurfaceHeight;
        if (rise <= 0)
        {
            return false;
        }

        var width = block.JoinedIn(massing).WidthSeenFrom(outlet.Centre.Plan);
        return block.DistanceFrom(outlet.Centre.Plan) <= RoofZone.Scale(rise, width);
    }

    private static Sidewall? SidewallOf(ExhaustPair pair)
    {
        var outlet = pair.Outlet;
        var intake = pair.Intake;
        if (!pair.Geometry.IsHidden.Value || !intake.IsOnWall || intake.Wall is not { } wall)
        {
            return null;
        }

        var block = wall.Block;
        var isPlainBuilding = block.Item is { Kind: BlockKind.Building, Slope: null, Footprint.Holes.Count: 0 };
        if (block != outlet.Roof || !isPlainBuilding || intake.Top > block.LowestTop)
        {
            return null;
        }

        var width = block.WidthAlong(wall.Normal.Right);
        var length = block.WidthAlong(wall.Normal);
        if (block.Prism.Footprint.Area < Rectangular * width * length)
        {
            return null;
        }

        // Over a canopy or a lower roof, the wall and the building differ in height. The one with less credit is used.
        double[] heights = [block.HighestTop - intake.SurfaceHeight, block.JoinedIn(pair.Layout.Massing).Rise];
        var belowRoof = block.HighestTop - intake.Top;
        return heights
            .Select(height => new Sidewall(pair.Flow, outlet.HeightAboveSurface, height, width, length, belowRoof))
            .MinBy(sidewall => sidewall.Factor(WindAngle.Worst));
    }
}
