using Standoff.Geometry;

namespace Standoff.Sites;

/// <summary>
/// A courtyard, light well, alley or roof well, as a section between two walls that face each other. It is found by
/// looking round from a point, so it does not matter whether it was drawn as a hole, a parapet or several blocks.
/// </summary>
/// <param name="Width">Between the walls, in metres.</param>
/// <param name="Depth">From the floor to the top of the lower wall, in metres.</param>
/// <param name="IsSolid">Neither wall is a porous screen.</param>
/// <param name="IsCovered">It has a roof over its middle.</param>
internal sealed record Enclosure(double Width, double Depth, bool IsSolid, bool IsCovered)
{
    /// <summary>In metres. A lower wall is a parapet or a casing, and counts only as a nearby wall.</summary>
    private const double LeastDepth = 2;

    /// <summary>
    /// In depths. The wind comes down to the floor of a wider space, about ten heights behind a wall.
    /// </summary>
    private const double GreatestWidth = 10;

    /// <summary>Walls face each other if they are within a little over 60° of parallel, as in a triangle.</summary>
    private const double Facing = -0.45;

    /// <summary>
    /// In metres. A point on a wall looks round from this far out, so that it can see along the wall.
    /// </summary>
    private const double StandOff = 0.1;

    /// <summary>
    /// A section is also tried this far to each side, in metres, since it may fall on a gap in a wall.
    /// </summary>
    private const double SideStep = 2;

    /// <summary>
    /// Along its length an enclosure may widen to this multiple, and lower to this share of its depth.
    /// </summary>
    private const double Widening = 1.5;
    private const double Lowering = 0.5;

    /// <summary>In metres: the deepest overhang or arcade from under which a point looks round outside.</summary>
    private const double DeepestOverhang = 6;

    private const int Directions = 36;

    /// <summary>Deeper than it is wide, or roofed: the wind skims over it, and hardly changes its air.</summary>
    public bool IsDeep => IsSolid && (Depth > Width || IsCovered);

    /// <summary>The deepest enclosure, for its width, whose walls stand above a point.</summary>
    public static Enclosure? Around(Massing massing, Point3 point)
    {
        var eye = point.Plan;
        var behind = massing.WallAt(point, StandOff);
        if (behind is { } wall)
        {
            eye += wall.Normal * (StandOff - wall.Distance);
        }

        eye = OutFromUnderOverhangs(massing, eye.At(point.Z));
        var floor = massing.Surface(eye, point.Z + Placer.Snap).Height;

        // What is beneath a point on a wall may be only a balcony, and the floor as low as the ground.
        var lowestFloor = behind is null ? floor : 0;
        var blocks = massing.All.Where(block => CouldEnclose(block, eye.At(point.Z), lowestFloor)).ToList();
        if (blocks.Count == 0)
        {
            return null;
        }

        var walls = new WallScanner(blocks, point.Z);
        Enclosure? deepest = null;
        foreach (var axis in WallNormals(walls, eye))
        {
            var found = Across(eye, axis)
                ?? Across(eye + axis.Right * SideStep, axis)
                ?? Across(eye - axis.Right * SideStep, axis);
            if (found is not null && (deepest is null || found.Severity > deepest.Severity))
            {
                deepest = found;
            }
        }

        return deepest;

        Enclosure? Across(Point2 origin, Point2 axis) => Section(massing, walls, origin.At(point.Z), axis, floor);
    }

    // A deep enclosure outranks any that is not.
    private double Severity => IsDeep ? 1 + Depth / Width : Math.Min(1, Depth / Width);

