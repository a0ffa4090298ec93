using Standoff.Geometry;
using Standoff.Quantities;

namespace Standoff.Formats.GeoJson;

/// <summary>The plane that touches the WGS 84 ellipsoid at the plan's origin, turned to the plan's north.</summary>
internal sealed class LocalPlane((Angle Latitude, Angle Longitude) origin, Angle north)
{
    /// <summary>Of WGS 84, in metres.</summary>
    public const double EquatorialRadius = 6378137;

    private const double EccentricitySquared = 0.00669437999014;

    private readonly double originLatitude = origin.Latitude.Radians;

    /// <summary>From degrees to metres on the plan.</summary>
    public Point2 Project(double latitude, double longitude)
    {
        var longitudeFromOrigin = double.DegreesToRadians(longitude) - origin.Longitude.Radians;
        var point = EarthCentred(double.DegreesToRadians(latitude), longitudeFromOrigin);
        var offset = point - EarthCentred(originLatitude, 0);

        var easting = offset.Y;
        var northing = offset.Z * Math.Cos(originLatitude) - offset.X * Math.Sin(originLatitude);
        var northward = Point2.Bearing(north.Radians);
        return northward.Right * easting + northward * northing;
    }

    /// <summary>From radians to metres, with x toward longitude 0 and z toward the north pole.</summary>
    private static Point3 EarthCentred(double latitude, double longitude)
    {
        var normalRadius = EquatorialRadius / Math.Sqrt(1 - EccentricitySquared * Math.Pow(Math.Sin(latitude), 2));
        return new Point3(
            normalRadius * Math.Cos(latitude) * Math.Cos(longitude),
            normalRadius * Math.Cos(latitude) * Math.Sin(longitude),
            normalRadius * (1 - EccentricitySquared) * Math.Sin(latitude)
        );
    }
}
