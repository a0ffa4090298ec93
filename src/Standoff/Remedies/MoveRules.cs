using Standoff.Geometry;
using Standoff.Sites;

namespace Standoff.Remedies;

/// <summary>
/// Where an opening can be built, whatever its pairs: in an allowed area, on its own roof, wall or soffit,
/// and with its setback.
/// </summary>
internal sealed class MoveRules<T>(Layout layout, PlacedOpening<T> drawn)
    where T : Opening
{
    /// <summary>
    /// In metres: a point this near an area's edge is in it, and a top this near a roof is level with it.
    /// </summary>
    private const double Tolerance = 1e-6;

    /// <summary>Lets a place exactly one setback from an edge survive rounding.</summary>
    private const double Rounding = 1e-9;

    /// <summary>
    /// Two walls are one face if the cosine of the angle between them is over this, which is about 2.6°.
    /// </summary>
    private const double SameFaceCosine = 0.999;

    /// <summary>Their distances from the opening must also agree to within this, in metres.</summary>
    private const double SameFaceOffset = 0.01;

    /// <summary>
    /// In metres: how high above the ground or roof an opening in a wall is put, unless it is lower now.
    /// </summary>
    private const double LeastHeightOnWall = 0.3;

    private readonly double setback = layout.Site.Limits.Setback.Metres;
    private readonly Mounting mounting = Mountings.Of(drawn, layout.Massing);

    private readonly IReadOnlyList<Footprint> allowedAreas = drawn.Item.AllowedArea is { } own
        ? [own]
        : layout.Site.Limits.AllowedAreas;

    public bool IsInAllowedArea(Point2 point) =>
        allowedAreas.Count == 0
        || allowedAreas.Any(area => area.Contains(point) || area.NearestSide(point).Distance < Tolerance);

    public bool Fits(PlacedOpening<T> moved)
    {
        if (IsTooNearAny(moved, layout.Exhausts) || IsTooNearAny(moved, layout.Intakes))
        {
            return false;
        }

        // No block may cut into it.
        if (drawn.IsWhole && !moved.IsWhole)
        {
            return false;
        }

        return mounting switch
        {
            Mounting.Wall => drawn.Wall is { } wall && FitsOnWall(moved, wall),
            Mounting.Soffit => FitsOnSoffit(moved),
            _ => FitsOnRoof(moved),
        };
    }

    private static double RadiusInPlan(PlacedOpening<T> placed) =>
        placed.Shape.Hull.Max(corner => (placed.Shape.Nearest(corner) - placed.Centre).Plan.Length);

    private bool IsTooNearAny<TOther>(PlacedOpening<T> moved, PlacedOpening<TOther>[] others)
        where TOther : Opening
    {
        foreach (var other in others)
        {
            var apart = (other.Shape.Centre - moved.Centre).Length;
            if (other.Item.Id != moved.Item.Id && apart < other.Shape.Reach + moved.Shape.Reach + setback)
            {
                return true;
            }
        }

        return false;
    }

    // Its corners, and a setback to each side, must all be on the same face.
    private bool FitsOnWall(PlacedOpening<T> moved, Wall wall)
    {
        var sideways = wall.Normal.Right.At(0) * (setback + RadiusInPlan(moved));
        var leastHeight = Math.Clamp(drawn.Bottom - drawn.SurfaceHeight, Tolerance, LeastHeightOnWall);
        return moved.Bottom - moved.SurfaceHeight >= leastHeight - Rounding
            && !FacesWallCloseBy(moved, wall, sideways)
            && IsOnFace(moved.Centre + sideways, wall)
            && IsOnFace(moved.Centre - sideways, wall)
            && IsOnFace(moved.Centre with { Z = moved.Top }, wall)
            && IsOnFace(moved.Centre with { Z = moved.Bottom }, wall);
    }

    private bool FacesWallCloseBy(PlacedOpening<T> moved, Wall wall, Point3 sideways)
    {
        var inFront = moved.Viewpoint + wall.Normal.At(0) * (setback / 2);
        var crossed = layout.Massing.Between(inFront - sideways, inFront + sideways);
        return crossed.Concat(layout.Massing.Between(moved.Viewpoint, inFront)).Any(crossing => crossing.Block.IsSolid);
    }

    // A balcony is often narrower than two setbacks, so there it need only be as far from an edge as it is now.
    private bool FitsOnSoffit(PlacedOpening<T> moved)
    {
        var soffit = Mountings.SoffitOver(drawn, layout.Massing);
        if (soffit is null || Mountings.SoffitOver(moved, layout.Massing) != soffit || moved.IsOnWall)
        {
            return false;
        }

        var outline = soffit.Prism.Footprint;
        var clearance = Math.Min(setback + RadiusInPlan(moved), outline.NearestSide(drawn.Centre.Plan).Distance);
        return outline.NearestSide(moved.Centre.Plan).Distance >= clearance - Rounding;
    }

    private bool IsOnFace(Point3 point, Wall wall) =>
        layout.Massing.WallAt(point, Placer.WallSearchDistance) is { } behind
        && behind.Block == wall.Block
        && behind.Normal.Dot(wall.Normal) > SameFaceCosine
        && Math.Abs(behind.Distance - wall.Distance) < SameFaceOffset;

    // A road or a dock is no place for a stack or an intake.
    private bool StandsInArea(PlacedOpening<T> moved)
    {
        var foot = moved.Centre with { Z = moved.SurfaceHeight };
        var shapes = layout.Areas.SelectMany(area => area.Shapes);
        return shapes.Any(shape => (shape.Nearest(foot) - foot).Length < setback + RadiusInPlan(moved));
    }

    // It stays in the open on its own roof, clear of that roof's edges and of the walls of any block as tall or taller.
    private bool FitsOnRoof(PlacedOpening<T> moved)
    {
        if (moved.Roof != drawn.Roof || moved.Cover is not null || StandsInArea(moved))
        {
            return false;
        }

        var centre = moved.Centre.Plan;
        var clearance = setback + RadiusInPlan(moved);
        return layout.Massing.Near(centre, clearance).TrueForAll(block => IsLower(block) || IsClearOf(block));

        bool IsLower(PlacedBlock block) => block.HighestTop < moved.SurfaceHeight - Tolerance;

        bool IsClearOf(PlacedBlock block) => block.Prism.Footprint.NearestSide(centre).Distance >= clearance - Rounding;
    }
}
