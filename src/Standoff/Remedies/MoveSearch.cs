using Standoff.Geometry;
using Standoff.Methods;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Remedies;

/// <summary>Finds the nearest acceptable place for an opening on its own roof or wall, on a grid of buildable steps.</summary>
internal sealed class MoveSearch<T>(OpeningRecheck trial, PlacedOpening<T> drawn)
    where T : Opening
{
    /// <summary>How far an opening that stands on the ground may be moved.</summary>
    private const double OnGround = 30;

    /// <summary>The first pass tries about this many places, and never closer than every fifth step.</summary>
    private const int CoarsePlaces = 2500;

    private readonly Site site = trial.Layout.Site;
    private readonly double step = BuildableSizes.Distance(trial.Layout.Site.Units);

    public Change? Nearest(T opening, Func<PlacedOpening<T>, bool> isAcceptable)
    {
        var (first, second, across, along) = Axes();
        var stride = Math.Max(5, (int)Math.Ceiling(Math.Sqrt(across.Length * along.Length / CoarsePlaces) / step));
        var coarse = from i in Multiples(across, stride) from j in Multiples(along, stride) select (I: i, J: j);
        var tried = new Dictionary<(int, int), PlacedOpening<T>?>();
        (int I, int J)? best = null;
        foreach (var place in coarse.OrderBy(Steps))
        {
            if (best is { } found && Steps(place) > Steps(found) + 1.5 * stride)
            {
                break;
            }

            if (Try(place) is not null)
            {
                var around =
                    from i in Enumerable.Range(place.I - stride, 2 * stride + 1)
                    from j in Enumerable.Range(place.J - stride, 2 * stride + 1)
                    select (I: i, J: j);
                best = around
                    .Where(near => best is null || Steps(near) < Steps(best.Value))
                    .OrderBy(Steps)
                    .Cast<(int, int)?>()
                    .FirstOrDefault(near => Try(near!.Value) is not null)
                    ?? best;
            }
        }

        return best is { } chosen ? Describe(Try(chosen)!) : null;

        PlacedOpening<T>? Try((int I, int J) place)
        {
            if (!tried.TryGetValue(place, out var placed))
            {
                var move = (first * place.I + second * place.J) * step;

                // On a sloped roof it keeps its height above the roof, however that was written.
                var climb =
                    opening.At.IsAboveSurface || drawn.IsOnWall || drawn.Roof is null
                        ? 0
                        : drawn.Roof.Prism.Top.HeightAt(drawn.Centre.Plan + move.Plan)
                            - drawn.Roof.Prism.Top.HeightAt(drawn.Centre.Plan);
                var at = opening.At with
                {
                    Plan = drawn.Centre.Plan + move.Plan,
                    Height = new(opening.At.Height.Metres + move.Z + climb),
                };
                placed =
                    at.Height.Metres >= 0 && IsAllowed(at.Plan)
                        ? trial.Place((T)((Opening)opening with { At = at }))
                        : null;
                tried[place] = placed = placed is not null && Fits(placed) && isAcceptable(placed) ? placed : null;
            }

            return placed;
        }

        static double Steps((int I, int J) place) => double.Hypot(place.I, place.J);
    }

    private IEnumerable<int> Multiples(Interval range, int stride) =>
        Enumerable
            .Range((int)Math.Ceiling(range.From / step / stride), (int)(range.Length / step / stride) + 1)
            .Select(i => i * stride);

    // On a roof the axes are the plan's; on a wall, along it and up it.
    private (Point3 First, Point3 Second, Interval Across, Interval Along) Axes()
    {
        var here = drawn.Centre;
        if (drawn is { IsOnWall: true, Wall: var (wall, normal, _) })
        {
            var (min, max) = wall.Prism.Footprint.Extent(here.Plan, normal.Right);
            var heights = drawn.Item.Locks.HasFlag(Locks.Height)
                ? default
                : new Interval(drawn.SurfaceHeight - here.Z, wall.HighestTop - here.Z);
            return (normal.Right.At(0), heights == default ? default : Point3.Up, new(min, max), heights);
        }

        return (new(1, 0, 0), new(0, 1, 0), Span(new(1, 0)), Span(new(0, 1)));

        Interval Span(Point2 axis) =>
            drawn.Roof?.Prism.Footprint.Extent(here.Plan, axis) is var (from, to)
                ? new(from, to)
                : new(-OnGround, OnGround);
    }

    private bool IsAllowed(Point2 point) =>
        (drawn.Item.AllowedArea is { } own ? [own] : site.Limits.AllowedAreas) is var areas
        && (areas.Count == 0 || areas.Any(area => area.Contains(point) || area.NearestSide(point).Distance < 1e-6));

    private bool Fits(PlacedOpening<T> placed)
    {
        var (layout, setback) = (trial.Layout, site.Limits.Setback.Metres);
        var others = layout
            .Exhausts.Select(other => (other.Item.Id, other.Shape))
            .Concat(layout.Intakes.Select(other => (other.Item.Id, other.Shape)));
        if (
            others.Any(other =>
                other.Id != placed.Item.Id
                && (other.Shape.Centre - placed.Centre).Length < other.Shape.Reach + placed.Shape.Reach + setback
            )
        )
        {
            return false;
        }

        if (drawn is { IsOnWall: true, Wall: var (wall, normal, offset) })
        {
            // Its corners, and a setback to each side, must all be on the same face.
            var beside = normal.Right.At(0) * (setback + Radius(placed));
            return placed.Bottom > placed.SurfaceHeight
                && new[] { placed.Centre + beside, placed.Centre - beside, placed.Centre with { Z = placed.Top } }.All(
                    point =>
                        layout.Massing.WallAt(point, 1) is { } behind
                        && behind.Mass == wall
                        && behind.Normal.Dot(normal) > 0.999
                        && Math.Abs(behind.Distance - offset) < 0.01
                );
        }

        var clear = setback + Radius(placed);
        return placed.Roof == drawn.Roof
            && placed.Cover is null
            && layout
                .Massing.Near(placed.Centre.Plan, clear)
                .All(mass =>
                    mass.HighestTop < placed.SurfaceHeight - 1e-6
                    || mass.Prism.Footprint.NearestSide(placed.Centre.Plan).Distance >= clear - 1e-9
                );

        static double Radius(PlacedOpening<T> placed) =>
            placed.Shape.Hull.Max(corner => (placed.Shape.Nearest(corner) - placed.Centre).Plan.Length);
    }

    private Change Describe(PlacedOpening<T> placed)
    {
        var (id, to, distance) = (
            placed.Item.Id,
            placed.Centre,
            new Length(
                (placed.Centre - drawn.Centre with { Z = drawn.IsOnWall ? drawn.Centre.Z : placed.Centre.Z }).Length
            )
        );
        FormattableString height = drawn.IsOnWall
            ? $", {new BuildDimension(to.Z)} above grade"
            : (FormattableString)$"";
        var text = new Note(
            "move",
            $"Move {id} {distance} {(drawn.IsOnWall ? "on its wall" : drawn.Roof is null ? "on the ground" : "on its roof")}, to {new Position(to.X, to.Y)}{height}."
        );
        return new(placed.Item is Intake ? RemedyKind.MoveIntake : RemedyKind.Move, placed.Item, text)
        {
            Distance = distance,
            To = to,
        };
    }
}
