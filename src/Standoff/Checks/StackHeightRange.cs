using Standoff.Geometry;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Checks;

/// <summary>
/// Measures RP-1635's hs: the outlet's height above the intake, or above what stands between them. Where the paper can
/// be read two ways the result is a range, and the method takes the worst height in it.
/// </summary>
internal static class StackHeightRange
{
    public static Finding<Interval> Of(
        Massing massing,
        PlacedOpening<Exhaust> outlet,
        PlacedOpening<Intake> intake,
        LineOfSight sight,
        List<Obstruction> obstructions
    )
    {
        var overIntake = outlet.Centre.Z - intake.Top;
        if (sight == LineOfSight.Clear)
        {
            return InClearView(outlet, intake, overIntake);
        }

        // Only an override can put the intake out of view with nothing in the way.
        if (obstructions.Count == 0)
        {
            var toLevel = new Interval(Math.Min(0, overIntake), Math.Max(0, overIntake));
            return new(
                toLevel,
                $"What hides the intake is not in the model, "
                    + $"so the worst height between {new Length(overIntake)} and 0 is used."
            );
        }

        var highest = HighestObstruction(massing, outlet, intake, obstructions);
        var overBlock = outlet.Centre.Z - highest.Block.HighestTop - highest.Parapet;
        var isBlockHigher = overBlock < overIntake;
        var height = isBlockHigher ? overBlock : overIntake;
        var datum = isBlockHigher ? highest.Name : "the intake";
        var range = new Interval(height, Math.Max(height, 0));
        if (sight == LineOfSight.Partial && overIntake > range.To)
        {
            return new(
                new Interval(height, overIntake),
                $"The outlet is {Offset(height)} the top of {datum} and {Offset(overIntake)} that of the intake, "
                    + $"which is partly in view; the worst height between is used."
            );
        }

        var ifBelow = height < 0 ? "; the worst height between that and 0 is used" : "";
        return new(range, $"The outlet is {Offset(height)} the top of {datum}{ifBelow}.");
    }

    private static Finding<Interval> InClearView(
        PlacedOpening<Exhaust> outlet,
        PlacedOpening<Intake> intake,
        double overIntake
    )
    {
        // The paper's Row 5 measures from the roof above a wall intake, whether or not the intake is in view.
        if (intake.IsOnWall && intake.Wall?.Block is { } host)
        {
            var overRoof = outlet.Centre.Z - host.HighestTop;
            var overParapet = Math.Max(0, overRoof - host.Prism.Parapet);
            if (overRoof >= 0 && overParapet < overIntake)
            {
                return new(
                    new Interval(overParapet, overIntake),
                    $"The outlet is {Offset(overParapet)} the top of {host.Id}, whose wall the intake is on."
                );
            }
        }

        return new(new Interval(overIntake, overIntake), $"The outlet is {Offset(overIntake)} the top of the intake.");
    }

    private static Obstruction HighestObstruction(
        Massing massing,
        PlacedOpening<Exhaust> outlet,
        PlacedOpening<Intake> intake,
        List<Obstruction> obstructions
    )
    {
        var highest = obstructions.MaxBy(TopOf);

        // A block that stands on the one in the way is in the way too, although the straight line passes beneath it.
        var lineHeights = new Interval(outlet.Centre.Z, intake.Centre.Z);
        var crossings = massing.InPlan(outlet.Centre.Plan, intake.Centre.Plan);
        var offGround = crossings.Where(crossing => crossing.Block.Prism.Base > 0);
        foreach (var crossing in offGround.OrderBy(crossing => crossing.Block.Prism.Base))
        {
            var prism = crossing.Block.Prism;
            var isHigher = crossing.Block.HighestTop + prism.Parapet > TopOf(highest);
            var standsOnIt = prism.Base <= TopOf(highest) + Placer.Snap;
            var passesBeneath = Math.Min(lineHeights.At(crossing.Enter), lineHeights.At(crossing.Leave)) < prism.Base;
            if (isHigher && standsOnIt && passesBeneath)
            {
                highest = crossing with { IsParapet = prism.Parapet > 0 };
            }
        }

        return highest;
    }

    private static double TopOf(Obstruction obstruction) => obstruction.Block.HighestTop + obstruction.Parapet;

    private static Sentence Offset(double height) =>
        $"{new Length(Math.Abs(height))} {(height < 0 ? "below" : "above")}";
}
