namespace Standoff.Geometry;

/// <summary>A point or vector in plan, in metres.</summary>
public readonly record struct Point2(double X, double Y)
{
    internal double Length => Math.Sqrt(Dot(this));

    internal Point2 Unit => this * (1 / Length);

    /// <summary>This vector turned a quarter turn clockwise.</summary>
    internal Point2 Right => new(Y, -X);

    public static Point2 operator +(Point2 a, Point2 b) => new(a.X + b.X, a.Y + b.Y);

    public static Point2 operator -(Point2 a, Point2 b) => new(a.X - b.X, a.Y - b.Y);

    public static Point2 operator *(Point2 a, double factor) => new(a.X * factor, a.Y * factor);

    /// <summary>The unit vector at <paramref name="radians"/> clockwise from +y.</summary>
    internal static Point2 Bearing(double radians) => new(Math.Sin(radians), Math.Cos(radians));

    internal double Dot(Point2 other) => X * other.X + Y * other.Y;

    internal double Cross(Point2 other) => X * other.Y - Y * other.X;

    internal double AngleTo(Point2 other) => Math.Abs(Math.Atan2(Cross(other), Dot(other)));

    internal Point3 At(double z) => new(X, Y, z);

    /// <summary>Whether two segments cross. Touching is not crossing.</summary>
    internal static bool SegmentsCross(Point2 start, Point2 end, Point2 otherStart, Point2 otherEnd)
    {
        return Separates(start, end, otherStart, otherEnd) && Separates(otherStart, otherEnd, start, end);

        static bool Separates(Point2 from, Point2 to, Point2 first, Point2 second) =>
            (to - from).Cross(first - from) * (to - from).Cross(second - from) < 0;
    }

    /// <summary>The nearest point of a segment.</summary>
    internal Point2 NearestOn(Point2 start, Point2 end)
    {
        var along = end - start;
        var lengthSquared = along.Dot(along);
        if (lengthSquared == 0)
        {
            return start;
        }

        var fraction = (this - start).Dot(along) / lengthSquared;
        return start + along * Math.Clamp(fraction, 0, 1);
    }
}
