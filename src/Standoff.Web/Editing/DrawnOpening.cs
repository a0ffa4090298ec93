using Standoff.Geometry;
using Standoff.Sites;

namespace Standoff.Web.Editing;

/// <summary>Where an opening stands among the blocks, in metres.</summary>
internal readonly record struct OpeningPosition(Point3 Centre, bool IsOnWall, double HeightAboveSurface);

/// <summary>An exhaust or an intake that is on the plan.</summary>
/// <param name="Item">The exhaust or intake.</param>
/// <param name="Position">Where it stands.</param>
/// <param name="Host">The block whose wall or roof it is on; null for the ground.</param>
internal sealed record DrawnOpening(Opening Item, OpeningPosition Position, Block? Host)
{
    public static IEnumerable<DrawnOpening> AllIn(Layout layout) =>
        layout.DrawnExhausts.Select(Of).Concat(layout.Intakes.Select(Of));

    public double DistanceInPlan(Point2 point) => (Position.Centre.Plan - point).Length;

    private static DrawnOpening Of<T>(PlacedOpening<T> placed)
        where T : Opening
    {
        var position = new OpeningPosition(placed.Centre, placed.IsOnWall, placed.HeightAboveSurface);
        var host = placed.IsOnWall ? placed.Wall?.Block : placed.Roof;
        return new DrawnOpening(placed.Item, position, host?.Item);
    }
}
