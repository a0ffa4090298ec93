using Standoff.Geometry;
using Shape = NetTopologySuite.Geometries.Geometry;

namespace Standoff.Formats.Import;

/// <summary>Faces in one plane, merged: a roof, or the top of a slab.</summary>
internal sealed record TopSurface(SlopedPlane Plane, Shape Region)
{
    /// <summary>Faces this near one plane, in metres, are in it.</summary>
    private const double PlaneTolerance = 0.01;

    public double Lowest => Plane.Lowest(Region);

    public double Highest => Plane.Highest(Region);

    /// <summary>Merges the faces that are not upright, plane by plane.</summary>
    /// <returns>Null if there are more than <paramref name="mostPlanes"/> planes.</returns>
    public static List<TopSurface>? Of(IEnumerable<Face> faces, int mostPlanes)
    {
        var groups = new List<CoplanarFaces>();
        var largestFirst = faces.OrderByDescending(face => face.Normal.Length);
        foreach (var face in largestFirst)
        {
            if (face.Plane is not { } plane)
            {
                continue;
            }

            if (groups.Find(group => LiesIn(face, group.Plane)) is { } known)
            {
                known.Faces.Add(face);
                continue;
            }

            groups.Add(new CoplanarFaces(LoweredTo(face, plane), [face]));
            if (groups.Count > mostPlanes)
            {
                return null;
            }
        }

        return [.. groups.Select(Merged).Where(surface => !surface.Region.IsEmpty)];
    }

    private static bool LiesIn(Face face, SlopedPlane plane) =>
        Array.TrueForAll(face.Outline, corner => Math.Abs(plane.HeightAt(corner.Plan) - corner.Z) < PlaneTolerance);

    // A warped face is taken at its lowest.
    private static SlopedPlane LoweredTo(Face face, SlopedPlane plane)
    {
        var lowestOffset = face.Outline.Min(corner => corner.Z - plane.HeightAt(corner.Plan));
        return plane with { Through = plane.Through + Point3.Up * lowestOffset };
    }

    private static TopSurface Merged(CoplanarFaces group)
    {
        var region = Regions.Union(group.Faces.Select(face => face.Plan));
        return new TopSurface(group.Plane, region);
    }

    private sealed record CoplanarFaces(SlopedPlane Plane, List<Face> Faces);
}
