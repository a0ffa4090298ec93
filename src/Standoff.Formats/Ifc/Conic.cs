using Standoff.Geometry;

namespace Standoff.Formats.Ifc;

/// <summary>
/// A circle or an ellipse about the origin of <paramref name="Axes"/>, whose arcs become chords. Angles are in radians,
/// anticlockwise from x.
/// </summary>
internal readonly record struct Conic(Transform Axes, double XRadius, double YRadius)
{
    private const double AnglePerChord = Math.PI / 16;

    /// <summary>Keeps rounding from adding a chord to an arc that is a whole number of them.</summary>
    private const double ChordCountTolerance = 1e-9;

    /// <summary>Three points are in line if the sine of the angle at the first is no more than this.</summary>
    private const double InLineSine = 1e-9;

    /// <summary>The turn from one angle to another: up to a full one, and negative if it is clockwise.</summary>
    public static double Sweep(double from, double to, bool isAnticlockwise)
    {
        var difference = isAnticlockwise ? to - from : from - to;
        var extraTurns = Math.Ceiling(difference / Math.Tau - 1);
        var turn = difference - Math.Tau * extraTurns;
        return isAnticlockwise ? turn : -turn;
    }

    /// <summary>The arc of a circle through three points; or the points themselves, if they are in line.</summary>
    public static Point3[] ArcThrough(Point3 start, Point3 middle, Point3 end)
    {
        var toMiddle = (middle - start).Plan;
        var toEnd = (end - start).Plan;
        var cross = toMiddle.Cross(toEnd);
        if (Math.Abs(cross) <= InLineSine * toMiddle.Length * toEnd.Length)
        {
            return [start, middle, end];
        }

        // The centre of the circle round the triangle.
        var toCentre = (toEnd.Right * toMiddle.Dot(toMiddle) - toMiddle.Right * toEnd.Dot(toEnd)) * (0.5 / cross);
        var axes = Transform.Identity with { Origin = start + toCentre.At(0) };
        var circle = new Conic(axes, toCentre.Length, toCentre.Length);

        var from = Math.Atan2(-toCentre.Y, -toCentre.X);
        var to = Math.Atan2(toEnd.Y - toCentre.Y, toEnd.X - toCentre.X);
        return circle.Arc(from, Sweep(from, to, isAnticlockwise: cross > 0));
    }

    public Point3[] Outline() => Arc(from: 0, sweep: Math.Tau);

    public Point3[] Arc(double from, double sweep)
    {
        var chords = Math.Max(1, (int)Math.Ceiling(Math.Abs(sweep) / AnglePerChord - ChordCountTolerance));
        var angles = Enumerable.Range(0, chords + 1).Select(i => from + sweep * i / chords);
        return [.. angles.Select(PointAt)];
    }

    public double AngleOf(Point3 point)
    {
        var offset = point - Axes.Origin;
        return Math.Atan2(offset.Dot(Axes.Y) / YRadius, offset.Dot(Axes.X) / XRadius);
    }

    private Point3 PointAt(double angle) =>
        Axes.Apply(new Point3(XRadius * Math.Cos(angle), YRadius * Math.Sin(angle), 0));
}
