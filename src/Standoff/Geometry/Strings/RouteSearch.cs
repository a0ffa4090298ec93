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
    private readonly List<Route> children = [];
    private readonly List<Route> fromStart = [];
    private readonly List<Route> fromEnd = [];
    private readonly List<ConvexSolid> solids = [];
    private List<ConvexEdge> edges = [];
    private int routes;

    /// <summary>No string round the obstacles is shorter than this.</summary>
    public double LowerBound { get; private set; }

    /// <returns>Whether the route runs into any obstacle that the search has ignored so far.</returns>
    public bool TakeInObstaclesOn(Route route)
    {
        var before = obstacles.Count;
        for (var leg = 0; leg <= route.Contacts.Length; leg++)
        {
            Point3 from = route.Point(leg),
                to = route.Point(leg + 1);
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

    /// <summary>The shortest route round the obstacles taken in; null if it is long enough not to matter, or was not found.</summary>
    public Route? Shortest()
    {
        queue.Clear();
        straightRoutes.ForEach(Enqueue);
        Route? best = null;
        while (queue.TryDequeue(out var route, out var bound) && !(bound >= best?.Length - Tolerance))
        {
            LowerBound = Math.Max(LowerBound, bound);
            if (bound >= enough || routes > MostRoutes)
            {
                return null;
            }

            if (!route.IsTaut)
            {
                if (BendRules.Tighten(route))
                {
                    route.PullTaut();
                    Enqueue(route);
                }
            }
            else if (Explore(route) && !(best?.Length <= route.Length))
            {
                best = route;
            }
        }

        // With no way through at all, only the straight line is a meaningful bound.
        LowerBound = best is null ? 0 : LowerBound;
        return best;
    }

    private void TakeIn(Obstacle obstacle)
    {
        var exposed = new List<ConvexEdge>();
        edges.ForEach(edge => edge.AddExposedParts(obstacle.Parts, exposed));
        solids.AddRange(obstacle.Parts);
        foreach (var edge in obstacle.Edges)
        {
            edge.AddExposedParts(CollectionsMarshal.AsSpan(solids), exposed);
        }

        edges = exposed;
    }

    private void Enqueue(Route route)
    {
        routes++;
        queue.Enqueue(route, route.LowerBound);
    }

    /// <returns>Whether the route is a string as it stands.</returns>
    private bool Explore(Route route)
    {
        var isClear = IsClear(route);
        if (isClear && route.Length - route.LowerBound <= Tolerance)
        {
            return true;
        }

        children.Clear();
        if (
            route.Cuts >= MostCuts
            || !(RangeCuts.Shortcut(route, solids, children) || RangeCuts.Shadow(route, solids, children))
        )
        {
            Extend(route);
        }

        children.ForEach(Enqueue);
        return isClear;
    }

    private bool IsClear(Route route)
    {
        for (var leg = 0; leg <= route.Contacts.Length; leg++)
        {
            if (route.IsBlocked(leg, solids))
            {
                return false;
            }
        }

        return true;
    }

    // Any further bend is the first in the gap, and equally some bend is the last: branch on whichever has fewer choices.
    private void Extend(Route route)
    {
        fromStart.Clear();
        fromEnd.Clear();
        foreach (var edge in edges)
        {
            if (RouteExtension.WithBend(route, edge, afterStart: true) is { } next)
            {
                fromStart.Add(next);
            }

            if (RouteExtension.WithBend(route, edge, afterStart: false) is { } previous)
            {
                fromEnd.Add(previous);
            }
        }

        (fromStart.Count <= fromEnd.Count ? fromStart : fromEnd).ForEach(Enqueue);
    }
}
