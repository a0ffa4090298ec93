namespace Standoff.Geometry;

/// <summary>One convex part of an obstacle.</summary>
internal sealed class ConvexSolid(HalfSpace[] faces, Box bounds, int obstacle, bool isParapet)
{
    private const int MostCornersOnStack = 64;

    public HalfSpace[] Faces { get; } = faces;

    public Box Bounds { get; } = bounds;

    /// <summary>The index of the prism that this is part of.</summary>
    public int Obstacle { get; } = obstacle;

    public bool IsParapet { get; } = isParapet;

    /// <summary>From the face that the point is farthest in front of; negative inside.</summary>
    public double DistanceOutside(Point3 point) => Faces.Max(face => face.Distance(point));

    /// <summary>
    /// Whether the segment meets the solid, and the fractions of its length at which it enters and leaves.
    /// </summary>
    public bool Cuts(Point3 start, Point3 end, out double enter, out double leave)
    {
        enter = 0;
        leave = 1;
        foreach (ref readonly var face in Faces.AsSpan())
        {
            var from = face.Distance(start);
            var to = face.Distance(end);
            if (from > 0)
            {
                if (to > 0)
                {
                    return false;
                }

                enter = double.MaxNative(enter, from / (from - to));
            }
            else if (to > 0)
            {
                leave = double.MinNative(leave, from / (from - to));
            }
        }

        return enter <= leave;
    }

    /// <summary>
    /// The stretch of a segment, as fractions of its length, that the solid hides from <paramref name="eye"/>.
    /// </summary>
    public Interval Shadow(Point3 eye, Point3 start, Point3 end)
    {
        // Clip the triangle of sight lines, in coordinates where (a, b) is eye + a·(start − eye) + b·(end − eye).
        var capacity = Faces.Length + 4;
        var buffer = capacity <= MostCornersOnStack ? stackalloc Point2[2 * capacity] : new Point2[2 * capacity];
        var polygon = buffer[..capacity];
        var clipped = buffer[capacity..];
        polygon[0] = new(0, 0);
        polygon[1] = new(1, 0);
        polygon[2] = new(0, 1);
        var count = 3;
        foreach (ref readonly var face in Faces.AsSpan())
        {
            var atEye = face.Distance(eye);
            var slope = new Point2(face.Distance(start) - atEye, face.Distance(end) - atEye);
            count = Clip(polygon[..count], atEye, slope, clipped);
            if (count == 0)
            {
                return Interval.Empty;
            }

            var spare = polygon;
            polygon = clipped;
            clipped = spare;
        }

        return ProjectFromEye(polygon[..count]);
    }

    /// <summary>Writes the part of a polygon where <c>atEye + slope·point ≤ 0</c>.</summary>
    /// <returns>How many corners it has.</returns>
    private static int Clip(ReadOnlySpan<Point2> polygon, double atEye, Point2 slope, Span<Point2> clipped)
    {
        var count = 0;
        var previous = polygon[^1];
        var from = atEye + slope.Dot(previous);
        for (var i = 0; i < polygon.Length && count < clipped.Length - 1; i++)
        {
            var corner = polygon[i];
            var to = atEye + slope.Dot(corner);
            var wasInside = from <= 0;
            var isInside = to <= 0;
            if (wasInside != isInside)
            {
                clipped[count++] = previous + (corner - previous) * (from / (from - to));
            }

            if (isInside)
            {
                clipped[count++] = corner;
            }

            previous = corner;
            from = to;
        }

        return count;
    }

    /// <summary>The fractions of the segment whose sight lines pass through the polygon.</summary>
    private static Interval ProjectFromEye(ReadOnlySpan<Point2> polygon)
    {
        var shadow = Interval.Empty;
        foreach (var corner in polygon)
        {
            var isAtEye = corner == default;
            if (isAtEye)
            {
                return new(0, 1);
            }

            var fraction = corner.Y / (corner.X + corner.Y);
            shadow = shadow.Hull(new(fraction, fraction));
        }

        return shadow;
    }
}
