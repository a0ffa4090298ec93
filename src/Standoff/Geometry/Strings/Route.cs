namespace Standoff.Geometry.Strings;

/// <summary>
/// A family of strings: those that begin with the first <see cref="Gap"/> contacts and end with the rest, whatever
/// they do in between. Pulled taut with nothing in the gap, and ignoring collisions, it bounds them all from below.
/// </summary>
internal sealed class Route(Patch start, Patch end, Contact[] contacts, int gap, double lowerBound)
{
    private Point3 first;
    private Point3 last;

    public Patch Start { get; } = start;

    public Patch End { get; } = end;

    public Contact[] Contacts { get; } = contacts;

    /// <summary>The index of the one leg that may yet get more bends. Leg i runs from point i to point i + 1.</summary>
    public int Gap { get; } = gap;

    public double LowerBound { get; private set; } = lowerBound;

    public double Length { get; private set; } = double.NaN;

    public bool IsTaut => !double.IsNaN(Length);

    /// <summary>How many times ranges were cut since a contact was last added.</summary>
    public int Cuts { get; private init; }

    public static Route Straight(Patch start, Patch end)
    {
        var route = new Route(start, end, contacts: [], gap: 0, lowerBound: 0);
        route.PullTaut();
        return route;
    }

    /// <summary>Point 0 is on the start, the last on the end, and those between are the contacts.</summary>
    public Point3 Point(int index)
    {
        if (index == 0)
        {
            return first;
        }

        return index > Contacts.Length ? last : Contacts[index - 1].Point;
    }

    public bool IsContact(int index) => index > 0 && index <= Contacts.Length;

    /// <summary>Points whose hull holds everywhere that point <paramref name="index"/> may be.</summary>
    public ReadOnlySpan<Point3> Hull(int index, Span<Point3> buffer)
    {
        if (!IsContact(index))
        {
            return (index == 0 ? Start : End).Hull;
        }

        buffer[0] = Contacts[index - 1].First;
        buffer[1] = Contacts[index - 1].Last;
        return buffer[..2];
    }

    /// <summary>Moves the ends and contacts to where the route is shortest, and raises its lower bound.</summary>
    public void PullTaut()
    {
        double bound;
        if (Contacts.Length == 0)
        {
            (first, last) = PatchDistance.Between(Start, End);
            Length = (last - first).Length;
            var direction = Length > 0 ? (last - first).Unit : default;
            bound = direction.Dot(End.Support(-direction) - Start.Support(direction));
        }
        else
        {
            (Length, bound) = TautSolver.Solve(Start, Contacts, End);
            first = Start.Nearest(Contacts[0].Point);
            last = End.Nearest(Contacts[^1].Point);
        }

        LowerBound = Math.Max(LowerBound, bound);
    }

    /// <summary>Whether a solid cuts the straight line between two of the route's points.</summary>
    public bool IsBlocked(int fromIndex, int toIndex, SolidSet solids) =>
        solids.Blocks(Point(fromIndex), Point(toIndex));

    /// <summary>The same route with the range of point <paramref name="index"/> narrowed.</summary>
    public Route WithRange(int index, Interval range)
    {
        Contact[] contacts = [.. Contacts];
        contacts[index - 1].Range = range;
        return new(Start, End, contacts, Gap, LowerBound) { Cuts = Cuts + 1 };
    }
}
