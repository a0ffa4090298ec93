namespace Standoff.Geometry;

/// <summary>One convex part of an obstacle.</summary>
internal sealed class ConvexSolid(HalfSpace[] faces, Box bounds, int obstacle, bool isParapet)
{
    public HalfSpace[] Faces { get; } = faces;

    public Box Bounds { get; } = bounds;

    /// <summary>The index of the prism that this is part of.</summary>
    public int Obstacle { get; } = obstacle;

    public bool IsParapet { get; } = isParapet;

    /// <summary>Whether the segment meets the solid, and the fractions of its length at which it enters and leaves.</summary>
    public bool Cuts(Point3 start, Point3 end, out double enter, out double leave)
    {
        (enter, leave) = (0, 1);
        foreach (ref readonly var face in Faces.AsSpan())
        {
            double from = face.Distance(start),
                to = face.Distance(end);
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

    /// <summary>The stretch of a segment, as fractions of its length, that the solid hides from <paramref name="eye"/>.</summary>
    public Interval Shadow(Point3 eye, Point3 start, Point3 end)
    {
        // Clip the triangle of sight lines, in coordinates where (a, b) is eye + a·(start − eye) + b·(end − eye).
        var capacity = Faces.Length + 4;
        Span<Point2> buffer = capacity <= 64 ? stackalloc Point2[2 * capacity] : new Point2[2 * capacity];
        Span<Point2> polygon = buffer[..capacity],
            clipped = buffer[capacity..];
        (polygon[0], polygon[1], polygon[2]) = (new(0, 0), new(1, 0), new(0, 1));
        var count = 3;
        foreach (ref readonly var face in Faces.AsSpan())
        {
            var atEye = face.Distance(eye);
            var slope = new Point2(face.Distance(start) - atEye, face.Distance(end) - atEye);
            var kept = 0;
            var previous = polygon[count - 1];
            var from = atEye + slope.Dot(previous);
            for (var i = 0; i < count && kept < capacity - 1; i++)
            {
                var to = atEye + slope.Dot(polygon[i]);
                if (from <= 0 != to <= 0)
                {
                    clipped[kept++] = previous + (polygon[i] - previous) * (from / (from - to));
                }

                if (to <= 0)
                {
                    clipped[kept++] = polygon[i];
                }

                (previous, from) = (polygon[i], to);
            }

            if (kept == 0)
            {
                return Interval.Empty;
            }

            var spare = polygon;
            polygon = clipped;
            clipped = spare;
            count = kept;
        }

        var shadow = Interval.Empty;
        foreach (var corner in polygon[..count])
        {
            if (corner == default)
            {
                return new(0, 1);
            }

            var fraction = corner.Y / (corner.X + corner.Y);
            shadow = shadow.Hull(new(fraction, fraction));
        }

        return shadow;
    }
}
