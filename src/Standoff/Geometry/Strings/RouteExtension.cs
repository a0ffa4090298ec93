namespace Standoff.Geometry.Strings;

/// <summary>Adds one bend to a route, at either end of its gap.</summary>
internal static class RouteExtension
{
    /// <returns>The longer route, or null if no taut string can bend so.</returns>
    public static Route? WithBend(Route route, ConvexEdge edge, bool afterStart)
    {
        var (contacts, gap) = (route.Contacts, route.Gap);
        var added = new Contact(edge, new(0, edge.Length), 0);
        var index = afterStart ? gap - 1 : gap;
        var followsBend = index >= 0 && index < contacts.Length;
        var neighbour = followsBend ? contacts[index] : default;
        if (followsBend)
        {
            if (
                !(afterStart ? BendRules.Link(ref neighbour, ref added) : BendRules.Link(ref added, ref neighbour))
                || !BendRules.Press(
                    ref added,
                    neighbour.Edge,
                    route.Hull(afterStart ? gap - 1 : gap + 2, stackalloc Point3[2]),
                    freeIsLater: afterStart
                )
            )
            {
                return null;
            }
        }
        else if (
            !(
                afterStart
                    ? BendRules.Reaches(route.Start, edge.Start, edge.Before, edge.After)
                    : BendRules.Reaches(route.End, edge.Start, edge.After, edge.Before)
            )
        )
        {
            return null;
        }

        added.Position = added.Range.Clamp(edge.BestCrossing(route.Point(gap), route.Point(gap + 1)));
        var extended = new Contact[contacts.Length + 1];
        contacts.AsSpan(..gap).CopyTo(extended);
        contacts.AsSpan(gap..).CopyTo(extended.AsSpan(gap + 1));
        extended[gap] = added;
        if (followsBend)
        {
            extended[afterStart ? gap - 1 : gap + 1] = neighbour;
        }

        return new(
            route.Start,
            route.End,
            extended,
            afterStart ? gap + 1 : gap,
            Math.Max(route.LowerBound, ViaAlone(route, added))
        );
    }

    // A cheap bound, so that far-off edges are never solved for.
    private static double ViaAlone(Route route, Contact contact)
    {
        Point3 start = route.Start.Centre,
            end = route.End.Centre;
        var via = contact.Edge.At(contact.Range.Clamp(contact.Edge.BestCrossing(start, end)));
        return (via - start).Length + (end - via).Length - route.Start.Reach - route.End.Reach;
    }
}
