namespace Standoff.Geometry.Strings;

/// <summary>
/// Joins the upright edges of blocks that share a curved wall. Left apart, they would give a string a choice at every
/// bend round it.
/// </summary>
internal static class StackedEdges
{
    private const double TouchTolerance = 1e-9;

    public static List<ConvexEdge> Join(List<ConvexEdge> edges)
    {
        var joined = edges.FindAll(edge => !edge.IsUprightOnCurve);
        var uprights = edges.Where(edge => edge.IsUprightOnCurve);
        var corners = uprights.GroupBy(edge => (edge.Start.Plan, edge.Before, edge.After));
        foreach (var corner in corners)
        {
            var isShared = corner.DistinctBy(edge => edge.Owner).Count() > 1;
            joined.AddRange(isShared ? JoinInLine(corner) : corner);
        }

        return joined;
    }

    private static List<ConvexEdge> JoinInLine(IEnumerable<ConvexEdge> edges)
    {
        var joined = new List<ConvexEdge>();
        foreach (var edge in edges.OrderBy(edge => edge.Direction.Dot(edge.Start)))
        {
            if (joined.Count > 0 && Reaches(joined[^1], edge))
            {
                joined[^1] = joined[^1].ExtendedOver(edge);
            }
            else
            {
                joined.Add(edge);
            }
        }

        return joined;
    }

    private static bool Reaches(ConvexEdge edge, ConvexEdge later) =>
        edge.Direction.Dot(later.Start - edge.Start) <= edge.Length + TouchTolerance;
}
