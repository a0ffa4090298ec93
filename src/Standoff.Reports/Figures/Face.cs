using Standoff.Geometry;

namespace Standoff.Reports.Figures;

/// <param name="At">Its position.</param>
/// <param name="StartsEdge">Whether the side that leaves it is a real edge of a block, rather than a cut.</param>
internal readonly record struct FaceCorner(Point3 At, bool StartsEdge);

/// <summary>A convex face of a block.</summary>
internal sealed record Face(List<FaceCorner> Corners, Point3 Normal, bool IsScreen)
{
    public HalfSpace Plane => HalfSpace.Behind(Corners[0].At, Normal);

    /// <summary>The part of this face that is inside a half-space.</summary>
    public Face ClippedTo(HalfSpace space)
    {
        var kept = new List<FaceCorner>();
        foreach (var (i, corner) in Corners.Index())
        {
            var next = Corners[(i + 1) % Corners.Count];
            var distance = space.Distance(corner.At);
            var nextDistance = space.Distance(next.At);
            var isInside = distance <= 0;
            var isNextInside = nextDistance <= 0;
            if (isInside)
            {
                kept.Add(corner);
            }

            if (isInside != isNextInside)
            {
                // On the way out, the cut starts here. On the way in, the old side carries on.
                var crossing = corner.At + (next.At - corner.At) * (distance / (distance - nextDistance));
                kept.Add(new(crossing, StartsEdge: distance > 0 && corner.StartsEdge));
            }
        }

        return this with
        {
            Corners = kept,
        };
    }
}
