using Standoff.Checks.Credits;
using Standoff.Geometry;
using Standoff.Methods;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Checks;

/// <summary>
/// How an intake lies as seen from an outlet: all that the methods ask of the geometry besides the distance.
/// </summary>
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
        var obstructions = massing.Between(outlet.Viewpoint, intake.Viewpoint);
        var sight = Look(massing, outlet, intake, obstructions, isStraightLineBlocked);
        var statedSight = change?.LineOfSight ?? (change?.IsHidden == true ? Sites.LineOfSight.Blocked : null);
        if (statedSight is { } stated && stated != sight.Value)
        {
            sight = new(stated, $"Taken as {stated.Keyword()} by the user; the model has it {sight.Value.Keyword()}.");
        }

        var hidden = change?.IsHidden is { } isHidden
            ? ByOverride(isHidden, "Hidden", "Not hidden")
            : HiddenCredit.Earned(outlet, intake, sight.Value, obstructions);
        var height = change?.StackHeight is { } statedHeight
            ? ByOverride(statedHeight)
            : HeightCredit.Earned(massing, outlet, intake, sight.Value, obstructions);
        var pointedAway = change?.IsPointedAway is { } isPointedAway
            ? ByOverride(isPointedAway, "Pointed away", "Not pointed away")
            : PointedAwayCredit.Earned(massing, outlet, intake);
        return new(sight, hidden, height, pointedAway);
    }

    private static Finding<bool> ByOverride(bool value, string ifTrue, string ifFalse) =>
        new(value, $"{(value ? ifTrue : ifFalse)}, by the user's override.");

    private static Finding<Interval> ByOverride(Length height) =>
        new(new Interval(height.Metres, height.Metres), $"{height}, by the user's override.");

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

        var first = obstructions.MinBy(obstruction => obstruction.Enter).Name;
        if (obstructions.TrueForAll(obstruction => obstruction.Block.Kind == BlockKind.Screen))
        {
            return new(Sites.LineOfSight.Partial, $"Partial: only {first}, a porous screen, cuts the straight line.");
        }

        if (isStraightLineBlocked && !SeesAnyCorner(massing.Scene, outlet, intake))
        {
            return new(Sites.LineOfSight.Blocked, $"Blocked by {first}.");
        }

        return new(
            Sites.LineOfSight.Partial,
            $"Partial: {first} cuts the line between the centres, but part of the intake is in view."
        );
    }

    private static bool SeesAnyCorner(Scene scene, PlacedOpening<Exhaust> outlet, PlacedOpening<Intake> intake)
    {
        var eye = outlet.Viewpoint - scene.Origin;
        foreach (var part in intake.Aperture.Parts)
        {
            foreach (var corner in part.Hull)
            {
                if (!scene.IsBlocked(eye, part.Nearest(corner)))
                {
                    return true;
                }
            }
        }

        return false;
    }
}
