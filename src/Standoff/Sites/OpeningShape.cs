using Standoff.Geometry;
using Standoff.Methods;

namespace Standoff.Sites;

/// <summary>Works out which way an opening faces, and what shape it presents.</summary>
internal static class OpeningShape
{
    private static readonly double Cosine45Degrees = Math.Sqrt(0.5);

    /// <summary>
    /// An opening in a wall or roof lies flat in it, even if its stated direction is a little off: otherwise half would
    /// be buried.
    /// </summary>
    /// <returns>Null if it could face any way.</returns>
    public static Point3? Normal(Opening opening, Wall? wall, PlacedBlock? flushRoof)
    {
        var stated = StatedNormal(opening);
        if (wall is { Distance: <= Placer.Snap } behind)
        {
            var outward = behind.Normal.At(0);
            var facesAlongWall = stated is { } direction && Math.Abs(direction.Dot(outward)) < Cosine45Degrees;
            if (!facesAlongWall)
            {
                return outward;
            }
        }

        return stated == Point3.Up && flushRoof is not null ? flushRoof.Prism.Top.Normal : stated;
    }

    /// <summary>Where the orientation is not known, the shape covers every one, and a note says so.</summary>
    public static Patch Of(Opening opening, Point3 centre, Point3? facing, List<Note> notes)
    {
        var width = (opening.Size?.Width ?? opening.Diameter)?.Metres ?? 0;
        var height = (opening.Size?.Height ?? opening.Diameter)?.Metres ?? 0;
        if (width == 0)
        {
            return Patch.Point(centre);
        }

        if (facing is not { } normal)
        {
            notes.Add(NoFacing(opening));
            return new RoundPatch(centre, Point3.Up, width / 2, height / 2);
        }

        if (opening.Size is null)
        {
            return new RoundPatch(centre, normal, width / 2);
        }

        var (across, rising) = normal.Perpendiculars();
        var facesUp = normal.Z > 0;
        if (facesUp)
        {
            if (opening.Rotation is not { } rotation)
            {
                notes.Add(NoRotation(opening));
                return new RoundPatch(centre, normal, double.Hypot(width, height) / 2);
            }

            across = Point2.Bearing(rotation.Radians).At(0).Cross(normal).Unit;
            rising = normal.Cross(across);
        }

        return Patch.Rectangle(centre, across * (width / 2), rising * (height / 2));
    }

    private static Point3? StatedNormal(Opening opening)
    {
        if (opening.Facing is { } facing)
        {
            return facing.Normal;
        }

        var isLevel = opening is Exhaust { Outlet: not OutletKind.Horizontal } or Intake { Kind: IntakeKind.Skylight };
        return isLevel ? Point3.Up : null;
    }

    private static Note NoFacing(Opening opening) =>
        new(
            "orientation-unknown",
            $"{opening.Id} has no facing, so it is taken as upright and turned whichever way is nearest."
        );

    private static Note NoRotation(Opening opening) =>
        new("orientation-unknown", $"{opening.Id} has no rotation, so it is taken as turned whichever way is nearest.");
}
