using Standoff.Geometry;

namespace Standoff.Sites;

/// <summary>A block as the wind meets it: together with the blocks, as tall or taller, that it is joined to.</summary>
internal sealed class JoinedBlocks
{
    /// <summary>A neighbour this little lower, in metres, is part of the same roof.</summary>
    private const double SameLevel = 1;

    /// <summary>The wind does not see a gap narrower than this share of the height.</summary>
    private const double NarrowGap = 0.05;

    /// <summary>How far outside a wall the surface at its foot is found, in metres.</summary>
    private const double OutsideWall = 0.5;

    /// <summary>The least rise, in metres, so that no equation meets a building with no height.</summary>
    private const double LeastRise = 0.01;

    /// <summary>The directions in which the greatest width is sought, which find it to 0.1%.</summary>
    private const int Directions = 36;

    /// <summary>A point this near the block's middle has no direction from it.</summary>
    private const double SamePoint = 1e-6;

    private readonly List<PlacedBlock> members;

    public JoinedBlocks(PlacedBlock block, Massing massing)
    {
        members = FindMembers(block, massing);
        var sides = members.SelectMany(member => member.Prism.Footprint.Sides);
        var lowestSurface = sides.Min(side => SurfaceOutside(side.Start, side.End));
        Rise = Math.Max(LeastRise, block.HighestTop - lowestSurface);

        Breadth = Enumerable.Range(0, Directions).Max(i => WidthAlong(Point2.Bearing(Math.PI * i / Directions)));

        double SurfaceOutside(Point2 start, Point2 end)
        {
            var middle = (start + end) * 0.5;
            var outward = (end - start).Right.Unit;
            return massing.Surface(middle + outward * OutsideWall, ceiling: block.HighestTop).Height;
        }
    }

    /// <summary>The block's top, above the lowest surface just outside the walls.</summary>
    public double Rise { get; }

    /// <summary>The greatest width that the blocks show to any wind.</summary>
    public double Breadth { get; }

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

    /// <summary>
    /// How far downwind of a point the wind through it first meets the blocks; negative if that is upwind. A wind that
    /// passes beside them meets their foremost corner.
    /// </summary>
    public double UpwindEdge(Point2 point, Point2 wind)
    {
        var extent = Extent(members, point, wind);
        var upwind = point + wind * (extent.From - 1);
        var downwind = point + wind * (extent.To + 1);
        var firstCrossing = members.Min(member => member.Prism.Footprint.Crossing(upwind, downwind).From);
        return double.IsFinite(firstCrossing)
            ? wind.Dot(upwind + (downwind - upwind) * firstCrossing - point)
            : extent.From;
    }

    public double WidthSeenFrom(Point2 point)
    {
        var sightLine = members[0].Middle - point;
        return sightLine.Length > SamePoint ? WidthAlong(sightLine.Unit.Right) : Breadth;
    }

    // The list grows as it is read, so that each new member's neighbours are found in turn.
    private static List<PlacedBlock> FindMembers(PlacedBlock block, Massing massing)
    {
        var gap = Math.Max(Placer.Snap, NarrowGap * Math.Min(block.HighestTop - block.Prism.Base, 2 * block.Radius));
        List<PlacedBlock> found = [block];
        for (var i = 0; i < found.Count; i++)
        {
            var member = found[i];
            var neighbours = massing.Near(member.Middle, member.Radius + gap).Except(found).ToList();
            found.AddRange(neighbours.Where(other => CanJoin(block, other) && Touch(member, other, gap)));
        }

        return found;
    }

    private static bool CanJoin(PlacedBlock block, PlacedBlock other) =>
        other.Item.Kind == block.Kind
        && other.HighestTop >= block.HighestTop - SameLevel
        && other.Prism.Base < block.HighestTop;

    private static bool Touch(PlacedBlock first, PlacedBlock second, double gap) =>
        HasCornerOn(first, second, gap) || HasSideThrough(first, second) || HasCornerOn(second, first, gap);

    private static bool HasCornerOn(PlacedBlock block, PlacedBlock other, double gap) =>
        block.Prism.Footprint.Sides.Any(side => other.DistanceFrom(side.Start) <= gap);

    private static bool HasSideThrough(PlacedBlock block, PlacedBlock other) =>
        block.Prism.Footprint.Sides.Any(side => other.Prism.Footprint.Crossing(side.Start, side.End).Length >= 0);
}
