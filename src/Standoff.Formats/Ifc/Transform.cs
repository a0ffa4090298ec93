using Standoff.Geometry;

namespace Standoff.Formats.Ifc;

/// <summary>A coordinate system within another, with the IFC entities that define one.</summary>
internal readonly record struct Transform(Point3 X, Point3 Y, Point3 Z, Point3 Origin)
{
    /// <summary>Ends a chain of placements that refers to itself.</summary>
    private const int LongestChain = 200;

    /// <summary>A direction no longer than this is no direction.</summary>
    private const double NegligibleLength = 1e-12;

    /// <summary>Two axes are parallel if the sine of the angle between them is no more than this.</summary>
    private const double ParallelSine = 1e-9;

    /// <summary>An axis is along x if the cosine of the angle between them is more than this.</summary>
    private const double AlongXCosine = 0.999999;

    public static Transform Identity => Scaling(1);

    public static Transform Scaling(double scale) =>
        new(new Point3(scale, 0, 0), new Point3(0, scale, 0), new Point3(0, 0, scale), Origin: default);

    /// <summary>An IfcLocalPlacement, through all those that it is relative to.</summary>
    public static Transform OfPlacement(Entity? placement)
    {
        var transform = Identity;
        for (var depth = 0; placement is not null; depth++)
        {
            if (placement.Type != "IFCLOCALPLACEMENT")
            {
                throw placement.Unsupported();
            }

            if (depth > LongestChain)
            {
                throw placement.Malformed();
            }

            var relative = OfAxes(placement.Child(IfcLocalPlacement.RelativePlacement));
            transform = relative.After(transform);
            placement = placement.OptionalChild(IfcLocalPlacement.PlacementRelTo);
        }

        return transform;
    }

    /// <summary>An IfcAxis2Placement2D or 3D, either of whose directions may be left out.</summary>
    public static Transform OfAxes(Entity? axes) =>
        axes?.Type switch
        {
            null => Identity,
            "IFCAXIS2PLACEMENT2D" => OfAxes2D(axes),
            "IFCAXIS2PLACEMENT3D" => OfAxes3D(axes),
            _ => throw axes.Unsupported(),
        };

    /// <summary>An IfcCartesianTransformationOperator, which may scale and mirror.</summary>
    public static Transform OfOperator(Entity map)
    {
        var is3D = map.Type.Contains("3D", StringComparison.Ordinal);
        var xDirection = Direction(map, IfcTransformationOperator.Axis1);
        var zDirection = is3D ? Direction(map, IfcTransformationOperator.Axis3) : null;
        var origin = Points.Of(map.Child(IfcTransformationOperator.LocalOrigin));
        var axes = Orthonormal(map, xDirection, zDirection, origin);

        var yDirection = Direction(map, IfcTransformationOperator.Axis2);
        var mirror = yDirection?.Dot(axes.Y) < 0 ? -1 : 1;

        var yScaleAttribute = is3D ? IfcTransformationOperator.Scale2In3D : IfcTransformationOperator.Scale2In2D;
        var xScale = map.OptionalNumber(IfcTransformationOperator.Scale) ?? 1;
        var yScale = map.OptionalNumber(yScaleAttribute) ?? xScale;
        var zScale = map.OptionalNumber(IfcTransformationOperator.Scale3) ?? xScale;
        return new Transform(axes.X * xScale, axes.Y * (mirror * yScale), axes.Z * zScale, axes.Origin);
    }

    public Point3 Apply(Point3 point) => Origin + ApplyToVector(point);

    public Point3 ApplyToVector(Point3 vector) => X * vector.X + Y * vector.Y + Z * vector.Z;

    /// <summary>This applied after <paramref name="inner"/>.</summary>
    public Transform After(Transform inner) =>
        new(ApplyToVector(inner.X), ApplyToVector(inner.Y), ApplyToVector(inner.Z), Apply(inner.Origin));

    private static Transform OfAxes2D(Entity axes)
    {
        var xDirection = Direction(axes, IfcAxis2Placement2D.RefDirection);
        var origin = Points.Of(axes.Child(IfcAxis2Placement2D.Location));
        return Orthonormal(axes, xDirection, zDirection: null, origin);
    }

    private static Transform OfAxes3D(Entity axes)
    {
        var xDirection = Direction(axes, IfcAxis2Placement3D.RefDirection);
        var zDirection = Direction(axes, IfcAxis2Placement3D.Axis);
        var origin = Points.Of(axes.Child(IfcAxis2Placement3D.Location));
        return Orthonormal(axes, xDirection, zDirection, origin);
    }

    /// <returns>A unit vector; null if the attribute is left out.</returns>
    private static Point3? Direction(Entity owner, int attribute)
    {
        if (owner.OptionalChild(attribute) is not { } direction)
        {
            return null;
        }

        var vector = Points.Of(direction);
        return vector.Length > NegligibleLength ? vector.Unit : throw direction.Malformed();
    }

    /// <summary>Right-handed unit axes. The z direction is kept, and x is turned until it is square to it.</summary>
    private static Transform Orthonormal(Entity owner, Point3? xDirection, Point3? zDirection, Point3 origin)
    {
        var z = zDirection ?? Point3.Up;
        var defaultX = Math.Abs(z.X) > AlongXCosine ? new Point3(0, 1, 0) : new Point3(1, 0, 0);
        var roughX = xDirection ?? defaultX;
        var squareToZ = roughX - z * roughX.Dot(z);
        if (squareToZ.Length > ParallelSine)
        {
            var x = squareToZ.Unit;
            return new Transform(x, z.Cross(x), z, origin);
        }

        throw owner.Malformed();
    }
}
