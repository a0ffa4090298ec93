using System.Runtime.InteropServices;

namespace Standoff.Geometry.Strings;

/// <summary>
/// Best-first branch and bound over sequences of edges. Every string belongs to some route in the queue and no route's
/// bound is too high, so the first route to come out clear of the obstacles is the shortest.
/// </summary>
internal sealed class RouteSearch(Scene scene, List<Route> straightRoutes, double enough)
{
    /// <summary>A string within this of the lowest bound is taken as the shortest.</summary>
    private const double Tolerance = 5e-4;

    /// <summary>Past this many routes the search gives up, and only its lower bound is known.</summary>
    private const int MostRoutes = 400_000;

    /// <summary>Cuts can converge slowly; branching on the next bend is always valid instead.</summary>
    private const int MostCuts = 30;

    private readonly HashSet<int> obstacles = [];
    private readonly PriorityQueue<Route, double> queue = new();

    // Reused for every route, to save allocating.
    private readonly List<Route> narrower = [];
    private readonly List<Route> fromStart = [];
    private readonly List<Route> fromEnd = [];

    // Those of the obstacles taken in so far.
    private readonly List<ConvexSolid> solids = [];
    private List<ConvexEdge> edges = [];

    private int routeCount;

    /// <summary>No string round the obstacles is shorter than this.</summary>
    public double LowerBound { get; private set; }

    /// <returns>Whether the route runs into any obstacle that the search has ignored so far.</returns>
    public bool TakeInObstaclesOn(Route route)
    {
        var before = obstacles.Count;
        for (var leg = 0; leg <= route.Contacts.Length; leg++)
        {
            var from = route.Point(leg);
            var to = route.Point(leg + 1);
            foreach (var solid in scene.Solids.Along(from, to))
            {
                if (solid.Cuts(from, to, out _, out _) && obstacles.Add(solid.Obstacle))
                {
                    TakeIn(scene.Obstacles[solid.Obstacle]);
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
            if (bound >= enough || routeCount > MostRoutes)
            {
                return null;
            }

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
        var exposed = new List<ConvexEdge>();
        foreach (var edge in edges)
        {
            edge.AddExposedParts(obstacle.Parts, exposed);
        }

        solids.AddRange(obstacle.Parts);
        foreach (var edge in obstacle.Edges)
        {
            edge.AddExposedParts(CollectionsMarshal.AsSpan(solids), exposed);
        }

        edges = exposed;
    }

    private void Enqueue(Route route)
    {
        routeCount++;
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
        fromStart.Clear();
        fromEnd.Clear();
        foreach (var edge in edges)
        {
            if (RouteExtension.WithBendAtGapStart(route, edge) is { } next)
            {
                fromStart.Add(next);
            }

            if (RouteExtension.WithBendAtGapEnd(route, edge) is { } previous)
            {
                fromEnd.Add(previous);
            }
        }

        var fewer = fromStart.Count <= fromEnd.Count ? fromStart : fromEnd;
        fewer.ForEach(Enqueue);
    }
}
