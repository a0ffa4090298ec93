using Standoff.Formats.Import;
using Standoff.Geometry;
using Shape = NetTopologySuite.Geometries.Geometry;

namespace Standoff.Formats.GbXml;

/// <summary>Massing from gbXML surfaces: each roof is solid down to the exposed floor beneath it, or to the ground.</summary>
internal sealed class Envelope
{
    private const int MostPlanes = 2000;

    /// <summary>The seams between one roof's pieces are narrower than this.</summary>
    private const double Seam = 0.04;

    private readonly string file;
    private readonly double grade;
    private readonly List<Space> spaces;
    private readonly List<TopSurface> undersides;

    public Envelope(List<Surface> surfaces, double grade, string file)
    {
        (this.file, this.grade) = (file, grade);
        var bySpace = surfaces
            .SelectMany(surface => surface.Spaces.Append("").Select(space => (space, surface)))
            .ToLookup(entry => entry.space, entry => entry.surface);
        var ranges = bySpace.ToDictionary(
            space => space.Key,
            space => Box.Around(space.SelectMany(surface => surface.Corners))
        );
        spaces =
        [
            .. bySpace.Where(space => space.Key.Length > 0).Select(space => SpaceOf([.. space], ranges[space.Key])),
        ];
        var skin = surfaces
            .Where(surface => surface.Face.Slant is not null)
            .ToLookup(surface => IsRoof(surface, ranges[surface.Spaces.FirstOrDefault("")]));
        Roofs = Caps(skin[true].Select(surface => surface.Face));

        // A floor is often called raised although there is a room beneath it.
        undersides =
        [
            .. from floor in Caps(skin[false].Select(surface => surface.Face))
            where floor.Highest > grade + BlockBuilder.Low
            orderby floor.Highest descending
            let rooms = spaces.Where(space =>
                space.Range.Min.Z < floor.Lowest - 1 && space.Range.Max.Z > floor.Highest - 0.6
            )
            select floor with
            {
                Region = floor.Region.Less(Regions.Union(rooms.Select(space => space.Floor)).Closed(0.5)),
            },
        ];
    }

    public List<TopSurface> Roofs { get; }

    public List<BlockPart> Massing()
    {
        // Where an export has left a room without a roof, the room still stands as high as its lowest wall.
        var roofed = Regions.Union(Roofs.Select(roof => roof.Region));
        var lids = spaces
            .GroupBy(space => Math.Floor(space.WallTop * 100) / 100, space => space.Floor)
            .Select(level => new TopSurface(
                new(new(0, 0, level.Key), default),
                Regions.Union(level).Closed(Seam).Less(roofed)
            ))
            .Where(lid => !lid.Region.IsEmpty);
        return BlockBuilder.Of(
            Roofs
                .Concat(lids)
                .Select(cap => (cap, (Func<Shape, IEnumerable<BlockPart>>)(region => Divide(cap, region)))),
            grade
        );
    }

    // Exporters swap floors and ceilings, and wind either way, so a surface at the very top or bottom of its one space is judged by that.
    // The answer is false for a floor, and null for neither.
    private static bool? IsRoof(Surface surface, Box space)
    {
        var own = Box.Around(surface.Corners);
        return surface.Spaces.Distinct().Count() > 1 && surface.Type is not ("roof" or "raisedfloor" or "exposedfloor")
                ? null
            : space.Size.Z > 1 && own.Max.Z < space.Min.Z + 0.05 ? false
            : (space.Size.Z > 1 && own.Min.Z > space.Max.Z - 0.05) || surface.Type is "roof" ? true
            : surface.Type is "exteriorwall" ? surface.Face.Normal.Z > 0
            : surface.Type is "raisedfloor" or "exposedfloor" ? false
            : null;
    }

    private static Space SpaceOf(List<Surface> surfaces, Box range)
    {
        var floors = surfaces.Where(surface =>
            surface.Face.Slant is not null && surface.Corners.TrueForAll(corner => corner.Z < range.Min.Z + 0.3)
        );
        var walls = surfaces
            .Where(surface => surface.Face.Slant is null)
            .Select(wall => wall.Corners.Max(corner => corner.Z))
            .Where(top => top > range.Min.Z + 1.5);
        return new(
            range,
            Regions.Union(floors.Select(floor => floor.Face.Shadow)),
            walls.DefaultIfEmpty(range.Min.Z).Min()
        );
    }

    private List<TopSurface> Caps(IEnumerable<Face> faces) =>
        (
            TopSurface.Of(faces, MostPlanes)
            ?? throw new InputException(file, $"the roofs lie in more than {MostPlanes} planes; export a simpler model")
        ).ConvertAll(cap => cap with { Region = cap.Region.Closed(Seam) });

    private IEnumerable<BlockPart> Divide(TopSurface cap, Shape region)
    {
        foreach (var floor in undersides)
        {
            if (
                region.SharedWith(floor.Region) is { IsEmpty: false } part
                && floor.Plane.Highest(part) < cap.Plane.Highest(part) + 0.01
            )
            {
                // A block's base is level and below all of its top, so a roof that comes down past its floor gives none.
                if (cap.Plane.Lowest(part) > floor.Plane.Highest(part) - 0.1)
                {
                    yield return new(
                        cap.Plane,
                        part,
                        Math.Min(floor.Plane.Highest(part), cap.Plane.Lowest(part) - 0.02)
                    );
                }

                region = region.Less(floor.Region);
            }
        }

        yield return new(cap.Plane, region, grade);
    }

    private sealed record Space(Box Range, Shape Floor, double WallTop);
}
