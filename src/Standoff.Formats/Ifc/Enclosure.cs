using NetTopologySuite.Geometries;
using Standoff.Formats.Import;
using Shape = NetTopologySuite.Geometries.Geometry;

namespace Standoff.Formats.Ifc;

/// <summary>Massing from walls and slabs: a roof is solid downward for as far as walls close round what is beneath it.</summary>
internal sealed class Enclosure
{
    /// <summary>A gap between walls that is narrower than this is a fault of drawing. Nor does a band this thin break a building.</summary>
    private const double Gap = 0.2;

    /// <summary>A wall this near a slab's edge is that slab's own outer wall.</summary>
    private const double WallReach = 0.6;

    /// <summary>More sky than this over a space, in m², is not just a shaft or a hatch.</summary>
    private const double OpenSky = 4;

    private readonly List<WallOrSlab> fabric;
    private readonly double grade;
    private readonly double[] levels;
    private readonly Dictionary<int, Shape> enclosed = [];

    private Enclosure(List<WallOrSlab> fabric, double grade)
    {
        (this.fabric, this.grade) = (fabric, grade);
        var heights = new List<double> { grade };
        foreach (
            var height in fabric
                .SelectMany(part => part.Passages.Append(part))
                .SelectMany(part => new[] { part.Bottom, part.Top })
                .Order()
        )
        {
            heights.AddRange(height > heights[^1] + Gap ? [height] : []);
        }

        levels = [.. heights];
    }

    /// <summary>Buildings that stand apart are worked out apart, each with its own levels.</summary>
    public static List<BlockPart> Massing(List<WallOrSlab> fabric, double grade)
    {
        var plots = new List<Envelope>();
        foreach (
            var plot in fabric
                .Where(part => !part.IsWall && part.Top > grade + Import.BlockBuilder.Low && !part.Plan.IsEmpty)
                .Select(slab => slab.Plan.EnvelopeInternal.Copy())
        )
        {
            plot.ExpandBy(2 * WallReach);
            while (plots.FindIndex(plot.Intersects) is >= 0 and var other)
            {
                plot.ExpandToInclude(plots[other]);
                plots.RemoveAt(other);
            }

            plots.Add(plot);
        }

        return
        [
            .. plots.SelectMany(plot =>
                new Enclosure(fabric.FindAll(part => plot.Intersects(part.Plan.EnvelopeInternal)), grade).Columns()
            ),
        ];
    }

    private List<BlockPart> Columns() =>
        Import
            .BlockBuilder.Of(
                from slab in fabric
                where !slab.IsWall
                from cap in slab.Caps
                where cap.Highest > grade + Import.BlockBuilder.Low
                let whole = cap.Plane.Gradient.Length > 0.1
                    ? cap
                    : cap with
                    {
                        Region = Regions
                            .Union([cap.Region, Walls(cap.Region, slab.Bottom + Gap, cap.Lowest - 0.01)])
                            .Closed(0.02),
                    }
                select (whole, (Func<Shape, IEnumerable<BlockPart>>)(region => Divide(slab, whole, region))),
                grade
            )
            .ConvertAll(column => column with { Parapet = Parapet(column) });

    private IEnumerable<BlockPart> Divide(WallOrSlab slab, TopSurface cap, Shape region)
    {
        var floor = slab.Bottom;
        for (
            var band = Array.FindLastIndex(levels, level => level < slab.Bottom - Gap);
            band >= 0 && !region.IsEmpty;
            floor = levels[band--]
        )
        {
            var inside = region.SharedWith(Enclosed(band));
            if (region.Area - inside.Area > 0.01)
            {
                // With nothing beneath it, a level slab is a canopy. Sloping eaves cannot be a block without filling the air under them.
                if (floor < slab.Bottom || cap.Highest - cap.Lowest < Gap)
                {
                    yield return new(cap.Plane, region.Less(inside), Math.Min(floor, cap.Lowest - 0.02));
                }

                region = inside;
            }
        }

        yield return new(cap.Plane, region, grade);
    }

    private Shape Enclosed(int band)
    {
        if (!enclosed.TryGetValue(band, out var region))
        {
            var height = band + 1 < levels.Length ? (levels[band] + levels[band + 1]) / 2 : levels[band] + Gap;
            var solid = Regions
                .Union(
                    fabric
                        .Where(part =>
                            part.Bottom - Gap / 2 < height
                            && height < part.Top + Gap / 2
                            && (part.IsWall || part.Top - part.LowestTop < Gap)
                        )
                        .Select(part => part.At(height))
                )
                .Closed(Gap);

            // What walls surround is a room only if it is roofed. Otherwise it is a courtyard.
            var roofed = Regions.Union(
                fabric.Where(part => !part.IsWall && part.Top > height).Select(part => part.Plan)
            );
            var courts = solid
                .Parts()
                .SelectMany(part => part.Holes)
                .Select(hole => new Polygon(hole))
                .Where(hole => !roofed.Covers(hole) && hole.Less(solid.Filled(hole)).Less(roofed).Area > OpenSky);
            enclosed[band] = region = solid
                .Filled()
                .Less(Regions.Union(courts.Select(court => court.Less(solid.Filled(court)))));
        }

        return region;
    }

    /// <summary>The walls near a region that start below one height, and everywhere reach another.</summary>
    private Shape Walls(Shape region, double startBelow, double reach) =>
        Regions.Union(Near(region, startBelow, reach).Select(wall => wall.Plan)).SharedWith(region.Grown(WallReach));

    private IEnumerable<WallOrSlab> Near(Shape region, double startBelow, double reach)
    {
        var bounds = region.EnvelopeInternal.Copy();
        bounds.ExpandBy(WallReach);
        return fabric.Where(wall =>
            wall.IsWall
            && wall.Bottom < startBelow
            && wall.LowestTop >= reach
            && bounds.Intersects(wall.Plan.EnvelopeInternal)
        );
    }

    // Only a wall that runs all the way round is a parapet, and only to the height of its lowest part.
    private double Parapet(BlockPart column)
    {
        var top = column.Top.Highest(column.Region);
        var rim = column.Region.Less(column.Region.Grown(-0.04));
        var walls = Near(column.Region, top + Gap, top + 0.05)
            .Where(wall => wall.Plan.SharedWith(rim).Area > 0.002)
            .ToList();
        return
            walls.Count > 0
            && rim.Less(Regions.Union(walls.Select(wall => wall.Plan)).Grown(0.03)).Area < 0.01
            && walls.Min(wall => wall.LowestTop) - top is < 2.5 and var height
            ? height
            : 0;
    }
}
