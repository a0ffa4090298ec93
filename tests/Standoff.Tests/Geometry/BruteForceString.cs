using Standoff.Geometry;

namespace Standoff.Tests.Geometry;

/// <summary>
/// An independent search for the shortest way between two points: Dijkstra over points spaced along every edge, with a
/// collision test of its own, then repeatedly resampled around the best path. Its answer is a real path, so never too
/// short.
/// </summary>
internal sealed class BruteForceString(IReadOnlyList<Prism> prisms)
{
    /// <summary>How far the sampled edges stand off their blocks.</summary>
    private const double EdgeOffset = 0.0013;

    // Each resampling is closer by this ratio, down to the finest step.
    private const double StepRatio = 0.7;
    private const double FinestStep = 0.002;

    private const int PenetrationSteps = 400;
    private const double Tolerance = 1e-9;
    private const double HeightTolerance = 1e-4;

    // The first two nodes of the graph.
    private const int StartNode = 0;
    private const int EndNode = 1;

    private readonly Solid[] solids = [.. prisms.Select(prism => new Solid(prism, Walls(prism)))];

    public double Length(Point3 start, Point3 end, double spacing)
    {
        var edges = prisms.SelectMany(Edges).ToList();
        var path = ShortestPath(start, end, edges.SelectMany(edge => SamplesAlong(edge, spacing)));
        for (var step = spacing / 2; step > FinestStep; step *= StepRatio)
        {
            var nearPath = path.SelectMany(bend => SamplesNear(bend, edges, step));
            path = ShortestPath(start, end, nearPath.Concat(path).Distinct());
        }

        return path.Count == 0 ? double.PositiveInfinity : LengthOf(path);
    }

    public static double LengthOf(IReadOnlyList<Point3> path) =>
        path.Zip(path.Skip(1), (from, to) => (to - from).Length).Sum();

    /// <summary>
    /// Whether the segment passes more than <paramref name="depth"/> into a block, judged at close spacing.
    /// </summary>
    public bool Penetrates(Point3 from, Point3 to, double depth)
    {
        for (var i = 0; i <= PenetrationSteps; i++)
        {
            var point = from + (to - from) * ((double)i / PenetrationSteps);
            if (point.Z < -depth || prisms.Any(prism => IsDeepIn(prism, point, depth)))
            {
                return true;
            }
        }

        return false;
    }

    public bool IsInside(Point3 point) => prisms.Any(prism => IsIn(prism, point));

    private static bool IsDeepIn(Prism prism, Point3 point, double depth) =>
        point.Z > prism.Base + depth
        && point.Z < prism.Top.HeightAt(point.Plan) - depth
        && prism.Footprint.Contains(point.Plan)
        && prism.Footprint.NearestSide(point.Plan).Distance > depth;

    private static bool IsIn(Prism prism, Point3 point)
    {
        if (point.Z < prism.Base || !prism.Footprint.Contains(point.Plan))
        {
            return false;
        }

        var isUnderParapet = prism.Footprint.NearestSide(point.Plan).Distance <= prism.ParapetThickness;
        var top = prism.Top.HeightAt(point.Plan) + (isUnderParapet ? prism.Parapet : 0);
        return point.Z <= top;
    }

    private static IEnumerable<Point3> SamplesAlong(Edge edge, double spacing)
    {
        var count = (int)Math.Ceiling(edge.Length / spacing);
        for (var i = 0; i <= count; i++)
        {
            yield return edge.Start + (edge.End - edge.Start) * ((double)i / count);
        }
    }

    /// <summary>Seven points, a step apart, on each edge that passes within four steps of the bend.</summary>
    private static IEnumerable<Point3> SamplesNear(Point3 bend, List<Edge> edges, double step)
    {
        foreach (var edge in edges)
        {
            var foot = edge.Clamp(edge.Direction.Dot(bend - edge.Start));
            if ((edge.At(foot) - bend).Length < 4 * step)
            {
                for (var i = -3; i <= 3; i++)
                {
                    yield return edge.At(edge.Clamp(foot + i * step));
                }
            }
        }
    }

    private static IEnumerable<Edge> Edges(Prism prism)
    {
        var insideParapet = -prism.ParapetThickness - EdgeOffset;
        double[] offsets = prism.Parapet > 0 ? [EdgeOffset, insideParapet] : [EdgeOffset];
        var rings = prism.Footprint.Rings.SelectMany(ring => offsets.Select(offset => Offset(ring, offset)));
        var floor = Math.Max(0, prism.Base - EdgeOffset);
        foreach (var (start, end) in rings.SelectMany(Sides))
        {
            yield return new(TopOf(start), TopOf(end));
            yield return new(start.At(floor), TopOf(start));
            if (floor > 0)
            {
                yield return new(start.At(floor), end.At(floor));
            }
        }

        Point3 TopOf(Point2 corner) => corner.At(prism.Top.HeightAt(corner) + prism.Parapet + 1.5 * EdgeOffset);
    }

    /// <summary>The outer walls, and the inner faces of any parapet.</summary>
    private static Side[] Walls(Prism prism)
    {
        var rings = prism.Footprint.Rings.ToList();
        if (prism.Parapet > 0)
        {
            rings.AddRange(prism.Footprint.Rings.Select(ring => Offset(ring, -prism.ParapetThickness)));
        }

        return [.. rings.SelectMany(Sides)];
    }

