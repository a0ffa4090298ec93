using Standoff.Geometry;
using Shape = NetTopologySuite.Geometries.Geometry;

namespace Standoff.Formats.Import;

/// <summary>A plane that is not upright.</summary>
/// <param name="Through">A point of it.</param>
/// <param name="Gradient">Its rise for each metre in plan.</param>
internal readonly record struct SlopedPlane(Point3 Through, Point2 Gradient)
{
    public static SlopedPlane FromNormal(Point3 through, Point3 normal) => new(through, normal.Plan * (-1 / normal.Z));

    public static SlopedPlane Level(double height) => new(new Point3(0, 0, height), Gradient: default);

    public double HeightAt(Point2 point) => Through.Z + Gradient.Dot(point - Through.Plan);

    public double Lowest(Shape region) => Heights(region).Min();

    public double Highest(Shape region) => Heights(region).Max();

    private IEnumerable<double> Heights(Shape region) =>
        region.Coordinates.Select(point => new Point2(point.X, point.Y)).Select(HeightAt);
}
