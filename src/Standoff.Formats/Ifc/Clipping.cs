using Standoff.Formats.Import;
using Standoff.Geometry;
using Shape = NetTopologySuite.Geometries.Geometry;

namespace Standoff.Formats.Ifc;

/// <summary>A plane with a front and a back.</summary>
/// <param name="Through">A point of it.</param>
/// <param name="Normal">A unit vector toward its front.</param>
internal readonly record struct OrientedPlane(Point3 Through, Point3 Normal)
{
    public OrientedPlane Reversed => new(Through, -Normal);

    /// <summary>Negative for a point behind it.</summary>
    public double DistanceTo(Point3 point) => (point - Through).Dot(Normal);

    public OrientedPlane MovedForward(double distance) => new(Through + Normal * distance, Normal);
}

/// <summary>
/// Cuts a solid's faces with a half-space. The cut is closed with a new face unless it is upright, since massing needs
/// only tops and undersides.
/// </summary>
internal static class Clipping
{
    /// <summary>Keeps a face that lies in the boundary from being left standing. In metres.</summary>
    private const double BoundaryMargin = 0.001;

    /// <summary>A plane is upright unless its normal rises or falls by more than this, which is about 3°.</summary>
    private const double UprightTolerance = 0.05;

    /// <param name="faces">The solid.</param>
    /// <param name="cut">The cutting plane, facing what is removed.</param>
    /// <param name="boundary">Planes round the only part that is cut, facing outward.</param>
    public static List<Face> Cut(List<Face> faces, OrientedPlane cut, IEnumerable<OrientedPlane> boundary)
    {
        var outside = new List<Face>();
        var inside = faces;
        foreach (var side in boundary)
        {
            var widened = side.MovedForward(BoundaryMargin);
            outside.AddRange(PartsBehind(inside, widened.Reversed));
            inside = PartsBehind(inside, widened);
        }

        var kept = PartsBehind(inside, cut);
        var removed = PartsBehind(inside, cut.Reversed);
        var facesUpOrDown = Math.Abs(cut.Normal.Z) > UprightTolerance;
        if (facesUpOrDown && kept.Count > 0 && removed.Count > 0)
        {
            kept.AddRange(ClosingFaces(kept, removed, cut));
        }

        return [.. outside, .. kept];
    }

    /// <summary>The cut surface, taken as wherever the kept and the removed parts overlap in plan.</summary>
    private static List<Face> ClosingFaces(List<Face> kept, List<Face> removed, OrientedPlane cut)
    {
        var plane = SlopedPlane.FromNormal(cut.Through, cut.Normal);
        var overlap = PlanOf(kept).SharedWith(PlanOf(removed));
        var footprints = PlanOperations.ToFootprints(overlap, simplify: false);
        return [.. footprints.Select(footprint => new Face([.. footprint.Rings.Select(OnPlane)]))];

        Point3[] OnPlane(IEnumerable<Point2> ring) => [.. ring.Select(corner => corner.At(plane.HeightAt(corner)))];
    }

    private static Shape PlanOf(List<Face> faces)
    {
        var withAreaInPlan = faces.Where(face => Math.Abs(face.Normal.Z) > Face.NegligibleNormal);
        return Regions.Union(withAreaInPlan.Select(face => face.Plan));
    }

    private static List<Face> PartsBehind(List<Face> faces, OrientedPlane plane)
    {
        var parts = faces.Select(face => new Face(Array.ConvertAll(face.Rings, ring => PartBehind(ring, plane))));
        return [.. parts.Where(part => part.Outline.Length >= Face.FewestCorners)];
    }

    // Sutherland and Hodgman.
    private static Point3[] PartBehind(Point3[] ring, OrientedPlane plane)
    {
        var points = new List<Point3>();
        for (var i = 0; i < ring.Length; i++)
        {
            var start = ring[i];
            var end = ring[(i + 1) % ring.Length];
            var startDistance = plane.DistanceTo(start);
            var endDistance = plane.DistanceTo(end);
            var startsBehind = startDistance <= 0;
            var endsBehind = endDistance <= 0;
            if (startsBehind)
            {
                points.Add(start);
            }

            if (startsBehind != endsBehind)
            {
                var fraction = startDistance / (startDistance - endDistance);
                points.Add(start + (end - start) * fraction);
            }
        }

        return [.. points];
    }
}
