using Standoff.Geometry;
using Standoff.Methods;
using Standoff.Methods.Rp1635;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Checks.Credits;

/// <summary>
/// The credit for height. RP-1635's hs is the outlet's height above the intake, or above what stands between them.
/// Where the paper can be read two ways it is a range, and the method takes the worst height in the range. So a doubt
/// withdraws the credit by widening that range.
/// </summary>
internal static class HeightCredit
{
    /// <summary>How far above its centre the top of an intake with no size may well be, in metres.</summary>
    private const double UsualHalfHeight = 0.5;

    /// <summary>A pass that such an intake would fail by more than this multiple is for review.</summary>
    private const double ClearFail = 1.25;

    /// <summary>The range of hs that the pair earns.</summary>
    public static Finding<Interval> Earned(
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

    /// <summary>
    /// The paper squares hs, so an outlet below an intake earns as much as one above it. But exhaust rises: Wilson
    /// advises against that layout, and Standard 62.1 appears to deny it the credit.
    /// </summary>
    public static Doubt? BelowIntake(SeparationCase input)
    {
        if (RangeOf(input).To >= -1e-6)
        {
            return null;
        }

        return new(
            "intake-above-outlet",
            $"the outlet's being below the intake, though exhaust rises",
            $"Take the outlet above the intake, or move the two apart to the distance without that credit.",
            Including(0)
        );
    }

    /// <summary>The same on the model, where hs can also overstate the gap between two tall openings.</summary>
    public static Doubt? BelowIntake(ExhaustPair pair, SeparationCase input)
    {
        var gapAboveIntake = Math.Max(0, pair.Outlet.Bottom - pair.Intake.Top);
        var isOutletLower = pair.Outlet.Top < pair.Intake.Bottom;
        var credited = RangeOf(input).Clamp(gapAboveIntake);
        var isOverstated = Math.Abs(credited) > gapAboveIntake + 1e-9;
        if (isOutletLower || !isOverstated || pair.Override?.StackHeight is not null)
        {
            return BelowIntake(input);
        }

        return new(
            "level-with-intake",
            $"more height than there is between the two openings' nearest edges",
            $"Raise the outlet clear above the intake, or move the two apart to the distance without that credit.",
            Including(gapAboveIntake)
        );
    }

    /// <summary>
    /// The wind runs down a wall that it meets, and back toward one that it has passed, and takes the plume with it.
    /// So near a wall, height and plume rise are sure only in so far as they carry the plume above its top.
    /// </summary>
    public static Doubt? BesideWall(ExhaustPair pair, SeparationCase input)
    {
        if (NearbyWalls.Highest(pair) is not { } wall)
        {
            return null;
        }

        var overWall = pair.Outlet.Centre.Z - wall.Top;
        if (overWall >= RangeOf(input).From - 1e-6)
        {
            return null;
        }

        var id = wall.Block.Id;
        Sentence nextStep =
            $"Take the outlet above the top of {id}, or move the two apart to the distance without that credit.";
        if (wall.Block == pair.Intake.Wall?.Block)
        {
            Sentence credit =
                $"height or plume rise, though the plume meets the wall over the intake and can be carried down";
            return new("wall-above-intake", credit, nextStep, Including(overWall));
        }

        return new(
            "beside-taller-wall",
            $"height or plume rise below the top of {id}, whose eddies can carry the plume down",
            nextStep,
            Including(overWall)
        );
    }

    /// <summary>Exhaust gathers under a slab and comes down again.</summary>
    public static Doubt? UnderCover(ExhaustPair pair) =>
        PlumeRiseCredit.UnderCover(pair) is { } ofRise ? ofRise with { Withdraw = Including(0) } : null;

    /// <summary>The air in an enclosure turns over, so a height within it parts nothing.</summary>
    public static Doubt? InEnclosure(ExhaustPair pair) => pair.Enclosure?.Doubt(Including(0));

    /// <summary>
    /// An intake with no size is the point that the user gave, but a real one has its top above its centre. That is a
    /// warning where it would just fail the pair, and a reason for review where it would clearly do so.
    /// </summary>
    public static Note? PointIntake(ExhaustPair pair, SeparationCase input, double distance)
    {
        var isPoint = pair.Intake.Item is { Diameter: null, Size: null };
        if (!isPoint || pair.Override?.StackHeight is not null)
        {
            return null;
        }

        var belowTop = pair.Outlet.Centre.Z - pair.Intake.Centre.Z - UsualHalfHeight;
        var needed = new Length(pair.Rp1635Distance(Including(Math.Min(belowTop, RangeOf(input).From))(input)));
        if (needed.Metres <= distance + 1e-6)
        {
            return null;
        }

        var id = pair.Intake.Item.Id;
        Sentence giveSize = $"Give the size of {id}.";
        return new(
            "point-intake",
            $"The result rests on {id} having no size. If it were 1 m (3 ft) tall, the distance would be {needed}."
        )
        {
            NextStep = needed.Metres > ClearFail * distance ? giveSize : null,
        };
    }

    /// <summary>Widens a case's range of hs to take in one more height.</summary>
    public static Func<SeparationCase, SeparationCase> Including(double height) =>
        input =>
        {
            var range = RangeOf(input).Hull(new(height, height));
            return input with { StackHeight = new(range.From), OtherStackHeight = new(range.To) };
        };

    private static Interval RangeOf(SeparationCase input)
    {
        var one = input.StackHeight.Metres;
        var other = input.OtherStackHeight?.Metres ?? one;
        return new(Math.Min(one, other), Math.Max(one, other));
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
