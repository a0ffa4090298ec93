using Standoff.Geometry;
using Standoff.Quantities;
using Standoff.Reports.Charts;
using Standoff.Sites;

namespace Standoff.Web.Editing;

/// <summary>Pulls the pointer to the grid, to corners and to walls.</summary>
/// <param name="layout">The site.</param>
/// <param name="metresPerPixel">The scale of the view.</param>
/// <param name="isOff">The user has asked for no snapping.</param>
internal sealed class Snapping(Layout layout, double metresPerPixel, bool isOff)
{
    private const double TolerancePixels = 9;
    private const double StepPixels = 4;
    private const double StepPixelsWhenOff = 0.1;

    /// <summary>An opening that is on a wall clings to it, for this many times the tolerance.</summary>
    private const double WallHoldFactor = 2;

    // In metres.
    private const double LeastWallHeight = 0.5;
    private const double JustOutsideWall = 0.05;
    private const double RoofEdgeWidth = 0.01;

    /// <summary>How near the pointer must come to something, in metres.</summary>
    public double Tolerance => TolerancePixels * metresPerPixel;

    /// <summary>A round step in the project's units, a few pixels long.</summary>
    public double Step
    {
        get
        {
            var pixels = isOff ? StepPixelsWhenOff : StepPixels;
            var metresPerUnit = Units.LengthIn(layout.Site.Units).Scale;
            return Axis.RoundStep(pixels * metresPerPixel / metresPerUnit) * metresPerUnit;
        }
    }

    public Point2 ToGrid(Point2 point) => new(ToGrid(point.X), ToGrid(point.Y));

    /// <summary>The nearest corner of a block, if one is near enough; or else the grid.</summary>
    public Point2 ToCorner(Point2 point, Block? except = null)
    {
        if (isOff)
        {
            return ToGrid(point);
        }

        var blocks = layout.Site.Blocks.Where(block => !ReferenceEquals(block, except));
        var corners = blocks.SelectMany(block => block.Footprint.Outline);
        var near = corners.Where(corner => (corner - point).Length < Tolerance).ToList();
        return near.Count > 0 ? near.MinBy(corner => (corner - point).Length) : ToGrid(point);
    }

    /// <summary>Just outside a wall, an opening goes on it. Elsewhere it stands on the roof or the ground.</summary>
    /// <param name="point">The pointer.</param>
    /// <param name="current">The opening where it is; null for a new one.</param>
    public Placement Place(Point2 point, OpeningPosition? current)
    {
        var isOnWall = current is { IsOnWall: true };
        if (NearestWall(point, isOnWall) is { } wall)
        {
            return Placement.At(wall.Plan.X, wall.Plan.Y, HeightOnWall(wall, current));
        }

        var spot = ToGridOffRoofEdges(point);
        var height = current is { IsOnWall: false } standing
            ? standing.HeightAboveSurface
            : NewItems.HeightAboveSurface(layout.Site);
        return Placement.Above(spot.X, spot.Y, height);
    }

    private WallSpot? NearestWall(Point2 point, bool isOnWall)
    {
        var farthest = isOnWall ? WallHoldFactor * Tolerance : Tolerance;
        var usable = WallsAround(point, isOnWall).Where(wall => wall.Distance < farthest && wall.IsTallEnough);
        return usable.MinBy(wall => wall.Distance);
    }

    private IEnumerable<WallSpot> WallsAround(Point2 point, bool isOnWall)
    {
        foreach (var placed in layout.Massing.Near(point, WallHoldFactor * Tolerance))
        {
            // A pointer over a block means its roof, unless the opening is on a wall already.
            var meansRoof = !isOnWall && placed.Prism.Footprint.Contains(point);
            if (placed.Item.Kind == BlockKind.Screen || meansRoof)
            {
                continue;
            }

            foreach (var side in placed.Prism.Footprint.Sides)
            {
                yield return SpotOnWall(placed.Prism, side.Start, side.End, point);
            }
        }
    }

    private WallSpot SpotOnWall(Prism prism, Point2 start, Point2 end, Point2 point)
    {
        var distance = (point.NearestOn(start, end) - point).Length;
        var spot = ToGrid(point).NearestOn(start, end);
        var outward = (end - start).Right.Unit;
        var surfaceOutside = layout.Massing.Surface(spot + outward * JustOutsideWall).Height;
        return new WallSpot(spot, distance, Foot: Math.Max(prism.Base, surfaceOutside), Top: prism.Top.HeightAt(spot));
    }

    // The height that it has on a wall already, if this wall allows; or else about halfway up.
    private double HeightOnWall(WallSpot wall, OpeningPosition? current)
    {
        if (current is { IsOnWall: true } position && wall.Spans(position.Centre.Z))
        {
            return position.Centre.Z;
        }

        var middle = (wall.Foot + wall.Top) / 2;
        var roundMiddle = ToGrid(middle);
        return wall.Spans(roundMiddle) ? roundMiddle : middle;
    }

    // On a roof's very edge, a height could be from the roof or from the ground.
    private Point2 ToGridOffRoofEdges(Point2 point)
    {
        var snapped = ToGrid(point);
        var blocks = layout.Massing.Near(snapped, RoofEdgeWidth);
        var isOnEdge = blocks.Exists(block => block.Prism.Footprint.NearestSide(snapped).Distance < RoofEdgeWidth);
        return isOnEdge ? new Snapping(layout, metresPerPixel, isOff: true).ToGrid(point) : snapped;
    }

    // Adding zero turns a negative zero into a plain one.
    private double ToGrid(double value) => Math.Round(value / Step) * Step + 0.0;

    /// <summary>A place on a wall where an opening could go.</summary>
    /// <param name="Plan">Its position.</param>
    /// <param name="Distance">From the pointer to the wall.</param>
    /// <param name="Foot">The height at which the wall comes out of the ground, or of a lower roof.</param>
    /// <param name="Top">The height of the wall's top.</param>
    private sealed record WallSpot(Point2 Plan, double Distance, double Foot, double Top)
    {
        public bool IsTallEnough => Top > Foot + LeastWallHeight;

        public bool Spans(double height) => height > Foot && height < Top;
    }
}
