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
    private static readonly BufferParameters Mitred = new() { JoinStyle = JoinStyle.Mitre, MitreLimit = 5 };

    public static Shape Empty => Polygon.Empty;

    public static Shape Of(Geometry.Footprint footprint) => Geometry.PlanOperations.ToPolygon(footprint);

    public static Shape Mended(Shape shape) => shape.IsValid ? shape : Areas(GeometryFixer.Fix(shape));

    public static Shape Union(IEnumerable<Shape> shapes) =>
        shapes.Where(shape => !shape.IsEmpty).ToList() switch
        {
            [] => Empty,
            [var only] => only,
            var several => Areas(OverlayNGRobust.Union(several)),
        };

    public static Shape SharedWith(this Shape shape, Shape other) =>
        shape.EnvelopeInternal.Intersects(other.EnvelopeInternal)
            ? Areas(OverlayNGRobust.Overlay(shape, other, SpatialFunction.Intersection))
            : Empty;

    public static Shape Less(this Shape shape, Shape other) =>
        shape.EnvelopeInternal.Intersects(other.EnvelopeInternal)
            ? Areas(OverlayNGRobust.Overlay(shape, other, SpatialFunction.Difference))
            : shape;

    public static Shape Grown(this Shape shape, double distance) => shape.Buffer(distance, Mitred);

    /// <summary>With gaps narrower than <paramref name="width"/> filled.</summary>
    public static Shape Closed(this Shape shape, double width) => shape.Grown(width / 2).Grown(-width / 2);

    /// <summary>Without any part narrower than <paramref name="width"/>.</summary>
    public static Shape Opened(this Shape shape, double width) => shape.Grown(-width / 2).Grown(width / 2);

    public static Shape Filled(this Shape shape) => Union(shape.Parts().Select(part => new Polygon(part.Shell)));

    /// <summary>Only the parts that stand within <paramref name="court"/>, with their holes filled.</summary>
    public static Shape Filled(this Shape shape, Polygon court) =>
        Union(
            shape
                .Parts()
                .Where(part => court.EnvelopeInternal.Covers(part.EnvelopeInternal) && court.Covers(part))
                .Select(part => new Polygon(part.Shell))
        );

    public static Shape Simplified(this Shape shape) => Mended(DouglasPeuckerSimplifier.Simplify(shape, 0.002));

    public static IEnumerable<Polygon> Parts(this Shape shape) =>
        PolygonExtracter.GetPolygons(shape).Cast<Polygon>().Where(part => !part.IsEmpty);

    private static Shape Areas(Shape shape) => shape is IPolygonal ? shape : new MultiPolygon([.. shape.Parts()]);
}
