using Standoff.Geometry;
using Standoff.Sites;

namespace Standoff.Remedies.Maps;

/// <summary>Judges one opening in place after place, against all that it would be paired with. For one thread.</summary>
internal sealed class PlaceScreen<T>
    where T : Opening
{
    private readonly Layout layout;
    private readonly T opening;
    private readonly List<(
        Point3 Centre,
        double Range,
        PairScreen Screen,
        Func<Placed<T>, PairScreen, bool> Passes
    )> others = [];
    private readonly double size;
    private Placed<T>? previous;

    public PlaceScreen(Layout layout, T opening)
    {
        (this.layout, this.opening) = (layout, opening);
        size = opening.Size is { } rectangle
            ? double.Hypot(rectangle.Width.Metres, rectangle.Height.Metres)
            : opening.Diameter?.Metres ?? 0;
        if (opening is Exhaust exhaust)
        {
            var range = PairScreen.Range(layout.Site, exhaust);
            others.AddRange(
                layout.Intakes.Select(intake =>
                    Entry(intake.Shape, range, (placed, screen) => screen.Passes((placed as Placed<Exhaust>)!, intake))
                )
            );
            return;
        }

        foreach (var outlet in layout.Exhausts.Where(outlet => PairScreen.CanPass(outlet.Item)))
        {
            var range =
                outlet.Item.Equipment is not null && outlet.Item.Equipment == opening.Equipment
                    ? double.PositiveInfinity
                    : PairScreen.Range(layout.Site, outlet.Item);
            others.Add(
                Entry(outlet.Shape, range, (placed, screen) => screen.Passes(outlet, (placed as Placed<Intake>)!))
            );
        }

        foreach (var area in layout.Areas)
        {
            var range = PairScreen.CodeRange(layout.Site);
            others.Add(
                (default, double.PositiveInfinity, new(layout), (placed, screen) =>
                    area.Shapes.All(shape => (shape.Nearest(placed.Centre) - placed.Centre).Plan.Length > range + size)
                    || screen.Passes(area, (placed as Placed<Intake>)!)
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
        Placed<T>? placed = null;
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

    private Placed<T>? Place(Point3 centre)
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

    private (Point3, double, PairScreen, Func<Placed<T>, PairScreen, bool>) Entry(
        Patch shape,
        double range,
        Func<Placed<T>, PairScreen, bool> passes
    ) => (shape.Centre, range + shape.Reach + size, new(layout), passes);
}
