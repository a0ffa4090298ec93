using Standoff.Geometry;

namespace Standoff.Formats.Ifc;

/// <summary>Profiles and their curves, as rings of points in the model's units. Arcs become chords.</summary>
internal sealed class Profiles(double radiansPerUnit, Action<int> spend)
{
    private const double Step = Math.PI / 16;
    private const int Deepest = 8;

    /// <summary>The outline, and then any holes.</summary>
    public Point3[][] Of(Entity profile, int depth = 0) =>
        (depth > Deepest ? throw profile.Malformed() : profile.Type) switch
        {
            "IFCRECTANGLEPROFILEDEF"
            or "IFCROUNDEDRECTANGLEPROFILEDEF"
            or "IFCRECTANGLEHOLLOWPROFILEDEF" when (profile.Number(3) / 2, profile.Number(4) / 2) is var (x, y) =>
                Moved(
                    [
                        [new(-x, -y, 0), new(x, -y, 0), new(x, y, 0), new(-x, y, 0)],
                    ],
                    Transform.OfAxes(profile.Optional(2))
                ),
            "IFCCIRCLEPROFILEDEF" or "IFCCIRCLEHOLLOWPROFILEDEF" =>
            [
                Arc(Transform.OfAxes(profile.Optional(2)), profile.Number(3), profile.Number(3), 0, Math.Tau),
            ],
            "IFCELLIPSEPROFILEDEF" =>
            [
                Arc(Transform.OfAxes(profile.Optional(2)), profile.Number(3), profile.Number(4), 0, Math.Tau),
            ],
            "IFCARBITRARYCLOSEDPROFILEDEF" or "IFCARBITRARYPROFILEDEFWITHVOIDS" =>
            [
                Curve(profile.At(2)),
                .. profile.All(3).Select(hole => Curve(hole)),
            ],
            "IFCDERIVEDPROFILEDEF" => Moved(Of(profile.At(2), depth + 1), Transform.OfOperator(profile.At(3))),
            _ => throw profile.Unsupported(),
        };

    public Point3[] Curve(Entity curve, int depth = 0)
    {
        Point3[] points = (depth > Deepest ? throw curve.Malformed() : curve.Type) switch
        {
            "IFCPOLYLINE" => [.. curve.All(0).Select(Transform.Point)],
            "IFCINDEXEDPOLYCURVE" => Indexed(curve),
            "IFCCOMPOSITECURVE" =>
            [
                .. curve
                    .All(0)
                    .SelectMany(segment =>
                        Curve(segment.At(2), depth + 1) is var part && segment.Text(1) == "F" ? part.Reverse() : part
                    ),
            ],
            "IFCCIRCLE" => Arc(Transform.OfAxes(curve.At(0)), curve.Number(1), curve.Number(1), 0, Math.Tau),
            "IFCTRIMMEDCURVE" => Trimmed(curve),
            _ => throw curve.Unsupported(),
        };
        spend(points.Length + 1);
        return points.Length >= (depth == 0 ? 3 : 2) ? points : throw curve.Malformed();
    }

    /// <summary>The points of an IfcCartesianPointList.</summary>
    public static Point3[] Points(Entity list) => [.. list.List(0).Select(point => Transform.Coordinates(list, point))];

    /// <summary>The points at indices counted from 1.</summary>
    public static T[] Pick<T>(Entity owner, T[] points, object? indices) =>
        [
            .. owner
                .Numbers(indices)
                .Select(i => i >= 1 && i <= points.Length ? points[(int)i - 1] : throw owner.Malformed()),
        ];

    private static Point3[][] Moved(Point3[][] rings, Transform transform) =>
        Array.ConvertAll(rings, ring => Array.ConvertAll(ring, transform.Apply));

    private static Point3[] Arc(Transform axes, double first, double second, double from, double sweep)
    {
        var steps = Math.Max(1, (int)Math.Ceiling(Math.Abs(sweep) / Step - 1e-9));
        return
        [
            .. Enumerable
                .Range(0, steps + 1)
                .Select(i => from + sweep * i / steps)
                .Select(angle => axes.Apply(new(first * Math.Cos(angle), second * Math.Sin(angle), 0))),
        ];
    }

    private static double Sweep(double from, double to, bool isForward) =>
        (isForward ? to - from : from - to) is var turn
            ? (turn - Math.Tau * Math.Ceiling(turn / Math.Tau - 1)) * (isForward ? 1 : -1)
            : 0;

    private static Point3[] Indexed(Entity curve)
    {
        var points = Points(curve.At(0));
        return curve.List(1).Count == 0
            ? points
            :
            [
                .. curve
                    .List(1)
                    .SelectMany(segment =>
                        Pick(curve, points, segment) is var part
                        && segment is Typed { Type: "IFCARCINDEX" }
                        && part.Length == 3
                            ? Through(part[0], part[1], part[2])
                            : part
                    ),
            ];
    }

    private static Point3[] Through(Point3 start, Point3 middle, Point3 end)
    {
        Point2 a = (middle - start).Plan,
            b = (end - start).Plan;
        if (Math.Abs(a.Cross(b)) <= 1e-9 * a.Length * b.Length)
        {
            return [start, middle, end];
        }

        var centre = (b.Right * a.Dot(a) - a.Right * b.Dot(b)) * (0.5 / a.Cross(b));
        double from = Math.Atan2(-centre.Y, -centre.X),
            to = Math.Atan2(b.Y - centre.Y, b.X - centre.X);
        return Arc(
            Transform.Identity with
            {
                Origin = start + centre.At(0),
            },
            centre.Length,
            centre.Length,
            from,
            Sweep(from, to, a.Cross(b) > 0)
        );
    }

    private Point3[] Trimmed(Entity curve)
    {
        var basis = curve.At(0);
        if (basis.Type == "IFCLINE")
        {
            return [OnLine(1), OnLine(2)];
        }

        var axes = basis.Type is "IFCCIRCLE" or "IFCELLIPSE"
            ? Transform.OfAxes(basis.At(0))
            : throw basis.Unsupported();
        double first = basis.Number(1),
            second = basis.OptionalNumber(2) ?? first;
        return Sweep(Angle(1), Angle(2), curve.Text(3) != "F") is var sweep && Math.Abs(sweep) <= 2 * Math.Tau
            ? Arc(axes, first, second, Angle(1), sweep)
            : throw curve.Malformed();

        Point3? End(int index) => curve.All(index).Select(point => (Point3?)Transform.Point(point)).FirstOrDefault();

        double Parameter(int index) =>
            curve.List(index).OfType<Typed>().FirstOrDefault()?.Value as double? ?? throw curve.Malformed();

        Point3 OnLine(int index) =>
            End(index)
            ?? Transform.Point(basis.At(0))
                + Transform.Point(basis.At(1).At(0)).Unit * (basis.At(1).Number(1) * Parameter(index));

        double Angle(int index) =>
            End(index) - axes.Origin is { } point
                ? Math.Atan2(point.Dot(axes.Y) / second, point.Dot(axes.X) / first)
                : Parameter(index) * radiansPerUnit;
    }
}
