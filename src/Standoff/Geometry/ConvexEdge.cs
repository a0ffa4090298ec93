namespace Standoff.Geometry;

/// <summary>
/// Which ends of an edge are known to be outside corners in the open. A string slips off such an end, where it can
/// snag at any other.
/// </summary>
internal readonly record struct OpenEnds(bool Start, bool End)
{
    public bool Any => Start || End;
}

/// <summary>
/// An outside edge of a solid, crossed in one sense: from the face with normal <see cref="Before"/> to the one
/// with normal <see cref="After"/>. A taut string bends nowhere else.
/// </summary>
internal sealed class ConvexEdge
{
    /// <summary>The least value of 1 + cos(turn) in <see cref="Inset"/>, so that a knife edge stays near.</summary>
    private const double MitreLimit = 0.02;

    /// <summary>Within this margin of a solid, an edge runs along its face.</summary>
    private const double AlongFaceMargin = Obstacle.Clearance + 2e-7;

    /// <summary>How far past an edge a face must be carried on: less than the overlap of two skins.</summary>
    private const double FlushReach = Obstacle.Skin;

    private const double ShortestPart = Obstacle.Clearance / 2;
    private const double InLineTolerance = 1e-6;

    public ConvexEdge(Point3 start, Point3 end, Point3 before, Point3 after, int owner, OpenEnds openEnds = default)
    {
        // Orient the edge along Before × After, which fixes the sign of a taut bend.
        var isOriented = (end - start).Dot(before.Cross(after)) >= 0;
        if (!isOriented)
        {
            (start, end) = (end, start);
            openEnds = new(openEnds.End, openEnds.Start);
        }

        Start = start;
        Direction = (end - start).Unit;
        Length = (end - start).Length;
        Before = before;
        After = after;
        Owner = owner;
        OpenEnds = openEnds;
    }

    private ConvexEdge(ConvexEdge whole, Interval part, OpenEnds openEnds)
    {
        Start = whole.At(part.From);
        Direction = whole.Direction;
        Length = part.Length;
        Before = whole.Before;
        After = whole.After;
        Owner = whole.Owner;
        OpenEnds = openEnds;
        IsOnCurve = whole.IsOnCurve;
    }

    public Point3 Start { get; }

    public Point3 Direction { get; }

    public double Length { get; }

    public Point3 Before { get; }

    public Point3 After { get; }

    /// <summary>The index of the prism that the edge belongs to.</summary>
    public int Owner { get; }

    /// <summary>Whether the prism has many corners.</summary>
    public bool IsOnCurve { get; init; }

    public bool IsUprightOnCurve => IsOnCurve && Direction.Plan == default;

    public OpenEnds OpenEnds { get; }

    public Point3 At(double distance) => Start + Direction * distance;

    /// <summary>The same edge after both faces move inward by <paramref name="distance"/>.</summary>
    public ConvexEdge Inset(double distance)
    {
        var mitre = Math.Max(MitreLimit, 1 + Before.Dot(After));
        var shift = (Before + After) * (-distance / mitre);
        return new(Start + shift, At(Length) + shift, Before, After, Owner);
    }

    /// <summary>
    /// Adds the stretches of this edge that are not buried in any of the solids. It is also divided where it starts
    /// to run along another block's face: a string can snag at either place, as it can at a real end.
    /// </summary>
    public void AddExposedParts(ReadOnlySpan<ConvexSolid> solids, List<ConvexEdge> parts)
    {
        var end = At(Length);
        for (var i = 0; i < solids.Length; i++)
        {
            var solid = solids[i];
            if (!solid.Bounds.Meets(Start, end, Obstacle.Skin))
            {
                continue;
            }

            var openEnds = OpenEndsBeside(solid);
            if (openEnds != OpenEnds)
            {
                new ConvexEdge(this, new(0, Length), openEnds).AddExposedParts(solids[i..], parts);
                return;
            }

            var isBuried = solid.Cuts(Start, end, out _, out _);
            var shared = StretchWithin(solid, isBuried ? Obstacle.Clearance : AlongFaceMargin);
            if (!isBuried && (solid.Obstacle == Owner || shared.Length < Obstacle.Clearance))
            {
                continue;
            }

            var otherSolids = solids[(i + 1)..];
            AddExposedPartsOf(new(0, shared.From), otherSolids, parts);
            if (!isBuried && !(IsOnCurve && IsFlushWith(solid, shared)))
            {
                AddExposedPartsOf(shared, otherSolids, parts);
            }

            AddExposedPartsOf(new(shared.To, Length), otherSolids, parts);
            return;
        }

        parts.Add(this);
    }

    /// <summary>This edge, carried on to the end of one in line with it if that ends later.</summary>
    public ConvexEdge ExtendedOver(ConvexEdge other)
    {
        var end = Direction.Dot(other.At(other.Length) - Start);
        return end > Length ? new(this, new(0, end), OpenEnds with { End = other.OpenEnds.End }) : this;
    }

    public bool IsInLineWith(ConvexEdge other) =>
        Direction.Cross(other.Start - Start).Length < InLineTolerance
        && Direction.Cross(other.At(other.Length) - Start).Length < InLineTolerance;

    /// <summary>Where on this edge's line the way between two points is shortest, by unfolding.</summary>
    public double BestCrossing(Point3 from, Point3 to)
    {
        var fromAlong = Direction.Dot(from - Start);
        var toAlong = Direction.Dot(to - Start);
        var fromOff = (from - At(fromAlong)).Length;
        var toOff = (to - At(toAlong)).Length;
        if (fromOff + toOff == 0)
        {
            return fromAlong;
        }

        return fromAlong + (toAlong - fromAlong) * fromOff / (fromOff + toOff);
    }

    private void AddExposedPartsOf(Interval stretch, ReadOnlySpan<ConvexSolid> solids, List<ConvexEdge> parts)
    {
        if (stretch.Length > ShortestPart)
        {
            var openEnds = new OpenEnds(OpenEnds.Start && stretch.From <= 0, OpenEnds.End && stretch.To >= Length);
            new ConvexEdge(this, stretch, openEnds).AddExposedParts(solids, parts);
        }
    }

    /// <summary>Whether the solid carries on one of the edge's faces along a stretch, leaving no edge.</summary>
    private bool IsFlushWith(ConvexSolid solid, Interval stretch)
    {
        var cosine = Before.Dot(After);
        var beyondBefore = (After - Before * cosine).Unit * FlushReach;
        var beyondAfter = (Before - After * cosine).Unit * FlushReach;
        return Holds(beyondBefore) || Holds(beyondAfter);

        bool Holds(Point3 shift) => IsWithin(At(stretch.From) + shift) && IsWithin(At(stretch.To) + shift);

        bool IsWithin(Point3 point) => solid.DistanceOutside(point) <= AlongFaceMargin + InLineTolerance;
    }

    /// <summary>The open ends, less any that touch the solid, if it is another block's.</summary>
    private OpenEnds OpenEndsBeside(ConvexSolid solid)
    {
        if (!OpenEnds.Any || solid.Obstacle == Owner)
        {
            return OpenEnds;
        }

        var touching = StretchWithin(solid, Obstacle.Skin);
        return new(OpenEnds.Start && !touching.Contains(0), OpenEnds.End && !touching.Contains(Length));
    }

    private Interval StretchWithin(ConvexSolid solid, double margin)
    {
        var inside = new Interval(0, Length);
        foreach (var face in solid.Faces)
        {
            inside = inside.WhereNotPositive(face.Distance(Start) - margin, face.Normal.Dot(Direction));
        }

        return inside;
    }
}
