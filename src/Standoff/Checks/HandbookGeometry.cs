using Standoff.Geometry;
using Standoff.Methods.Handbook;
using Standoff.Methods.Rp1168;
using Standoff.Sites;

namespace Standoff.Checks;

/// <summary>Two readings of where a roof's recirculation zone counts toward htop.</summary>
internal enum RoofZones
{
    /// <summary>The Handbook's own: from the upwind edge to 0.9·R, in a wind from the outlet to the intake.</summary>
    WhereTheyLie,

    /// <summary>The cautious one, for the other winds and the eddies that the model leaves out.</summary>
    AllOverTheRoof,
}

/// <summary>
/// What the Handbook model asks of the geometry, with the wind blowing from an outlet to an intake. Metres.
/// </summary>
/// <param name="RoofHeight">H: the surface beneath the outlet, above grade.</param>
/// <param name="Width">
/// The width of that building across the wind; null for an outlet that stands on the ground.
/// </param>
/// <param name="Top">htop, above that surface, with what sets it.</param>
/// <param name="IsHidden">The plume must go round something, or down from the roof, so its way is the string.</param>
/// <param name="Sidewall">RP-1168's case, if the intake is on a wall of the outlet's own rectangular block.</param>
internal sealed record HandbookGeometry(
    double RoofHeight,
    double? Width,
    Finding<double> Top,
    bool IsHidden,
    Sidewall? Sidewall
)
{
    /// <summary>RP-1168 tested rectangular blocks: a footprint must fill this much of its rectangle.</summary>
    private const double Rectangular = 0.9;

    /// <summary>
    /// A zone that starts this near behind the intake counts, so that a hood on a wall is as a louver in it.
    /// </summary>
    private const double BehindIntake = 2;

    public static HandbookGeometry Of(ExhaustPair pair, RoofZones zones)
    {
        var outlet = pair.Outlet;
        var wind = WindDirection(pair);
        var width = outlet.Roof?.JoinedIn(pair.Layout.Massing).WidthAlong(wind.Right);
        var top = HighestToClear(pair, wind, zones);
        var topAboveRoof = top with { Value = top.Value - outlet.SurfaceHeight };

        // Where nothing in the model is in the way, the string is only the straight line.
        var isBlocked = pair.Geometry.LineOfSight.Value == LineOfSight.Blocked && pair.Straight.IsLowerBound;
        var isOverEdge = pair.Intake.Wall?.Block == outlet.Roof || pair.Straight.IsLowerBound;
        var isBelowRoof = isOverEdge && pair.Intake.Top < outlet.SurfaceHeight;
        return new(outlet.SurfaceHeight, width, topAboveRoof, isBlocked || isBelowRoof, SidewallOf(pair));
    }

    private static Point2 WindDirection(ExhaustPair pair)
    {
        var line = pair.Intake.Centre.Plan - pair.Outlet.Centre.Plan;
        return line.Length > 1e-6 ? line.Unit : pair.Intake.Wall?.Normal ?? new Point2(0, 1);
    }

    private static Finding<double> HighestToClear(ExhaustPair pair, Point2 wind, RoofZones zones)
    {
        if (zones == RoofZones.AllOverTheRoof && pair.Enclosure is not null)
        {
            return new(double.PositiveInfinity, $"the enclosure, where height and plume rise count for nothing");
        }

        Finding<double> top = new(pair.Intake.Top, $"the top of the intake");
        foreach (var block in pair.Layout.Massing.All.Where(block => Counts(block, pair, zones)))
        {
            var zone = ZoneHeight(block, pair, wind, zones);
            var height = block.HighestTop + Math.Max(zone, block.Prism.Parapet);
            if (height > top.Value)
            {
                var part = zone > block.Prism.Parapet ? "the recirculation zone on" : "the top of";
                top = new(height, $"{part} {block.Id}");
            }
        }

        var outletHeight = pair.Outlet.Centre.Z;
        if (pair.Override?.StackHeight is { } stated && outletHeight - stated.Metres > top.Value)
        {
            top = new(outletHeight - stated.Metres, $"the user's override of the stack height");
        }

        return top;
    }

    // The blocks beneath and behind the two openings, and any whose eddies reach the way between them.
    private static bool Counts(PlacedBlock block, ExhaustPair pair, RoofZones zones)
    {
        var outlet = pair.Outlet;
        var intake = pair.Intake;
        if (block == outlet.Roof || block == intake.Roof || block == intake.Wall?.Block)
        {
            return true;
        }

        // A wake does not end sharply at R, so the cautious reading looks twice as far.
        var scalingLengths = zones == RoofZones.AllOverTheRoof ? 2 : 1;
        return NearbyWalls.Reaches(block, pair, outlet.Centre.Plan, intake.Centre.Plan, scalingLengths)
            || block.DistanceFrom(outlet.Centre.Plan) == 0;
    }

    private static double ZoneHeight(PlacedBlock block, ExhaustPair pair, Point2 wind, RoofZones zones)
    {
        if (!block.IsSolid)
        {
            return 0;
        }

        var joined = block.JoinedIn(pair.Layout.Massing);
        var width = joined.WidthAlong(wind.Right);
        var height = RoofZone.Height(joined.Rise, width);
        if (zones == RoofZones.AllOverTheRoof)
        {
            return height;
        }

        // Distances are downwind of the outlet, and any part of the zone on the way counts at its full height.
        var upwindEdge = joined.UpwindEdge(pair.Outlet.Centre.Plan, wind);
        var zoneEnd = upwindEdge + RoofZone.Length(joined.Rise, width);
        var toIntake = wind.Dot(pair.Intake.Centre.Plan - pair.Outlet.Centre.Plan);
        return zoneEnd >= 0 && upwindEdge <= toIntake + BehindIntake ? height : 0;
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
