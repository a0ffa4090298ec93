using Standoff.Geometry;
using Standoff.Sites;

namespace Standoff.Checks.Review;

/// <summary>Finds the openings that a screen surrounds, whether it is drawn as one block or as several panels.</summary>
internal sealed class Enclosures
{
    private const double Widest = 40;
    private const int Directions = 12;

    /// <summary>A stack this far above a screen is clear of it.</summary>
    private const double Above = 1;

    private readonly Dictionary<string, HashSet<Block>> screensRound;

    public Enclosures(Layout layout) =>
        screensRound = layout.Massing.All.Any(mass => mass.Block.Kind == BlockKind.Screen)
            ? layout
                .Exhausts.Select(outlet => (outlet.Item.Id, outlet.Eye))
                .Concat(layout.Intakes.Select(intake => (intake.Item.Id, intake.Eye)))
                .ToDictionary(opening => opening.Id, opening => Around(layout.Massing, opening.Eye))
            : [];

    /// <summary>A screen round both, if they are enclosed and nearly the same screens enclose them.</summary>
    public Block? SharedBy(PlacedOpening<Exhaust> outlet, PlacedOpening<Intake> intake) =>
        screensRound.GetValueOrDefault(outlet.Item.Id) is { Count: > 0 } first
        && screensRound[intake.Item.Id] is var second
        && 2 * first.Intersect(second).Count() > first.Count
            ? first.Intersect(second).First()
            : null;

    // Enclosed means that every direction meets a block, and at least half of them a screen.
    private static HashSet<Block> Around(Massing massing, Point3 eye)
    {
        var met = Enumerable
            .Range(0, Directions)
            .Select(i =>
                massing
                    .InPlan(eye.Plan, eye.Plan + Point2.Bearing(0.1 + 2 * Math.PI * i / Directions) * Widest)
                    .Where(crossing =>
                        crossing.Mass.HighestTop > eye.Z - (crossing.Mass.Block.Kind == BlockKind.Screen ? Above : 0)
                        && crossing.Mass.Prism.Base < eye.Z
                    )
                    .OrderBy(crossing => crossing.Mass.Block.Kind != BlockKind.Screen)
                    .ThenBy(crossing => crossing.Enter)
                    .Select(crossing => crossing.Mass.Block)
                    .FirstOrDefault()
            )
            .ToList();
        List<Block> screens = [.. met.OfType<Block>().Where(block => block.Kind == BlockKind.Screen)];
        return met.Contains(null) || screens.Count < Directions / 2 ? [] : [.. screens];
    }
}
