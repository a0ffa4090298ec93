using Standoff.Geometry;

namespace Standoff.Sites;

/// <summary>A block as the wind meets it: together with the blocks, as tall or taller, that it is joined to.</summary>
internal sealed class JoinedBlocks
{
    /// <summary>A neighbour this little lower is part of the same roof.</summary>
    private const double SameLevel = 1;

    private readonly List<PlacedBlock> members;

    public JoinedBlocks(PlacedBlock mass, Massing massing)
    {
        members = [mass];
        for (var i = 0; i < members.Count; i++)
        {
            var member = members[i];
            members.AddRange(
                massing
                    .Near(member.Middle, member.Radius + Placer.Snap)
                    .Except(members)
                    .Where(other =>
                        other.Block.Kind == mass.Block.Kind
                        && other.HighestTop >= mass.HighestTop - SameLevel
                        && other.Prism.Base < mass.HighestTop
                        && Touch(member, other)
                    )
                    .ToList()
            );
        }

        var ground = members
            .SelectMany(member => member.Prism.Footprint.Sides)
            .Min(side =>
                massing
                    .Surface((side.Start + side.End) * 0.5 + (side.End - side.Start).Right.Unit * 0.5, mass.HighestTop)
                    .Height
            );
        Rise = Math.Max(0.01, mass.HighestTop - ground);
    }

    /// <summary>The block's top, above the lowest surface just outside the walls.</summary>
    public double Rise { get; }

    public IReadOnlyList<PlacedBlock> Members => members;

    public static Interval Extent(IReadOnlyList<PlacedBlock> group, Point2 origin, Point2 direction)
    {
        var extent = Interval.Empty;
        for (var i = 0; i < group.Count; i++)
        {
            var (min, max) = group[i].Prism.Footprint.Extent(origin, direction);
            extent = extent.Hull(new(min, max));
        }

        return extent;
    }

    public double WidthAlong(Point2 direction) => Extent(members, members[0].Middle, direction).Length;

    public double WidthSeenFrom(Point2 point) =>
        WidthAlong((members[0].Middle - point).Length > 1e-6 ? (members[0].Middle - point).Unit.Right : new(1, 0));

    private static bool Touch(PlacedBlock first, PlacedBlock second) =>
        first.Prism.Footprint.Sides.Any(side =>
            second.DistanceFrom(side.Start) <= Placer.Snap
            || second.Prism.Footprint.Crossing(side.Start, side.End).Length >= 0
        ) || second.Prism.Footprint.Sides.Any(side => first.DistanceFrom(side.Start) <= Placer.Snap);
}
