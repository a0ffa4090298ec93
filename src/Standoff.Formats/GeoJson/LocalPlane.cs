using Standoff.Geometry;
using Standoff.Quantities;

namespace Standoff.Formats.GeoJson;

/// <summary>The plane that touches the WGS 84 ellipsoid at the plan's origin, turned to the plan's north.</summary>
internal sealed class LocalPlane((Angle Latitude, Angle Longitude) origin, Angle north)
{
    private const double Radius = 6378137;
    private const double EccentricitySquared = 0.00669437999014;

    private readonly double originLatitude = origin.Latitude.Radians;

    public Point2 Project(double latitude, double longitude)
    {
        var offset =
            InSpace(double.DegreesToRadians(latitude), double.DegreesToRadians(longitude) - origin.Longitude.Radians)
            - InSpace(originLatitude, 0);
        var up = Point2.Bearing(north.Radians);
        return up.Right * offset.Y + up * (offset.Z * Math.Cos(originLatitude) - offset.X * Math.Sin(originLatitude));
    }

    private static Point3 InSpace(double latitude, double longitude)
    {
        var normal = Radius / Math.Sqrt(1 - EccentricitySquared * Math.Pow(Math.Sin(latitude), 2));
        return new(
            normal * Math.Cos(latitude) * Math.Cos(longitude),
            normal * Math.Cos(latitude) * Math.Sin(longitude),
            normal * (1 - EccentricitySquared) * Math.Sin(latitude)
        );
    }
}
