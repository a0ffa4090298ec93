using Standoff.Geometry;

namespace Standoff.Sites;

/// <summary>
/// Where a level ray meets a wall: how far along, the wall's top there, and its normal toward the ray.
/// </summary>
internal readonly record struct WallHit(PlacedBlock Block, double Distance, double Top, Point2 Normal);

/// <summary>Looks along level rays for the walls, parapets and screens that stand above one height.</summary>
internal sealed class WallScanner(IReadOnlyList<PlacedBlock> blocks, double level)
{
    /// <summary>With a larger gap beneath it, in metres, a block is overhead and is no wall.</summary>
    public const double LargestGap = 0.5;

    /// <summary>
    /// A wall must stand this far above the level, in metres: a string that rests on its top is not inside.
    /// </summary>
    private const double Margin = 0.005;

    /// <summary>
    /// The skyline along a ray: the nearest wall, and then each that stands higher than those before it.
    /// </summary>
    public List<WallHit> Along(Point2 origin, Point2 direction)
    {
        var hits = new List<WallHit>();
        foreach (var block in blocks)
        {
            if (Math.Abs(direction.Cross(block.Middle - origin)) <= block.Radius)
            {
                AddHits(block, origin, direction, hits);
            }
        }

        var skyline = new List<WallHit>();
        foreach (var hit in Standing(hits).OrderBy(hit => hit.Distance))
        {
            if (skyline.Count == 0 || hit.Top > skyline[^1].Top || IsFirstSolid(hit))
            {
                skyline.Add(hit);
            }
        }

        return skyline;

        // A screen hides nothing behind it from the air.
        bool IsFirstSolid(WallHit hit) =>
            hit.Block.IsSolid && !skyline.Exists(nearer => nearer.Block.IsSolid && nearer.Top >= hit.Top);
    }

    // A building may be drawn storey by storey: a block is a wall if it starts at the level, or on one that is.
    private IEnumerable<WallHit> Standing(List<WallHit> hits)
    {
        var builtUpTo = level;
        foreach (var hit in hits.OrderBy(hit => hit.Block.Prism.Base))
        {
            if (hit.Block.Prism.Base <= builtUpTo + LargestGap)
            {
                builtUpTo = Math.Max(builtUpTo, hit.Top);
                yield return hit;
            }
        }
    }

    private void AddHits(PlacedBlock block, Point2 origin, Point2 direction, List<WallHit> hits)
    {
        var prism = block.Prism;
        foreach (var (start, end) in prism.Footprint.Sides)
        {
            var side = end - start;
            var determinant = direction.Cross(side);
            var distance = (start - origin).Cross(side) / determinant;
            var alongSide = (start - origin).Cross(direction) / determinant;
            if (!(distance >= 0 && alongSide is >= 0 and <= 1))
            {
                continue;
            }

            var roof = prism.Top.HeightAt(origin + direction * distance);
            var top = roof + prism.Parapet;
            if (top <= level + Margin)
            {
                continue;
            }

            // From within its outline, a block shows only its parapet; a screen drawn as one block shows itself.
            var outward = side.Right.Unit;
            if (outward.Dot(direction) < 0)
            {
                hits.Add(new(block, distance, top, outward));
            }
            else if (!block.IsSolid)
            {
                hits.Add(new(block, distance, top, outward * -1));
            }
            else if (roof <= level + Placer.Snap && prism.Parapet > 0)
            {
                hits.Add(new(block, Math.Max(0, distance - prism.ParapetThickness), top, outward * -1));
            }
        }
    }
}
