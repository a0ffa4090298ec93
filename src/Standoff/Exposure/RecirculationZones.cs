using Standoff.Geometry;
using Standoff.Methods.Fundamentals;
using Standoff.Sites;

namespace Standoff.Exposure;

/// <summary>
/// The recirculating zones that an opening is in, for each direction of the wind. Each block has two: the cavity on its
/// roof, and the eddies round its walls with the wake behind them. So has each group of joined blocks. Their sizes are
/// those of the Fundamentals chapter.
/// </summary>
internal sealed class RecirculationZones
{
    /// <summary>Each sector is tried at both edges and in the middle, and shares each edge with the next.</summary>
    private const int Directions = 2 * HourGrid.Sectors;

    /// <summary>The bits of a sector's three directions.</summary>
    private const ulong EdgesAndMiddle = 0b111;

    /// <summary>No zone reaches farther from its block than this many times the block's height.</summary>
    private const double FarthestInHeights = 12;

    /// <summary>An opening this near a roof in plan, in metres, is over it.</summary>
    private const double OverRoofTolerance = 0.01;

    /// <summary>For each zone, a bit for each direction in which the opening is in it.</summary>
    private readonly Dictionary<Zone, ulong> zones = [];

    private readonly Point3 lowestPoint;
    private readonly double surfaceHeight;

    /// <param name="massing">The site's blocks.</param>
    /// <param name="north">True north, in radians clockwise from the plan's +y.</param>
    /// <param name="lowestPoint">The opening's lowest point.</param>
    /// <param name="surfaceHeight">The height of what is beneath it.</param>
    public RecirculationZones(Massing massing, double north, Point3 lowestPoint, double surfaceHeight)
    {
        this.lowestPoint = lowestPoint;
        this.surfaceHeight = surfaceHeight;
        var bearings = Enumerable.Range(0, Directions).Select(i => north + Math.PI + i * Math.Tau / Directions);
        var downwind = bearings.Select(Point2.Bearing).ToArray();
        foreach (var block in massing.All.Where(IsInRange))
        {
            AddZones(block, group: [block], downwind);
            var joined = block.JoinedIn(massing).Members;
            if (joined.Count > 1)
            {
                AddZones(block, joined, downwind);
            }
        }
    }

    /// <summary>A bit for each of <see cref="HourGrid.Sectors"/> in which both openings are in one zone.</summary>
    public int SharedWith(RecirculationZones other)
    {
        var sharedDirections = 0UL;
        foreach (var (zone, directions) in zones)
        {
            sharedDirections |= directions & other.zones.GetValueOrDefault(zone);
        }

        // The last sector's far edge is the first direction again.
        sharedDirections |= sharedDirections << Directions;
        var sharedSectors = 0;
        for (var sector = 0; sector < HourGrid.Sectors; sector++)
        {
            var directionsOfSector = EdgesAndMiddle << (2 * sector);
            if ((sharedDirections & directionsOfSector) != 0)
            {
                sharedSectors |= 1 << sector;
            }
        }

        return sharedSectors;
    }

    private bool IsInRange(PlacedBlock block) =>
        (lowestPoint.Plan - block.Middle).Length <= 2 * block.Radius + FarthestInHeights * block.ParapetTop;

    /// <summary>The zones of a group that has the outline of all its members, and the height of one block.</summary>
    private void AddZones(PlacedBlock block, IReadOnlyList<PlacedBlock> group, Point2[] downwind)
    {
        var plan = lowestPoint.Plan;
        var firstById = group.MinBy(member => member.Id, StringComparer.Ordinal)!;
        var isOverRoof =
            lowestPoint.Z >= block.LowestTop && group.Any(member => member.DistanceFrom(plan) <= OverRoofTolerance);
        for (var direction = 0; direction < Directions; direction++)
        {
            var along = JoinedBlocks.Extent(group, plan, downwind[direction]);
            var across = JoinedBlocks.Extent(group, plan, downwind[direction].Right);
            var found = FindInOneWind(block, along, across, isOverRoof);
            if (found.IsInCavity)
            {
                Add(new Zone(firstById, group.Count, IsWake: false), direction);
            }

            if (found.IsInWake)
            {
                Add(new Zone(firstById, group.Count, IsWake: true), direction);
            }
        }
    }

    // The group's extents along and across the wind are both measured from the opening.
    private Membership FindInOneWind(PlacedBlock block, Interval along, Interval across, bool isOverRoof)
    {
        // The block stands as high as it does above the opening's own roof or ground.
        var foot = isOverRoof || surfaceHeight >= block.LowestTop ? 0 : surfaceHeight;
        var cavity = new Cavity(block.ParapetTop - foot, across.Length);

        // Where the opening is: downwind of the block's front and back, and out to one side of it.
        var pastFront = -along.From;
        var pastBack = -along.To;
        var aside = Math.Max(0, Math.Max(across.From, -across.To));
        var z = lowestPoint.Z;

        var isUnderCavityTop = z <= block.ParapetTop + cavity.Height && pastFront >= 0;
        var isInCavity = isUnderCavityTop && z >= block.LowestTop && aside == 0 && pastFront <= cavity.Length;

        // On a roof shorter than the cavity, the cavity and the wake are one.
        var cavityJoinsWake = along.Length <= cavity.Length;
        var isInWakePlan = aside <= cavity.Height && -pastFront <= cavity.Height && pastBack <= cavity.WakeLength;
        var isAtWakeHeight = z <= block.ParapetTop || (cavityJoinsWake && isUnderCavityTop);
        var isInWake = (isInCavity && cavityJoinsWake) || (!isOverRoof && isInWakePlan && isAtWakeHeight);
        return new Membership(isInCavity, isInWake);
    }

    private void Add(Zone zone, int direction) => zones[zone] = zones.GetValueOrDefault(zone) | (1UL << direction);

    /// <summary>The cavity or the wake of a group, which is known by its first block and its size.</summary>
    private readonly record struct Zone(PlacedBlock First, int Count, bool IsWake);

    private readonly record struct Membership(bool IsInCavity, bool IsInWake);
}
