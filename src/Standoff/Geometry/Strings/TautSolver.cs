namespace Standoff.Geometry.Strings;

/// <summary>
/// Slides contacts along their edges to the shortest polyline between two patches. The problem is convex, and this is
/// Newton's method on it with the legs' tensions as dual variables, which copes with legs of almost no length.
/// </summary>
internal static class TautSolver
{
    private const double Smoothing = 1e-5;
    private const double Tolerance = 3e-5;
    private const int MostRounds = 40;

    /// <returns>The polyline's length, and a bound that no placing of the contacts can beat, converged or not.</returns>
    public static (double Length, double LowerBound) Solve(Patch start, Span<Contact> contacts, Patch end)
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

        return (length, bound);
    }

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
            (previous, follow) = (next, 0);
        }

        return total;
    }

    // A leg is at least as long as its projection on any vector no longer than 1, and that sum is linear in each point.
    private static double DualBound(Patch start, Span<Contact> contacts, Patch end, Span<Leg> legs)
    {
        Point3 leaving = legs[0].Direction,
            arriving = legs[^1].Direction;
        var bound = arriving.Dot(end.Support(-arriving)) - leaving.Dot(start.Support(leaving));
        for (var i = 0; i < contacts.Length; i++)
        {
            var force = legs[i].Direction - legs[i + 1].Direction;
            bound += force.Dot(force.Dot(contacts[i].Edge.Direction) > 0 ? contacts[i].First : contacts[i].Last);
        }

        return bound;
    }

    private static void Linearise(Span<Contact> contacts, Span<Leg> legs, Span<Point3> tensions, Span<Row> rows)
    {
        (tensions[0], tensions[^1]) = (legs[0].Direction, legs[^1].Direction);
        for (var i = 0; i < contacts.Length; i++)
        {
            var edge = contacts[i].Edge.Direction;
            double arriving = edge.Dot(legs[i].Direction),
                leaving = edge.Dot(legs[i + 1].Direction);
            ref var row = ref rows[i];
            row.Gradient = arriving - leaving;
            row.Diagonal =
                1e-9
                + Math.Max(0, 1 - arriving * edge.Dot(tensions[i]) - legs[i].Follow) / legs[i].Length
                + Math.Max(0, 1 - leaving * edge.Dot(tensions[i + 1]) - legs[i + 1].Follow) / legs[i + 1].Length;
            row.Coupling = 0;
            if (i > 0)
            {
                var before = contacts[i - 1].Edge.Direction;
                row.Coupling =
                    (
                        (arriving * before.Dot(tensions[i]) + before.Dot(legs[i].Direction) * edge.Dot(tensions[i])) / 2
                        - before.Dot(edge)
                    ) / legs[i].Length;
            }

            (row.Start, row.Step) = (contacts[i].Position, 0);
            row.IsHeld = row.Gradient > 0 ? row.Start <= contacts[i].Range.From : row.Start >= contacts[i].Range.To;
        }
    }

    // Solves the tridiagonal system; a contact that would leave its range is held at the end, and the rest solved again.
    private static void SolveWithinRanges(Span<Contact> contacts, Span<Row> rows)
    {
        while (true)
        {
            double factor = 0,
                value = 0;
            for (var i = 0; i < rows.Length; i++)
            {
                ref var row = ref rows[i];
                var pivot = Math.Max(1e-9, row.Diagonal - row.Coupling * factor);
                row.Factor = factor = row.IsHeld || i + 1 == rows.Length ? 0 : rows[i + 1].Coupling / pivot;
                row.Target = value = row.IsHeld ? row.Step : (-row.Gradient - row.Coupling * value) / pivot;
            }

            var (share, stopped) = (1.0, -1);
            for (var i = rows.Length - 1; i >= 0; i--)
            {
                ref var row = ref rows[i];
                row.Target -= i + 1 < rows.Length ? row.Factor * rows[i + 1].Target : 0;
                var wanted = row.Start + row.Target;
                if (!row.IsHeld && !contacts[i].Range.Contains(wanted))
                {
                    var allowed = (contacts[i].Range.Clamp(wanted) - row.Start - row.Step) / (row.Target - row.Step);
                    (share, stopped) = allowed < share ? (allowed, i) : (share, stopped);
                }
            }

            foreach (ref var row in rows)
            {
                row.Step += (row.Target - row.Step) * share;
            }

            if (stopped < 0)
            {
                return;
            }

            // A hair past the end, so that clamping lands exactly on it.
            rows[stopped].Step += Math.CopySign(1e-12, rows[stopped].Target - rows[stopped].Step);
            rows[stopped].IsHeld = true;
        }
    }

    private static void UpdateTensions(Span<Contact> contacts, Span<Leg> legs, Span<Row> rows, Span<Point3> tensions)
    {
        for (var i = 1; i < contacts.Length; i++)
        {
            var change = contacts[i].Edge.Direction * rows[i].Step - contacts[i - 1].Edge.Direction * rows[i - 1].Step;
            var tension =
                legs[i].Direction + (change - tensions[i] * legs[i].Direction.Dot(change)) * (1 / legs[i].Length);
            tensions[i] = tension * (1 / Math.Max(1, tension.Length));
        }
    }

    private static double Advance(
        Patch start,
        Span<Contact> contacts,
        Patch end,
        Span<Leg> legs,
        Span<Row> rows,
        double before
    )
    {
        for (var share = 1.0; ; share *= 0.35)
        {
            for (var i = 0; i < contacts.Length; i++)
            {
                contacts[i].Position = contacts[i].Range.Clamp(rows[i].Start + rows[i].Step * share);
            }

            var length = Measure(start, contacts, end, legs);
            if (length <= before + 1e-11 || share < 1e-7)
            {
                return length;
            }
        }
    }

    private readonly record struct Leg(Point3 Direction, double Length, double Follow);

    private struct Row
    {
        public double Start;
        public double Gradient;
        public double Diagonal;
        public double Coupling;
        public double Factor;
        public double Target;
        public double Step;
        public bool IsHeld;
    }
}
