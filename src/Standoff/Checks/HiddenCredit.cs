using Standoff.Geometry;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Checks;

/// <summary>Decides whether an intake earns the factor of two that Petersen and Ritter give a hidden intake.</summary>
internal static class HiddenCredit
{
    // The paper's significant obstacle, in metres.
    private const double Farthest = 10;
    private const double LeastArea = 46;
    private const double LeastWidth = 4.8;
    private const double LeastHeight = 1.6;

    /// <summary>With a larger gap beneath it, an obstacle lets the plume pass under.</summary>
    private const double LargestGap = 0.3;

    public static Finding<bool> Assess(
        PlacedOpening<Exhaust> outlet,
        PlacedOpening<Intake> intake,
        LineOfSight sight,
        List<Obstruction> obstructions
    )
    {
        var solid = obstructions.FindAll(obstruction => obstruction.Mass.Block.Kind != BlockKind.Screen);
        if (sight != LineOfSight.Blocked || solid.Count == 0)
        {
            return new(false, $"Not hidden: no solid block takes the intake wholly out of view.");
        }

        if (
            outlet.Roof is { Block.Kind: BlockKind.Building } roof
            && intake.IsOnWall
            && intake.Top <= Math.Min(outlet.SurfaceHeight, roof.Prism.Top.HeightAt(intake.Centre.Plan)) + 1e-6
            && (!outlet.IsOnWall || solid.Exists(obstruction => ReferenceEquals(obstruction.Mass, roof)))
        )
        {
            return new(
                true,
                $"Hidden: the outlet is above the roof of {roof.Block.Id}, and the intake is on a wall below that roof."
            );
        }

        if (
            outlet.Wall is { } wall
            && (
                (outlet.IsOnWall && intake.Wall is not null)
                || solid.TrueForAll(obstruction => ReferenceEquals(obstruction.Mass, wall.Mass))
            )
        )
        {
            return new(
                false,
                $"Not hidden: the outlet is at a wall of {wall.Mass.Block.Id}, and Standoff gives no credit round a corner, where Wilson found none."
            );
        }

        Finding<bool>? nearest = null;
        foreach (
            var obstruction in solid
                .Where(obstruction => !ReferenceEquals(obstruction.Mass, outlet.Wall?.Mass))
                .OrderByDescending(obstruction => obstruction.Mass.LowestTop + obstruction.Parapet)
        )
        {
            var finding = AsObstacle(outlet, intake, obstruction);
            if (finding.Value)
            {
                return finding;
            }

            nearest ??= finding;
        }

        return nearest!.Value;
    }

    private static Finding<bool> AsObstacle(
        PlacedOpening<Exhaust> outlet,
        PlacedOpening<Intake> intake,
        Obstruction obstruction
    )
    {
        var (mass, line) = (obstruction.Mass, intake.Centre.Plan - outlet.Centre.Plan);
        var distance = line.Length * obstruction.Enter;
        if (distance > Farthest)
        {
            return No(
                $"is {new Length(distance)} from the outlet, and a significant obstacle is within {new Length(Farthest)}"
            );
        }

        if (mass.Prism.Base > outlet.SurfaceHeight + LargestGap)
        {
            return No($"stands clear of the surface beneath the outlet, so the plume can pass under it");
        }

        double height = mass.LowestTop + obstruction.Parapet - outlet.SurfaceHeight,
            needed = LeastHeight + outlet.HeightAboveSurface;
        if (height <= needed)
        {
            return No(
                $"rises {new Length(Math.Max(0, height))}, and a significant obstacle rises more than {new Length(needed)} for this outlet"
            );
        }

        var across = ExtentAcross(mass.Prism.Footprint, outlet.Centre.Plan, line);
        double width = Math.Max(0, across.Length),
            overlap = Math.Min(-across.From, across.To);
        return width <= LeastWidth
                ? No($"is {new Length(width)} wide, and a significant obstacle is wider than {new Length(LeastWidth)}")
            : overlap < LeastWidth / 2
                ? No(
                    $"ends {new Length(Math.Max(0, overlap))} to one side of the line, so much of the plume passes beside it; it must reach {new Length(LeastWidth / 2)} each way"
                )
            : width * height < LeastArea
                ? No(
                    $"shows {new Area(width * height)} to the outlet, and a significant obstacle shows {new Area(LeastArea)}"
                )
            : new(
                true,
                $"Hidden behind {obstruction.Name}, a significant obstacle: {new Length(distance)} from the outlet, {new Length(width)} wide and {new Length(height)} high."
            );

        Finding<bool> No(FormattableString shortfall) => new(false, $"Not hidden: {obstruction.Name} {shortfall}.");
    }

    // Only the part of the block between the two openings stands in the plume's way.
    private static Interval ExtentAcross(Footprint footprint, Point2 outlet, Point2 line)
    {
        if (line.Length < 1e-6)
        {
            return default;
        }

        var (along, extent) = (line.Unit, Interval.Empty);
        foreach (var (start, end) in footprint.Sides)
        {
            double from = along.Dot(start - outlet),
                run = along.Dot(end - start);
            var between = new Interval(0, 1).WhereNotPositive(-from, -run).WhereNotPositive(from - line.Length, run);
            foreach (var fraction in between.Length >= 0 ? (ReadOnlySpan<double>)[between.From, between.To] : [])
            {
                var across = along.Cross(start - outlet + (end - start) * fraction);
                extent = extent.Hull(new(across, across));
            }
        }

        return extent;
    }
}
