using NetTopologySuite.Geometries;
using Standoff.Geometry;
using Shape = NetTopologySuite.Geometries.Geometry;

namespace Standoff.Formats.Import;

/// <summary>A flat polygon in space: an outline, and then any holes. It may be wound either way.</summary>
internal sealed record Face(Point3[][] Rings)
{
    /// <summary>Steeper than about 78°, a face is a wall.</summary>
    private const double Upright = 0.2;

    public Point3[] Outline => Rings[0];

    /// <summary>Square to the face, and twice its area long.</summary>
    public Point3 Normal
    {
        get
        {
            var sum = default(Point3);
            for (var i = 2; i < Outline.Length; i++)
            {
                sum += (Outline[i - 1] - Outline[0]).Cross(Outline[i] - Outline[0]);
            }

            return sum;
        }
    }

    /// <summary>Null for a face that is upright, or has no area.</summary>
    public SlopedPlane? Slant =>
        Normal is var normal && normal.Length > 1e-9 && Math.Abs(normal.Z) > Upright * normal.Length
            ? new(Outline[0], normal.Plan * (-1 / normal.Z))
            : null;

    /// <summary>What it covers in plan.</summary>
    public Shape Shadow =>
        Regions.Mended(new Polygon(Ring(Outline), [.. Rings.Skip(1).Where(ring => ring.Length >= 3).Select(Ring)]));

    public Face Map(Func<Point3, Point3> move) =>
        new(Array.ConvertAll(Rings, ring => Array.ConvertAll(ring, point => move(point))));

    private static LinearRing Ring(Point3[] ring) =>
        new([.. ring.Append(ring[0]).Select(point => new Coordinate(point.X, point.Y))]);
}

/// <summary>A plane that is not upright.</summary>
/// <param name="Through">A point of it.</param>
/// <param name="Gradient">Its rise for each metre in plan.</param>
internal readonly record struct SlopedPlane(Point3 Through, Point2 Gradient)
{
    public double At(Point2 point) => Through.Z + Gradient.Dot(point - Through.Plan);

    public double Lowest(Shape region) => Heights(region).Min();

    public double Highest(Shape region) => Heights(region).Max();

    private IEnumerable<double> Heights(Shape region) =>
        region.Coordinates.Select(point => new Point2(point.X, point.Y)).Select(At);
}

/// <summary>Faces in one plane, merged: a roof, or the top of a slab.</summary>
internal sealed record TopSurface(SlopedPlane Plane, Shape Region)
{
    /// <summary>Faces this near one plane are in it.</summary>
    private const double Flatness = 0.01;

    public double Lowest => Plane.Lowest(Region);

    public double Highest => Plane.Highest(Region);

    /// <summary>Merges the faces that are not upright, plane by plane; null if there are more than <paramref name="most"/> planes.</summary>
    public static List<TopSurface>? Of(IEnumerable<Face> faces, int most)
    {
        var planes = new List<(SlopedPlane Plane, List<Face> Faces)>();
        foreach (var face in faces.Where(face => face.Slant is not null).OrderByDescending(face => face.Normal.Length))
        {
            var index = planes.FindIndex(plane =>
                Array.TrueForAll(face.Outline, point => Math.Abs(plane.Plane.At(point.Plan) - point.Z) < Flatness)
            );
            if (index >= 0)
            {
                planes[index].Faces.Add(face);
                continue;
            }

            // A warped face is taken at its lowest.
            var slant = face.Slant!.Value;
            planes.Add(
                (
                    slant with
                    {
                        Through = slant.Through + Point3.Up * face.Outline.Min(point => point.Z - slant.At(point.Plan)),
                    },
                    [face]
                )
            );
            if (planes.Count > most)
            {
                return null;
            }
        }

        return
        [
            .. planes
                .Select(plane => new TopSurface(plane.Plane, Regions.Union(plane.Faces.Select(face => face.Shadow))))
                .Where(cap => !cap.Region.IsEmpty),
        ];
    }
}
