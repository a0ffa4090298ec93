using Standoff.Geometry;
using Standoff.Methods;
using Standoff.Sites;

namespace Standoff.Remedies;

/// <summary>What holds an opening up, which decides where a remedy can put it.</summary>
internal enum Mounting
{
    /// <summary>On a curb, stack or duct that stands on the roof or the ground.</summary>
    Standing,
    Wall,

    /// <summary>In the underside of a balcony, canopy or overhang.</summary>
    Soffit,

    /// <summary>High in the air with nothing drawn to hold it, so there is no telling where else it could go.</summary>
    Unknown,
}

/// <summary>Reads an opening's mounting from the model, and says how far that lets it rise.</summary>
internal static class Mountings
{
    /// <summary>In metres. Higher than this, an opening within a metre of a wall is held by that wall.</summary>
    private const double HighestFreeBesideWall = 3;

    /// <summary>In metres. Only a stack stands higher than this by itself.</summary>
    private const double HighestDuct = 5;

    /// <summary>
    /// In metres. An opening this near what is over it is fixed to that, and a raise must leave more room.
    /// </summary>
    private const double Headroom = 0.3;

    public static Mounting Of<T>(PlacedOpening<T> placed, Massing massing)
        where T : Opening
    {
        if (placed.IsOnWall)
        {
            return Mounting.Wall;
        }

        if (SoffitOver(placed, massing) is not null)
        {
            return Mounting.Soffit;
        }

        if (placed.Wall is not null && placed.HeightAboveSurface > HighestFreeBesideWall)
        {
            return Mounting.Wall;
        }

        var isStack = placed.Item is Exhaust { Outlet: not OutletKind.Horizontal };
        return isStack || placed.HeightAboveSurface <= HighestDuct ? Mounting.Standing : Mounting.Unknown;
    }

    /// <summary>The block whose underside the opening is fixed to.</summary>
    public static PlacedBlock? SoffitOver<T>(PlacedOpening<T> placed, Massing massing)
        where T : Opening => FirstSolidAbove(placed, 0, massing);

    /// <summary>
    /// Whether the opening can go straight up by a height, through nothing and with room left over it.
    /// </summary>
    /// <param name="placed">The opening as it is drawn.</param>
    /// <param name="rise">In metres.</param>
    /// <param name="massing">The site's blocks.</param>
    /// <param name="mayLeaveWall">It is a stack, which can go on above its wall. A louver cannot.</param>
    public static bool CanRise<T>(PlacedOpening<T> placed, double rise, Massing massing, bool mayLeaveWall)
        where T : Opening
    {
        if (FirstSolidAbove(placed, rise, massing) is not null)
        {
            return false;
        }

        var needsWall = !mayLeaveWall && Of(placed, massing) == Mounting.Wall;
        var newTop = placed.Centre with { Z = placed.Top + rise };
        return !needsWall || massing.WallAt(newTop, Placer.WallSearchDistance) is not null;
    }

    private static PlacedBlock? FirstSolidAbove<T>(PlacedOpening<T> placed, double rise, Massing massing)
        where T : Opening
    {
        var height = placed.Top - placed.Centre.Z + rise + Headroom;

        // From its centre, and from round its edge, since a slab may cover only part of it.
        var edge = placed.Shape.Hull.Select(corner => placed.Shape.Nearest(corner) - placed.Centre);
        var starts = edge.Prepend(default).Select(offset => placed.Viewpoint + offset.Plan.At(0));
        var inOpenAir = starts.Where(start => massing.SolidContaining(start) is null);
        var crossed = inOpenAir.SelectMany(start => massing.Between(start, start + Point3.Up * height));
        var solids = crossed.Where(crossing => crossing.Block.IsSolid).OrderBy(crossing => crossing.Enter);
        return solids.Select(crossing => crossing.Block).FirstOrDefault();
    }
}
