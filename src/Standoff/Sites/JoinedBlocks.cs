using Standoff.Geometry;

namespace Standoff.Sites;

/// <summary>A block as the wind meets it: together with the blocks, as tall or taller, that it is joined to.</summary>
internal sealed class JoinedBlocks
{
    /// <summary>A neighbour this little lower, in metres, is part of the same roof.</summary>
    private const double SameLevel = 1;

    /// <summary>How far outside a wall the surface at its foot is found, in metres.</summary>
    private const double OutsideWall = 0.5;

    /// <summary>The least rise, in metres, so that no equation meets a building with no height.</summary>
    private const double LeastRise = 0.01;

    /// <summary>A point this near the block's middle has no direction from it.</summary>
    private const double SamePoint = 1e-6;

    private readonly List<PlacedBlock> members;

    public JoinedBlocks(PlacedBlock block, Massing massing)
    {
        members = FindMembers(block, massing);
        var sides = members.SelectMany(member => member.Prism.Footprint.Sides);
        var lowestSurface = sides.Min(side => SurfaceOutside(side.Start, side.End));
        Rise = Math.Max(LeastRise, block.HighestTop - lowestSurface);

        double SurfaceOutside(Point2 start, Point2 end)
        {
            var middle = (start + end) * 0.5;
            var outward = (end - start).Right.Unit;
            return massing.Surface(middle + outward * OutsideWall, ceiling: block.HighestTop).Height;
        }
    }

    /// <summary>The block's top, above the lowest surface just outside the walls.</summary>
    public double Rise { get; }

    /// <summary>The block itself is first.</summary>
    public IReadOnlyList<PlacedBlock> Members => members;

    public static Interval Extent(IReadOnlyList<PlacedBlock> group, Point2 origin, Point2 direction)
    {
        var extent = Interval.Empty;
        for (var i = 0; i < group.Count; i++)
        {
            extent = extent.Hull(group[i].Extent(origin, direction));
        }

        return extent;
    }

    public double WidthAlong(Point2 direction) => Extent(members, members[0].Middle, direction).Length;

    public double WidthSeenFrom(Point2 point)
    {
        var sightLine = members[0].Middle - point;
        var across = sightLine.Length > SamePoint ? sightLine.Unit.Right : new Point2(1, 0);
        return WidthAlong(across);
    }

    // The list grows as it is read, so that each new member's neighbours are found in turn.
    private static List<PlacedBlock> FindMembers(PlacedBlock block, Massing massing)
    {
        List<PlacedBlock> found = [block];
        for (var i = 0; i < found.Count; i++)
        {
            var member = found[i];
            var neighbours = massing.Near(member.Middle, member.Radius + Placer.Snap).Except(found).ToList();
            found.AddRange(neighbours.Where(other => CanJoin(block, other) && Touch(member, other)));
        }

        return found;
    }

    private static bool CanJoin(PlacedBlock block, PlacedBlock other) =>
        other.Item.Kind == block.Kind
        && other.HighestTop >= block.HighestTop - SameLevel
        && other.Prism.Base < block.HighestTop;

    private static bool Touch(PlacedBlock first, PlacedBlock second) =>
        HasCornerOn(first, second) || HasSideThrough(first, second) || HasCornerOn(second, first);

    private static bool HasCornerOn(PlacedBlock block, PlacedBlock other) =>
        block.Prism.Footprint.Sides.Any(side => other.DistanceFrom(side.Start) <= Placer.Snap);

    private static bool HasSideThrough(PlacedBlock block, PlacedBlock other) =>
        block.Prism.Footprint.Sides.Any(side => other.Prism.Footprint.Crossing(side.Start, side.End).Length >= 0);
}