    private static IEnumerable<Side> Sides(IReadOnlyList<Point2> ring) =>
        ring.Select((corner, i) => new Side(corner, ring[(i + 1) % ring.Count]));

    private static List<Point2> Offset(IReadOnlyList<Point2> ring, double distance)
    {
        var moved = new List<Point2>();
        for (var i = 0; i < ring.Count; i++)
        {
            var previous = ring[(i + ring.Count - 1) % ring.Count];
            var next = ring[(i + 1) % ring.Count];
            var normalBefore = (ring[i] - previous).Right.Unit;
            var normalAfter = (next - ring[i]).Right.Unit;
            var mitre = distance / (1 + normalBefore.Dot(normalAfter));
            moved.Add(ring[i] + (normalBefore + normalAfter) * mitre);
        }

        return moved;
    }

    /// <summary>Dijkstra's search, taking first the points whose way to the end may be shortest.</summary>
    /// <returns>Empty if there is no path.</returns>
    private List<Point3> ShortestPath(Point3 start, Point3 end, IEnumerable<Point3> samples)
    {
        Point3[] points = [start, end, .. samples.Where(point => !IsInside(point))];
        var distance = new double[points.Length];
        Array.Fill(distance, double.PositiveInfinity);
        distance[StartNode] = 0;
        var previous = new int[points.Length];
        var isDone = new bool[points.Length];
        var queue = new PriorityQueue<int, double>();
        queue.Enqueue(StartNode, 0);
        while (queue.TryDequeue(out var here, out _) && here != EndNode)
        {
            if (isDone[here])
            {
                continue;
            }

            isDone[here] = true;
            for (var next = 0; next < points.Length; next++)
            {
                var viaHere = distance[here] + (points[next] - points[here]).Length;
                var estimate = viaHere + (end - points[next]).Length;
                var isPromising = viaHere < distance[next] - Tolerance && estimate <= distance[EndNode] + Tolerance;
                if (isPromising && !IsBlocked(points[here], points[next]))
                {
                    distance[next] = viaHere;
                    previous[next] = here;
                    queue.Enqueue(next, estimate);
                }
            }
        }

        return double.IsFinite(distance[EndNode]) ? TraceBack(points, previous) : [];
    }

    private static List<Point3> TraceBack(Point3[] points, int[] previous)
    {
        var path = new List<Point3>();
        for (var node = EndNode; node != StartNode; node = previous[node])
        {
            path.Add(points[node]);
        }

        path.Add(points[StartNode]);
        path.Reverse();
        return path;
    }

    // Both ends are in the open, so a blocked segment crosses a wall (parapet included), a roof or a soffit.
    private bool IsBlocked(Point3 from, Point3 to)
    {
        foreach (var (prism, walls) in solids)
        {
            foreach (var wall in walls)
            {
                if (CrossesWall(from, to, prism, wall))
                {
                    return true;
                }
            }

            if (CrossesRoofOrSoffit(from, to, prism))
            {
                return true;
            }
        }

        return false;
    }

    private static bool CrossesWall(Point3 from, Point3 to, Prism prism, Side wall)
    {
        var line = (to - from).Plan;
        var side = wall.End - wall.Start;
        var determinant = line.Cross(side);
        var alongLine = (wall.Start - from.Plan).Cross(side) / determinant;
        var alongWall = (wall.Start - from.Plan).Cross(line) / determinant;
        var crossesInPlan = alongLine is >= 0 and <= 1 && alongWall is >= -Tolerance and <= 1 + Tolerance;
        if (!crossesInPlan)
        {
            return false;
        }

        var hit = from + (to - from) * alongLine;
        var top = prism.Top.HeightAt(hit.Plan) + prism.Parapet;
        return hit.Z >= prism.Base - HeightTolerance && hit.Z <= top + HeightTolerance;
    }

    private static bool CrossesRoofOrSoffit(Point3 from, Point3 to, Prism prism)
    {
        const double Anywhere = double.PositiveInfinity;
        return Crosses(prism.Top, Anywhere)
            || Crosses(RoofPlane.Level(prism.Base), Anywhere)
            || (prism.Parapet > 0 && Crosses(prism.Top.Raised(prism.Parapet), prism.ParapetThickness));

        bool Crosses(RoofPlane plane, double withinOfSide)
        {
            var fromHeight = from.Z - plane.HeightAt(from.Plan);
            var toHeight = to.Z - plane.HeightAt(to.Plan);
            if (fromHeight * toHeight >= 0)
            {
                return false;
            }

            var hit = from + (to - from) * (fromHeight / (fromHeight - toHeight));
            return prism.Footprint.Contains(hit.Plan) && prism.Footprint.NearestSide(hit.Plan).Distance <= withinOfSide;
        }
    }

    private sealed record Solid(Prism Prism, Side[] Walls);

    private readonly record struct Edge(Point3 Start, Point3 End)
    {
        public double Length => (End - Start).Length;

        public Point3 Direction => (End - Start).Unit;

        public Point3 At(double distance) => Start + Direction * distance;

        public double Clamp(double distance) => Math.Clamp(distance, 0, Length);
    }

    private readonly record struct Side(Point2 Start, Point2 End);
}
