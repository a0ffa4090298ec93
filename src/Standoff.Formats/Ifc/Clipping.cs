using Standoff.Formats.Import;
using Standoff.Geometry;

namespace Standoff.Formats.Ifc;

/// <summary>Cuts a solid's faces with a half-space. The cut is closed with a new face unless it is upright, since massing needs only tops and undersides.</summary>
internal static class Clipping
{
    /// <param name="faces">The solid.</param>
    /// <param name="through">A point of the cutting plane.</param>
    /// <param name="away">Square to the plane, toward what is removed.</param>
    /// <param name="bounds">Planes round the only part that is cut, each with its outward direction.</param>
    public static List<Face> Cut(
        List<Face> faces,
        Point3 through,
        Point3 away,
        IEnumerable<(Point3 Through, Point3 Outward)> bounds
    )
    {
        var result = new List<Face>();
        foreach (var (point, outward) in bounds)
        {
            // The margin keeps a face that lies in the boundary from being left standing.
            result.AddRange(Behind(faces, point + outward * 0.001, -outward));
            faces = Behind(faces, point + outward * 0.001, outward);
        }

        List<Face> kept = Behind(faces, through, away),
            removed = Behind(faces, through, -away);
        if (Math.Abs(away.Z) > 0.05 && kept.Count > 0 && removed.Count > 0)
        {
            var plane = new SlopedPlane(through, away.Plan * (-1 / away.Z));
            kept.AddRange(
                PlanOperations
                    .ToFootprints(Shadow(kept).SharedWith(Shadow(removed)), simplify: false)
                    .Select(part => new Face([
                        .. part.Rings.Select(ring => ring.Select(corner => corner.At(plane.At(corner))).ToArray()),
                    ]))
            );
        }

        return [.. result, .. kept];
    }

    private static NetTopologySuite.Geometries.Geometry Shadow(List<Face> faces) =>
        Regions.Union(faces.Where(face => Math.Abs(face.Normal.Z) > 1e-9).Select(face => face.Shadow));

    private static List<Face> Behind(List<Face> faces, Point3 through, Point3 normal) =>
        [
            .. faces
                .Select(face => new Face(Array.ConvertAll(face.Rings, ring => Behind(ring, through, normal))))
                .Where(face => face.Outline.Length >= 3),
        ];

    // Sutherland and Hodgman.
    private static Point3[] Behind(Point3[] ring, Point3 through, Point3 normal)
    {
        var points = new List<Point3>();
        foreach (var (i, start) in ring.Index())
        {
            var end = ring[(i + 1) % ring.Length];
            double from = (start - through).Dot(normal),
                to = (end - through).Dot(normal);
            if (from <= 0)
            {
                points.Add(start);
            }

            if (from <= 0 != to <= 0)
            {
                points.Add(start + (end - start) * (from / (from - to)));
            }
        }

        return [.. points];
    }
}
