using NetTopologySuite.Geometries;
using Standoff.Geometry;
using Shape = NetTopologySuite.Geometries.Geometry;

namespace Standoff.Formats.Import;

/// <summary>A flat polygon in space: an outline, and then any holes. It may be wound either way.</summary>
internal sealed record Face(Point3[][] Rings)
{
    /// <summary>A ring with fewer corners has no area.</summary>
    public const int FewestCorners = 3;

    /// <summary>A normal no longer than this, in m², stands for no area.</summary>
    public const double NegligibleNormal = 1e-9;

    /// <summary>Steeper than about 78°, a face is a wall.</summary>
    private const double CosineOfSteepestSlope = 0.2;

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
    public SlopedPlane? Plane
    {
        get
        {
            var normal = Normal;
            var hasArea = normal.Length > NegligibleNormal;
            var facesUpOrDown = Math.Abs(normal.Z) > CosineOfSteepestSlope * normal.Length;
            return hasArea && facesUpOrDown ? SlopedPlane.FromNormal(Outline[0], normal) : null;
        }
    }

    /// <summary>What it covers in plan.</summary>
    public Shape Plan
    {
        get
        {
            var outline = InPlan(Outline);
            var holes = Rings.Skip(1).Where(ring => ring.Length >= FewestCorners).Select(InPlan);
            return Regions.Repaired(new Polygon(outline, [.. holes]));
        }
    }

    public Face Map(Func<Point3, Point3> move) =>
        new(Array.ConvertAll(Rings, ring => Array.ConvertAll(ring, point => move(point))));

    private static LinearRing InPlan(Point3[] ring)
    {
        var closed = ring.Append(ring[0]);
        return new LinearRing([.. closed.Select(point => new Coordinate(point.X, point.Y))]);
    }
}
