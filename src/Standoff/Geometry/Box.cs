namespace Standoff.Geometry;

/// <summary>An axis-aligned bounding box.</summary>
internal readonly record struct Box(Point3 Min, Point3 Max)
{
    public Point3 Centre => (Min + Max) * 0.5;

    public Point3 Size => Max - Min;

    public static Box Around(IEnumerable<Point3> points) =>
        points.Select(point => new Box(point, point)).Aggregate((all, next) => all.Union(next));

    public Box Union(Box other)
    {
        var min = new Point3(Math.Min(Min.X, other.Min.X), Math.Min(Min.Y, other.Min.Y), Math.Min(Min.Z, other.Min.Z));
        var max = new Point3(Math.Max(Max.X, other.Max.X), Math.Max(Max.Y, other.Max.Y), Math.Max(Max.Z, other.Max.Z));
        return new(min, max);
    }

    public Box Grown(double margin)
    {
        var growth = new Point3(margin, margin, margin);
        return new(Min - growth, Max + growth);
    }

    /// <summary>Whether the segment passes within <paramref name="margin"/> of the box, by separating axes.</summary>
    public bool Meets(Point3 start, Point3 end, double margin = 0)
    {
        var half = (end - start) * 0.5;
        var offset = start + half - Centre;

        // Half the size, along each axis, of the box (x, y, z) and of the segment (dx, dy, dz).
        var x = (Max.X - Min.X) * 0.5 + margin;
        var y = (Max.Y - Min.Y) * 0.5 + margin;
        var z = (Max.Z - Min.Z) * 0.5 + margin;
        var dx = Math.Abs(half.X);
        var dy = Math.Abs(half.Y);
        var dz = Math.Abs(half.Z);

        // They must overlap along the three axes, and along the segment's cross product with each.
        return Math.Abs(offset.X) <= x + dx
            && Math.Abs(offset.Y) <= y + dy
            && Math.Abs(offset.Z) <= z + dz
            && Math.Abs(offset.X * half.Y - offset.Y * half.X) <= x * dy + y * dx
            && Math.Abs(offset.Y * half.Z - offset.Z * half.Y) <= y * dz + z * dy
            && Math.Abs(offset.Z * half.X - offset.X * half.Z) <= z * dx + x * dz;
    }
}
