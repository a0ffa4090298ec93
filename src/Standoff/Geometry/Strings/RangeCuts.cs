namespace Standoff.Geometry.Strings;

/// <summary>
/// Replaces a route by narrower ones, leaving out places where its contacts now lie but a shortest string's cannot.
/// Each method returns whether it found something to cut.
/// </summary>
internal static class RangeCuts
{
    /// <summary>
    /// Less than the clearance between skin and edges, so that cutting this much extra loses no string.
    /// </summary>
    private const double Overcut = 2e-5;

    /// <summary>As a fraction of a contact's range.</summary>
    private const double ShadowTolerance = 1e-9;

    private const double ParallelTolerance = 1e-9;

    /// <summary>
    /// Neighbouring points see each other: cuts out what a solid hides from everywhere the neighbour may be.
    /// </summary>
    public static bool CutShadow(Route route, SolidSet solids, List<Route> narrower)
    {
        for (var leg = 0; leg <= route.Contacts.Length; leg++)
        {
            if (leg == route.Gap)
            {
                continue;
            }

            var from = route.Point(leg);
            var to = route.Point(leg + 1);
            foreach (var solid in solids.Along(from, to))
            {
                if (solid.Cuts(from, to, out _, out _) && CutShadowAtEitherEnd(route, solid, leg, narrower))
                {
                    return true;
                }
            }
        }

        return false;
    }

    /// <summary>
    /// Points that are not neighbours do not see each other, or the string would go straight: cuts out where they do.
    /// </summary>
    public static bool CutShortcut(Route route, SolidSet solids, List<Route> narrower)
    {
        var lastPoint = route.Contacts.Length + 1;
        Span<bool> isSkipped = stackalloc bool[lastPoint + 1];
        for (var i = 0; i <= lastPoint; i++)
        {
            isSkipped[i] = IsAlongCurve(route, i);
        }

        for (var apart = 2; apart < lastPoint; apart++)
        {
            for (var near = 0; near + apart <= lastPoint; near++)
            {
                var far = near + apart;
                if (isSkipped[near] || isSkipped[far])
                {
                    continue;
                }

                if (OpenView.Around(route, near, far, solids) is { } view)
                {
                    CutOutView(route, near, far, view, narrower);
                    return true;
                }
            }
        }

        return false;
    }

    // Round a curved wall a string has too many bends to try every pair, and those at the ends of the run will do.
    private static bool IsAlongCurve(Route route, int index)
    {
        var isBesideGap = index == route.Gap || index == route.Gap + 1;
        if (isBesideGap || !route.IsContact(index - 1) || !route.IsContact(index + 1))
        {
            return false;
        }

        var edge = route.Contacts[index - 1].Edge;
        return edge.IsOnCurve
            && AreParallel(edge, route.Contacts[index - 2].Edge)
            && AreParallel(edge, route.Contacts[index].Edge);
    }

    private static bool AreParallel(ConvexEdge first, ConvexEdge second) =>
        first.Direction.Dot(second.Direction) > 1 - ParallelTolerance;

    // Either the near point is outside its stretch of the view, or it is inside and the far point is outside its own.
    private static void CutOutView(Route route, int near, int far, OpenView view, List<Route> narrower)
    {
        if (route.IsContact(near))
        {
            CutOut(route, near, view.Near, narrower);
        }

        if (route.IsContact(far))
        {
            var nearInView = route.IsContact(near) ? route.WithRange(near, view.Near) : route;
            CutOut(nearInView, far, view.Far, narrower);
        }
    }

    private static bool CutShadowAtEitherEnd(Route route, ConvexSolid solid, int leg, List<Route> narrower) =>
        CutShadowAt(route, solid, index: leg, neighbour: leg + 1, narrower)
        || CutShadowAt(route, solid, index: leg + 1, neighbour: leg, narrower);

    private static bool CutShadowAt(Route route, ConvexSolid solid, int index, int neighbour, List<Route> narrower)
    {
        if (!route.IsContact(index))
        {
            return false;
        }

        // The position and the shadow are fractions of the contact's range.
        var contact = route.Contacts[index - 1];
        var position = (contact.Position - contact.Range.From) / contact.Range.Length;
        var shadow = new Interval(0, 1);
        foreach (var eye in route.Hull(neighbour, stackalloc Point3[2]))
        {
            shadow = shadow.Intersect(solid.Shadow(eye, contact.First, contact.Last));
            if (position < shadow.From - ShadowTolerance || position > shadow.To + ShadowTolerance)
            {
                return false;
            }
        }

        var hidden = new Interval(contact.Range.At(shadow.From) - Overcut, contact.Range.At(shadow.To) + Overcut);
        CutOut(route, index, hidden, narrower);
        return true;
    }

    /// <summary>Adds a route for what is left of a contact's range on each side of the unwanted stretch.</summary>
    private static void CutOut(Route route, int index, Interval unwanted, List<Route> narrower)
    {
        var range = route.Contacts[index - 1].Range;
        var before = new Interval(range.From, unwanted.From);
        if (before.Length > Contact.ShortestRange)
        {
            narrower.Add(route.WithRange(index, before));
        }

        var after = new Interval(unwanted.To, range.To);
        if (after.Length > Contact.ShortestRange)
        {
            narrower.Add(route.WithRange(index, after));
        }
    }
}
