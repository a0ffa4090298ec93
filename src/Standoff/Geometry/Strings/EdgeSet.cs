namespace Standoff.Geometry.Strings;

/// <summary>The exposed edges of the obstacles that one search has taken in.</summary>
internal sealed class EdgeSet(SolidSet solids)
{
    /// <summary>Among no more edges than this, trying them all is quicker than listing neighbours.</summary>
    private const int MostUnlisted = 200;

    /// <summary>Down from the top of an edge to just inside the skin of a level roof.</summary>
    private const double SkinBelowEdge = Obstacle.Clearance + 2e-7;

    private Dictionary<ConvexEdge, List<ConvexEdge>>? following;
    private Dictionary<ConvexEdge, List<ConvexEdge>>? preceding;

    public List<ConvexEdge> All { get; private set; } = [];

    /// <summary>Takes in an obstacle whose solids have just been added.</summary>
    public void Add(Obstacle obstacle)
    {
        var exposed = new List<ConvexEdge>();
        foreach (var edge in All)
        {
            edge.AddExposedParts(obstacle.Parts, exposed);
        }

        foreach (var edge in obstacle.Edges)
        {
            edge.AddExposedParts(solids.Along(edge.Start, edge.At(edge.Length), Obstacle.Skin), exposed);
        }

        All = solids.HasCurves ? StackedEdges.Join(exposed) : exposed;
        following = All.Count > MostUnlisted ? [] : null;
        preceding = All.Count > MostUnlisted ? [] : null;
    }

    /// <summary>At least the edges that the first bend in the route's gap may be on.</summary>
    public List<ConvexEdge> AtGapStart(Route route)
    {
        if (following is null || route.Gap == 0)
        {
            return All;
        }

        var edge = route.Contacts[route.Gap - 1].Edge;
        if (!following.TryGetValue(edge, out var edges))
        {
            edges = Following(edge);
            following[edge] = edges;
        }

        return edges;
    }

    /// <summary>At least the edges that the last bend in the route's gap may be on.</summary>
    public List<ConvexEdge> AtGapEnd(Route route)
    {
        if (preceding is null || route.Gap == route.Contacts.Length)
        {
            return All;
        }

        var edge = route.Contacts[route.Gap].Edge;
        if (!preceding.TryGetValue(edge, out var edges))
        {
            edges = Preceding(edge);
            preceding[edge] = edges;
        }

        return edges;
    }

    private List<ConvexEdge> Following(ConvexEdge edge) => All.FindAll(later => CanFollow(edge, later));

    private List<ConvexEdge> Preceding(ConvexEdge edge) => All.FindAll(earlier => CanFollow(earlier, edge));

    private bool CanFollow(ConvexEdge earlier, ConvexEdge later)
    {
        var first = Contact.Anywhere(earlier);
        var second = Contact.Anywhere(later);
        return BendRules.NarrowToGraze(ref first, ref second) && !AreWalledOff(earlier, later);
    }

    /// <summary>
    /// Whether one solid stands between two upright edges for all their height. A leg could then join only their very
    /// tops, and it slips off an open one.
    /// </summary>
    private bool AreWalledOff(ConvexEdge first, ConvexEdge second)
    {
        if (!first.IsUprightOnCurve || !second.IsUprightOnCurve || !(HasOpenTop(first) || HasOpenTop(second)))
        {
            return false;
        }

        var from = first.Start.Plan;
        var to = second.Start.Plan;
        var fromHeights = HeightsOf(first);
        var toHeights = HeightsOf(second);
        var bottom = Math.Min(fromHeights.From, toHeights.From);
        var wall = solids.FirstBlocking(from.At(fromHeights.To - SkinBelowEdge), to.At(toHeights.To - SkinBelowEdge));
        return wall is not null && wall.Bounds.Min.Z <= bottom;
    }

    private static bool HasOpenTop(ConvexEdge edge) => edge.Direction.Z > 0 ? edge.OpenEnds.End : edge.OpenEnds.Start;

    private static Interval HeightsOf(ConvexEdge edge)
    {
        var start = edge.Start.Z;
        var end = edge.At(edge.Length).Z;
        return new(Math.Min(start, end), Math.Max(start, end));
    }
}
