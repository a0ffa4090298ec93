namespace Standoff.Geometry.Trimming;

/// <summary>
/// Replaces runs of sides by chords that lie on the solid side of them, which is the left. Corners that bulge out past
/// a chord are cut off, and the chord is moved in behind any that dent in.
/// </summary>
internal sealed class RingTrimmer
{
    // Shares of the depth. A chord is moved by its neighbours' dents as well as its own, so each has a fixed share.
    private const double BulgeShare = 0.65;
    private const double DentShare = 0.3;
    private const double MitreShare = 0.05;

    /// <summary>The depths along one chord are within this ratio, since moving an end moves all of it.</summary>
    private const double DepthRatio = 1.25;

    private readonly Point2[] ring;
    private readonly double[] depths;
    private readonly double parapetThickness;

    /// <param name="corners">Those of the ring.</param>
    /// <param name="sideDepths">How far each side may move in. Side i starts at corner i.</param>
    /// <param name="parapetThickness">Zero if there is no parapet.</param>
    public RingTrimmer(Point2[] corners, double[] sideDepths, double parapetThickness)
    {
        // Blocks with one outline are trimmed alike, whichever corner each is listed from.
        var first = Array.IndexOf(corners, corners.MinBy(corner => (corner.X, corner.Y)));
        ring = [.. corners[first..], .. corners[..first]];
        depths = [.. sideDepths[first..], .. sideDepths[..first]];
        this.parapetThickness = parapetThickness;
    }

    public List<Point2> Trim()
    {
        var chords = new List<Chord>();
        for (var first = 0; first < ring.Length; first = chords[^1].Last)
        {
            chords.Add(LongestChord(first));
        }

        var corners = new List<Point2>(chords.Count);
        var arriving = chords[^1];
        foreach (var leaving in chords)
        {
            corners.Add(CornerBetween(arriving, leaving));
            arriving = leaving;
        }

        return corners;
    }

    private Chord LongestChord(int first)
    {
        var longest = new Chord(first, first + 1, Dent: 0);
        while (longest.Last < ring.Length && Fit(first, longest.Last + 1) is { } longer)
        {
            longest = longer;
        }

        return longest;
    }

    /// <returns>Null if the sides between the two corners stray too far from the chord.</returns>
    private Chord? Fit(int first, int last)
    {
        var direction = Direction(first, last);
        var depthRange = Interval.Empty;
        var offsets = Interval.Empty;
        var leastCosine = 1.0;
        for (var i = first; i < last; i++)
        {
            var offset = direction.Right.Dot(ring[i] - ring[first]);
            offsets = offsets.Hull(new(offset, offset));
            depthRange = depthRange.Hull(new(depths[i], depths[i]));
            leastCosine = double.MinNative(leastCosine, direction.Dot(Direction(i, i + 1)));
        }

        var depth = depthRange.From;
        var depthBeyondEnds = Math.Min(depths[(first + ring.Length - 1) % ring.Length], depths[last % ring.Length]);
        var bulge = offsets.To;
        var dent = -offsets.From;

        // A parapet's inner face is mitred at each corner, and so stands out more where the corners are sharper.
        var mitre = parapetThickness * (1 / leastCosine - 1);

        var fits =
            leastCosine > 0
            && depthRange.To < DepthRatio * depth
            && bulge <= BulgeShare * depth
            && dent <= DentShare * Math.Min(depth, depthBeyondEnds)
            && mitre <= MitreShare * depth;
        return fits ? new Chord(first, last, dent) : null;
    }

    private Point2 CornerBetween(Chord arriving, Chord leaving)
    {
        var corner = ring[leaving.First];
        var dent = Math.Max(arriving.Dent, leaving.Dent);
        if (dent == 0)
        {
            return corner;
        }

        var before = Direction(arriving.First, arriving.Last).Right;
        var after = Direction(leaving.First, leaving.Last).Right;
        return corner - (before + after) * (dent / (1 + before.Dot(after)));
    }

    private Point2 Direction(int from, int to) => (ring[to % ring.Length] - ring[from]).Unit;

    /// <param name="First">The index of the corner that it starts at.</param>
    /// <param name="Last">That of the corner that it ends at; for the last chord, the number of corners.</param>
    /// <param name="Dent">How far the corners between them reach in behind it.</param>
    private readonly record struct Chord(int First, int Last, double Dent);
}
