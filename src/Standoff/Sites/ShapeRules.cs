using Standoff.Geometry;
using Standoff.Methods;
using Standoff.Quantities;

namespace Standoff.Sites;

/// <summary>The rules that a block or an area source must keep.</summary>
internal static class ShapeRules
{
    public const int MostCorners = 2000;
    public const int MostCornersInAll = 100_000;

    public static void Check(Block block, ProblemList problems)
    {
        CheckFootprint(block, "footprint", block.Footprint, problems);
        problems.Check(block, "parapet", Bounds.Height with { Highest = 30 }, block.Parapet.Metres);
        problems.Check(block, "parapet_thickness", Bounds.Size with { Highest = 5 }, block.ParapetThickness?.Metres);
        var hasTop = problems.Check(block, "top", Bounds.Height with { Lowest = 0.01 }, block.Top.Metres);
        if (
            problems.Check(block, "base", Bounds.HeightDifference, block.Base.Metres)
            && hasTop
            && block.Base.Metres + 0.005 > block.Top.Metres
        )
        {
            problems.Add(
                block,
                "top",
                $"top ({block.Top}) is not above base ({block.Base}); both are heights above grade"
            );
        }

        if (
            block.Slope is { } slope
            && problems.Check(block, "slope", Bounds.Bearing, slope.Toward.Radians)
            && problems.Check(block, "slope", Bounds.Height, slope.RisesTo.Metres)
            && slope.RisesTo.Metres < block.Top.Metres
        )
        {
            problems.Add(
                block,
                "slope",
                $"rises_to ({slope.RisesTo}) is below top ({block.Top}); give the low side as top, and both above grade"
            );
        }
    }

    public static void Check(AreaSource area, ProblemList problems)
    {
        problems.Check(area, "elevation", Bounds.Height, area.Elevation.Metres);
        problems.Check(area, "width", Bounds.Size, area.Width?.Metres);
        if (area.Footprint is null == area.Line is null)
        {
            problems.Add(area, "line", $"an area has one shape; give one of rect, footprint or line");
        }
        else if (area.Footprint is { } footprint)
        {
            CheckFootprint(area, "footprint", footprint, problems);
            if (area.Width is not null)
            {
                problems.Add(area, "width", $"width goes with line; remove it");
            }
        }
        else if (CheckCorners(area, "line", area.Line!, problems) && area.Line!.Distinct().Count() < 2)
        {
            problems.Add(area, "line", $"line needs two distinct points; write [[x, y], [x, y]]");
        }
    }

    public static void CheckFootprint(object item, string key, Footprint footprint, ProblemList problems)
    {
        if (
            CheckCorners(item, key, [.. footprint.Rings.SelectMany(ring => ring)], problems)
            && PlanOperations.Fault(footprint) is var (cause, near)
        )
        {
            var place = near is { } point ? $" near {new Position(point.X, point.Y)}" : (FormattableString)$"";
            problems.Add(
                item,
                key,
                $"the footprint {cause}{place}; list its corners in order round the outline, with any holes inside it"
            );
        }
    }

    private static bool CheckCorners(object item, string key, IReadOnlyList<Point2> corners, ProblemList problems)
    {
        if (corners.Count > MostCorners)
        {
            problems.Add(item, key, $"{key} has {corners.Count} corners, and the limit is {MostCorners}; simplify it");
            return false;
        }

        return problems.Check(
            item,
            key,
            Bounds.Coordinate,
            corners.SelectMany(corner => new double?[] { corner.X, corner.Y })
        );
    }
}
