namespace Standoff.Geometry;

/// <summary>
/// Cuts a footprint into convex strips in one sweep along x. It makes more parts than <see cref="ConvexPartition"/>,
/// but is far quicker where there are many corners.
/// </summary>
internal static class StripPartition
{
    public static List<Strip> Of(Footprint footprint)
    {
        var sides = footprint.Sides.Select(side => new Side(side.Start, side.End));
        var ahead = new Queue<Side>(sides.Where(side => side.Left.X < side.Right.X).OrderBy(side => side.Left.X));
        var stops = footprint.Sides.Select(side => side.Start.X).Distinct().Order().ToList();

        var strips = new List<Strip>();
        var open = new List<Strip>();
        var crossed = new List<Side>();
        for (var i = 1; i < stops.Count; i++)
        {
            var slab = new Interval(stops[i - 1], stops[i]);
            crossed.RemoveAll(side => side.Right.X <= slab.From);
            while (ahead.TryPeek(out var side) && side.Left.X <= slab.From)
            {
                crossed.Add(ahead.Dequeue());
            }

            open = Advance(open, crossed, slab);
            strips.AddRange(open.Where(strip => strip.Span.From == slab.From));
        }

        return strips;
    }

    /// <summary>Grows the open strips across a slab that has no corner within it, or starts new ones.</summary>
    /// <returns>The strips in the slab.</returns>
    private static List<Strip> Advance(List<Strip> open, List<Side> crossed, Interval slab)
    {
        // Going up, the sides that have the region above them take turns with those that have it below.
        var middle = slab.At(0.5);
        var lowers = crossed.Where(side => side.IsLower).OrderBy(side => side.At(middle).Y);
        var uppers = crossed.Where(side => !side.IsLower).OrderBy(side => side.At(middle).Y);
        var inSlab = new List<Strip>();
        foreach (var (lower, upper) in lowers.Zip(uppers))
        {
            var strip = open.Find(strip => strip.CanGrowBetween(lower, upper)) ?? new(lower, upper, slab.From);
            strip.Grow(lower, upper, slab.To);
            inSlab.Add(strip);
        }

        return inSlab;
    }

    /// <summary>A side of the footprint, with the region on its left.</summary>
    internal readonly record struct Side(Point2 Start, Point2 End)
    {
        public bool IsLower => Start.X < End.X;

        public Point2 Left => IsLower ? Start : End;

        public Point2 Right => IsLower ? End : Start;

        public Point2 At(double x) => Left + (Right - Left) * ((x - Left.X) / (Right.X - Left.X));

        public bool TurnsLeftInto(Side next) => End == next.Start && (End - Start).Cross(next.End - next.Start) >= 0;
    }

    /// <summary>A convex part of the footprint: what is on the left of all its sides, over a range of x.</summary>
    internal sealed class Strip(Side firstLower, Side firstUpper, double x)
    {
        private readonly List<Side> lowers = [firstLower];
        private readonly List<Side> uppers = [firstUpper];

        public Interval Span { get; private set; } = new(x, x);

        public IEnumerable<Side> Sides => lowers.Concat(uppers);

        /// <summary>In no order, and some twice.</summary>
        public IEnumerable<Point2> Corners()
        {
            foreach (var side in Sides)
            {
                yield return side.At(Span.Clamp(side.Start.X));
                yield return side.At(Span.Clamp(side.End.X));
            }
        }

        public bool CanGrowBetween(Side lower, Side upper) =>
            (lower == lowers[^1] || lowers[^1].TurnsLeftInto(lower))
            && (upper == uppers[^1] || upper.TurnsLeftInto(uppers[^1]));

        public void Grow(Side lower, Side upper, double toX)
        {
            Span = Span with { To = toX };
            if (lower != lowers[^1])
            {
                lowers.Add(lower);
            }

            if (upper != uppers[^1])
            {
                uppers.Add(upper);
            }
        }
    }
}
