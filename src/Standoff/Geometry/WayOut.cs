namespace Standoff.Geometry;

/// <summary>Finds how to move a point that is on or just inside a solid into the open.</summary>
internal static class WayOut
{
    /// <summary>How far outside a solid's skin the point is put.</summary>
    public const double Clearance = 0.0003;

    /// <summary>A little less will do, so that rounding does not spoil a move.</summary>
    private const double LeastClearance = 0.9 * Clearance;

    private const double GroundTolerance = 1e-9;

    /// <summary>Only the nearest faces are combined, since every two and three of them are.</summary>
    private const int MostFaces = 12;

    /// <summary>
    /// The shortest move, square to one face or out of a corner, that leaves the point clear of every solid's skin.
    /// </summary>
    /// <returns>Zero if it is clear already; null if no move up to <paramref name="longest"/> will do.</returns>
    public static Point3? Find(Point3 point, double longest, BoxTree<ConvexSolid> solids)
    {
        var near = SolidsNear(point, longest, solids);
        if (IsClear(point, near))
        {
            return default(Point3);
        }

        var throughFaces = MovesThroughFaces(point, longest, near);
        var throughNearest = throughFaces.Take(MostFaces).ToList();
        var outOfCorners = SumsOfTwoAndThree(throughNearest).OrderBy(move => move.Length);
        foreach (var move in throughNearest.Concat(outOfCorners).Concat(throughFaces.Skip(MostFaces)))
        {
            if (move.Length <= longest && IsClear(point + move, near))
            {
                return move;
            }
        }

        return null;
    }

    private static List<ConvexSolid> SolidsNear(Point3 point, double longest, BoxTree<ConvexSolid> solids)
    {
        var near = new List<ConvexSolid>();
        foreach (var solid in solids.Near(point, longest + Clearance))
        {
            if (solid.DistanceOutside(point) < longest + Clearance)
            {
                near.Add(solid);
            }
        }

        return near;
    }

    /// <summary>The moves straight out through one face, shortest first.</summary>
    private static List<Point3> MovesThroughFaces(Point3 point, double longest, List<ConvexSolid> solids)
    {
        var moves = new List<Point3>();
        foreach (var face in solids.SelectMany(solid => solid.Faces))
        {
            var distance = face.Distance(point);
            if (distance > -longest && distance < Clearance)
            {
                moves.Add(face.Normal * (Clearance - distance));
            }
        }

        return [.. moves.Distinct().OrderBy(move => move.Length)];
    }

    private static IEnumerable<Point3> SumsOfTwoAndThree(List<Point3> moves)
    {
        foreach (var first in moves)
        {
            foreach (var second in moves)
            {
                yield return first + second;
                foreach (var third in moves)
                {
                    yield return first + second + third;
                }
            }
        }
    }

    private static bool IsClear(Point3 point, List<ConvexSolid> solids) =>
        point.Z >= -GroundTolerance && solids.TrueForAll(solid => solid.DistanceOutside(point) > LeastClearance);
}
