using Standoff.Geometry;
using Standoff.Methods;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Checks;

/// <summary>Something read from the geometry, with the reason in words.</summary>
internal readonly record struct Finding<T>(T Value, FormattableString Reason);

/// <summary>How an intake lies as seen from an outlet: all that the methods ask of the geometry besides the distance.</summary>
/// <param name="LineOfSight">Whether the intake can be seen.</param>
/// <param name="IsHidden">Whether it earns RP-1635's hidden credit.</param>
/// <param name="StackHeight">The range of hs, in metres; the worst value in it is used.</param>
/// <param name="IsPointedAway">Whether the outlet faces away from it.</param>
internal sealed record PairGeometry(
    Finding<LineOfSight> LineOfSight,
    Finding<bool> IsHidden,
    Finding<Interval> StackHeight,
    Finding<bool> IsPointedAway
)
{
    public IReadOnlyList<Note> Reasons =>
        [
            new("line-of-sight", LineOfSight.Reason),
            new("hidden", IsHidden.Reason),
            new("stack-height", StackHeight.Reason),
            new("pointed-away", IsPointedAway.Reason),
        ];

    public static PairGeometry Of(
        Massing massing,
        PlacedOpening<Exhaust> outlet,
        PlacedOpening<Intake> intake,
        bool isStraightLineBlocked,
        PairOverride? change
    )
    {
        var obstructions = massing.Between(outlet.Eye, intake.Eye);
        var sight = Look(massing, outlet, intake, obstructions, isStraightLineBlocked);
        if (
            (change?.LineOfSight ?? (change?.IsHidden == true ? Sites.LineOfSight.Blocked : null)) is { } stated
            && stated != sight.Value
        )
        {
            sight = new(stated, $"Taken as {stated.Keyword()} by the user; the model has it {sight.Value.Keyword()}.");
        }

        var hidden = HiddenCredit.Assess(outlet, intake, sight.Value, obstructions);
        var away = OutletDirection.IsPointedAway(massing, outlet, intake);
        return new(
            sight,
            change?.IsHidden is { } isHidden
                ? new(isHidden, $"{(isHidden ? "Hidden" : "Not hidden")}, by the user's override.")
                : hidden,
            change?.StackHeight is { } height
                ? new(new(height.Metres, height.Metres), $"{height}, by the user's override.")
                : Height(massing, outlet, intake, sight.Value, obstructions),
            change?.IsPointedAway is { } isAway
                ? new(isAway, $"{(isAway ? "Pointed away" : "Not pointed away")}, by the user's override.")
                : away
        );
    }

    /// <summary>
    /// The outlet's height above the wall that the intake is at, and not below 0. The wall goes on up through any blocks that stand on it.
    /// Null if there is no such wall, or the outlet is on that same face and so is not blown against it.
    /// </summary>
    public static double? HeightOverWall(Massing massing, PlacedOpening<Exhaust> outlet, PlacedOpening<Intake> intake)
    {
        if (
            intake.Wall is not ({ Block.Kind: BlockKind.Building } host, var normal, var offset)
            || (
                outlet.Wall?.Normal.Dot(normal) > 0.99
                && Math.Abs((outlet.Centre - intake.Centre).Plan.Dot(normal)) <= 1
            )
        )
        {
            return null;
        }

        var behind = intake.Centre.Plan - normal * (offset + Placer.Snap);
        var top = massing
            .Near(behind, 0)
            .Where(mass => mass.Block.Kind == BlockKind.Building && mass.Prism.Footprint.Contains(behind))
            .OrderBy(mass => mass.Prism.Base)
            .Aggregate(host.Prism.Top.HeightAt(behind), (height, mass) =>
                mass.Prism.Base <= height + Placer.Snap
                    ? Math.Max(height, mass.Prism.Top.HeightAt(behind) + mass.Prism.Parapet)
                    : height
            );
        return Math.Max(0, outlet.Centre.Z - top);
    }

    // Blocked means that no part of the intake is in view: not its centre, its nearest point or any corner.
    private static Finding<LineOfSight> Look(
        Massing massing,
        PlacedOpening<Exhaust> outlet,
        PlacedOpening<Intake> intake,
        List<Obstruction> obstructions,
        bool isStraightLineBlocked
    )
    {
        if (obstructions.Count == 0)
        {
            return new(Sites.LineOfSight.Clear, $"Clear: nothing cuts the straight line between the centres.");
        }

        var first = obstructions.MinBy(obstruction => obstruction.Enter);
        var name = first.Name;
        if (obstructions.TrueForAll(obstruction => obstruction.Mass.Block.Kind == BlockKind.Screen))
        {
            return new(Sites.LineOfSight.Partial, $"Partial: only {name}, a porous screen, cuts the straight line.");
        }

        var eye = outlet.Eye - massing.Scene.Origin;
        return
            isStraightLineBlocked
            && Array.TrueForAll(intake.Aperture.Parts, part =>
                Array.TrueForAll(part.Hull, corner => massing.Scene.IsBlocked(eye, part.Nearest(corner)))
            )
            ? new(Sites.LineOfSight.Blocked, $"Blocked by {name}.")
            : new(
                Sites.LineOfSight.Partial,
                $"Partial: {name} cuts the line between the centres, but part of the intake is in view."
            );
    }

    private static Finding<Interval> Height(
        Massing massing,
        PlacedOpening<Exhaust> outlet,
        PlacedOpening<Intake> intake,
        LineOfSight sight,
        List<Obstruction> obstructions
    )
    {
        var overIntake = outlet.Centre.Z - intake.Top;
        if (sight == Sites.LineOfSight.Clear)
        {
            // The paper's Row 5 measures from the roof above a wall intake, whether or not the intake is in view.
            return
                intake is { IsOnWall: true, Wall.Mass: var mass }
                && outlet.Centre.Z - mass.HighestTop is >= 0 and var overRoof
                && Math.Max(0, overRoof - mass.Prism.Parapet) is var least
                && least < overIntake
                ? new(
                    new(least, overIntake),
                    $"The outlet is {Offset(least)} the top of {mass.Block.Id}, whose wall the intake is on."
                )
                : new(new(overIntake, overIntake), $"The outlet is {Offset(overIntake)} the top of the intake.");
        }

        if (obstructions.Count == 0)
        {
            return new(
                new(Math.Min(0, overIntake), Math.Max(0, overIntake)),
                $"What hides the intake is not in the model, so the worst height between {new Length(overIntake)} and 0 is used."
            );
        }

        var highest = obstructions.MaxBy(obstruction => obstruction.Mass.HighestTop + obstruction.Parapet);

        // A block that stands on the one in the way is in the way too, although the straight line passes beneath it.
        foreach (
            var above in massing
                .InPlan(outlet.Centre.Plan, intake.Centre.Plan)
                .Where(crossing => crossing.Mass.Prism.Base > 0)
                .OrderBy(crossing => crossing.Mass.Prism.Base)
        )
        {
            var (top, line) = (
                highest.Mass.HighestTop + highest.Parapet,
                new Interval(outlet.Centre.Z, intake.Centre.Z)
            );
            if (
                above.Mass.HighestTop + above.Mass.Prism.Parapet > top
                && above.Mass.Prism.Base <= top + Placer.Snap
                && Math.Min(line.At(above.Enter), line.At(above.Leave)) < above.Mass.Prism.Base
            )
            {
                highest = above with { IsParapet = above.Mass.Prism.Parapet > 0 };
            }
        }

        var overBlock = outlet.Centre.Z - highest.Mass.HighestTop - highest.Parapet;
        var (height, datum) = overBlock < overIntake ? (overBlock, highest.Name) : (overIntake, "the intake");
        var range = new Interval(height, Math.Max(height, 0));
        return sight == Sites.LineOfSight.Partial && overIntake > range.To
            ? new(
                range with
                {
                    To = overIntake,
                },
                $"The outlet is {Offset(height)} the top of {datum} and {Offset(overIntake)} that of the intake, which is partly in view; the worst height between is used."
            )
            : new(
                range,
                $"The outlet is {Offset(height)} the top of {datum}{(height < 0 ? "; the worst height between that and 0 is used" : "")}."
            );
    }

    private static FormattableString Offset(double height) =>
        $"{new Length(Math.Abs(height))} {(height < 0 ? "below" : "above")}";
}
