using Standoff.Geometry;
using Standoff.Sites;

namespace Standoff.Remedies.Maps;

/// <summary>Judges one opening in place after place, against all that it would be paired with. For one thread.</summary>
internal sealed class QuickOpeningCheck<T>
    where T : Opening
{
    private readonly Layout layout;
    private readonly T opening;
    private readonly List<(
        Point3 Centre,
        double Range,
        QuickPairCheck Screen,
        Func<PlacedOpening<T>, QuickPairCheck, bool> Passes
    )> others = [];
    private readonly double size;
    private PlacedOpening<T>? previous;

    public QuickOpeningCheck(Layout layout, T opening)
    {
        (this.layout, this.opening) = (layout, opening);
        size = opening.Size is { } rectangle
            ? double.Hypot(rectangle.Width.Metres, rectangle.Height.Metres)
            : opening.Diameter?.Metres ?? 0;
        if (opening is Exhaust exhaust)
        {
            var range = QuickPairCheck.Range(layout.Site, exhaust);
            others.AddRange(
                layout.Intakes.Select(intake =>
                    Entry(intake.Shape, range, (placed, screen) =>
                        screen.Passes((placed as PlacedOpening<Exhaust>)!, intake)
                    )
                )
            );
            return;
        }

        foreach (var outlet in layout.Exhausts.Where(outlet => QuickPairCheck.CanPass(outlet.Item)))
        {
            var range =
                outlet.Item.Equipment is not null && outlet.Item.Equipment == opening.Equipment
                    ? double.PositiveInfinity
                    : QuickPairCheck.Range(layout.Site, outlet.Item);
            others.Add(
                Entry(outlet.Shape, range, (placed, screen) =>
                    screen.Passes(outlet, (placed as PlacedOpening<Intake>)!)
                )
            );
        }

        foreach (var area in layout.Areas)
        {
            var range = QuickPairCheck.CodeRange(layout.Site);
            others.Add(
                (default, double.PositiveInfinity, new(layout), (placed, screen) =>
                    area.Shapes.All(shape => (shape.Nearest(placed.Centre) - placed.Centre).Plan.Length > range + size)
                    || screen.Passes(area, (placed as PlacedOpening<Intake>)!)
                )
            );
        }

        // The farthest-reaching source settles the most places.
        others.Sort(
            (a, b) =>
                double.IsFinite(a.Range) == double.IsFinite(b.Range)
                    ? b.Range.CompareTo(a.Range)
                    : a.Range.CompareTo(b.Range)
        );
    }

    public MapCell At(Point3 centre)
    {
        PlacedOpening<T>? placed = null;
        foreach (var (other, range, screen, passes) in others)
        {
            if ((other - centre).Plan.Length > range)
            {
                continue;
            }

            if (placed is null && (placed = Place(centre)) is null)
            {
                return MapCell.None;
            }

            if (!passes(placed, screen))
            {
                return MapCell.KeepOut;
            }
        }

        return MapCell.Allowed;
    }

    private PlacedOpening<T>? Place(Point3 centre)
    {
        var placed = Placer.Place(
            (T)((Opening)opening with { At = Placement.At(centre.X, centre.Y, centre.Z) }),
            layout.Massing,
            null
        );
        var scene = layout.Massing.Scene;
        var step =
            placed is { IsWhole: true }
            && previous is { IsWhole: true }
            && previous.Shape.GetType() == placed.Shape.GetType()
            && (size == 0 || (placed.Wall, previous.Wall) is (null, null))
            && !scene.IsBlocked(previous.Eye - scene.Origin, placed.Eye - scene.Origin)
                ? (placed.Centre - previous.Centre).Length
                : double.PositiveInfinity;
        foreach (var other in others)
        {
            other.Screen.Moved(step);
        }

        return previous = placed;
    }

    private (Point3, double, QuickPairCheck, Func<PlacedOpening<T>, QuickPairCheck, bool>) Entry(
        Patch shape,
        double range,
        Func<PlacedOpening<T>, QuickPairCheck, bool> passes
    ) => (shape.Centre, range + shape.Reach + size, new(layout), passes);
}
