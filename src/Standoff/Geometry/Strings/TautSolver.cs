namespace Standoff.Geometry.Strings;

/// <summary>A polyline's length, and a bound that no placing of its contacts can beat, converged or not.</summary>
internal readonly record struct TautLength(double Length, double LowerBound);

/// <summary>
/// Slides contacts along their edges to the shortest polyline between two patches. The problem is convex, and this is
/// Newton's method on it with the legs' tensions as dual variables, which copes with legs of almost no length.
/// </summary>
internal static class TautSolver
{
    /// <summary>Added to each leg in quadrature, so that one of no length still has a slope.</summary>
    private const double Smoothing = 1e-5;

    private const double Tolerance = 3e-5;
    private const int MostRounds = 40;

    /// <summary>Keeps the system solvable where sliding a contact changes nothing.</summary>
    private const double LeastPivot = 1e-9;

    /// <summary>A hair past the end of a range, so that clamping lands exactly on it.</summary>
    private const double Overshoot = 1e-12;

    // A step that lengthens the polyline by more than rounding is cut by this factor, down to the least share.
    private const double Rounding = 1e-11;
    private const double Backtrack = 0.35;
    private const double LeastShare = 1e-7;

    public static TautLength Solve(Patch start, Span<Contact> contacts, Patch end)
    {
        var count = contacts.Length;
        Span<Leg> legs = stackalloc Leg[count + 1];
        Span<Point3> tensions = stackalloc Point3[count + 1];
        Span<Row> rows = stackalloc Row[count];
        foreach (ref var contact in contacts)
        {
            contact.Position = contact.Range.Clamp(contact.Position);
        }

        var length = Measure(start, contacts, end, legs);
        var bound = 0.0;
        for (var round = 0; round < MostRounds; round++)
        {
            bound = Math.Max(bound, DualBound(start, contacts, end, legs));
            if (length - bound < Tolerance)
            {
                break;
            }

            Linearise(contacts, legs, tensions, rows);
            SolveWithinRanges(contacts, rows);
            UpdateTensions(contacts, legs, rows, tensions);
            length = Advance(start, contacts, end, legs, rows, length);
        }

        return new(length, bound);
    }

    /// <summary>Fills in the legs, and returns their total length.</summary>
    private static double Measure(Patch start, Span<Contact> contacts, Patch end, Span<Leg> legs)
    {
        var previous = start.Nearest(contacts[0].Point, contacts[0].Edge.Direction, out var follow);
        var total = 0.0;
        for (var i = 0; i < legs.Length; i++)
        {
            var next =
                i < contacts.Length
                    ? contacts[i].Point
                    : end.Nearest(previous, contacts[^1].Edge.Direction, out follow);
            var span = next - previous;
            var length = Math.Sqrt(span.Dot(span) + Smoothing * Smoothing);
            legs[i] = new(span * (1 / length), length, follow);
            total += length;
            previous = next;
            follow = 0;
        }

        return total;
    }

    // A leg is at least as long as its projection on any vector no longer than 1, and that sum is linear in each point.
    private static double DualBound(Patch start, Span<Contact> contacts, Patch end, Span<Leg> legs)
    {
        var leaving = legs[0].Direction;
        var arriving = legs[^1].Direction;
        var bound = arriving.Dot(end.Support(-arriving)) - leaving.Dot(start.Support(leaving));
        for (var i = 0; i < contacts.Length; i++)
        {
            var force = legs[i].Direction - legs[i + 1].Direction;
            var growsAlongEdge = force.Dot(contacts[i].Edge.Direction) > 0;
            bound += force.Dot(growsAlongEdge ? contacts[i].First : contacts[i].Last);
        }

        return bound;
    }

    /// <summary>Fills in Newton's system: a row for each contact, with the derivatives of the length.</summary>
    private static void Linearise(Span<Contact> contacts, Span<Leg> legs, Span<Point3> tensions, Span<Row> rows)
    {
        tensions[0] = legs[0].Direction;
        tensions[^1] = legs[^1].Direction;
        for (var i = 0; i < contacts.Length; i++)
        {
            var edge = contacts[i].Edge.Direction;
            var arriving = edge.Dot(legs[i].Direction);
            var leaving = edge.Dot(legs[i + 1].Direction);
            var arrivingCurvature = legs[i].Curvature(arriving, edge.Dot(tensions[i]));
            var leavingCurvature = legs[i + 1].Curvature(leaving, edge.Dot(tensions[i + 1]));

            ref var row = ref rows[i];
            row.Gradient = arriving - leaving;
            row.Diagonal = LeastPivot + arrivingCurvature + leavingCurvature;
            row.Coupling = 0;
            if (i > 0)
            {
                var previousEdge = contacts[i - 1].Edge.Direction;
                var forward = arriving * previousEdge.Dot(tensions[i]);
                var backward = previousEdge.Dot(legs[i].Direction) * edge.Dot(tensions[i]);
                row.Coupling = ((forward + backward) / 2 - previousEdge.Dot(edge)) / legs[i].Length;
            }

            row.Start = contacts[i].Position;
            row.Step = 0;
            row.IsHeld = row.Gradient > 0 ? row.Start <= contacts[i].Range.From : row.Start >= contacts[i].Range.To;
        }
    }

