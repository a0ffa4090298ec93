using Standoff.Formats.Import;
using Standoff.Geometry;
using Shape = NetTopologySuite.Geometries.Geometry;

namespace Standoff.Formats.Ifc;

/// <summary>A wall or a slab, reduced to what massing needs. Lengths are in metres.</summary>
/// <param name="IsWall">Or else it is a slab or a roof.</param>
/// <param name="Plan">All that it covers.</param>
/// <param name="Bottom">Its lowest point.</param>
/// <param name="Top">Its highest.</param>
/// <param name="TopSurfaces">Its upper faces.</param>
/// <param name="Passages">The large openings in a wall that nothing fills.</param>
internal sealed record WallOrSlab(
    bool IsWall,
    Shape Plan,
    double Bottom,
    double Top,
    List<TopSurface> TopSurfaces,
    List<WallOrSlab> Passages
)
{
    private const int MostPlanes = 300;

    /// <summary>A passage is widened by this, so that it cuts right through a wall of its own thickness.</summary>
    private const double PassageMargin = 0.01;

    /// <summary>Heights nearer than this are the same.</summary>
    private const double HeightTolerance = 0.001;

    /// <summary>A surface with more than this share of it beneath another is an underside.</summary>
    private const double UndersideShare = 0.5;

    /// <summary>The height that it reaches everywhere.</summary>
    public double LowestTop { get; } = TopSurfaces.Select(surface => surface.Lowest).DefaultIfEmpty(Top).Min();

    /// <param name="isWall">Or else it is a slab or a roof.</param>
    /// <param name="faces">Its body.</param>
    /// <param name="voids">Its large openings: passages through a wall, or holes in a slab.</param>
    /// <exception cref="ModelFault">It has too many facets, or none that cover anything.</exception>
    public static WallOrSlab Of(bool isWall, List<Face> faces, List<WallOrSlab> voids)
    {
        if (TopSurface.Of(faces, MostPlanes) is not { } surfaces)
        {
            throw new ModelFault($"a curved surface of more than {MostPlanes} planes");
        }

        var bounds = Box.Around(faces.SelectMany(face => face.Outline));
        var holes = isWall ? Regions.Empty : Regions.Union(voids.Select(hole => hole.Plan));
        var plan = Regions.Union(surfaces.Select(surface => surface.Region)).Minus(holes);
        var tops = UpperSurfaces(surfaces, holes);
        return new WallOrSlab(isWall, plan, bounds.Min.Z, bounds.Max.Z, tops, Passages: isWall ? voids : []);
    }

    /// <summary>Its plan, less the passages that are open at this height.</summary>
    public Shape PlanAt(double height)
    {
        var plan = Plan;
        foreach (var passage in Passages)
        {
            if (passage.Bottom < height && height < passage.Top)
            {
                plan = plan.Minus(passage.Plan.Grown(PassageMargin));
            }
        }

        return plan;
    }

    // Faces may be wound either way, so an underside is known by having the same element over most of it.
    private static List<TopSurface> UpperSurfaces(List<TopSurface> surfaces, Shape holes)
    {
        var upper = surfaces.Where(surface => !surfaces.Exists(other => IsOverMostOf(other, surface)));
        var withHoles = upper.Select(surface => surface with { Region = surface.Region.Minus(holes) });
        return [.. withHoles.Where(surface => !surface.Region.IsEmpty)];
    }

    private static bool IsOverMostOf(TopSurface upper, TopSurface lower)
    {
        var reachesHigher = !ReferenceEquals(upper, lower) && upper.Highest > lower.Lowest + HeightTolerance;
        if (!reachesHigher)
        {
            return false;
        }

        var overlap = upper.Region.SharedWith(lower.Region);
        var overlapsMost = overlap.Area > UndersideShare * lower.Region.Area;
        if (!overlapsMost)
        {
            return false;
        }

        var inside = overlap.InteriorPoint;
        var point = new Point2(inside.X, inside.Y);
        return upper.Plane.HeightAt(point) > lower.Plane.HeightAt(point);
    }
}
