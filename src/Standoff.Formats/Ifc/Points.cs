using Standoff.Geometry;

namespace Standoff.Formats.Ifc;

/// <summary>Reads points and lists of them, in the model's units. A point in 2D has a z of 0.</summary>
internal static class Points
{
    /// <summary>An IfcCartesianPoint or an IfcDirection.</summary>
    public static Point3 Of(Entity point) => FromCoordinates(point, point[IfcCartesianPoint.Coordinates]);

    /// <summary>The points of an IfcCartesianPointList.</summary>
    public static Point3[] OfList(Entity list)
    {
        var coordinateLists = list.List(IfcCartesianPointList.CoordList);
        return [.. coordinateLists.Select(coordinates => FromCoordinates(list, coordinates))];
    }

    /// <summary>The points at indices counted from 1.</summary>
    /// <param name="owner">The entity that the indices are from.</param>
    /// <param name="points">Those to pick from.</param>
    /// <param name="indices">A list of numbers.</param>
    public static Point3[] Pick(Entity owner, Point3[] points, object? indices)
    {
        return [.. owner.Numbers(indices).Select(PointAt)];

        Point3 PointAt(double index)
        {
            var isInRange = index >= 1 && index <= points.Length;
            return isInRange ? points[(int)index - 1] : throw owner.Malformed();
        }
    }

    private static Point3 FromCoordinates(Entity owner, object? coordinates) =>
        owner.Numbers(coordinates) switch
        {
            [var x, var y] => new Point3(x, y, 0),
            [var x, var y, var z] => new Point3(x, y, z),
            _ => throw owner.Malformed(),
        };
}
