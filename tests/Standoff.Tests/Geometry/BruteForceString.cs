using Standoff.Geometry;

namespace Standoff.Tests.Geometry;

/// <summary>
/// An independent search for the shortest way between two points: Dijkstra over points spaced along every edge, with a
/// collision test of its own, then repeatedly resampled around the best path. Its answer is a real path, so never too short.
/// </summary>
internal sealed class BruteForceString(IReadOnlyList<Prism> prisms)
{
    private const double Standoff = 0.0013;

    private readonly (Prism, (Point2, Point2)[])[] solids =
    [
        .. prisms.Select(prism =>
            (
                prism,
                prism
                    .Footprint.Sides.Concat(
                        prism
                            .Footprint.Rings.Where(_ => prism.Parapet > 0)
                            .Select(ring => Offset(ring, -prism.ParapetThickness))
                            .SelectMany(ring => ring.Zip([.. ring.Skip(1), ring[0]]))
                    )
                    .ToArray()
            )
        ),
    ];

    public double Length(Point3 start, Point3 end, double spacing)
    {
        var edges = prisms.SelectMany(Edges).ToList();
        var path = Dijkstra(
            start,
            end,
            edges.SelectMany(edge =>
            {
                var count = (int)Math.Ceiling((edge.B - edge.A).Length / spacing);
                return Enumerable.Range(0, count + 1).Select(i => edge.A + (edge.B - edge.A) * ((double)i / count));
            })
        );
        for (var step = spacing / 2; step > 0.002; step *= 0.7)
        {
            var near =
                from bend in path
                from edge in edges
                let along = (edge.B - edge.A).Unit
                let foot = Math.Clamp(along.Dot(bend - edge.A), 0, (edge.B - edge.A).Length)
                where (edge.A + along * foot - bend).Length < 4 * step
                from i in Enumerable.Range(-3, 7)
                select edge.A + along * Math.Clamp(foot + i * step, 0, (edge.B - edge.A).Length);
            path = Dijkstra(start, end, near.Concat(path).Distinct());
        }

        return path.Count == 0 ? double.PositiveInfinity : path.Zip(path.Skip(1), (a, b) => (b - a).Length).Sum();
    }

    /// <summary>Whether the segment passes more than <paramref name="depth"/> into a block, judged at close spacing.</summary>
    public bool Penetrates(Point3 a, Point3 b, double depth) =>
        Enumerable
            .Range(0, 401)
            .Select(i => a + (b - a) * (i / 400.0))
            .Any(point =>
                point.Z < -depth
                || prisms.Any(prism =>
                    point.Z > prism.Base + depth
                    && point.Z < prism.Top.HeightAt(point.Plan) - depth
                    && prism.Footprint.Contains(point.Plan)
                    && prism.Footprint.NearestSide(point.Plan).Distance > depth
                )
            );

    public bool IsInside(Point3 point) =>
        prisms.Any(prism =>
            point.Z >= prism.Base
            && prism.Footprint.Contains(point.Plan)
            && point.Z
                <= prism.Top.HeightAt(point.Plan)
                    + (prism.Footprint.NearestSide(point.Plan).Distance <= prism.ParapetThickness ? prism.Parapet : 0)
        );

    private static IEnumerable<(Point3 A, Point3 B)> Edges(Prism prism)
    {
        foreach (var ring in prism.Footprint.Rings)
        {
            foreach (
                var offset in prism.Parapet > 0 ? [Standoff, -prism.ParapetThickness - Standoff] : new[] { Standoff }
            )
            {
                var corners = Offset(ring, offset);
                for (var i = 0; i < corners.Count; i++)
                {
                    Point2 a = corners[i],
                        b = corners[(i + 1) % corners.Count];
                    var floor = Math.Max(0, prism.Base - Standoff);
                    yield return (Head(a), Head(b));
                    yield return (a.At(floor), Head(a));
                    if (floor > 0)
                    {
                        yield return (a.At(floor), b.At(floor));
                    }
                }
            }
        }

        Point3 Head(Point2 corner) => corner.At(prism.Top.HeightAt(corner) + prism.Parapet + 1.5 * Standoff);
    }

    private static List<Point2> Offset(IReadOnlyList<Point2> ring, double distance) =>
        [
            .. ring.Select(
                (corner, i) =>
                {
                    Point2 before = (corner - ring[(i + ring.Count - 1) % ring.Count]).Right.Unit,
                        after = (ring[(i + 1) % ring.Count] - corner).Right.Unit;
                    return corner + (before + after) * (distance / (1 + before.Dot(after)));
                }
            ),
        ];

    private List<Point3> Dijkstra(Point3 start, Point3 end, IEnumerable<Point3> samples)
    {
        Point3[] points = [start, end, .. samples.Where(point => !IsInside(point))];
        var distance = points.Select((_, i) => i == 0 ? 0 : double.PositiveInfinity).ToArray();
        var previous = new int[points.Length];
        var open = new PriorityQueue<int, double>([(0, 0)]);
        var done = new bool[points.Length];
        while (open.TryDequeue(out var here, out _) && here != 1)
        {
            for (var next = 0; next < points.Length && !done[here]; next++)
            {
                var via = distance[here] + (points[next] - points[here]).Length;
                var estimate = via + (end - points[next]).Length;
                if (
                    via < distance[next] - 1e-9
                    && estimate <= distance[1] + 1e-9
                    && !IsBlocked(points[here], points[next])
                )
                {
                    (distance[next], previous[next]) = (via, here);
                    open.Enqueue(next, estimate);
                }
            }

            done[here] = true;
        }

        var path = new List<Point3>();
        for (var i = 1; i != 0 && double.IsFinite(distance[1]); i = previous[i])
        {
            path.Insert(0, points[i]);
        }

        return path.Count == 0 ? path : [start, .. path];
    }

    // Both ends are in the open, so a blocked segment crosses a wall (parapet included), a roof or a soffit.
    private bool IsBlocked(Point3 a, Point3 b)
    {
        foreach (var (prism, walls) in solids)
        {
            foreach (var (from, to) in walls)
            {
                var denominator = (b - a).Plan.Cross(to - from);
                double t = (from - a.Plan).Cross(to - from) / denominator,
                    s = (from - a.Plan).Cross((b - a).Plan) / denominator;
                if (
                    t is >= 0 and <= 1
                    && s is >= -1e-9 and <= 1 + 1e-9
                    && a + (b - a) * t is var hit
                    && hit.Z >= prism.Base - 1e-4
                    && hit.Z <= prism.Top.HeightAt(hit.Plan) + prism.Parapet + 1e-4
                )
                {
                    return true;
                }
            }

            if (
                Crosses(prism.Top, double.PositiveInfinity)
                || Crosses(RoofPlane.Level(prism.Base), double.PositiveInfinity)
                || (prism.Parapet > 0 && Crosses(prism.Top.Raised(prism.Parapet), prism.ParapetThickness))
            )
            {
                return true;
            }

            bool Crosses(RoofPlane plane, double band)
            {
                double above = a.Z - plane.HeightAt(a.Plan),
                    below = b.Z - plane.HeightAt(b.Plan);
                return above * below < 0
                    && (a + (b - a) * (above / (above - below))).Plan is var hit
                    && prism.Footprint.Contains(hit)
                    && prism.Footprint.NearestSide(hit).Distance <= band;
            }
        }

        return false;
    }
}
