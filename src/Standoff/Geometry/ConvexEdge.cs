namespace Standoff.Geometry;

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

    private const double ShortestPart = Obstacle.Clearance / 2;
    private const double InLineTolerance = 1e-6;

    public ConvexEdge(Point3 start, Point3 end, Point3 before, Point3 after, int owner)
    {
        // Orient the edge along Before × After, which fixes the sign of a taut bend.
        var isOriented = (end - start).Dot(before.Cross(after)) >= 0;
        if (!isOriented)
        {
            (start, end) = (end, start);
        }

        Start = start;
        Direction = (end - start).Unit;
        Length = (end - start).Length;
        Before = before;
        After = after;
        Owner = owner;
    }

    private ConvexEdge(ConvexEdge whole, Interval part)
    {
        Start = whole.At(part.From);
        Direction = whole.Direction;
        Length = part.Length;
        Before = whole.Before;
        After = whole.After;
        Owner = whole.Owner;
    }

    public Point3 Start { get; }

    public Point3 Direction { get; }

    public double Length { get; }

    public Point3 Before { get; }

    public Point3 After { get; }

    /// <summary>The index of the prism that the edge belongs to.</summary>
    public int Owner { get; }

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

            var isBuried = solid.Cuts(Start, end, out _, out _);
            var shared = StretchWithin(solid, isBuried ? Obstacle.Clearance : AlongFaceMargin);
            if (!isBuried && (solid.Obstacle == Owner || shared.Length < Obstacle.Clearance))
            {
                continue;
            }

            var otherSolids = solids[(i + 1)..];
            AddExposedPartsOf(new(0, shared.From), otherSolids, parts);
            if (!isBuried)
            {
                AddExposedPartsOf(shared, otherSolids, parts);
            }

            AddExposedPartsOf(new(shared.To, Length), otherSolids, parts);
            return;
        }

        parts.Add(this);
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
            new ConvexEdge(this, stretch).AddExposedParts(solids, parts);
        }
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
