using Standoff.Formats.Import;
using Standoff.Geometry;

namespace Standoff.Formats.Ifc;

/// <summary>Curves, as points in the model's units. Arcs become chords.</summary>
/// <param name="radiansPerUnit">The model's unit of angle.</param>
/// <param name="countPoints">Told how many points each curve takes, so that it can stop one with too many.</param>
internal sealed class Curves(double radiansPerUnit, Action<int> countPoints)
{
    /// <summary>Ends a composite curve that refers to itself.</summary>
    private const int DeepestNesting = 8;

    private const int FewestSegmentPoints = 2;

    /// <summary>Only rounding in a huge angle gives a sweep of more than one turn.</summary>
    private const double LargestSweep = 2 * Math.Tau;

    /// <param name="curve">A closed curve, or a segment of one.</param>
    /// <param name="depth">0 for a closed curve.</param>
    public Point3[] Of(Entity curve, int depth = 0)
    {
        if (depth > DeepestNesting)
        {
            throw curve.Malformed();
        }

        Point3[] points = curve.Type switch
        {
            "IFCPOLYLINE" => [.. curve.Children(IfcPolyline.Points).Select(Points.Of)],
            "IFCINDEXEDPOLYCURVE" => Indexed(curve),
            "IFCCOMPOSITECURVE" => Composite(curve, depth),
            "IFCCIRCLE" => Circle(curve),
            "IFCTRIMMEDCURVE" => Trimmed(curve),
            _ => throw curve.Unsupported(),
        };
        countPoints(points.Length + 1);
        var fewestPoints = depth == 0 ? Face.FewestCorners : FewestSegmentPoints;
        return points.Length >= fewestPoints ? points : throw curve.Malformed();
    }

    private static Point3[] Circle(Entity circle)
    {
        var axes = Transform.OfAxes(circle.Child(IfcConic.Position));
        var radius = circle.Number(IfcConic.SemiAxis1);
        return new Conic(axes, radius, radius).Outline();
    }

    private static Point3[] Indexed(Entity curve)
    {
        var points = Points.OfList(curve.Child(IfcIndexedPolyCurve.Points));
        var segments = curve.List(IfcIndexedPolyCurve.Segments);
        return segments.Count == 0 ? points : [.. segments.SelectMany(SegmentPoints)];

        Point3[] SegmentPoints(object? segment)
        {
            var picked = Points.Pick(curve, points, segment);
            if (segment is TypedValue { Type: "IFCARCINDEX" } && picked is [var start, var middle, var end])
            {
                return Conic.ArcThrough(start, middle, end);
            }

            return picked;
        }
    }

    // Each end of a trimmed curve is given as a point, as a parameter along the curve, or as both.
    private static Point3? TrimPoint(Entity curve, int trim) =>
        curve.Children(trim).FirstOrDefault() is { } point ? Points.Of(point) : null;

    private static double TrimParameter(Entity curve, int trim)
    {
        var parameter = curve.List(trim).OfType<TypedValue>().FirstOrDefault();
        return parameter?.Value as double? ?? throw curve.Malformed();
    }

    private static Point3 EndOnLine(Entity curve, int trim, Entity line)
    {
        if (TrimPoint(curve, trim) is { } point)
        {
            return point;
        }

        var start = Points.Of(line.Child(IfcLine.Pnt));
        var vector = line.Child(IfcLine.Dir);
        var direction = Points.Of(vector.Child(IfcVector.Orientation)).Unit;
        var distance = vector.Number(IfcVector.Magnitude) * TrimParameter(curve, trim);
        return start + direction * distance;
    }

    private Point3[] Composite(Entity curve, int depth)
    {
        var points = new List<Point3>();
        foreach (var segment in curve.Children(IfcCompositeCurve.Segments))
        {
            var segmentPoints = Of(segment.Child(IfcCompositeCurveSegment.ParentCurve), depth + 1);
            if (segment.Text(IfcCompositeCurveSegment.SameSense) == "F")
            {
                Array.Reverse(segmentPoints);
            }

            points.AddRange(segmentPoints);
        }

        return [.. points];
    }

    private Point3[] Trimmed(Entity curve)
    {
        var basis = curve.Child(IfcTrimmedCurve.BasisCurve);
        return basis.Type switch
        {
            "IFCLINE" => TrimmedLine(curve, basis),
            "IFCCIRCLE" or "IFCELLIPSE" => TrimmedConic(curve, basis),
            _ => throw basis.Unsupported(),
        };
    }

    private static Point3[] TrimmedLine(Entity curve, Entity line) =>
        [EndOnLine(curve, IfcTrimmedCurve.Trim1, line), EndOnLine(curve, IfcTrimmedCurve.Trim2, line)];

    private Point3[] TrimmedConic(Entity curve, Entity basis)
    {
        var axes = Transform.OfAxes(basis.Child(IfcConic.Position));
        var xRadius = basis.Number(IfcConic.SemiAxis1);
        var yRadius = basis.OptionalNumber(IfcConic.SemiAxis2) ?? xRadius;
        var conic = new Conic(axes, xRadius, yRadius);

        var from = TrimAngle(curve, IfcTrimmedCurve.Trim1, conic);
        var to = TrimAngle(curve, IfcTrimmedCurve.Trim2, conic);
        var isAnticlockwise = curve.Text(IfcTrimmedCurve.SenseAgreement) != "F";
        var sweep = Conic.Sweep(from, to, isAnticlockwise);
        return Math.Abs(sweep) <= LargestSweep ? conic.Arc(from, sweep) : throw curve.Malformed();
    }

    private double TrimAngle(Entity curve, int trim, Conic conic) =>
        TrimPoint(curve, trim) is { } point ? conic.AngleOf(point) : TrimParameter(curve, trim) * radiansPerUnit;
}
