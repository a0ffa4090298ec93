namespace Standoff.Geometry.Strings;

/// <summary>One more bend for a route, at either end of its gap.</summary>
/// <param name="Added">The new bend.</param>
/// <param name="Neighbour">The bend next to it outside the gap, if any, with its range narrowed.</param>
/// <param name="IsAtGapStart">Whether it is the first bend in the gap, or the last.</param>
internal readonly record struct RouteExtension(Contact Added, Contact? Neighbour, bool IsAtGapStart)
{
    /// <returns>Null if no taut string can bend so.</returns>
    public static RouteExtension? AtGapStart(Route route, ConvexEdge edge)
    {
        var gap = route.Gap;
        var added = Contact.Anywhere(edge);
        if (gap == 0)
        {
            var canGraze = BendRules.CanGraze(route.Start, edge.Start, edge.Before, edge.After);
            return canGraze ? new(added, Neighbour: null, IsAtGapStart: true) : null;
        }

        var previous = route.Contacts[gap - 1];
        if (!BendRules.NarrowToGraze(ref previous, ref added))
        {
            return null;
        }

        var beforePrevious = route.Hull(gap - 1, stackalloc Point3[2]);
        var isPossible =
            BendRules.NarrowToPress(ref added, previous.Edge, beforePrevious, freeIsLater: true)
            && !BendRules.SlipsOff(previous, beforePrevious, added);
        return isPossible ? new(added, previous, IsAtGapStart: true) : null;
    }

    /// <returns>Null if no taut string can bend so.</returns>
    public static RouteExtension? AtGapEnd(Route route, ConvexEdge edge)
    {
        var gap = route.Gap;
        var added = Contact.Anywhere(edge);
        if (gap == route.Contacts.Length)
        {
            var canGraze = BendRules.CanGraze(route.End, edge.Start, edge.After, edge.Before);
            return canGraze ? new(added, Neighbour: null, IsAtGapStart: false) : null;
        }

        var next = route.Contacts[gap];
        if (!BendRules.NarrowToGraze(ref added, ref next))
        {
            return null;
        }

        var afterNext = route.Hull(gap + 2, stackalloc Point3[2]);
        var isPossible =
            BendRules.NarrowToPress(ref added, next.Edge, afterNext, freeIsLater: false)
            && !BendRules.SlipsOff(next, afterNext, added);
        return isPossible ? new(added, next, IsAtGapStart: false) : null;
    }

    /// <summary>A copy of the route with the bend in its gap.</summary>
    public Route ApplyTo(Route route)
    {
        var gap = route.Gap;
        var bestCrossing = Added.Edge.BestCrossing(route.Point(gap), route.Point(gap + 1));

        var contacts = new Contact[route.Contacts.Length + 1];
        route.Contacts.AsSpan(..gap).CopyTo(contacts);
        contacts[gap] = Added with { Position = Added.Range.Clamp(bestCrossing) };
        route.Contacts.AsSpan(gap..).CopyTo(contacts.AsSpan(gap + 1));
        if (Neighbour is { } neighbour)
        {
            contacts[IsAtGapStart ? gap - 1 : gap + 1] = neighbour;
        }

        var newGap = IsAtGapStart ? gap + 1 : gap;
        var lowerBound = Math.Max(route.LowerBound, LeastLengthVia(route, Added));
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
