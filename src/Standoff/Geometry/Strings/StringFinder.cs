namespace Standoff.Geometry.Strings;

/// <summary>
/// Finds the stretched string. The shortest way round some of the blocks is never longer than the shortest way round
/// them all, so the search starts with none and takes in only those that its answer runs into.
/// </summary>
internal static class StringFinder
{
    /// <summary>More than the skin on the blocks can add to a string.</summary>
    private const double Slack = 0.02;

    /// <summary>A bend this near to the point before it is left out of the path.</summary>
    private const double ShortestLeg = 1e-4;

    /// <summary>
    /// The straight line between the nearest points: the string itself if nothing is in the way, or else a lower bound.
    /// </summary>
    public static StretchedString Straight(Scene scene, Aperture from, Aperture to)
    {
        var straight = Shortest(StraightRoutes(from, to));
        var line = ToStretchedString(scene, straight, from, to);
        var isBlocked = scene.IsBlocked(straight.Point(0), straight.Point(1));
        return line with { IsLowerBound = isBlocked };
    }

    /// <summary>
    /// The shortest way between two openings, or a lower bound once that is known to be <paramref name="enough"/>.
    /// </summary>
    public static StretchedString Find(Scene scene, Aperture from, Aperture to, double enough = double.PositiveInfinity)
    {
        var straightRoutes = StraightRoutes(from, to);
        var search = new RouteSearch(scene, straightRoutes, enough + Slack);
        var route = Shortest(straightRoutes);
        while (route is not null)
        {
            if (!search.TakeInObstaclesOn(route))
            {
                return ToStretchedString(scene, route, from, to);
            }

            route = search.Shortest();
        }

        var line = ToStretchedString(scene, Shortest(straightRoutes), from, to);
        return line with { Length = Math.Max(line.Length, search.LowerBound - Slack), IsLowerBound = true };
    }

    private static Route Shortest(List<Route> routes) =>
        routes.Count == 1 ? routes[0] : routes.MinBy(route => route.Length)!;

    private static List<Route> StraightRoutes(Aperture from, Aperture to)
    {
        var routes = new List<Route>(from.Parts.Length * to.Parts.Length);
        foreach (var start in from.Parts)
        {
            foreach (var end in to.Parts)
            {
                routes.Add(Route.Straight(start, end));
            }
        }

        return routes;
    }

    private static StretchedString ToStretchedString(Scene scene, Route route, Aperture from, Aperture to)
    {
        var bare = OnTrueSurfaces(route, from, to);
        var lastPoint = bare.Contacts.Length + 1;
        var path = new List<Point3>(lastPoint + 1);
        for (var i = 0; i <= lastPoint; i++)
        {
            var point = bare.Point(i) + scene.Origin;
            if (!bare.IsContact(i) || (point - path[^1]).Length > ShortestLeg)
            {
                path.Add(point);
            }
        }

        return new(bare.Length, [.. path], IsLowerBound: false);
    }

    // Takes the skin off the edges and the lift off the openings, and pulls the string taut once more.
    private static Route OnTrueSurfaces(Route route, Aperture from, Aperture to)
    {
        if (route.Contacts.Length == 0 && from.Lift == default && to.Lift == default)
        {
            return route;
        }

        var start = route.Start.Moved(-from.Lift);
        var end = route.End.Moved(-to.Lift);
        var contacts = Array.ConvertAll(route.Contacts, OnTrueEdge);
        var bare = new Route(start, end, contacts, gap: 0, lowerBound: 0);
        bare.PullTaut();
        return bare;
    }

    private static Contact OnTrueEdge(Contact contact) =>
        contact with
        {
            Edge = contact.Edge.Inset(Obstacle.EdgeOffset),
        };
}
