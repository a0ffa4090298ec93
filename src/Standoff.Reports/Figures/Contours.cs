using Standoff.Geometry;
using Standoff.Remedies.Maps;

namespace Standoff.Reports.Figures;

/// <summary>Traces the outlines of one kind of cell in a map, and smooths their steps away.</summary>
internal static class Contours
{
    /// <summary>In cells: just enough to straighten a staircase that is traced through the middles of its steps.</summary>
    private const double Tolerance = 0.62;

    /// <returns>Rings in units of cells, to be filled by the even-odd rule.</returns>
    public static List<Point2[]> Of(KeepOutMap map, MapCell kind)
    {
        // Each boundary side runs with the region on its left, from corner to corner of the grid.
        var sides = new Dictionary<(int, int), Stack<(int, int)>>();
        for (var row = 0; row < map.Rows; row++)
        {
            for (var column = 0; column < map.Columns; column++)
            {
                if (map[column, row] == kind)
                {
                    Add(map[column, row - 1], (column, row), (column + 1, row));
                    Add(map[column + 1, row], (column + 1, row), (column + 1, row + 1));
                    Add(map[column, row + 1], (column + 1, row + 1), (column, row + 1));
                    Add(map[column - 1, row], (column, row + 1), (column, row));
                }
            }
        }

        var rings = new List<Point2[]>();
        foreach (var start in sides.Keys)
        {
            var ring = new List<Point2>();
            for (var at = start; sides[at].Count > 0; at = sides[at].Pop())
            {
                ring.Add(new Point2(at.Item1 + sides[at].Peek().Item1, at.Item2 + sides[at].Peek().Item2) * 0.5);
            }

            if (ring.Count > 0)
            {
                var far = ring.IndexOf(ring.MaxBy(point => (point - ring[0]).Length));
                Point2[] simple = [.. Simplified(ring[..(far + 1)]), .. Simplified([.. ring[far..], ring[0]])];
                rings.Add(simple.Length >= 3 ? simple : [.. ring]);
            }
        }

        return rings;

        void Add(MapCell neighbour, (int, int) from, (int, int) to)
        {
            if (neighbour != kind)
            {
                sides.TryAdd(from, []);
                sides[from].Push(to);
            }
        }
    }

    // Douglas and Peucker; the last point is left for the next stretch.
    private static List<Point2> Simplified(List<Point2> line)
    {
        var (index, distance) = line.Select((point, i) => (i, (point - point.NearestOn(line[0], line[^1])).Length))
            .MaxBy(point => point.Length);
        return distance <= Tolerance ? [line[0]] : [.. Simplified(line[..(index + 1)]), .. Simplified(line[index..])];
    }
}
