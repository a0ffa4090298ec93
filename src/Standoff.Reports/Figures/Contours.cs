using Standoff.Geometry;
using Standoff.Remedies.Maps;

namespace Standoff.Reports.Figures;

/// <summary>Traces the outlines of one kind of cell in a map, and smooths their steps away.</summary>
internal static class Contours
{
    /// <summary>
    /// In cells: just enough to straighten a staircase that is traced through the middles of its steps.
    /// </summary>
    private const double Tolerance = 0.62;

    /// <returns>Rings in units of cells, to be filled by the even-odd rule.</returns>
    public static List<Point2[]> Of(KeepOutMap map, MapCell kind)
    {
        var sides = BoundarySides(map, kind);
        var rings = new List<Point2[]>();
        foreach (var start in sides.Keys)
        {
            var ring = TakeRing(sides, start);
            if (ring.Count > 0)
            {
                rings.Add(SimplifyRing(ring));
            }
        }

        return rings;
    }

    /// <returns>For each corner, the ends of the sides that leave it. A side has the region on its left.</returns>
    private static Dictionary<GridCorner, Stack<GridCorner>> BoundarySides(KeepOutMap map, MapCell kind)
    {
        var sides = new Dictionary<GridCorner, Stack<GridCorner>>();
        for (var row = 0; row < map.Rows; row++)
        {
            for (var column = 0; column < map.Columns; column++)
            {
                if (map[column, row] != kind)
                {
                    continue;
                }

                var lowerLeft = new GridCorner(column, row);
                var lowerRight = new GridCorner(column + 1, row);
                var upperRight = new GridCorner(column + 1, row + 1);
                var upperLeft = new GridCorner(column, row + 1);
                AddIfBoundary(map[column, row - 1], lowerLeft, lowerRight);
                AddIfBoundary(map[column + 1, row], lowerRight, upperRight);
                AddIfBoundary(map[column, row + 1], upperRight, upperLeft);
                AddIfBoundary(map[column - 1, row], upperLeft, lowerLeft);
            }
        }

        return sides;

        void AddIfBoundary(MapCell neighbour, GridCorner from, GridCorner to)
        {
            if (neighbour != kind)
            {
                sides.TryAdd(from, []);
                sides[from].Push(to);
            }
        }
    }

    /// <summary>Follows sides from a corner until none is left, removing each.</summary>
    /// <returns>The middles of those sides.</returns>
    private static List<Point2> TakeRing(Dictionary<GridCorner, Stack<GridCorner>> sides, GridCorner start)
    {
        var ring = new List<Point2>();
        var corner = start;
        while (sides[corner].TryPop(out var next))
        {
            ring.Add(new Point2(corner.Column + next.Column, corner.Row + next.Row) * 0.5);
            corner = next;
        }

        return ring;
    }

    // A ring is simplified as two lines: out to its farthest point, and back.
    private static Point2[] SimplifyRing(List<Point2> ring)
    {
        var farthest = IndexOfGreatest(ring, point => (point - ring[0]).Length);
        var outward = SimplifyLine(ring[..(farthest + 1)]);
        var back = SimplifyLine([.. ring[farthest..], ring[0]]);
        var isPolygon = outward.Count + back.Count >= 3;
        return isPolygon ? [.. outward, .. back] : [.. ring];
    }

    // Douglas and Peucker; the last point is left for the next stretch.
    private static List<Point2> SimplifyLine(List<Point2> line)
    {
        var farthest = IndexOfGreatest(line, DistanceFromChord);
        if (DistanceFromChord(line[farthest]) <= Tolerance)
        {
            return [line[0]];
        }

        return [.. SimplifyLine(line[..(farthest + 1)]), .. SimplifyLine(line[farthest..])];

        double DistanceFromChord(Point2 point) => (point - point.NearestOn(line[0], line[^1])).Length;
    }

    private static int IndexOfGreatest(List<Point2> points, Func<Point2, double> measure) =>
        Enumerable.Range(0, points.Count).MaxBy(i => measure(points[i]));

    private readonly record struct GridCorner(int Column, int Row);
}
