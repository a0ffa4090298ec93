using Standoff.Geometry;
using Standoff.Methods.Rp1635;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Checks.Credits;

/// <summary>
/// The factor of two that Petersen and Ritter give a hidden intake. Where the paper's conditions leave room for doubt,
/// as round a corner or behind a screen, it is not earned at all.
/// </summary>
internal static class HiddenCredit
{
    // The paper's significant obstacle, in metres.
    private const double Farthest = 10;
    private const double LeastArea = 46;
    private const double LeastWidth = 4.8;
    private const double LeastHeight = 1.6;

    /// <summary>With a larger gap beneath it, an obstacle lets the plume pass under.</summary>
    private const double LargestGap = 0.3;

    public static Finding<bool> Earned(
        PlacedOpening<Exhaust> outlet,
        PlacedOpening<Intake> intake,
        LineOfSight sight,
        List<Obstruction> obstructions
    )
    {
        var solid = obstructions.FindAll(obstruction => obstruction.Block.Kind != BlockKind.Screen);
        if (sight != LineOfSight.Blocked || solid.Count == 0)
        {
            return new(false, $"Not hidden: no solid block takes the intake wholly out of view.");
        }

        if (outlet.Roof is { } roof && IsOnWallBelow(roof, outlet, intake, solid))
        {
            return new(
                true,
                $"Hidden: the outlet is above the roof of {roof.Id}, and the intake is on a wall below that roof."
            );
        }

        if (outlet.Wall is { } wall && IsRoundCorner(wall, outlet, intake, solid))
        {
            return new(
                false,
                $"Not hidden: the outlet is at a wall of {wall.Block.Id}, "
                    + $"and Standoff gives no credit round a corner, where Wilson found none."
            );
        }

        // If no obstacle is significant, the reason given is that of the tallest.
        var tallestFirst = solid
            .Where(obstruction => obstruction.Block != outlet.Wall?.Block)
            .OrderByDescending(obstruction => obstruction.Block.LowestTop + obstruction.Parapet);
        Finding<bool>? ofTallest = null;
        foreach (var obstruction in tallestFirst)
        {
            var finding = IsSignificant(obstruction, outlet, intake);
            if (finding.Value)
            {
                return finding;
            }

            ofTallest ??= finding;
        }

        return ofTallest!.Value;
    }

    /// <summary>In an enclosure the same air passes both sides of an obstacle.</summary>
    public static Doubt? InEnclosure(ExhaustPair pair, SeparationCase input) =>
        input.IsHidden ? pair.Enclosure?.Doubt(before => before with { IsHidden = false }) : null;

    private static bool IsOnWallBelow(
        PlacedBlock roof,
        PlacedOpening<Exhaust> outlet,
        PlacedOpening<Intake> intake,
        List<Obstruction> solid
    )
    {
        if (roof.Kind != BlockKind.Building || !intake.IsOnWall)
        {
            return false;
        }

        var roofHeight = Math.Min(outlet.SurfaceHeight, roof.Prism.Top.HeightAt(intake.Centre.Plan));
        var isBelowRoof = intake.Top <= roofHeight + 1e-6;

        // An outlet in a wall above the roof counts only if it is the roof that hides the intake.
        return isBelowRoof && (!outlet.IsOnWall || solid.Exists(obstruction => obstruction.Block == roof));
    }

    private static bool IsRoundCorner(
        Wall outletWall,
        PlacedOpening<Exhaust> outlet,
        PlacedOpening<Intake> intake,
        List<Obstruction> solid
    )
    {
        var areBothAtWalls = outlet.IsOnWall && intake.Wall is not null;
        return areBothAtWalls || solid.TrueForAll(obstruction => obstruction.Block == outletWall.Block);
    }

    private static Finding<bool> IsSignificant(
        Obstruction obstruction,
        PlacedOpening<Exhaust> outlet,
        PlacedOpening<Intake> intake
    )
    {
        var block = obstruction.Block;
        var line = intake.Centre.Plan - outlet.Centre.Plan;
        var distance = new Length(line.Length * obstruction.Enter);
        if (distance.Metres > Farthest)
        {
            return No($"is {distance} from the outlet, and a significant obstacle is within {new Length(Farthest)}");
        }

        if (block.Prism.Base > outlet.SurfaceHeight + LargestGap)
        {
            return No($"stands clear of the surface beneath the outlet, so the plume can pass under it");
        }

        var height = new Length(Math.Max(0, block.LowestTop + obstruction.Parapet - outlet.SurfaceHeight));
        var neededHeight = new Length(LeastHeight + outlet.HeightAboveSurface);
        if (height.Metres <= neededHeight.Metres)
        {
            return No($"rises {height}, and a significant obstacle rises more than {neededHeight} for this outlet");
        }

        var across = ExtentAcross(block.Prism.Footprint, outlet.Centre.Plan, line);
        var width = new Length(Math.Max(0, across.Length));
        if (width.Metres <= LeastWidth)
        {
            return No($"is {width} wide, and a significant obstacle is wider than {new Length(LeastWidth)}");
        }

        var shorterSide = new Length(Math.Max(0, Math.Min(-across.From, across.To)));
        if (shorterSide.Metres < LeastWidth / 2)
        {
            return No(
                $"ends {shorterSide} to one side of the line, so much of the plume passes beside it; "
                    + $"it must reach {new Length(LeastWidth / 2)} each way"
            );
        }

        var face = width.Metres * height.Metres;
        if (face < LeastArea)
        {
            return No($"shows {new Area(face)} to the outlet, and a significant obstacle shows {new Area(LeastArea)}");
        }

        return new(
            true,
            $"Hidden behind {obstruction.Name}, a significant obstacle: "
                + $"{distance} from the outlet, {width} wide and {height} high."
        );

        Finding<bool> No(Sentence shortfall) => new(false, $"Not hidden: {obstruction.Name} {shortfall}.");
    }

    // Only the part of the block between the two openings stands in the plume's way.
    private static Interval ExtentAcross(Footprint footprint, Point2 outlet, Point2 line)
    {
        if (line.Length < 1e-6)
        {
            return default;
        }

        var along = line.Unit;
        var extent = Interval.Empty;
        foreach (var (start, end) in footprint.Sides)
        {
            // As fractions of the side: the part that is past the outlet, and of that the part before the intake.
            var startAlong = along.Dot(start - outlet);
            var run = along.Dot(end - start);
            var pastOutlet = new Interval(0, 1).WhereNotPositive(-startAlong, -run);
            var between = pastOutlet.WhereNotPositive(startAlong - line.Length, run);
            if (between.Length >= 0)
            {
                var first = along.Cross(start - outlet + (end - start) * between.From);
                var last = along.Cross(start - outlet + (end - start) * between.To);
                extent = extent.Hull(new(Math.Min(first, last), Math.Max(first, last)));
            }
        }

        return extent;
    }
}
