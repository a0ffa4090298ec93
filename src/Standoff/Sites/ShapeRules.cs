using Standoff.Geometry;
using Standoff.Methods;
using Standoff.Quantities;

namespace Standoff.Sites;

/// <summary>The rules that a block or an area source must keep.</summary>
internal static class ShapeRules
{
    public const int MostCorners = 2000;
    public const int MostCornersInAll = 100_000;

    /// <summary>From a block's base to its top, in metres.</summary>
    private const double LeastThickness = 0.005;

    private static readonly Bounds TopBounds = Bounds.Height with { Lowest = 0.01 };
    private static readonly Bounds ParapetBounds = Bounds.Height with { Highest = 30 };
    private static readonly Bounds ParapetThicknessBounds = Bounds.Size with { Highest = 5 };

    public static void Check(Block block, ProblemList problems)
    {
        CheckFootprint(block, "footprint", block.Footprint, problems);
        problems.Check(block, "parapet", ParapetBounds, block.Parapet.Metres);
        problems.Check(block, "parapet_thickness", ParapetThicknessBounds, block.ParapetThickness?.Metres);
        CheckTopAndBase(block, problems);
        if (block.Slope is { } slope)
        {
            CheckSlope(block, slope, problems);
        }
    }

    public static void Check(AreaSource area, ProblemList problems)
    {
        problems.Check(area, "elevation", Bounds.Height, area.Elevation.Metres);
        problems.Check(area, "width", Bounds.Size, area.Width?.Metres);
        if (area is { Footprint: { } footprint, Line: null })
        {
            CheckFootprint(area, "footprint", footprint, problems);
            if (area.Width is not null)
            {
                problems.Add(area, "width", $"width goes with line; remove it");
            }
        }
        else if (area is { Footprint: null, Line: { } line })
        {
            if (CheckCorners(area, "line", line, problems) && line.Distinct().Count() < 2)
            {
                problems.Add(area, "line", $"line needs two distinct points; write [[x, y], [x, y]]");
            }
        }
        else
        {
            problems.Add(area, "line", $"an area has one shape; give one of rect, footprint or line");
        }
    }

    public static void CheckFootprint(object item, string key, Footprint footprint, ProblemList problems)
    {
        var corners = footprint.Rings.SelectMany(ring => ring).ToList();
        if (!CheckCorners(item, key, corners, problems) || PlanOperations.Fault(footprint) is not { } fault)
        {
            return;
        }

        Sentence place = $"";
        if (fault.Near is { } point)
        {
            place = $" near {new Position(point.X, point.Y)}";
        }

        problems.Add(
            item,
            key,
            $"the footprint {fault.Cause}{place}; list its corners in order round the outline, with any holes inside it"
        );
    }

    private static void CheckTopAndBase(Block block, ProblemList problems)
    {
        var isTopInRange = problems.Check(block, "top", TopBounds, block.Top.Metres);
        var isBaseInRange = problems.Check(block, "base", Bounds.HeightDifference, block.Base.Metres);
        if (isTopInRange && isBaseInRange && block.Base.Metres + LeastThickness > block.Top.Metres)
        {
            problems.Add(
                block,
                "top",
                $"top ({block.Top}) is not above base ({block.Base}); both are heights above grade"
            );
        }
    }

    private static void CheckSlope(Block block, RoofSlope slope, ProblemList problems)
    {
        var isInRange =
            problems.Check(block, "slope", Bounds.Bearing, slope.Toward.Radians)
            && problems.Check(block, "slope", Bounds.Height, slope.RisesTo.Metres);
        if (isInRange && slope.RisesTo.Metres < block.Top.Metres)
        {
            problems.Add(
                block,
                "slope",
                $"rises_to ({slope.RisesTo}) is below top ({block.Top}); give the low side as top, and both above grade"
            );
        }
    }

    /// <returns>Whether the corners are few enough, and all in range.</returns>
    private static bool CheckCorners(object item, string key, IReadOnlyList<Point2> corners, ProblemList problems)
    {
        if (corners.Count > MostCorners)
        {
            problems.Add(item, key, $"{key} has {corners.Count} corners, and the limit is {MostCorners}; simplify it");
            return false;
        }

        var coordinates = corners.SelectMany(corner => new double?[] { corner.X, corner.Y });
        return problems.Check(item, key, Bounds.Coordinate, coordinates);
    }
}
