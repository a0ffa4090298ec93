using System.Collections.Concurrent;

namespace Standoff.Geometry.Trimming;

/// <summary>
/// Makes copies of a many-cornered block with fewer corners, by trimming its walls. A wall is trimmed less where it is
/// near one that looks the other way, so that no seam opens and nothing thin is cut through. A parapet keeps its
/// thickness and moves in with the wall. Safe to use from many threads.
/// </summary>
internal sealed class BlockTrimmer
{
    public const double GreatestDepth = 0.032;

    /// <summary>The share of a gap or a thickness that a wall may move by. Well under half, since both may.</summary>
    private const double GapShare = 0.3;

    /// <summary>Nothing farther from a wall than this limits its trimming.</summary>
    private const double Reach = GreatestDepth / GapShare;

    /// <summary>More than two walls can move apart, and less than the reach.</summary>
    private const double Overlap = 2.2 * GreatestDepth;

    private readonly Obstacle whole;
    private readonly int index;
    private readonly SideRoom[] rooms;
    private readonly ParapetWell well;
    private readonly ConcurrentDictionary<Variant, Lazy<Obstacle>> variants = new();

    public BlockTrimmer(Scene scene, int index)
    {
        this.index = index;
        whole = scene.Obstacles[index];
        var neighbours = Neighbours(scene);
        rooms = WallGaps.Of(whole.Prism, neighbours, Reach);
        well = new(whole.Prism, neighbours);
    }

    /// <summary>The block with no wall moved by more than the depth, and no parapet moved onto an opening.</summary>
    public Obstacle Trim(double depth, Patch[] openings)
    {
        var variant = new Variant(depth, well.CanBeFilled(openings));
        var depths = Array.ConvertAll(rooms, room => Math.Min(depth, GapShare * room.Gap));
        if (!variant.IsFilled && SpareOpenings(depths, openings))
        {
            return TrimSides(whole.Prism, depths);
        }

        var prism = variant.IsFilled ? well.Filled : whole.Prism;
        return variants.GetOrAdd(variant, _ => new(() => TrimSides(prism, depths))).Value;
    }

    /// <returns>Whether any depth had to be lessened.</returns>
    private bool SpareOpenings(double[] depths, Patch[] openings)
    {
        var isLessened = false;
        for (var i = 0; i < well.Faces.Length; i++)
        {
            foreach (var opening in openings)
            {
                var allowed = GapShare * well.Faces[i].DistanceTo(opening);
                isLessened |= allowed < depths[i];
                depths[i] = Math.Min(depths[i], allowed);
            }
        }

        return isLessened;
    }

    private List<Prism> Neighbours(Scene scene)
    {
        var bounds = whole.Parts.Select(part => part.Bounds).Aggregate((all, next) => all.Union(next));
        var near = new SortedSet<int>();
        foreach (var solid in scene.Solids.Near(bounds.Centre, bounds.Size.Length / 2 + Reach))
        {
            near.Add(solid.Obstacle);
        }

        near.Remove(index);
        return [.. near.Select(other => scene.Obstacles[other].Prism)];
    }

    private Obstacle TrimSides(Prism prism, double[] depths)
    {
        var parapetThickness = prism.Parapet > 0 ? prism.ParapetThickness : 0;
        var rings = new List<List<Point2>>();
        var firstSide = 0;
        foreach (var ring in prism.Footprint.Rings)
        {
            var sides = firstSide..(firstSide + ring.Count);
            var corners = prism.Parapet > 0 ? [.. ring] : SunkIntoNeighbours(ring, rooms[sides]);
            rings.Add(new RingTrimmer(corners, depths[sides], parapetThickness).Trim());
            firstSide += ring.Count;
        }

        var footprint = new Footprint(rings[0], rings.Skip(1));
        var isUseful = footprint.Sides.Length < depths.Length && PlanOperations.Fault(footprint) is null;
        return new Obstacle(isUseful ? prism with { Footprint = footprint } : prism, index);
    }

    /// <summary>Moves backed sides into the block behind them, so that the two still overlap once trimmed.</summary>
    private static Point2[] SunkIntoNeighbours(IReadOnlyList<Point2> ring, SideRoom[] sides)
    {
        var corners = ring.ToArray();
        for (var i = 1; i < ring.Count - 1; i++)
        {
            if (sides[i - 1].IsBacked && sides[i].IsBacked)
            {
                corners[i] += (ring[i + 1] - ring[i - 1]).Right.Unit * Overlap;
            }
        }

        return corners;
    }

    private readonly record struct Variant(double Depth, bool IsFilled);
}
