namespace Standoff.Geometry.Trimming;

/// <summary>What limits the trimming of one side of a block.</summary>
/// <param name="Gap">
/// The distance to the nearest wall that looks the other way, across open air or a solid; infinite if none is near.
/// </param>
/// <param name="IsBacked">The side lies wholly against a thick block that is at least as tall.</param>
internal readonly record struct SideRoom(double Gap, bool IsBacked);

/// <summary>Finds how much room each side of a block has.</summary>
internal static class WallGaps
{
    /// <summary>The cosine of the widest angle between two faces of one seam.</summary>
    private const double SeamCosine = 0.9;

    /// <summary>A longer side might have a light well in the seam along it.</summary>
    private const double LongestSeamSide = 1;

    /// <returns>In the order of the footprint's sides.</returns>
    public static SideRoom[] Of(Prism prism, List<Prism> neighbours, double reach)
    {
        var outer = WallFace.Outer(prism);
        var inner = WallFace.Inner(prism);
        var ownOuter = Index(outer);
        var ownInner = Index(inner);
        var others = Index(neighbours.SelectMany(other => WallFace.Outer(other).Concat(WallFace.Inner(other))));
        var isInSeam = Array.ConvertAll(outer, face => IsInSeam(face, others, reach));

        var rooms = new SideRoom[outer.Length];
        for (var i = 0; i < rooms.Length; i++)
        {
            var gap = Gap(outer[i], ownOuter, reach);

            // While both of its ends stay shut, a seam that opens is only a pit, and no string gains by going in.
            var mayOpen = IsBetweenEnds(outer, isInSeam, i);
            if (!mayOpen)
            {
                gap = Math.Min(gap, Gap(outer[i], others, reach));
            }

            if (inner.Length > 0)
            {
                gap = Math.Min(gap, Gap(inner[i], ownInner, reach));
                gap = Math.Min(gap, Gap(inner[i], others, reach));
            }

            rooms[i] = new(gap, IsBacked: mayOpen && IsBacked(outer[i], others, reach));
        }

        return rooms;
    }

    private static BoxTree<WallFace> Index(IEnumerable<WallFace> faces) => new(faces, face => face.PlanBounds);

    private static double Gap(WallFace face, BoxTree<WallFace> others, double reach)
    {
        var gap = double.PositiveInfinity;
        foreach (var other in others.Along(face.Start.At(0), face.End.At(0), reach))
        {
            if (face.Opposes(other))
            {
                gap = Math.Min(gap, face.DistanceTo(other));
            }
        }

        return gap;
    }

    /// <summary>Whether the face lies against just one other block, and both stand on the ground.</summary>
    private static bool IsInSeam(WallFace face, BoxTree<WallFace> others, double reach)
    {
        if (!face.Owner.IsGrounded || (face.End - face.Start).Length > LongestSeamSide)
        {
            return false;
        }

        Prism? partner = null;
        var touches = false;
        foreach (var other in others.Along(face.Start.At(0), face.End.At(0), reach))
        {
            partner ??= other.Owner;
            var runsAlongside = Math.Abs(face.Direction.Dot(other.Direction)) > SeamCosine;
            if (other.Owner != partner || !partner.IsGrounded || !runsAlongside)
            {
                return false;
            }

            touches |= !other.IsInner && face.Opposes(other) && face.DistanceTo(other) < Obstacle.Skin;
        }

        return touches;
    }

    private static bool IsBacked(WallFace face, BoxTree<WallFace> others, double reach)
    {
        foreach (var other in others.Along(face.Start.At(0), face.End.At(0), reach))
        {
            var isFarSide = !other.IsInner && !face.Opposes(other);
            var roof = other.Owner.Top;
            var lowestRoof = Math.Min(roof.HeightAt(other.Start), roof.HeightAt(other.End));
            if (isFarSide || lowestRoof < face.Heights.To)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Whether a side and those before and after it in its ring are all in a seam.</summary>
    private static bool IsBetweenEnds(WallFace[] faces, bool[] isInSeam, int i)
    {
        var hasPrevious = i > 0 && faces[i - 1].End == faces[i].Start;
        var hasNext = i + 1 < faces.Length && faces[i].End == faces[i + 1].Start;
        return hasPrevious && hasNext && isInSeam[i - 1] && isInSeam[i] && isInSeam[i + 1];
    }
}
