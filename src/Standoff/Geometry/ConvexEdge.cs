namespace Standoff.Geometry;

/// <summary>
/// An outside edge of a solid, crossed in one sense: from the face with normal <see cref="Before"/> to the one
/// with normal <see cref="After"/>. A taut string bends nowhere else.
/// </summary>
internal sealed class ConvexEdge
{
    public ConvexEdge(Point3 start, Point3 end, Point3 before, Point3 after, int owner)
    {
        // Orient the edge along Before × After, which fixes the sign of a taut bend.
        (Start, end) = (end - start).Dot(before.Cross(after)) >= 0 ? (start, end) : (end, start);
        Length = (end - Start).Length;
        Direction = (end - Start).Unit;
        (Before, After, Owner) = (before, after, owner);
    }

    private ConvexEdge(ConvexEdge whole, Interval part) =>
        (Start, Direction, Length, Before, After, Owner) = (
            whole.At(part.From),
            whole.Direction,
            part.Length,
            whole.Before,
            whole.After,
            whole.Owner
        );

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
        var shift = (Before + After) * (-distance / Math.Max(0.02, 1 + Before.Dot(After)));
        return new(Start + shift, At(Length) + shift, Before, After, Owner);
    }

    /// <summary>
    /// Adds the stretches of this edge that are not buried in any of the solids. It is also divided where it starts to run
    /// along another block's face: a string can snag at either place, as it can at a real end.
    /// </summary>
    public void AddExposedParts(ReadOnlySpan<ConvexSolid> solids, List<ConvexEdge> parts)
    {
        var end = At(Length);
        for (var i = 0; i < solids.Length; i++)
        {
            if (!solids[i].Bounds.Meets(Start, end, Obstacle.Skin))
            {
                continue;
            }

            var isBuried = solids[i].Cuts(Start, end, out _, out _);
            var shared = Within(solids[i], isBuried ? Obstacle.Clearance : Obstacle.Clearance + 2e-7);
            if (!isBuried && (solids[i].Obstacle == Owner || shared.Length < Obstacle.Clearance))
            {
                continue;
            }

            foreach (
                var rest in (ReadOnlySpan<Interval>)
                    [new(0, shared.From), isBuried ? default : shared, new(shared.To, Length)]
            )
            {
                if (rest.Length > Obstacle.Clearance / 2)
                {
                    new ConvexEdge(this, rest).AddExposedParts(solids[(i + 1)..], parts);
                }
            }

            return;
        }

        parts.Add(this);
    }

    public bool IsInLineWith(ConvexEdge other) =>
        Direction.Cross(other.Start - Start).Length < 1e-6
        && Direction.Cross(other.At(other.Length) - Start).Length < 1e-6;

    /// <summary>Where on this edge's line the way from <paramref name="a"/> to <paramref name="b"/> is shortest, by unfolding.</summary>
    public double BestCrossing(Point3 a, Point3 b)
    {
        double alongA = Direction.Dot(a - Start),
            alongB = Direction.Dot(b - Start);
        double offA = (a - At(alongA)).Length,
            offB = (b - At(alongB)).Length;
        return offA + offB == 0 ? alongA : alongA + (alongB - alongA) * offA / (offA + offB);
    }

    private Interval Within(ConvexSolid solid, double margin)
    {
        var inside = new Interval(0, Length);
        foreach (var face in solid.Faces)
        {
            inside = inside.WhereNotPositive(face.Distance(Start) - margin, face.Normal.Dot(Direction));
        }

        return inside;
    }
}
