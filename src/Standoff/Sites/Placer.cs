using Standoff.Geometry;
using Standoff.Methods;
using Standoff.Quantities;

namespace Standoff.Sites;

/// <summary>Works out where an opening is among the blocks, and what shape it presents.</summary>
internal static class Placer
{
    /// <summary>An opening this far inside a block is taken to be on its surface.</summary>
    public const double Snap = 0.05;

    private const double WallReach = 1;

    /// <returns>Null if it cannot be placed, which is then among the problems if they are wanted.</returns>
    public static PlacedOpening<T>? Place<T>(T opening, Massing massing, ProblemList? problems)
        where T : Opening
    {
        if (Locate(opening, massing, problems) is not { } given)
        {
            return null;
        }

        if (massing.Scene.OntoSurface(given, Snap) is not { } centre)
        {
            var host = massing.Holding(given)?.Block;
            problems?.Add(
                opening,
                "at",
                $"the opening is inside block {host?.Id} (top {host?.Top}); move it onto a wall or above the roof. In at: [x, y, z], z is measured from grade"
            );
            return null;
        }

        var notes = new List<Note>();
        if (centre != given)
        {
            notes.Add(
                new(
                    "moved-onto-surface",
                    $"{opening.Id} was {new Measure((centre - given).Length, Dimension.Size)} inside a block, and was put on its surface."
                )
            );
        }

        var wall = massing.WallAt(centre, WallReach);
        var (surface, roof) = massing.Surface(
            centre.Plan + (wall?.Distance < 0.01 ? wall.Value.Normal * 0.01 : default),
            centre.Z + 0.003
        );
        var shape = Shape(opening, centre, Normal(opening, wall, centre.Z - surface < Snap ? roof : null), notes);
        var aperture = massing.Scene.Expose(shape);
        if (aperture.Parts.Length == 0)
        {
            problems?.Add(opening, "at", $"the opening is shut in between blocks; move it into the open");
            return null;
        }

        var cover = massing
            .Between(centre + aperture.Lift, centre + aperture.Lift + Point3.Up * Bounds.Height.Highest)
            .Find(above => above.Mass.Block.Kind != BlockKind.Screen)
            .Mass;
        return new()
        {
            Item = opening,
            Centre = centre,
            Shape = shape,
            Aperture = aperture,
            Wall = wall,
            Roof = roof,
            Cover = cover,
            SurfaceHeight = surface,
            Notes = notes,
        };
    }

    public static PlacedArea? Place(AreaSource area, Massing massing, ProblemList problems)
    {
        Patch[] shapes =
        [
            .. area.ConvexParts()
                .Select(part => new PolygonPatch(Array.ConvertAll(part, corner => corner.At(area.Elevation.Metres)))),
        ];
        var aperture = massing.Scene.ExposeLevel(shapes);
        if (aperture.Parts.Length > 0)
        {
            return new(area, shapes, aperture);
        }

        problems.Add(
            area,
            "elevation",
            $"the area is wholly inside a block; move it into the open, or give its elevation if it is on a roof"
        );
        return null;
    }

    private static Point3? Locate(Opening opening, Massing massing, ProblemList? problems)
    {
        var (plan, height, isAboveSurface) = opening.At;
        if (!isAboveSurface)
        {
            return plan.At(height.Metres);
        }

        var around = Enumerable
            .Range(0, 8)
            .Select(i => massing.Surface(plan + Point2.Bearing(0.3 + i * Math.PI / 4) * 0.002))
            .OrderBy(surface => surface.Height)
            .ToList();
        var (top, roof) = massing.Surface(plan) is { Mass: not null } beneath ? beneath : around[^1];
        var (place, other) =
            around[^1].Height - around[0].Height > Snap
                ? ($"on the edge of {around[^1].Mass!.Block.Id}", around[0].Height)
                : default;
        for (var mass = roof; place is null && mass is not null; )
        {
            var (floor, next) = massing.Surface(
                plan,
                Math.Min(mass.Prism.Base + Snap, mass.Prism.Top.HeightAt(plan) - 1e-6)
            );
            (place, other) =
                floor + height.Metres + Snap < mass.Prism.Base
                && massing.Holding(plan.At(floor + height.Metres + 0.01)) is null
                    ? ($"where {mass.Block.Id} has open air beneath it", floor)
                    : default;
            mass = next;
        }

        if (place is null)
        {
            return plan.At(top + height.Metres);
        }

        problems?.Add(
            opening,
            "height",
            $"the opening is {place}, so its height could be from {new Length(around[^1].Height)} or from {new Length(other)}; write at: [x, y, z] with z from grade"
        );
        return null;
    }

    // An opening in a wall or roof lies flat in it, even if its stated direction is a little off: otherwise half would be buried.
    private static Point3? Normal(Opening opening, Wall? wall, PlacedBlock? flushWith)
    {
        var stated = opening.Facing?.Normal
            ?? (
                opening is Exhaust { Outlet: not OutletKind.Horizontal } or Intake { Kind: IntakeKind.Skylight }
                    ? Point3.Up
                    : null
            );
        if (wall is { Distance: <= Snap } behind && !(Math.Abs(stated?.Dot(behind.Normal.At(0)) ?? 1) < Math.Sqrt(0.5)))
        {
            return behind.Normal.At(0);
        }

        return stated == Point3.Up && flushWith is not null ? flushWith.Prism.Top.Normal : stated;
    }

    private static Patch Shape(Opening opening, Point3 centre, Point3? facing, List<Note> notes)
    {
        double width = (opening.Size?.Width ?? opening.Diameter)?.Metres ?? 0,
            height = (opening.Size?.Height ?? opening.Diameter)?.Metres ?? 0;
        if (width == 0)
        {
            return Patch.Point(centre);
        }

        if (facing is not { } normal)
        {
            notes.Add(
                new(
                    "orientation-unknown",
                    $"{opening.Id} has no facing, so it is taken as upright and turned whichever way is nearest."
                )
            );
            return new RoundPatch(centre, Point3.Up, width / 2, height / 2);
        }

        if (opening.Size is null)
        {
            return new RoundPatch(centre, normal, width / 2);
        }

        var (across, rising) = normal.Perpendiculars();
        if (normal.Z > 0)
        {
            if (opening.Rotation is not { } rotation)
            {
                notes.Add(
                    new(
                        "orientation-unknown",
                        $"{opening.Id} has no rotation, so it is taken as turned whichever way is nearest."
                    )
                );
                return new RoundPatch(centre, normal, double.Hypot(width, height) / 2);
            }

            across = Point2.Bearing(rotation.Radians).At(0).Cross(normal).Unit;
            rising = normal.Cross(across);
        }

        return Patch.Rectangle(centre, across * (width / 2), rising * (height / 2));
    }
}
