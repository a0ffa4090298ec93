namespace Standoff.Geometry;

/// <summary>A convex shape at which a string may start or end.</summary>
internal abstract class Patch
{
    public abstract Point3 Centre { get; }

    /// <summary>No point of the patch is farther than this from its centre.</summary>
    public abstract double Reach { get; }

    /// <summary>A few points whose convex hull holds the patch.</summary>
    public abstract Point3[] Hull { get; }

    public Interval Heights => new(Support(-Point3.Up).Z, Support(Point3.Up).Z);

    public static Patch Point(Point3 point) => new PolygonPatch([point]);

    public static Patch Rectangle(Point3 centre, Point3 halfWidth, Point3 halfHeight) =>
        new PolygonPatch([
            centre - halfWidth - halfHeight,
            centre + halfWidth - halfHeight,
            centre + halfWidth + halfHeight,
            centre - halfWidth + halfHeight,
        ]);

    /// <summary>The patch's nearest point to <paramref name="point"/>.</summary>
    /// <param name="point">Any point.</param>
    /// <param name="motion">A unit direction in which that point may move.</param>
    /// <param name="follow">How much of that motion, from 0 to 1, the nearest point follows.</param>
    public abstract Point3 Nearest(Point3 point, Point3 motion, out double follow);

    public Point3 Nearest(Point3 point) => Nearest(point, default, out _);

    /// <summary>The point farthest along <paramref name="direction"/>.</summary>
    public abstract Point3 Support(Point3 direction);

    public abstract Patch Moved(Point3 by);

    /// <summary>Convex polygons that enclose the patch to within a millimetre.</summary>
    public abstract IEnumerable<Point3[]> Facets();
}
