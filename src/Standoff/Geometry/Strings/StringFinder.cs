using Standoff.Geometry.Trimming;

namespace Standoff.Geometry.Strings;

/// <summary>
/// Finds the stretched string. The shortest way round some of the blocks is never longer than the shortest way round
/// them all, so the search starts with none and takes in only those that its answer runs into.
/// </summary>
internal static class StringFinder
{
    /// <summary>More than the skin on the blocks can add to a string.</summary>
    private const double Slack = 0.02;

    // What trimming may take off a string: a little less than the 1 cm + 0.1% that the result is held to.
    private const double AbsoluteAccuracy = 0.007;
    private const double RelativeAccuracy = 0.001;

    /// <summary>Blocks are not trimmed more finely than their skins are thick.</summary>
    private const double LeastDepth = Obstacle.Skin;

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
        var depth = BlockTrimmer.GreatestDepth;
        while (true)
        {
            var trimmed = new TrimmedScene(scene, from, to, depth);
            var search = new RouteSearch(trimmed, straightRoutes, enough + Slack);
            if (ShortestClear(search, straightRoutes) is not { } route)
            {
                var slack = trimmed.IsTrimmed ? Slack + Accuracy(search.LowerBound) : Slack;
                var line = ToStretchedString(scene, Shortest(straightRoutes), from, to);
                return line with { Length = Math.Max(line.Length, search.LowerBound - slack), IsLowerBound = true };
            }

            var error = trimmed.ErrorOf(route);
            var nextDepth = DepthForAccuracy(depth, error, route.Length);
            if (nextDepth == depth)
            {
                var found = ToStretchedString(scene, route, from, to);
                return found with { Length = found.Length - error.Excess };
            }

            depth = nextDepth;
        }
    }

    /// <returns>Null if the search stops first.</returns>
    private static Route? ShortestClear(RouteSearch search, List<Route> straightRoutes)
    {
        var route = Shortest(straightRoutes);
        while (route is not null && search.TakeInObstaclesOn(route))
        {
            route = search.Shortest();
        }

        return route;
    }

    /// <summary>Halves the depth until the error, which is in proportion to it, is small enough.</summary>
    private static double DepthForAccuracy(double depth, TrimmingError error, double length)
    {
        var errorPerDepth = (error.Shortfall + error.Excess) / depth;
        while (depth > LeastDepth && depth * errorPerDepth > Accuracy(length))
        {
            depth /= 2;
        }

        return depth;
    }

    private static double Accuracy(double length) => AbsoluteAccuracy + RelativeAccuracy * length;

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
