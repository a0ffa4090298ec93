using Standoff.Geometry;
using Standoff.Quantities;
using Standoff.Reports.Charts;
using Standoff.Sites;

namespace Standoff.Web.Editing;

/// <summary>Pulls the pointer to the grid, to corners and to walls.</summary>
/// <param name="layout">The site.</param>
/// <param name="pixel">A pixel's length, in metres.</param>
/// <param name="isFree">The user has asked for no snapping.</param>
internal sealed class Snapping(Layout layout, double pixel, bool isFree)
{
    /// <summary>How near the pointer must come to something, in metres.</summary>
    public double Reach => 9 * pixel;

    /// <summary>A round step in the project's units, a few pixels long.</summary>
    public double Step =>
        Units.LengthIn(layout.Site.Units).Scale is var unit
            ? Axis.RoundStep((isFree ? 0.1 : 4) * pixel / unit) * unit
            : 0;

    public Point2 ToGrid(Point2 point) => new(ToGrid(point.X), ToGrid(point.Y));

    public Point2 ToCorner(Point2 point, object? except = null) =>
        layout
            .Site.Blocks.Where(block => !isFree && !ReferenceEquals(block, except))
            .SelectMany(block => block.Footprint.Outline)
            .Where(corner => (corner - point).Length < Reach)
            .OrderBy(corner => (corner - point).Length)
            .DefaultIfEmpty(ToGrid(point))
            .First();

    /// <summary>Just outside a wall, an opening goes on it. Anywhere else it stands on the roof or the ground.</summary>
    /// <param name="point">The pointer.</param>
    /// <param name="now">The opening where it is; null for a new one.</param>
    public Placement Place(Point2 point, (Point3 Centre, bool IsOnWall, double Height)? now)
    {
        var walls =
            from mass in layout.Massing.Near(point, 2 * Reach)
            where
                mass.Block.Kind != BlockKind.Screen && (now?.IsOnWall == true || !mass.Prism.Footprint.Contains(point))
            from side in mass.Prism.Footprint.Sides
            let distance = (point.NearestOn(side.Start, side.End) - point).Length
            let spot = ToGrid(point).NearestOn(side.Start, side.End)
            let top = mass.Prism.Top.HeightAt(spot)
            let foot = Math.Max(
                mass.Prism.Base,
                layout.Massing.Surface(spot + (side.End - side.Start).Right.Unit * 0.05).Height
            )
            where distance < (now?.IsOnWall == true ? 2 : 1) * Reach && top > foot + 0.5
            orderby distance
            select Placement.At(
                spot.X,
                spot.Y,
                now is ({ Z: var z }, true, _) && z > foot && z < top ? z
                    : ToGrid((foot + top) / 2) is var middle && middle > foot && middle < top ? middle
                    : (foot + top) / 2
            );
        var grid = ToGrid(point);

        // On a roof's very edge, a height could be from the roof or from the ground.
        var clear = layout
            .Massing.Near(grid, 0.01)
            .Exists(mass => mass.Prism.Footprint.NearestSide(grid).Distance < 0.01)
            ? new Snapping(layout, pixel, isFree: true).ToGrid(point)
            : grid;
        return walls
            .DefaultIfEmpty(
                Placement.Above(
                    clear.X,
                    clear.Y,
                    now is (_, false, var height) ? height : ItemEdits.Round(layout.Site, 1, 3)
                )
            )
            .First();
    }

    private double ToGrid(double value) => Math.Round(value / Step) * Step + 0.0;
}
