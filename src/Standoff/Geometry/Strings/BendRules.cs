namespace Standoff.Geometry.Strings;

/// <summary>What any taut string must satisfy at a bend. The rules only ever narrow a range by what is impossible.</summary>
internal static class BendRules
{
    private const double Tolerance = 2e-7;

    /// <summary>Narrows two consecutive contacts to where the leg between them grazes both edges.</summary>
    public static bool Link(ref Contact earlier, ref Contact later)
    {
        later.Range = Beside(later, earlier.Edge.Start, earlier.Edge.After, earlier.Edge.Before);
        if (!later.IsPossible)
        {
            return false;
        }

        earlier.Range = Beside(earlier, later.Edge.Start, later.Edge.Before, later.Edge.After);
        return earlier.IsPossible && !earlier.Edge.IsInLineWith(later.Edge);
    }

    /// <summary>Whether a leg from the patch can graze the edge: some of it is in front of one face, and some behind the other.</summary>
    public static bool Reaches(Patch patch, Point3 onEdge, Point3 near, Point3 far) =>
        near.Dot(patch.Support(near) - onEdge) >= -Tolerance && far.Dot(patch.Support(-far) - onEdge) <= Tolerance;

    /// <summary>Narrows <paramref name="free"/> to where the string presses on <paramref name="pivot"/>, rather than lifting off it.</summary>
    /// <param name="free">The contact on one side of the pivot.</param>
    /// <param name="pivot">The edge that is bent over.</param>
    /// <param name="others">The hull of the point on the other side.</param>
    /// <param name="freeIsLater">Whether the string reaches <paramref name="free"/> after the pivot.</param>
    public static bool Press(ref Contact free, ConvexEdge pivot, ReadOnlySpan<Point3> others, bool freeIsLater)
    {
        var range = Interval.Empty;
        foreach (var other in others)
        {
            var lift = pivot.Direction.Cross(other - pivot.Start) * (freeIsLater ? 1 : -1);
            range = range.Hull(
                free.Range.WhereNotPositive(
                    lift.Dot(free.Edge.Start - pivot.Start) - Tolerance * (1 + lift.Length),
                    lift.Dot(free.Edge.Direction)
                )
            );
        }

        free.Range = range;
        return free.IsPossible;
    }

    /// <summary>Applies the rules along both settled stretches of a route.</summary>
    /// <returns>False if they leave it nowhere to bend.</returns>
    public static bool Tighten(Route route)
    {
        Span<Point3> before = stackalloc Point3[2],
            after = stackalloc Point3[2];
        var contacts = route.Contacts;
        for (var step = 0; step < 2 * contacts.Length; step++)
        {
            var i = step < contacts.Length ? step : 2 * contacts.Length - 1 - step;
            if (i == route.Gap || i + 1 == route.Gap)
            {
                continue;
            }

            var pivot = contacts[i].Edge;
            if (
                !Straighten(ref contacts[i], route.Hull(i, before), route.Hull(i + 2, after))
                || (
                    i + 1 < contacts.Length
                    && !Press(ref contacts[i + 1], pivot, route.Hull(i, before), freeIsLater: true)
                )
                || (i > 0 && !Press(ref contacts[i - 1], pivot, route.Hull(i + 2, after), freeIsLater: false))
            )
            {
                return false;
            }
        }

        return true;
    }

    // Unfolded about the edge the string is straight, so the bend divides the run along the edge in the ratio of its
    // neighbours' distances from it. Only an end of the edge can hold it back from there.
    private static bool Straighten(ref Contact contact, ReadOnlySpan<Point3> before, ReadOnlySpan<Point3> after)
    {
        const double Margin = 1e-4;
        var (alongBefore, offBefore) = Spread(contact.Edge, before);
        var (alongAfter, offAfter) = Spread(contact.Edge, after);
        var share = new Interval(
            offBefore.From / (offBefore.From + offAfter.To + 1e-12),
            1 - offAfter.From / (offBefore.To + offAfter.From + 1e-12)
        );
        Interval least = new(alongBefore.From, alongAfter.From),
            most = new(alongBefore.To, alongAfter.To);
        var from = Math.Min(contact.Edge.Length, Math.Min(least.At(share.From), least.At(share.To)));
        var to = Math.Max(0, Math.Max(most.At(share.From), most.At(share.To)));
        contact.Range = contact.Range.Intersect(new(from - Margin, to + Margin));
        return contact.IsPossible;
    }

    // Bounds on how far along an edge, and how far off it, the points within a hull lie.
    private static (Interval Along, Interval Off) Spread(ConvexEdge edge, ReadOnlySpan<Point3> hull)
    {
        var (along, farthest) = (Interval.Empty, 0.0);
        Point3 sum = default,
            first = default,
            last = default;
        for (var i = 0; i < hull.Length; i++)
        {
            var run = edge.Direction.Dot(hull[i] - edge.Start);
            last = hull[i] - edge.At(run);
            first = i == 0 ? last : first;
            (along, farthest, sum) = (
                along.Hull(new(run, run)),
                double.MaxNative(farthest, last.Dot(last)),
                sum + last
            );
        }

        if (hull.Length <= 2)
        {
            var side = last - first;
            return (
                along,
                new(
                    (first + side * Math.Clamp(-first.Dot(side) / (side.Dot(side) + 1e-30), 0, 1)).Length,
                    Math.Sqrt(farthest)
                )
            );
        }

        var (outward, nearest) = (sum * (1 / (sum.Length + 1e-30)), double.PositiveInfinity);
        foreach (var point in hull)
        {
            nearest = double.MinNative(nearest, outward.Dot(point - edge.Start));
        }

        return (along, new(Math.Max(0, nearest), Math.Sqrt(farthest)));
    }

    private static Interval Beside(Contact contact, Point3 onEdge, Point3 near, Point3 far)
    {
        var offset = contact.Edge.Start - onEdge;
        return contact
            .Range.WhereNotPositive(-near.Dot(offset) - Tolerance, -near.Dot(contact.Edge.Direction))
            .WhereNotPositive(far.Dot(offset) - Tolerance, far.Dot(contact.Edge.Direction));
    }
}
