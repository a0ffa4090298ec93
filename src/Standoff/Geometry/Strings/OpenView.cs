namespace Standoff.Geometry.Strings;

/// <summary>
/// Stretches around two points of a route, within which every place on one sees every place on the other.
/// </summary>
internal readonly record struct OpenView(Interval Near, Interval Far)
{
    /// <summary>A view that ends nearer than this to where a contact lies is not worth cutting out.</summary>
    private const double LeastRoom = 0.05;

    private double Width => Near.Length + Far.Length;

    /// <returns>
    /// Null if there is no useful view. An end of the route is not narrowed: all of it must be in view.
    /// </returns>
    public static OpenView? Around(Route route, int near, int far, SolidSet solids)
    {
        if (route.IsBlocked(near, far, solids))
        {
            return null;
        }

        var view = new OpenView(RangeOf(route, near), RangeOf(route, far));
        foreach (var solid in solids.All)
        {
            if (view.Past(solid, route, near, far) is not { } narrowed)
            {
                return null;
            }

            view = narrowed;
        }

        return view;
    }

    private static Interval RangeOf(Route route, int index) =>
        route.IsContact(index) ? route.Contacts[index - 1].Range : default;

    // Keeps both stretches on the outside of one plane that has the solid behind it: a face, or a blend of the two
    // faces that meet at the edge which the line of sight passes.
    private OpenView? Past(ConvexSolid solid, Route route, int near, int far)
    {
        var from = route.Point(near);
        var to = route.Point(far);
        OpenView? widest = null;
        var enter = new FaceCrossing(At: 0, Rate: 0, Face: default);
        var leave = new FaceCrossing(At: 1, Rate: 0, Face: default);
        foreach (var skin in solid.Faces)
        {
            var face = skin.Grown(Obstacle.Clearance);
            var fromDistance = face.Distance(from);
            var toDistance = face.Distance(to);
            var crossing = fromDistance / (fromDistance - toDistance);
            if (fromDistance >= 0 && toDistance >= 0)
            {
                widest = Wider(widest, Outside(face, route, near, far));
                if (widest == this)
                {
                    return this;
                }
            }
            else if (fromDistance >= 0 && crossing > enter.At)
            {
                enter = new(crossing, fromDistance - toDistance, face);
            }
            else if (toDistance >= 0 && crossing < leave.At)
            {
                leave = new(crossing, toDistance - fromDistance, face);
            }
        }

        var passesEdge = enter.At > leave.At;
        if (passesEdge)
        {
            widest = Wider(widest, Outside(Blend(enter, leave), route, near, far));
        }

        return widest;
    }

    private static OpenView? Wider(OpenView? widest, OpenView? candidate)
    {
        if (candidate is null || widest?.Width >= candidate.Value.Width)
        {
            return widest;
        }

        return candidate;
    }

    /// <summary>The plane through the edge of two faces that is parallel to the line of sight.</summary>
    private static HalfSpace Blend(FaceCrossing enter, FaceCrossing leave)
    {
        var normal = enter.Face.Normal * leave.Rate + leave.Face.Normal * enter.Rate;
        var offset = enter.Face.Offset * leave.Rate + leave.Face.Offset * enter.Rate;
        return new(normal, offset);
    }

    /// <summary>The part of this view that is outside the plane; null if too little is left.</summary>
    private OpenView? Outside(HalfSpace plane, Route route, int near, int far)
    {
        if (
            RangeOutside(plane, route, near, Near) is { } nearRange
            && RangeOutside(plane, route, far, Far) is { } farRange
        )
        {
            return new(nearRange, farRange);
        }

        return null;
    }

    private static Interval? RangeOutside(HalfSpace plane, Route route, int index, Interval range)
    {
        if (!route.IsContact(index))
        {
            var patch = index == 0 ? route.Start : route.End;
            var deepest = patch.Support(-plane.Normal);
            return plane.Distance(deepest) >= 0 ? range : null;
        }

        var (edge, _, position) = route.Contacts[index - 1];
        var kept = range.WhereNotPositive(-plane.Distance(edge.Start), -plane.Normal.Dot(edge.Direction));
        var neededFrom = Math.Max(range.From + Contact.ShortestRange, position - LeastRoom);
        var neededTo = Math.Min(range.To - Contact.ShortestRange, position + LeastRoom);
        return kept.From <= neededFrom && kept.To >= neededTo ? kept : null;
    }

    /// <summary>Where the line of sight crosses the plane of a face.</summary>
    /// <param name="At">As a fraction of the line's length.</param>
    /// <param name="Rate">How much the distance from the plane changes over the whole line.</param>
    /// <param name="Face">The face.</param>
    private readonly record struct FaceCrossing(double At, double Rate, HalfSpace Face);
}
