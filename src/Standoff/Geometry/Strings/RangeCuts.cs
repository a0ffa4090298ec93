namespace Standoff.Geometry.Strings;

/// <summary>
/// Replaces a route by narrower ones, leaving out places where its contacts now lie but a shortest string's cannot.
/// Each method returns whether it found something to cut.
/// </summary>
internal static class RangeCuts
{
    /// <summary>Less than the clearance between skin and edges, so that cutting this much extra loses no string.</summary>
    private const double Overcut = 2e-5;

    /// <summary>Neighbouring points see each other: cuts out what a solid hides from everywhere the neighbour may be.</summary>
    public static bool Shadow(Route route, List<ConvexSolid> solids, List<Route> narrower)
    {
        for (var leg = 0; leg <= route.Contacts.Length; leg++)
        {
            Point3 from = route.Point(leg),
                to = route.Point(leg + 1);
            foreach (var solid in solids)
            {
                if (
                    leg != route.Gap
                    && solid.Cuts(from, to, out _, out _)
                    && (Shadow(route, solid, leg, leg + 1, narrower) || Shadow(route, solid, leg + 1, leg, narrower))
                )
                {
                    return true;
                }
            }
        }

        return false;
    }

    /// <summary>Points that are not neighbours do not see each other, or the string would go straight: cuts out where they do.</summary>
    public static bool Shortcut(Route route, List<ConvexSolid> solids, List<Route> narrower)
    {
        for (var apart = 2; apart <= route.Contacts.Length; apart++)
        {
            for (var first = 0; first + apart <= route.Contacts.Length + 1; first++)
            {
                if (OpenView.Around(route, first, first + apart, solids) is not var (near, far))
                {
                    continue;
                }

                if (route.IsContact(first))
                {
                    CutOut(route, first, near, narrower);
                }

                if (route.IsContact(first + apart))
                {
                    CutOut(route.IsContact(first) ? route.WithRange(first, near) : route, first + apart, far, narrower);
                }

                return true;
            }
        }

        return false;
    }

    private static bool Shadow(Route route, ConvexSolid solid, int index, int neighbour, List<Route> narrower)
    {
        if (!route.IsContact(index))
        {
            return false;
        }

        var contact = route.Contacts[index - 1];
        var position = (contact.Position - contact.Range.From) / contact.Range.Length;
        var shadow = new Interval(0, 1);
        foreach (var eye in route.Hull(neighbour, stackalloc Point3[2]))
        {
            shadow = shadow.Intersect(solid.Shadow(eye, contact.First, contact.Last));
            if (position < shadow.From - 1e-9 || position > shadow.To + 1e-9)
            {
                return false;
            }
        }

        CutOut(
            route,
            index,
            new(contact.Range.At(shadow.From) - Overcut, contact.Range.At(shadow.To) + Overcut),
            narrower
        );
        return true;
    }

    private static void CutOut(Route route, int index, Interval unwanted, List<Route> narrower)
    {
        var range = route.Contacts[index - 1].Range;
        foreach (
            var rest in (ReadOnlySpan<Interval>)[range with { To = unwanted.From }, range with { From = unwanted.To }]
        )
        {
            if (rest.Length > Contact.ShortestRange)
            {
                narrower.Add(route.WithRange(index, rest));
            }
        }
    }
}
