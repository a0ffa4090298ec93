using Standoff.Geometry;
using Standoff.Sites;

namespace Standoff.Reports.Figures;

/// <summary>The faces that draw one block in three dimensions: its walls, its parapet's inside, and its roof.</summary>
internal sealed class BlockFaces(PlacedBlock block, Massing massing)
{
    // What a wall stands on is probed from 2% to 98% of the way along it, 5 cm outside it.
    private const int Probes = 9;
    private const double FirstProbe = 0.02;
    private const double ProbeSpacing = 0.12;
    private const double ProbeOffset = 0.05;

    /// <summary>Far enough below a roof, in metres, for a search not to find that roof again.</summary>
    private const double JustBelow = 0.001;

    private Prism Prism => block.Prism;

    private bool IsScreen => block.Kind == BlockKind.Screen;

    public IEnumerable<Face> All() => IsScreen ? Walls() : Walls().Concat(Roof());

    private IEnumerable<Face> Walls()
    {
        foreach (var (start, end) in Prism.Footprint.Sides.Distinct())
        {
            var foot = FootOfWall(start, end);
            yield return WallAbove(start.At(foot), end.At(foot), normal: (end - start).Right.Unit);
            if (Prism.Parapet > 0 && !IsScreen)
            {
                yield return WallAbove(OnRoof(start), OnRoof(end), normal: (start - end).Right.Unit);
            }
        }
    }

    private IEnumerable<Face> Roof()
    {
        var sides = Prism.Footprint.Sides.ToHashSet();
        foreach (var part in PlanOperations.ConvexParts(Prism.Footprint))
        {
            var corners = new List<FaceCorner>();
            foreach (var (i, corner) in part.Index())
            {
                var next = part[(i + 1) % part.Length];
                var startsEdge = Prism.Parapet == 0 && sides.Contains((corner, next));
                corners.Add(new(OnRoof(corner), startsEdge));
            }

            yield return new Face(corners, Prism.Top.Normal, IsScreen: false);
        }
    }

    private Point3 OnRoof(Point2 point) => point.At(Prism.Top.HeightAt(point));

    /// <summary>An upright face from a line up to the top of the block, parapet included.</summary>
    private Face WallAbove(Point3 start, Point3 end, Point2 normal)
    {
        var top = Prism.Top.Raised(Prism.Parapet);
        var aboveStart = start with { Z = top.HeightAt(start.Plan) };
        var aboveEnd = end with { Z = top.HeightAt(end.Plan) };
        List<Point3> outline = [start, end, aboveEnd, aboveStart];
        var corners = outline.ConvertAll(point => new FaceCorner(point, StartsEdge: true));
        return new Face(corners, normal.At(0), IsScreen);
    }

    // A wall starts at the roof that it stands on, so that the foot of it is drawn.
    private double FootOfWall(Point2 start, Point2 end)
    {
        var along = end - start;
        var outward = along.Right.Unit * ProbeOffset;
        var shares = Enumerable.Range(0, Probes).Select(i => FirstProbe + ProbeSpacing * i);
        var lowestRoof = shares.Min(share => SolidHeight(start + along * share + outward, block.LowestTop));
        return Math.Max(Prism.Base, lowestRoof);
    }

    // The highest roof that is solid all the way down: a canopy hides none of the wall beneath it.
    private double SolidHeight(Point2 point, double ceiling)
    {
        var (height, roof) = massing.Surface(point, ceiling);
        if (roof is null)
        {
            return 0;
        }

        var underside = roof.Prism.Base;
        var beneath = SolidHeight(point, Math.Min(underside + Placer.Snap, height - JustBelow));
        var isCanopy = beneath < underside - Placer.Snap;
        return isCanopy ? beneath : height;
    }
}
