using System.Runtime.CompilerServices;

namespace Standoff.Geometry;

/// <summary>A point or vector in metres; z is height above grade.</summary>
public readonly record struct Point3(double X, double Y, double Z)
{
    /// <summary>A vector whose length in plan is less than this is vertical.</summary>
    private const double VerticalTolerance = 1e-9;

    internal static Point3 Up => new(0, 0, 1);

    internal double Length => Math.Sqrt(Dot(this));

    internal Point3 Unit => this * (1 / Length);

    internal Point2 Plan => new(X, Y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Point3 operator +(Point3 a, Point3 b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Point3 operator -(Point3 a, Point3 b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Point3 operator -(Point3 a) => new(-a.X, -a.Y, -a.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Point3 operator *(Point3 a, double factor) => new(a.X * factor, a.Y * factor, a.Z * factor);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal double Dot(Point3 other) => X * other.X + Y * other.Y + Z * other.Z;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Point3 Cross(Point3 other) =>
        new(Y * other.Z - Z * other.Y, Z * other.X - X * other.Z, X * other.Y - Y * other.X);

    internal double AngleTo(Point3 other) => Math.Atan2(Cross(other).Length, Dot(other));

    /// <summary>Two unit vectors square to this one and to each other; the first is level.</summary>
    internal PerpendicularAxes Perpendiculars()
    {
        var level = Up.Cross(this);
        var across = level.Length < VerticalTolerance ? new Point3(1, 0, 0) : level.Unit;
        return new(across, Cross(across).Unit);
    }
}

/// <summary>Two unit vectors square to each other, of which <paramref name="Across"/> is level.</summary>
internal readonly record struct PerpendicularAxes(Point3 Across, Point3 Rising);
