namespace Standoff.Geometry.Strings;

/// <summary>
/// Finds the stretched string. The shortest way round some of the blocks is never longer than the shortest way round
/// them all, so the search starts with none and takes in only those that its answer runs into.
/// </summary>
internal static class StringFinder
{
    /// <summary>More than the skin on the blocks can add to a string.</summary>
    private const double Slack = 0.02;

    /// <summary>The straight line between the nearest points: the string itself if nothing is in the way, or else a lower bound.</summary>
    public static StretchedString Straight(Scene scene, Aperture from, Aperture to)
    {
        var straight = Shortest(StraightRoutes(from, to));
        return Report(scene, straight, from, to) with
        {
            IsLowerBound = scene.IsBlocked(straight.Point(0), straight.Point(1)),
        };
    }

    /// <summary>The shortest way between two openings, or a lower bound once that is known to be <paramref name="enough"/>.</summary>
    public static StretchedString Find(Scene scene, Aperture from, Aperture to, double enough = double.PositiveInfinity)
    {
        var straightRoutes = StraightRoutes(from, to);
        var search = new RouteSearch(scene, straightRoutes, enough + Slack);
        for (var route = Shortest(straightRoutes); route is not null; route = search.Shortest())
        {
            if (!search.TakeInObstaclesOn(route))
            {
                return Report(scene, route, from, to);
            }
        }

        var line = Report(scene, Shortest(straightRoutes), from, to);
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

    // Takes the skin off the edges and the lift off the openings, and pulls the string taut once more.
    private static StretchedString Report(Scene scene, Route route, Aperture from, Aperture to)
    {
        var contacts = Array.ConvertAll(route.Contacts, contact =>
            contact with
            {
                Edge = contact.Edge.Inset(Obstacle.EdgeOffset),
            }
        );
        var bare = route;
        if (contacts.Length > 0 || from.Lift != default || to.Lift != default)
        {
            bare = new Route(route.Start.Moved(-from.Lift), route.End.Moved(-to.Lift), contacts, 0, 0);
            bare.PullTaut();
        }

        var path = new List<Point3>(contacts.Length + 2);
        for (var i = 0; i < contacts.Length + 2; i++)
        {
            var point = bare.Point(i) + scene.Origin;
            if (i == 0 || i == contacts.Length + 1 || (point - path[^1]).Length > 1e-4)
            {
                path.Add(point);
            }
        }

        return new(bare.Length, [.. path], IsLowerBound: false);
    }
}
