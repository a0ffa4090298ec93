namespace Standoff.Geometry.Strings;

/// <summary>
/// Adds one bend to a route, at either end of its gap. Each method returns the longer route, or null if no taut string
/// can bend so.
/// </summary>
internal static class RouteExtension
{
    public static Route? WithBendAtGapStart(Route route, ConvexEdge edge)
    {
        var gap = route.Gap;
        var added = new Contact(edge, new(0, edge.Length), Position: 0);
        if (gap == 0)
        {
            var canGraze = BendRules.CanGraze(route.Start, edge.Start, edge.Before, edge.After);
            return canGraze ? Extended(route, added, newGap: gap + 1) : null;
        }

        var previous = route.Contacts[gap - 1];
        if (!BendRules.NarrowToGraze(ref previous, ref added))
        {
            return null;
        }

        var beforePrevious = route.Hull(gap - 1, stackalloc Point3[2]);
        if (!BendRules.NarrowToPress(ref added, previous.Edge, beforePrevious, freeIsLater: true))
        {
            return null;
        }

        // The neighbour keeps its narrowed range.
        var extended = Extended(route, added, newGap: gap + 1);
        extended.Contacts[gap - 1] = previous;
        return extended;
    }

    public static Route? WithBendAtGapEnd(Route route, ConvexEdge edge)
    {
        var gap = route.Gap;
        var added = new Contact(edge, new(0, edge.Length), Position: 0);
        if (gap == route.Contacts.Length)
        {
            var canGraze = BendRules.CanGraze(route.End, edge.Start, edge.After, edge.Before);
            return canGraze ? Extended(route, added, newGap: gap) : null;
        }

        var next = route.Contacts[gap];
        if (!BendRules.NarrowToGraze(ref added, ref next))
        {
            return null;
        }

        var afterNext = route.Hull(gap + 2, stackalloc Point3[2]);
        if (!BendRules.NarrowToPress(ref added, next.Edge, afterNext, freeIsLater: false))
        {
            return null;
        }

        // The neighbour keeps its narrowed range.
        var extended = Extended(route, added, newGap: gap);
        extended.Contacts[gap + 1] = next;
        return extended;
    }

    /// <summary>A copy of the route with one more contact in its gap.</summary>
    private static Route Extended(Route route, Contact added, int newGap)
    {
        var gap = route.Gap;
        var bestCrossing = added.Edge.BestCrossing(route.Point(gap), route.Point(gap + 1));
        added.Position = added.Range.Clamp(bestCrossing);

        var contacts = new Contact[route.Contacts.Length + 1];
        route.Contacts.AsSpan(..gap).CopyTo(contacts);
        contacts[gap] = added;
        route.Contacts.AsSpan(gap..).CopyTo(contacts.AsSpan(gap + 1));

        var lowerBound = Math.Max(route.LowerBound, LeastLengthVia(route, added));
        return new(route.Start, route.End, contacts, newGap, lowerBound);
    }

    // A cheap bound from this contact alone, so that far-off edges are never solved for.
    private static double LeastLengthVia(Route route, Contact contact)
    {
        var start = route.Start.Centre;
        var end = route.End.Centre;
        var position = contact.Range.Clamp(contact.Edge.BestCrossing(start, end));
        var via = contact.Edge.At(position);
        return (via - start).Length + (end - via).Length - route.Start.Reach - route.End.Reach;
    }
}
