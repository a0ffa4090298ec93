namespace Standoff.Geometry.Strings;

/// <summary>
/// What any taut string must satisfy at a bend. The rules only ever narrow a range by what is impossible.
/// </summary>
internal static class BendRules
{
    private const double Tolerance = 2e-7;

    /// <summary>Added at each end of the range that unfolding allows.</summary>
    private const double UnfoldingMargin = 1e-4;

    // Added to divisors that may be zero.
    private const double TinyDistance = 1e-12;
    private const double TinyDivisor = 1e-30;

    /// <summary>Narrows two consecutive contacts to where the leg between them grazes both edges.</summary>
    /// <returns>False if it can do so nowhere.</returns>
    public static bool NarrowToGraze(ref Contact earlier, ref Contact later)
    {
        later.Range = GrazingRange(later, earlier.Edge.Start, earlier.Edge.After, earlier.Edge.Before);
        if (!later.IsPossible)
        {
            return false;
        }

        earlier.Range = GrazingRange(earlier, later.Edge.Start, later.Edge.Before, later.Edge.After);
        return earlier.IsPossible && !earlier.Edge.IsInLineWith(later.Edge);
    }

    /// <summary>
    /// Whether a leg from the patch can graze the edge: some of it is in front of one face, and some behind the other.
    /// </summary>
    public static bool CanGraze(Patch patch, Point3 onEdge, Point3 nearNormal, Point3 farNormal) =>
        nearNormal.Dot(patch.Support(nearNormal) - onEdge) >= -Tolerance
        && farNormal.Dot(patch.Support(-farNormal) - onEdge) <= Tolerance;

    /// <summary>
    /// Narrows <paramref name="free"/> to where the string presses on <paramref name="pivot"/>, rather than lifting off
    /// it.
    /// </summary>
    /// <param name="free">The contact on one side of the pivot.</param>
    /// <param name="pivot">The edge that is bent over.</param>
    /// <param name="others">The hull of the point on the other side.</param>
    /// <param name="freeIsLater">Whether the string reaches <paramref name="free"/> after the pivot.</param>
    /// <returns>False if it presses from nowhere.</returns>
    public static bool NarrowToPress(ref Contact free, ConvexEdge pivot, ReadOnlySpan<Point3> others, bool freeIsLater)
    {
        var range = Interval.Empty;
        foreach (var other in others)
        {
            // Square to the plane through the pivot and the other point, on the side where the string lifts off.
            var lift = pivot.Direction.Cross(other - pivot.Start) * (freeIsLater ? 1 : -1);
            var liftAtStart = lift.Dot(free.Edge.Start - pivot.Start) - Tolerance * (1 + lift.Length);
            var pressing = free.Range.WhereNotPositive(liftAtStart, lift.Dot(free.Edge.Direction));
            range = range.Hull(pressing);
        }

        free.Range = range;
        return free.IsPossible;
    }

    /// <summary>Whether every string between the hull and the other contact misses the pivot's range.</summary>
    public static bool SlipsOff(Contact pivot, ReadOnlySpan<Point3> hull, Contact other) =>
        pivot.Edge.OpenEnds.Any && !NarrowByUnfolding(ref pivot, hull, [other.First, other.Last]);

