using Standoff.Geometry;
using Standoff.Methods.Fundamentals;
using Standoff.Sites;

namespace Standoff.Exposure;

/// <summary>
/// The recirculating zones that an opening is in, for each direction of the wind. Each block has two: the cavity on its roof,
/// and the eddies round its walls with the wake behind them. So has each group of joined blocks. Their sizes are those of the Fundamentals chapter.
/// </summary>
internal sealed class RecirculationZones
{
    /// <summary>Each sector is tried at both edges and in the middle.</summary>
    private const int Directions = 2 * HourGrid.Sectors;

    // For each zone, a bit for each direction. A group is known by its first block and its size.
    private readonly Dictionary<(PlacedBlock First, int Count, bool IsWake), ulong> zones = [];

    /// <param name="massing">The site's blocks.</param>
    /// <param name="north">True north, in radians clockwise from the plan's +y.</param>
    /// <param name="at">The opening's lowest point.</param>
    /// <param name="surface">The height of what is beneath it.</param>
    public RecirculationZones(Massing massing, double north, Point3 at, double surface)
    {
        Point2[] downwind =
        [
            .. Enumerable.Range(0, Directions).Select(i => Point2.Bearing(north + Math.PI + i * Math.Tau / Directions)),
        ];
        foreach (
            var mass in massing.All.Where(mass => (at.Plan - mass.Middle).Length <= 2 * mass.Radius + 12 * Top(mass))
        )
        {
            foreach (
                var group in mass.BulkIn(massing).Members is { Count: > 1 } joined
                    ?
                    [
                        [mass],
                        joined,
                    ]
                    : (IReadOnlyList<PlacedBlock>[])
                        [
                            [mass],
                        ]
            )
            {
                var first = group.MinBy(member => member.Block.Id, StringComparer.Ordinal)!;
                var isOverRoof = at.Z >= mass.LowestTop && group.Any(member => member.DistanceFrom(at.Plan) <= 0.01);
                for (var i = 0; i < Directions; i++)
                {
                    var (isInCavity, isInWake) = Find(
                        mass,
                        JoinedBlocks.Extent(group, at.Plan, downwind[i]),
                        JoinedBlocks.Extent(group, at.Plan, downwind[i].Right),
                        at.Z,
                        surface,
                        isOverRoof
                    );
                    Add((first, group.Count, false), isInCavity, i);
                    Add((first, group.Count, true), isInWake, i);
                }
            }
        }
    }

    /// <summary>A bit for each of <see cref="HourGrid.Sectors"/> in which both openings are in one zone.</summary>
    public int SharedWith(RecirculationZones other)
    {
        var shared = 0UL;
        foreach (var (zone, directions) in zones)
        {
            shared |= directions & other.zones.GetValueOrDefault(zone);
        }

        shared |= shared << Directions;
        var sectors = 0;
        for (var i = 0; i < HourGrid.Sectors; i++)
        {
            sectors |= (shared >> 2 * i & 7) != 0 ? 1 << i : 0;
        }

        return sectors;
    }

    private static double Top(PlacedBlock mass) => mass.HighestTop + mass.Prism.Parapet;

    // Both ranges are measured from the opening.
    private static (bool IsInCavity, bool IsInWake) Find(
        PlacedBlock mass,
        Interval along,
        Interval across,
        double z,
        double surface,
        bool isOverRoof
    )
    {
        var (front, back, left, right) = (along.From, along.To, across.From, across.To);
        var aside = Math.Max(0, Math.Max(left, -right));

        // The block stands as high as it does above the opening's own roof or ground.
        var cavity = new Cavity(Top(mass) - (isOverRoof || surface >= mass.LowestTop ? 0 : surface), right - left);
        var isLow = z <= Top(mass) + cavity.Height;
        var isInCavity = isLow && z >= mass.LowestTop && aside == 0 && front <= 0 && -front <= cavity.Length;
        var isJoined = back - front <= cavity.Length;
        var isNear = aside <= cavity.Height && front <= cavity.Height && -back <= cavity.WakeLength;
        return (
            isInCavity,
            (isInCavity && isJoined) || (!isOverRoof && isNear && (z <= Top(mass) || (isJoined && isLow && front <= 0)))
        );
    }

    private void Add((PlacedBlock, int, bool) zone, bool isInside, int direction)
    {
        if (isInside)
        {
            zones[zone] = zones.GetValueOrDefault(zone) | 1UL << direction;
        }
    }
}
