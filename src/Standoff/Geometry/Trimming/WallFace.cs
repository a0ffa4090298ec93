namespace Standoff.Geometry.Trimming;

/// <summary>One side of a prism, or the inner face of the parapet along it. The solid is on its left.</summary>
internal readonly record struct WallFace(Point2 Start, Point2 End, Interval Heights, Prism Owner, bool IsInner)
{
    /// <summary>Blocks this near, one above the other, leave no gap between their skins.</summary>
    private const double Touching = 2 * Obstacle.EdgeOffset;

    public Point2 Direction => (End - Start).Unit;

    public Box PlanBounds => new Box(Start.At(0), Start.At(0)).Union(new(End.At(0), End.At(0)));

    /// <summary>In the order of the footprint's sides.</summary>
    public static WallFace[] Outer(Prism prism)
    {
        var heights = new Interval(prism.Base - Touching, prism.HighestTop + prism.Parapet);
        return
        [
            .. prism.Footprint.Sides.Select(side => new WallFace(side.Start, side.End, heights, prism, IsInner: false)),
        ];
    }

    /// <summary>In the same order; none if there is no parapet.</summary>
    public static WallFace[] Inner(Prism prism)
    {
        if (prism.Parapet <= 0)
        {
            return [];
        }

        var heights = new Interval(prism.LowestTop, prism.HighestTop + prism.Parapet);
        var faces = new List<WallFace>();
        foreach (var (start, end) in prism.Footprint.Sides)
        {
            var inward = (start - end).Right.Unit * prism.ParapetThickness;
            faces.Add(new(end + inward, start + inward, heights, prism, IsInner: true));
        }

        return [.. faces];
    }

    /// <summary>Whether the two look in opposite directions, more or less, at some height that they share.</summary>
    public bool Opposes(WallFace other) =>
        (End - Start).Dot(other.End - other.Start) < 0 && Heights.Intersect(other.Heights).Length >= 0;

    /// <summary>In plan.</summary>
    public double DistanceTo(WallFace other)
    {
        if (Point2.SegmentsCross(Start, End, other.Start, other.End))
        {
            return 0;
        }

        var toItsEnds = Math.Min(DistanceTo(other.Start), DistanceTo(other.End));
        var fromOwnEnds = Math.Min(other.DistanceTo(Start), other.DistanceTo(End));
        return Math.Min(toItsEnds, fromOwnEnds);
    }

    /// <summary>A lower bound on the distance in plan; infinite if the patch is above or below the face.</summary>
    public double DistanceTo(Patch patch)
    {
        if (patch.Heights.Intersect(Heights).Length < 0)
        {
            return double.PositiveInfinity;
        }

        var normal = Direction.Right;
        var inFront = normal.Dot(patch.Support(-normal.At(0)).Plan - Start);
        var outOfReach = DistanceTo(patch.Centre.Plan) - patch.Reach;
        return Math.Max(0, Math.Max(inFront, outOfReach));
    }

    private double DistanceTo(Point2 point) => (point - point.NearestOn(Start, End)).Length;
}
