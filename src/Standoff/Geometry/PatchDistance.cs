namespace Standoff.Geometry;

/// <summary>The nearest points of two convex patches, by the method of Gilbert, Johnson and Keerthi.</summary>
internal static class PatchDistance
{
    private const double Tolerance = 1e-7;

    public static (Point3 OnFirst, Point3 OnSecond) Between(Patch first, Patch second) =>
        Between(first, second, point => point);

    /// <summary>The distance between the two as seen from above.</summary>
    public static double InPlan(Patch first, Patch second)
    {
        var (onFirst, onSecond) = Between(first, second, point => point with { Z = 0 });
        return (onSecond - onFirst).Length;
    }

    private static (Point3 OnFirst, Point3 OnSecond) Between(Patch first, Patch second, Func<Point3, Point3> view)
    {
        // Projecting back and forth settles most pairs at once, and picks the middle where two faces are parallel.
        var onSecond = second.Nearest(first.Nearest(second.Centre));
        var best = new Link(view(first.Nearest(onSecond)), view(onSecond));
        Span<Link> simplex = stackalloc Link[4];
        simplex[0] = best;
        var count = 1;
        for (var round = 0; round < 64 && count < 4; round++)
        {
            var gap = best.Gap;
            var extreme = new Link(view(first.Support(gap)), view(second.Support(-gap)));
            if (gap.Length < Tolerance || gap.Dot(gap - extreme.Gap) <= Tolerance * gap.Length)
            {
                break;
            }

            simplex[count++] = extreme;
            if (!Shorten(simplex, ref count, ref best))
            {
                break;
            }
        }

        return (best.First, best.Second);
    }

    // Tries each face of the simplex that holds its newest corner, and keeps the one nearest the origin.
    private static bool Shorten(Span<Link> simplex, ref int count, ref Link best)
    {
        var newest = simplex[count - 1];
        Span<Link> others = stackalloc Link[3];
        var bestMask = -1;
        for (var mask = 0; mask < 1 << (count - 1); mask++)
        {
            var size = Select(simplex, mask, others);
            if (NearestOnFace(newest, others[..size]) is { } link && link.Gap.Length < best.Gap.Length)
            {
                (best, bestMask) = (link, mask);
            }
        }

        if (bestMask < 0)
        {
            return false;
        }

        count = Select(simplex, bestMask, simplex);
        simplex[count++] = newest;
        return true;
    }

    private static int Select(Span<Link> simplex, int mask, Span<Link> chosen)
    {
        var size = 0;
        for (var i = 0; i < 3; i++)
        {
            if ((mask >> i & 1) == 1)
            {
                chosen[size++] = simplex[i];
            }
        }

        return size;
    }

    private static Link? NearestOnFace(Link apex, Span<Link> others)
    {
        if (others.IsEmpty)
        {
            return apex;
        }

        // Complete the face's sides to a basis with perpendiculars; Cramer's rule then gives the weights of the sides.
        var a = others[0].Gap - apex.Gap;
        var b = others.Length > 1 ? others[1].Gap - apex.Gap : a.Cross(apex.Gap);
        var c = others.Length > 2 ? others[2].Gap - apex.Gap : a.Cross(b);
        var volume = a.Dot(b.Cross(c));
        Span<double> weights =
        [
            others.Length == 1 ? -apex.Gap.Dot(a) / a.Dot(a) : -apex.Gap.Dot(b.Cross(c)) / volume,
            -apex.Gap.Dot(c.Cross(a)) / volume,
            -apex.Gap.Dot(a.Cross(b)) / volume,
        ];
        var (link, total) = (apex, 0.0);
        for (var i = 0; i < others.Length; i++)
        {
            total += weights[i];
            if (!(weights[i] >= 0 && total <= 1))
            {
                return null;
            }

            link = new(
                link.First + (others[i].First - apex.First) * weights[i],
                link.Second + (others[i].Second - apex.Second) * weights[i]
            );
        }

        return link;
    }

    private readonly record struct Link(Point3 First, Point3 Second)
    {
        public Point3 Gap => Second - First;
    }
}