    // Where an upper storey stands out over a lower one, it is the upper wall that makes the enclosure.
    private static Point2 OutFromUnderOverhangs(Massing massing, Point3 point)
    {
        var eye = point.Plan;
        foreach (var block in massing.Near(eye, DeepestOverhang).OrderBy(block => block.Prism.Base))
        {
            var prism = block.Prism;
            var isOverhead =
                block.IsSolid && prism.Top.HeightAt(eye) > point.Z + Placer.Snap && prism.Footprint.Contains(eye);
            if (!isOverhead)
            {
                continue;
            }

            var edge = prism.Footprint.NearestSide(eye);
            var outside = eye + edge.Normal * (edge.Distance + StandOff);
            var isAcrossWall = massing
                .Between(eye.At(point.Z), outside.At(point.Z))
                .Exists(crossing => crossing.Block != block);
            if (edge.Distance <= DeepestOverhang && !isAcrossWall)
            {
                eye = outside;
            }
        }

        return eye;
    }

    private static bool CouldEnclose(PlacedBlock block, Point3 eye, double floor)
    {
        var farthest = Math.Max(GreatestWidth * (block.ParapetTop - floor), block.ParapetTop);
        return block.ParapetTop > eye.Z && (block.Middle - eye.Plan).Length - block.Radius <= farthest;
    }

    // Sections are taken square to the walls in view, so that turning the site changes nothing.
    private static List<Point2> WallNormals(WallScanner walls, Point2 eye)
    {
        var normals = new List<Point2>();
        for (var i = 0; i < Directions; i++)
        {
            foreach (var hit in walls.Along(eye, Point2.Bearing(Math.Tau * (i + 0.5) / Directions)))
            {
                if (!normals.Exists(known => Math.Abs(known.Dot(hit.Normal)) > 0.999))
                {
                    normals.Add(hit.Normal);
                }
            }
        }

        return normals;
    }

    private static Enclosure? Section(Massing massing, WallScanner walls, Point3 origin, Point2 axis, double floorAtEye)
    {
        Enclosure? deepest = null;
        var behind = walls.Along(origin.Plan, axis * -1);
        foreach (var front in walls.Along(origin.Plan, axis))
        {
            foreach (var back in behind.Where(back => back.Normal.Dot(front.Normal) < Facing))
            {
                var middle = origin.Plan + axis * ((front.Distance - back.Distance) / 2);
                var floor = Math.Min(floorAtEye, massing.Surface(middle, origin.Z + Placer.Snap).Height);
                var rim = Math.Min(front.Top, back.Top);
                var isSolid = front.Block.IsSolid && back.Block.IsSolid;
                var isCovered = IsUnderRoof(massing, middle.At(origin.Z), rim);
                var section = new Enclosure(front.Distance + back.Distance, rim - floor, isSolid, isCovered);
                var holdsAir =
                    section.Depth >= LeastDepth && section.Width > 0 && section.Width <= GreatestWidth * section.Depth;
                var isDeeper = deepest is null || section.Severity > deepest.Severity;
                if (holdsAir && isDeeper && section.IsLongEnough(walls, middle, axis, floor))
                {
                    deepest = section;
                }
            }
        }

        return deepest;
    }

    private static bool IsUnderRoof(Massing massing, Point3 point, double rim) =>
        massing
            .Near(point.Plan, 0)
            .Exists(block =>
                block.IsSolid
                && block.Prism.Base > point.Z
                && block.Prism.Base <= rim + WallScanner.LargestGap
                && block.Prism.Footprint.Contains(point.Plan)
            );

    // The walls must run on for about half the width. Two columns, or a shallow recess, enclose nothing.
    private bool IsLongEnough(WallScanner walls, Point2 middle, Point2 axis, double floor)
    {
        double[] offsets = [-0.5, -0.25, 0.25, 0.5];
        return offsets.Count(offset => IsWalled(middle + axis.Right * (offset * Width))) >= 2;

        bool IsWalled(Point2 origin) =>
            DistanceToWall(origin, axis) + DistanceToWall(origin, axis * -1) <= Widening * Width;

        double DistanceToWall(Point2 origin, Point2 direction)
        {
            var highEnough = walls.Along(origin, direction).Where(hit => hit.Top >= floor + Lowering * Depth);
            return highEnough.Select(hit => hit.Distance).FirstOrDefault(double.PositiveInfinity);
        }
    }
}
