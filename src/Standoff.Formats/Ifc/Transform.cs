using Standoff.Geometry;

namespace Standoff.Formats.Ifc;

/// <summary>A coordinate system within another, with the IFC entities that define one.</summary>
internal readonly record struct Transform(Point3 X, Point3 Y, Point3 Z, Point3 Origin)
{
    private const int LongestChain = 200;

    public static Transform Identity => Scaling(1);

    public static Transform Scaling(double scale) => new(new(scale, 0, 0), new(0, scale, 0), new(0, 0, scale), default);

    public static Point3 Point(Entity point) => Coordinates(point, point[0]);

    public static Point3 Coordinates(Entity owner, object? list) =>
        owner.Numbers(list) is { Count: 2 or 3 } values
            ? new(values[0], values[1], values.ElementAtOrDefault(2))
            : throw owner.Malformed();

    /// <summary>An IfcLocalPlacement, through all those that it is relative to.</summary>
    public static Transform OfObject(Entity? placement)
    {
        var transform = Identity;
        for (var depth = 0; placement is not null; (depth, placement) = (depth + 1, placement.Optional(0)))
        {
            transform =
                placement.Type != "IFCLOCALPLACEMENT" ? throw placement.Unsupported()
                : depth > LongestChain ? throw placement.Malformed()
                : OfAxes(placement.At(1)).Of(transform);
        }

        return transform;
    }

    /// <summary>An IfcAxis2Placement2D or 3D, either of whose directions may be left out.</summary>
    public static Transform OfAxes(Entity? axes) =>
        axes is null ? Identity
        : axes.Type == "IFCAXIS2PLACEMENT2D" ? Square(axes, Direction(axes, 1), null, Point(axes.At(0)))
        : axes.Type == "IFCAXIS2PLACEMENT3D" ? Square(axes, Direction(axes, 2), Direction(axes, 1), Point(axes.At(0)))
        : throw axes.Unsupported();

    /// <summary>An IfcCartesianTransformationOperator, which may scale and mirror.</summary>
    public static Transform OfOperator(Entity map)
    {
        var isSolid = map.Type.Contains("3D", StringComparison.Ordinal);
        var axes = Square(map, Direction(map, 0), isSolid ? Direction(map, 4) : null, Point(map.At(2)));
        var scale = map.OptionalNumber(3) ?? 1;
        var mirror = Direction(map, 1)?.Dot(axes.Y) < 0 ? -1 : 1;
        return new(
            axes.X * scale,
            axes.Y * (mirror * (map.OptionalNumber(isSolid ? 5 : 4) ?? scale)),
            axes.Z * (map.OptionalNumber(6) ?? scale),
            axes.Origin
        );
    }

    public Point3 Apply(Point3 point) => Origin + Turn(point);

    public Point3 Turn(Point3 vector) => X * vector.X + Y * vector.Y + Z * vector.Z;

    /// <summary>This applied after <paramref name="inner"/>.</summary>
    public Transform Of(Transform inner) => new(Turn(inner.X), Turn(inner.Y), Turn(inner.Z), Apply(inner.Origin));

    private static Point3? Direction(Entity owner, int index) =>
        owner.Optional(index) is { } direction
            ? Point(direction) is { Length: > 1e-12 } vector
                ? vector.Unit
                : throw direction.Malformed()
            : null;

    private static Transform Square(Entity owner, Point3? reference, Point3? axis, Point3 origin)
    {
        var z = axis ?? Point3.Up;
        var x = reference ?? (Math.Abs(z.X) > 0.999999 ? new(0, 1, 0) : new(1, 0, 0));
        x -= z * x.Dot(z);
        return x.Length > 1e-9 ? new(x.Unit, z.Cross(x.Unit), z, origin) : throw owner.Malformed();
    }
}
