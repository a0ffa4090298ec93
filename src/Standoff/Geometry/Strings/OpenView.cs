namespace Standoff.Geometry.Strings;

/// <summary>Finds stretches around two points of a route within which every place on one sees every place on the other.</summary>
internal static class OpenView
{
    /// <summary>A view that ends nearer than this to where a contact lies is not worth cutting out.</summary>
    private const double LeastRoom = 0.05;

    /// <returns>Null if there is no useful view. An end of the route is not narrowed: all of it must be in view.</returns>
    public static (Interval Near, Interval Far)? Around(Route route, int near, int far, List<ConvexSolid> solids)
    {
        Point3 from = route.Point(near),
            to = route.Point(far);
        foreach (var solid in solids)
        {
            if (solid.Cuts(from, to, out _, out _))
            {
                return null;
            }
        }

        (Interval Near, Interval Far)? view = (RangeOf(route, near), RangeOf(route, far));
        for (var i = 0; i < solids.Count && view is { } open; i++)
        {
            view = Past(solids[i], route, near, far, open);
        }

        return view;
    }

    private static Interval RangeOf(Route route, int index) =>
        route.IsContact(index) ? route.Contacts[index - 1].Range : default;

    // Keeps both stretches on the outside of one plane that has the solid behind it: a face, or a blend of the two faces
    // that meet at the edge which the line of sight passes.
    private static (Interval, Interval)? Past(
        ConvexSolid solid,
        Route route,
        int near,
        int far,
        (Interval Near, Interval Far) open
    )
    {
        Point3 from = route.Point(near),
            to = route.Point(far);
        (Interval Near, Interval Far)? widest = null;
        (double At, double Rate, HalfSpace Face) enter = (0, 0, default),
            leave = (1, 0, default);
        foreach (var skin in solid.Faces)
        {
            var face = skin.Grown(Obstacle.Clearance);
            double first = face.Distance(from),
                second = face.Distance(to),
                crossing = first / (first - second);
            if (first >= 0 && second >= 0)
            {
                Consider(face);
                if (widest == open)
                {
                    return open;
                }
            }
            else if (first >= 0 && crossing > enter.At)
            {
                enter = (crossing, first - second, face);
            }
            else if (second >= 0 && crossing < leave.At)
            {
                leave = (crossing, second - first, face);
            }
        }

        if (enter.At > leave.At)
        {
            Consider(
                new(
                    enter.Face.Normal * leave.Rate + leave.Face.Normal * enter.Rate,
                    enter.Face.Offset * leave.Rate + leave.Face.Offset * enter.Rate
                )
            );
        }

        return widest;

        void Consider(HalfSpace plane)
        {
            if (
                Outside(plane, route, near, open.Near) is { } a
                && Outside(plane, route, far, open.Far) is { } b
                && !(widest?.Near.Length + widest?.Far.Length >= a.Length + b.Length)
            )
            {
                widest = (a, b);
            }
        }
    }

    private static Interval? Outside(HalfSpace plane, Route route, int index, Interval range)
    {
        if (!route.IsContact(index))
        {
            return plane.Distance((index == 0 ? route.Start : route.End).Support(-plane.Normal)) >= 0 ? range : null;
        }

        var (edge, _, position) = route.Contacts[index - 1];
        var kept = range.WhereNotPositive(-plane.Distance(edge.Start), -plane.Normal.Dot(edge.Direction));
        return
            kept.From <= Math.Max(range.From + Contact.ShortestRange, position - LeastRoom)
            && kept.To >= Math.Min(range.To - Contact.ShortestRange, position + LeastRoom)
            ? kept
            : null;
    }
}
