namespace Standoff.Geometry.Strings;

/// <summary>
/// Best-first branch and bound over sequences of edges. Every string belongs to some route in the queue and no route's
/// bound is too high, so the first route to come out clear of the obstacles is the shortest.
/// </summary>
internal sealed class RouteSearch
{
    /// <summary>A string within this of the lowest bound is taken as the shortest.</summary>
    private const double Tolerance = 5e-4;

    /// <summary>Past this many routes the search gives up, and only its lower bound is known.</summary>
    private const int MostRoutes = 400_000;

    /// <summary>
    /// Among curved walls a route can take far longer, so the search also gives up after this much work: a few
    /// seconds' worth, counting one for each edge that a route is explored among.
    /// </summary>
    private const long MostWork = 40_000_000;

    private const int WorkPerBend = 8;

    /// <summary>Cuts can converge slowly; branching on the next bend is always valid instead.</summary>
    private const int MostCuts = 30;

    private readonly TrimmedScene scene;
    private readonly List<Route> straightRoutes;
    private readonly double enough;

    private readonly HashSet<int> obstacles = [];
    private readonly PriorityQueue<Route, double> queue = new();

    // Reused for every route, to save allocating.
    private readonly List<Route> narrower = [];
    private readonly List<RouteExtension> fromStart = [];
    private readonly List<RouteExtension> fromEnd = [];

    // Those of the obstacles taken in so far.
    private readonly SolidSet solids = new();
    private readonly EdgeSet edges;

    private int routeCount;
    private long work;

    public RouteSearch(TrimmedScene scene, List<Route> straightRoutes, double enough)
    {
        this.scene = scene;
        this.straightRoutes = straightRoutes;
        this.enough = enough;
        edges = new(solids);
    }

    /// <summary>No string round the obstacles is shorter than this.</summary>
    public double LowerBound { get; private set; }

    private bool IsExhausted => routeCount > MostRoutes || (solids.HasCurves && work > MostWork);

    /// <returns>Whether the route runs into any obstacle that the search has ignored so far.</returns>
    public bool TakeInObstaclesOn(Route route)
    {
        var before = obstacles.Count;
        for (var leg = 0; leg <= route.Contacts.Length; leg++)
        {
            var from = route.Point(leg);
            var to = route.Point(leg + 1);
            foreach (var solid in scene.Whole.Solids.Along(from, to))
            {
                if (solid.Cuts(from, to, out _, out _) && obstacles.Add(solid.Obstacle))
                {
                    TakeIn(scene.ObstacleAt(solid.Obstacle));
                }
            }
        }

        return obstacles.Count > before;
    }

    /// <summary>
    /// The shortest route round the obstacles taken in; null if it is long enough not to matter, or was not found.
    /// </summary>
    public Route? Shortest()
    {
        queue.Clear();
        straightRoutes.ForEach(Enqueue);
        Route? best = null;
        while (queue.TryDequeue(out var route, out var bound))
        {
            if (best is not null && bound >= best.Length - Tolerance)
            {
                break;
            }

            LowerBound = Math.Max(LowerBound, bound);
            if (bound >= enough || IsExhausted)
            {
                return null;
            }

            work += WorkPerBend * route.Contacts.Length;
            if (!route.IsTaut)
            {
                PullTautAndRequeue(route);
                continue;
            }

            var isString = Explore(route);
            if (isString && (best is null || route.Length < best.Length))
            {
                best = route;
            }
        }

        // With no way through at all, only the straight line is a meaningful bound.
        if (best is null)
        {
            LowerBound = 0;
        }

        return best;
    }

    private void TakeIn(Obstacle obstacle)
    {
        solids.Add(obstacle);
        edges.Add(obstacle);
    }

    private void Enqueue(Route route)
    {
        routeCount++;
        work += route.Contacts.Length;
        queue.Enqueue(route, route.LowerBound);
    }

    /// <summary>Drops the route instead if the rules leave it nowhere to bend.</summary>
    private void PullTautAndRequeue(Route route)
    {
        if (BendRules.Tighten(route))
        {
            route.PullTaut();
            Enqueue(route);
        }
    }

    /// <summary>Queues narrower or longer routes in place of this one, unless it is settled.</summary>
    /// <returns>Whether the route is a string as it stands.</returns>
    private bool Explore(Route route)
    {
        work += edges.All.Count;
        var isClear = IsClear(route);
        if (isClear && route.Length - route.LowerBound <= Tolerance)
        {
            return true;
        }

        if (route.Cuts >= MostCuts || !TryCut(route))
        {
            Extend(route);
        }

        return isClear;
    }

    private bool TryCut(Route route)
    {
        narrower.Clear();
        var isCut = RangeCuts.CutShortcut(route, solids, narrower) || RangeCuts.CutShadow(route, solids, narrower);
        narrower.ForEach(Enqueue);
        return isCut;
    }

    private bool IsClear(Route route)
    {
        for (var leg = 0; leg <= route.Contacts.Length; leg++)
        {
            if (route.IsBlocked(leg, leg + 1, solids))
            {
                return false;
            }
        }

        return true;
    }

    // Any further bend is the first in the gap, and equally some bend is the last: branch on whichever has fewer
    // choices.
    private void Extend(Route route)
    {
        var startEdges = edges.AtGapStart(route);
        var endEdges = edges.AtGapEnd(route);

        var startCost = CostOfChoice(bendsSoFar: route.Gap);
        var endCost = CostOfChoice(bendsSoFar: route.Contacts.Length - route.Gap);

        // The end with more edges to try need be listed only until it is the dearer.
        if (startEdges.Count <= endEdges.Count)
        {
            ListExtensions(route, startEdges, RouteExtension.AtGapStart, fromStart, most: int.MaxValue);
            var most = fromStart.Count * startCost / endCost + 1;
            ListExtensions(route, endEdges, RouteExtension.AtGapEnd, fromEnd, most);
        }
        else
        {
            ListExtensions(route, endEdges, RouteExtension.AtGapEnd, fromEnd, most: int.MaxValue);
            var most = fromEnd.Count * endCost / startCost + 1;
            ListExtensions(route, startEdges, RouteExtension.AtGapStart, fromStart, most);
        }

        var fewer = fromStart.Count * startCost <= fromEnd.Count * endCost ? fromStart : fromEnd;
        foreach (var extension in fewer)
        {
            Enqueue(extension.ApplyTo(route));
        }
    }

    // Round a curved wall there are few choices at each bend but very many bends, so the other end must get a turn.
    private int CostOfChoice(int bendsSoFar) => solids.HasCurves ? 1 + bendsSoFar : 1;

    private static void ListExtensions(
        Route route,
        List<ConvexEdge> edges,
        Func<Route, ConvexEdge, RouteExtension?> extend,
        List<RouteExtension> found,
        int most
    )
    {
        found.Clear();
        for (var i = 0; i < edges.Count && found.Count < most; i++)
        {
            if (extend(route, edges[i]) is { } extension)
            {
                found.Add(extension);
            }
        }
    }
}
