using Standoff.Geometry;
using Standoff.Methods.Handbook;
using Standoff.Sites;

namespace Standoff.Checks;

/// <summary>A block whose eddies reach a pair, and the height of its wall above grade.</summary>
internal readonly record struct NearbyWall(PlacedBlock Block, double Top);

/// <summary>
/// Finds the walls that shape the wind between an outlet and an intake. A wall's upwind vortex and its wake each reach
/// about one scaling length R from it, so it counts within that distance, whether or not any line touches it.
/// </summary>
internal static class NearbyWalls
{
    /// <summary>R is never more than twice a block's height, however wide the block is.</summary>
    private const double GreatestReach = 2;

    /// <summary>A rise of 1 in 2. The wind follows a gentler roof, and parts from a steeper one.</summary>
    private const double SteepRoof = 0.5;

    /// <summary>In metres: even a low wall counts from this near.</summary>
    private const double LeastReach = 1;

    /// <summary>
    /// The highest solid wall that stands above the outlet near its way, or above the intake near that.
    /// </summary>
    public static NearbyWall? Highest(ExhaustPair pair)
    {
        var outlet = pair.Outlet.Centre;
        var intake = pair.Intake.Centre.Plan;
        var lowest = Math.Min(outlet.Z, pair.Intake.Top);
        NearbyWall? highest = null;
        foreach (var block in pair.Layout.Massing.All)
        {
            var top = TopOf(block, pair);
            if (!block.IsSolid || top <= (highest?.Top ?? lowest))
            {
                continue;
            }

            var counts =
                top > outlet.Z
                    ? Reaches(block, pair, outlet.Plan, intake)
                    : block.Kind == BlockKind.Building && Reaches(block, pair, intake, intake);
            if (counts)
            {
                highest = new(block, top);
            }
        }

        return highest;
    }

    /// <summary>Whether the eddies round a block's walls reach any part of a line in plan.</summary>
    public static bool Reaches(PlacedBlock block, ExhaustPair pair, Point2 start, Point2 end, double scalingLengths = 1)
    {
        var top = TopOf(block, pair);
        var aboveOpenings = top - Math.Min(pair.Outlet.SurfaceHeight, pair.Intake.SurfaceHeight);
        var nearest = block.Middle.NearestOn(start, end);
        var leastDistance = (nearest - block.Middle).Length - block.Radius;
        if (leastDistance > Math.Max(LeastReach, scalingLengths * GreatestReach * aboveOpenings))
        {
            return false;
        }

        // A unit on a roof stands only as high as it does above that roof, even for an intake on the ground.
        var joined = block.JoinedIn(pair.Layout.Massing);
        var height = Math.Min(aboveOpenings, joined.Rise + block.Prism.Parapet);
        var reach = height > 0 ? scalingLengths * RoofZone.Scale(height, joined.Breadth) : 0;
        return block.Prism.Footprint.DistanceFromSides(start, end) <= Math.Max(LeastReach, reach);
    }

    // The roof that the outlet stands on is no wall to it unless it is steep. Only its parapet is.
    private static double TopOf(PlacedBlock block, ExhaustPair pair)
    {
        var isOwnGentleRoof = block == pair.Outlet.Roof && block.Prism.Top.Gradient.Length < SteepRoof;
        return isOwnGentleRoof ? pair.Outlet.SurfaceHeight + block.Prism.Parapet : block.ParapetTop;
    }
}
