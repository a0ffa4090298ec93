using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.Buffer;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;
using NetTopologySuite.Simplify;
using Shape = NetTopologySuite.Geometries.Geometry;

namespace Standoff.Formats.Import;

/// <summary>Operations on areas in plan that hold up on the slivers and near misses of real models. Metres.</summary>
internal static class Regions
{
    private const double SimplifyTolerance = 0.002;

    private static readonly BufferParameters Mitred = new() { JoinStyle = JoinStyle.Mitre, MitreLimit = 5 };

    public static Shape Empty => Polygon.Empty;

    public static Shape Of(Geometry.Footprint footprint) => Geometry.PlanOperations.ToPolygon(footprint);

    public static Shape Repaired(Shape shape) => shape.IsValid ? shape : AreasOnly(GeometryFixer.Fix(shape));

    public static Shape Union(IEnumerable<Shape> shapes)
    {
        var areas = shapes.Where(shape => !shape.IsEmpty).ToList();
        return areas.Count switch
        {
            0 => Empty,
            1 => areas[0],
            _ => AreasOnly(OverlayNGRobust.Union(areas)),
        };
    }

    public static Shape SharedWith(this Shape shape, Shape other) =>
        MayOverlap(shape, other) ? Overlay(shape, other, SpatialFunction.Intersection) : Empty;

    public static Shape Minus(this Shape shape, Shape other) =>
        MayOverlap(shape, other) ? Overlay(shape, other, SpatialFunction.Difference) : shape;

    /// <summary>A negative distance shrinks it.</summary>
    public static Shape Grown(this Shape shape, double distance) => shape.Buffer(distance, Mitred);

    /// <summary>With gaps narrower than <paramref name="width"/> filled.</summary>
    public static Shape WithoutGaps(this Shape shape, double width) => shape.Grown(width / 2).Grown(-width / 2);

    /// <summary>Without any part narrower than <paramref name="width"/>.</summary>
    public static Shape WithoutSlivers(this Shape shape, double width) => shape.Grown(-width / 2).Grown(width / 2);

    public static Shape WithoutHoles(this Shape shape) => Union(shape.Parts().Select(Outline));

    /// <summary>Only the parts that stand within <paramref name="hole"/>, with their own holes filled.</summary>
    public static Shape IslandsIn(this Shape shape, Polygon hole)
    {
        var islands = shape.Parts().Where(IsInHole);
        return Union(islands.Select(Outline));

        bool IsInHole(Polygon part) => hole.EnvelopeInternal.Covers(part.EnvelopeInternal) && hole.Covers(part);
    }

    public static Shape Simplified(this Shape shape) =>
        Repaired(DouglasPeuckerSimplifier.Simplify(shape, SimplifyTolerance));

    public static IEnumerable<Polygon> Parts(this Shape shape) =>
        PolygonExtracter.GetPolygons(shape).Cast<Polygon>().Where(part => !part.IsEmpty);

    private static Polygon Outline(Polygon polygon) => new(polygon.Shell);

    private static bool MayOverlap(Shape shape, Shape other) =>
        shape.EnvelopeInternal.Intersects(other.EnvelopeInternal);

    private static Shape Overlay(Shape shape, Shape other, SpatialFunction operation) =>
        AreasOnly(OverlayNGRobust.Overlay(shape, other, operation));

    /// <summary>Drops the lines and points that an operation can leave.</summary>
    private static Shape AreasOnly(Shape shape) => shape is IPolygonal ? shape : new MultiPolygon([.. shape.Parts()]);
}