    // A contact that would leave its range is held at the end, and the rest solved again.
    private static void SolveWithinRanges(Span<Contact> contacts, Span<Row> rows)
    {
        while (true)
        {
            SolveTridiagonal(rows);
            var share = ShareWithinRanges(contacts, rows, out var stopped);
            foreach (ref var row in rows)
            {
                row.Step += (row.Target - row.Step) * share;
            }

            if (stopped < 0)
            {
                return;
            }

            ref var held = ref rows[stopped];
            held.Step += Math.CopySign(Overshoot, held.Target - held.Step);
            held.IsHeld = true;
        }
    }

    /// <summary>Finds each row's target, by elimination forward and substitution back.</summary>
    private static void SolveTridiagonal(Span<Row> rows)
    {
        var previousFactor = 0.0;
        var previousTarget = 0.0;
        for (var i = 0; i < rows.Length; i++)
        {
            ref var row = ref rows[i];
            if (row.IsHeld)
            {
                row.Factor = 0;
                row.Target = row.Step;
            }
            else
            {
                var pivot = Math.Max(LeastPivot, row.Diagonal - row.Coupling * previousFactor);
                row.Factor = i + 1 < rows.Length ? rows[i + 1].Coupling / pivot : 0;
                row.Target = (-row.Gradient - row.Coupling * previousTarget) / pivot;
            }

            previousFactor = row.Factor;
            previousTarget = row.Target;
        }

        for (var i = rows.Length - 2; i >= 0; i--)
        {
            rows[i].Target -= rows[i].Factor * rows[i + 1].Target;
        }
    }

    /// <summary>
    /// How much of the way to their targets the steps can go before a contact reaches the end of its range.
    /// <paramref name="stopped"/> is that contact's index, or −1 if they can go all the way.
    /// </summary>
    private static double ShareWithinRanges(Span<Contact> contacts, Span<Row> rows, out int stopped)
    {
        var share = 1.0;
        stopped = -1;
        for (var i = rows.Length - 1; i >= 0; i--)
        {
            ref var row = ref rows[i];
            var wanted = row.Start + row.Target;
            if (row.IsHeld || contacts[i].Range.Contains(wanted))
            {
                continue;
            }

            var room = contacts[i].Range.Clamp(wanted) - row.Start - row.Step;
            var allowed = room / (row.Target - row.Step);
            if (allowed < share)
            {
                share = allowed;
                stopped = i;
            }
        }

        return share;
    }

    private static void UpdateTensions(Span<Contact> contacts, Span<Leg> legs, Span<Row> rows, Span<Point3> tensions)
    {
        for (var i = 1; i < contacts.Length; i++)
        {
            var change = contacts[i].Edge.Direction * rows[i].Step - contacts[i - 1].Edge.Direction * rows[i - 1].Step;
            var stretch = legs[i].Direction.Dot(change);
            var turn = (change - tensions[i] * stretch) * (1 / legs[i].Length);
            var tension = legs[i].Direction + turn;
            tensions[i] = tension * (1 / Math.Max(1, tension.Length));
        }
    }

    /// <summary>
    /// Moves the contacts by as much of their steps as shortens the polyline, and returns its length.
    /// </summary>
    private static double Advance(
        Patch start,
        Span<Contact> contacts,
        Patch end,
        Span<Leg> legs,
        Span<Row> rows,
        double lengthBefore
    )
    {
        for (var share = 1.0; ; share *= Backtrack)
        {
            for (var i = 0; i < contacts.Length; i++)
            {
                contacts[i].Position = contacts[i].Range.Clamp(rows[i].Start + rows[i].Step * share);
            }

            var length = Measure(start, contacts, end, legs);
            if (length <= lengthBefore + Rounding || share < LeastShare)
            {
                return length;
            }
        }
    }

    /// <param name="Direction">From the start toward the end.</param>
    /// <param name="Length">With the smoothing.</param>
    /// <param name="Follow">For a leg that ends on a patch, how much of the contact's motion that end follows.</param>
    private readonly record struct Leg(Point3 Direction, double Length, double Follow)
    {
        /// <summary>The second derivative of the length as one end slides along an edge.</summary>
        public double Curvature(double directionAlongEdge, double tensionAlongEdge) =>
            Math.Max(0, 1 - directionAlongEdge * tensionAlongEdge - Follow) / Length;
    }

    /// <summary>One contact's row of Newton's system.</summary>
    private struct Row
    {
        /// <summary>The contact's position before the step.</summary>
        public double Start;

        public double Gradient;
        public double Diagonal;

        /// <summary>The term shared with the row before.</summary>
        public double Coupling;

        /// <summary>After elimination, the multiple of the next row's target to take off this one's.</summary>
        public double Factor;

        /// <summary>The step that solves the system, whatever the contact's range.</summary>
        public double Target;

        /// <summary>The step so far, which keeps within the range.</summary>
        public double Step;

        /// <summary>The contact is pulled against an end of its range.</summary>
        public bool IsHeld;
    }
}
