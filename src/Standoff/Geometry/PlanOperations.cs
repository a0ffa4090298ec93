using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Buffer;
using NetTopologySuite.Operation.Valid;
using NetTopologySuite.Simplify;
using NetTopologySuite.Triangulate.Polygon;
using Shape = NetTopologySuite.Geometries.Geometry;

namespace Standoff.Geometry;

/// <summary>The polygon operations that NetTopologySuite does for us.</summary>
internal static class PlanOperations
{
    private static readonly BufferParameters Mitred = new()
    {
        JoinStyle = JoinStyle.Mitre,
        MitreLimit = 10,
        EndCapStyle = EndCapStyle.Flat,
    };

    /// <summary>Why the footprint is not a proper region, and where; null if it is one.</summary>
    public static (string Cause, Point2? Near)? Fault(Footprint footprint)
    {
        if (footprint.Rings.Any(ring => ring.Count < 3))
        {
            return ("has fewer than three distinct corners", null);
        }

        if (new IsValidOp(ToPolygon(footprint)).ValidationError is not { } error)
        {
            return footprint.Area < 1e-6 ? ("has no area", null) : null;
        }

        var cause = error.ErrorType switch
        {
            TopologyValidationErrors.HoleOutsideShell => "has a hole outside its outline",
            TopologyValidationErrors.NestedHoles => "has one hole inside another",
            TopologyValidationErrors.DisconnectedInteriors => "is cut in two by its holes",
            _ => "crosses itself",
        };
        return (cause, new Point2(error.Coordinate.X, error.Coordinate.Y));
    }

    /// <summary>The footprint moved outward by <paramref name="distance"/> (inward if negative), keeping sharp corners.</summary>
    public static List<Footprint> Offset(Footprint footprint, double distance) =>
        ToFootprints(ToPolygon(footprint).Buffer(distance, Mitred));

    /// <summary>The band just inside the footprint's sides, grown by <paramref name="margin"/> on both faces.</summary>
    public static List<Footprint> Rim(Footprint footprint, double thickness, double margin)
    {
        var polygon = ToPolygon(footprint);
        return ToFootprints(polygon.Buffer(margin, Mitred).Difference(polygon.Buffer(-thickness - margin, Mitred)));
    }

    /// <summary>The strip of the given width centred on a polyline.</summary>
    public static List<Footprint> Strip(IEnumerable<Point2> centreline, double width) =>
        ToFootprints(
            new LineString([.. centreline.Select(point => new Coordinate(point.X, point.Y))]).Buffer(width / 2, Mitred)
        );

    /// <summary>Anticlockwise convex polygons that tile the footprint.</summary>
    public static List<Point2[]> ConvexParts(Footprint footprint)
    {
        var outline = footprint.Outline;
        if (footprint.Holes.Count == 0 && Enumerable.Range(0, outline.Count).All(i => TurnsLeft(outline, i)))
        {
            return
            [
                [.. outline],
            ];
        }

        var triangles = ToFootprints(
            ConstrainedDelaunayTriangulator.Triangulate(ToPolygon(footprint)),
            simplify: false
        );
        return MergeWhileConvex([
            .. triangles.Where(triangle => triangle.Area > 0).Select(triangle => triangle.Outline.ToList()),
        ]);
    }

    // Hertel and Mehlhorn: drop each diagonal whose removal leaves both of its ends convex.
    private static List<Point2[]> MergeWhileConvex(List<List<Point2>> parts)
    {
        var owners = new Dictionary<(Point2, Point2), List<Point2>>();
        parts.ForEach(Own);
        foreach (var (start, end) in owners.Keys.OrderByDescending(side => (side.Item2 - side.Item1).Length).ToList())
        {
            if (!owners.TryGetValue((start, end), out var left) || !owners.TryGetValue((end, start), out var right))
            {
                continue;
            }

            List<Point2> merged = [.. From(left, end).SkipLast(1), .. From(right, start).SkipLast(1)];
            if (TurnsLeft(merged, 0) && TurnsLeft(merged, left.Count - 1))
            {
                owners.Remove((start, end));
                owners.Remove((end, start));
                Own(merged);
            }
        }

        return [.. owners.Values.Distinct().Select(part => part.ToArray())];

        void Own(List<Point2> part)
        {
            for (var i = 0; i < part.Count; i++)
            {
                owners[(part[i], part[(i + 1) % part.Count])] = part;
            }
        }

        static IEnumerable<Point2> From(List<Point2> ring, Point2 first) =>
            ring.Skip(ring.IndexOf(first)).Concat(ring.Take(ring.IndexOf(first)));
    }

    private static bool TurnsLeft(IReadOnlyList<Point2> ring, int corner) =>
        (ring[corner] - ring[(corner + ring.Count - 1) % ring.Count]).Unit.Cross(
            (ring[(corner + 1) % ring.Count] - ring[corner]).Unit
        ) > -1e-10;

    public static Polygon ToPolygon(Footprint footprint) =>
        new(ToRing(footprint.Outline), [.. footprint.Holes.Select(ToRing)]);

    private static LinearRing ToRing(IReadOnlyList<Point2> ring) =>
        new([.. ring.Append(ring[0]).Select(point => new Coordinate(point.X, point.Y))]);

    public static List<Footprint> ToFootprints(Shape shape, bool simplify = true)
    {
        // Corners in the middle of a straight side would only split its edge in two.
        var simple = simplify && shape.NumPoints > 5 ? TopologyPreservingSimplifier.Simplify(shape, 1e-6) : shape;
        return
        [
            .. Enumerable
                .Range(0, simple.NumGeometries)
                .Select(simple.GetGeometryN)
                .OfType<Polygon>()
                .Where(polygon => !polygon.IsEmpty)
                .Select(polygon => new Footprint(Corners(polygon.Shell), polygon.Holes.Select(Corners))),
        ];

        static IEnumerable<Point2> Corners(LinearRing ring) =>
            ring.Coordinates.Select(point => new Point2(point.X, point.Y));
    }
}