    /// <summary>Applies the rules along both settled stretches of a route, forward and then back.</summary>
    /// <returns>False if they leave it nowhere to bend.</returns>
    public static bool Tighten(Route route)
    {
        Span<Point3> before = stackalloc Point3[2];
        Span<Point3> after = stackalloc Point3[2];
        var count = route.Contacts.Length;
        for (var step = 0; step < 2 * count; step++)
        {
            var i = step < count ? step : 2 * count - 1 - step;
            var isBesideGap = i == route.Gap || i + 1 == route.Gap;
            if (!isBesideGap && !TightenAround(route, i, before, after))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Narrows one contact and its neighbours. The two spans are buffers for the neighbours' hulls.</summary>
    private static bool TightenAround(Route route, int i, Span<Point3> before, Span<Point3> after)
    {
        // Contact i is point i + 1, so its neighbours are points i and i + 2.
        var contacts = route.Contacts;
        var hullBefore = route.Hull(i, before);
        if (!NarrowByUnfolding(ref contacts[i], hullBefore, route.Hull(i + 2, after)))
        {
            return false;
        }

        var pivot = contacts[i].Edge;
        var hasNext = i + 1 < contacts.Length;
        if (hasNext && !NarrowToPress(ref contacts[i + 1], pivot, hullBefore, freeIsLater: true))
        {
            return false;
        }

        // The next contact's hull is taken afresh, since its range has just been narrowed.
        return i == 0 || NarrowToPress(ref contacts[i - 1], pivot, route.Hull(i + 2, after), freeIsLater: false);
    }

    // Unfolded about the edge the string is straight, so the bend divides the run along the edge in the ratio of its
    // neighbours' distances from it. Only an end of the edge that is not open can hold it back from there.
    private static bool NarrowByUnfolding(ref Contact contact, ReadOnlySpan<Point3> before, ReadOnlySpan<Point3> after)
    {
        var (alongBefore, offBefore) = BoundsAbout(contact.Edge, before);
        var (alongAfter, offAfter) = BoundsAbout(contact.Edge, after);
        var leastShare = offBefore.From / (offBefore.From + offAfter.To + TinyDistance);
        var mostShare = 1 - offAfter.From / (offBefore.To + offAfter.From + TinyDistance);

        var earliestRun = new Interval(alongBefore.From, alongAfter.From);
        var latestRun = new Interval(alongBefore.To, alongAfter.To);
        var earliest = Math.Min(earliestRun.At(leastShare), earliestRun.At(mostShare));
        var latest = Math.Max(latestRun.At(leastShare), latestRun.At(mostShare));

        var edge = contact.Edge;
        var from = edge.OpenEnds.End ? earliest : Math.Min(edge.Length, earliest);
        var to = edge.OpenEnds.Start ? latest : Math.Max(0, latest);
        contact.Range = contact.Range.Intersect(new(from - UnfoldingMargin, to + UnfoldingMargin));
        return contact.IsPossible;
    }

    private static HullBounds BoundsAbout(ConvexEdge edge, ReadOnlySpan<Point3> hull)
    {
        var along = Interval.Empty;
        var farthestSquared = 0.0;

        // An offset runs square from the edge's line to a point of the hull.
        var firstOffset = default(Point3);
        var offset = default(Point3);
        var offsetSum = default(Point3);
        for (var i = 0; i < hull.Length; i++)
        {
            var run = edge.Direction.Dot(hull[i] - edge.Start);
            along = along.Hull(new(run, run));
            offset = hull[i] - edge.At(run);
            farthestSquared = double.MaxNative(farthestSquared, offset.Dot(offset));
            offsetSum += offset;
            if (i == 0)
            {
                firstOffset = offset;
            }
        }

        var nearest = hull.Length <= 2 ? ShortestBetween(firstOffset, offset) : LeastOffset(edge, hull, offsetSum);
        return new(along, new(nearest, Math.Sqrt(farthestSquared)));
    }

    /// <summary>The length of the shortest vector that ends on the segment between the ends of two others.</summary>
    private static double ShortestBetween(Point3 first, Point3 last)
    {
        var side = last - first;
        var fraction = -first.Dot(side) / (side.Dot(side) + TinyDivisor);
        return (first + side * Math.Clamp(fraction, 0, 1)).Length;
    }

    /// <summary>
    /// A lower bound on the hull's distance from the edge, measured along one direction square to it.
    /// </summary>
    private static double LeastOffset(ConvexEdge edge, ReadOnlySpan<Point3> hull, Point3 direction)
    {
        var outward = direction * (1 / (direction.Length + TinyDivisor));
        var least = double.PositiveInfinity;
        foreach (var point in hull)
        {
            least = double.MinNative(least, outward.Dot(point - edge.Start));
        }

        return Math.Max(0, least);
    }

    /// <summary>The part of a contact's range in front of another edge's near face and behind its far one.</summary>
    private static Interval GrazingRange(Contact contact, Point3 onEdge, Point3 nearNormal, Point3 farNormal)
    {
        var offset = contact.Edge.Start - onEdge;
        var direction = contact.Edge.Direction;
        var inFront = contact.Range.WhereNotPositive(-nearNormal.Dot(offset) - Tolerance, -nearNormal.Dot(direction));
        return inFront.WhereNotPositive(farNormal.Dot(offset) - Tolerance, farNormal.Dot(direction));
    }

    /// <summary>Bounds on how far along an edge, and how far off it, the points within a hull lie.</summary>
    private readonly record struct HullBounds(Interval Along, Interval Off);
}
