using Standoff.Geometry;

namespace Standoff.Formats.Ifc;

/// <summary>Profiles, as rings of points in the model's units.</summary>
internal sealed class Profiles(Curves curves)
{
    /// <summary>Ends a derived profile that refers to itself.</summary>
    private const int DeepestNesting = 8;

    /// <summary>The outline, and then any holes.</summary>
    public Point3[][] Of(Entity profile, int depth = 0)
    {
        if (depth > DeepestNesting)
        {
            throw profile.Malformed();
        }

        return profile.Type switch
        {
            "IFCRECTANGLEPROFILEDEF" or "IFCROUNDEDRECTANGLEPROFILEDEF" => [Rectangle(profile)],
            "IFCRECTANGLEHOLLOWPROFILEDEF" => [Rectangle(profile)],
            "IFCCIRCLEPROFILEDEF" or "IFCCIRCLEHOLLOWPROFILEDEF" => [Circle(profile)],
            "IFCELLIPSEPROFILEDEF" => [Ellipse(profile)],
            "IFCARBITRARYCLOSEDPROFILEDEF" or "IFCARBITRARYPROFILEDEFWITHVOIDS" => Arbitrary(profile),
            "IFCDERIVEDPROFILEDEF" => Derived(profile, depth),
            _ => throw profile.Unsupported(),
        };
    }

    private static Transform PositionOf(Entity profile) =>
        Transform.OfAxes(profile.OptionalChild(IfcParameterizedProfileDef.Position));

    private static Point3[] Rectangle(Entity profile)
    {
        var x = profile.Number(IfcRectangleProfileDef.XDim) / 2;
        var y = profile.Number(IfcRectangleProfileDef.YDim) / 2;
        Point3[] corners = [new(-x, -y, 0), new(x, -y, 0), new(x, y, 0), new(-x, y, 0)];
        return Array.ConvertAll(corners, PositionOf(profile).Apply);
    }

    private static Point3[] Circle(Entity profile)
    {
        var axes = PositionOf(profile);
        var radius = profile.Number(IfcCircleProfileDef.Radius);
        return new Conic(axes, radius, radius).Outline();
    }

    private static Point3[] Ellipse(Entity profile)
    {
        var axes = PositionOf(profile);
        var xRadius = profile.Number(IfcEllipseProfileDef.SemiAxis1);
        var yRadius = profile.Number(IfcEllipseProfileDef.SemiAxis2);
        return new Conic(axes, xRadius, yRadius).Outline();
    }

    private Point3[][] Arbitrary(Entity profile)
    {
        var outline = curves.Of(profile.Child(IfcArbitraryClosedProfileDef.OuterCurve));
        var holes = profile.Children(IfcArbitraryClosedProfileDef.InnerCurves).Select(hole => curves.Of(hole));
        return [outline, .. holes];
    }

    private Point3[][] Derived(Entity profile, int depth)
    {
        var rings = Of(profile.Child(IfcDerivedProfileDef.ParentProfile), depth + 1);
        var transform = Transform.OfOperator(profile.Child(IfcDerivedProfileDef.Operator));
        return Array.ConvertAll(rings, ring => Array.ConvertAll(ring, transform.Apply));
    }
}
