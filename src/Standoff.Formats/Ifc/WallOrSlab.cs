using Standoff.Formats.Import;
using Standoff.Geometry;
using Shape = NetTopologySuite.Geometries.Geometry;

namespace Standoff.Formats.Ifc;

/// <summary>A wall or a slab, reduced to what massing needs.</summary>
/// <param name="IsWall">Or else it is a slab or a roof.</param>
/// <param name="Plan">All that it covers.</param>
/// <param name="Bottom">Its lowest point.</param>
/// <param name="Top">Its highest.</param>
/// <param name="Caps">Its upper faces.</param>
/// <param name="Passages">The large openings in a wall that nothing fills.</param>
internal sealed record WallOrSlab(
    bool IsWall,
    Shape Plan,
    double Bottom,
    double Top,
    List<TopSurface> Caps,
    List<WallOrSlab> Passages
)
{
    private const int MostPlanes = 300;

    /// <summary>The height that it reaches everywhere.</summary>
    public double LowestTop { get; } = Caps.Select(cap => cap.Lowest).DefaultIfEmpty(Top).Min();

    /// <exception cref="ModelFault">It has too many facets, or none that cover anything.</exception>
    public static WallOrSlab Of(bool isWall, List<Face> faces, List<WallOrSlab> voids)
    {
        var (planes, box) = (
            TopSurface.Of(faces, MostPlanes)
                ?? throw new ModelFault($"a curved surface of more than {MostPlanes} planes"),
            Box.Around(faces.SelectMany(face => face.Outline))
        );
        var holes = isWall ? Regions.Empty : Regions.Union(voids.Select(hole => hole.Plan));
        var caps = planes
            .Where(cap => !planes.Exists(other => IsAbove(other, cap)))
            .Select(cap => cap with { Region = cap.Region.Less(holes) })
            .Where(cap => !cap.Region.IsEmpty);
        return new(
            isWall,
            Regions.Union(planes.Select(cap => cap.Region)).Less(holes),
            box.Min.Z,
            box.Max.Z,
            [.. caps],
            isWall ? voids : []
        );
    }

    public Shape At(double height) =>
        Passages
            .Where(gap => gap.Bottom < height && height < gap.Top)
            .Aggregate(Plan, (plan, gap) => plan.Less(gap.Plan.Grown(0.01)));

    // Faces may be wound either way, so an underside is known by having the same element over most of it.
    private static bool IsAbove(TopSurface other, TopSurface cap) =>
        !ReferenceEquals(other, cap)
        && other.Highest > cap.Lowest + 0.001
        && other.Region.SharedWith(cap.Region) is var both
        && both.Area > 0.5 * cap.Region.Area
        && both.InteriorPoint is var inside
        && other.Plane.At(new(inside.X, inside.Y)) > cap.Plane.At(new(inside.X, inside.Y));
}
