using Standoff.Geometry;
using Standoff.Methods;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Remedies;

/// <summary>
/// Finds the nearest acceptable place for an opening on its own roof, wall or soffit, on a grid of buildable steps. It
/// tries a coarse grid from the nearest place outward, and every step round each coarse place that is acceptable.
/// </summary>
/// <param name="recheck">Places the opening among the blocks.</param>
/// <param name="drawn">The opening as it is drawn.</param>
/// <param name="opening">The same, with any changes that come before the move.</param>
/// <param name="isAcceptable">Whether its pairs pass in a place.</param>
internal sealed class MoveSearch<T>(
    OpeningRecheck recheck,
    PlacedOpening<T> drawn,
    T opening,
    Func<PlacedOpening<T>, bool> isAcceptable
)
    where T : Opening
{
    /// <summary>How far an opening that stands on the ground may be moved, in metres.</summary>
    private const double FarthestOnGround = 30;

    /// <summary>The coarse grid has about this many places.</summary>
    private const int CoarsePlaces = 2500;

    /// <summary>The coarse grid's places are at least this many steps apart.</summary>
    private const int LeastStride = 5;

    /// <summary>In strides, and just over √2: no step round a coarse place is farther from it.</summary>
    private const double RefinedRadius = 1.5;

    private readonly double step = BuildableSizes.Distance(recheck.Layout.Site.Units);
    private readonly Mounting mounting = Mountings.Of(drawn, recheck.Layout.Massing);
    private readonly Axes axes = AxesOf(drawn, recheck.Layout.Massing);
    private readonly MoveRules<T> rules = new(recheck.Layout, drawn);

    /// <summary>The opening in each place that has been tried; null where it is not acceptable.</summary>
    private readonly Dictionary<GridPlace, PlacedOpening<T>?> tried = [];

    public Change? Nearest()
    {
        if (mounting == Mounting.Unknown)
        {
            return null;
        }

        var area = axes.First.Range.Length * axes.Second.Range.Length;
        var stride = Math.Max(LeastStride, (int)Math.Ceiling(Math.Sqrt(area / CoarsePlaces) / step));
        PlacedOpening<T>? best = null;
        var bestSteps = double.PositiveInfinity;
        foreach (var coarse in CoarseGrid(stride).OrderBy(place => place.Steps))
        {
            if (coarse.Steps > bestSteps + RefinedRadius * stride)
            {
                break;
            }

            if (Try(coarse) is null)
            {
                continue;
            }

            var nearer = PlacesAround(coarse, stride).Where(place => place.Steps < bestSteps);
            foreach (var fine in nearer.OrderBy(place => place.Steps))
            {
                if (Try(fine) is { } placed)
                {
                    best = placed;
                    bestSteps = fine.Steps;
                    break;
                }
            }
        }

        return best is null ? null : Describe(best);
    }

    // On a roof or a soffit the axes are the plan's; on a wall, along it and up it.
    private static Axes AxesOf(PlacedOpening<T> drawn, Massing massing)
    {
        if (Mountings.Of(drawn, massing) != Mounting.Wall || drawn.Wall is not { } wall)
        {
            var surface = Mountings.SoffitOver(drawn, massing) ?? drawn.Roof;
            return new Axes(PlanAxis(drawn, surface, new Point2(1, 0)), PlanAxis(drawn, surface, new Point2(0, 1)));
        }

        var along = LevelAxis(wall.Block, drawn.Centre.Plan, wall.Normal.Right);
        var heights = new Interval(drawn.SurfaceHeight - drawn.Centre.Z, wall.Block.HighestTop - drawn.Centre.Z);
        var keepsHeight = drawn.Item.Locks.HasFlag(Locks.Height) || heights == default;
        return new Axes(along, keepsHeight ? Axis.None : new Axis(Point3.Up, heights));
    }

    private static Axis PlanAxis(PlacedOpening<T> drawn, PlacedBlock? surface, Point2 direction) =>
        surface is not null
            ? LevelAxis(surface, drawn.Centre.Plan, direction)
            : new Axis(direction.At(0), new Interval(-FarthestOnGround, FarthestOnGround));

    private static Axis LevelAxis(PlacedBlock block, Point2 origin, Point2 direction) =>
        new(direction.At(0), block.Extent(origin, direction));

    private static IEnumerable<GridPlace> PlacesAround(GridPlace centre, int stride) =>
        from i in Enumerable.Range(centre.I - stride, 2 * stride + 1)
        from j in Enumerable.Range(centre.J - stride, 2 * stride + 1)
        select new GridPlace(i, j);

    private IEnumerable<GridPlace> CoarseGrid(int stride) =>
        from i in CoarseSteps(axes.First.Range, stride)
        from j in CoarseSteps(axes.Second.Range, stride)
        select new GridPlace(i, j);

    private IEnumerable<int> CoarseSteps(Interval range, int stride)
    {
        var first = (int)Math.Ceiling(range.From / step / stride);
        var count = (int)(range.Length / step / stride) + 1;
        return Enumerable.Range(first, count).Select(i => i * stride);
    }

    /// <returns>Null if the place is not acceptable.</returns>
    private PlacedOpening<T>? Try(GridPlace place)
    {
        if (!tried.TryGetValue(place, out var placed))
        {
            placed = PlaceIfAcceptable(PlacementAt(place));
            tried[place] = placed;
        }

        return placed;
    }

    private PlacedOpening<T>? PlaceIfAcceptable(Placement at)
    {
        var isAllowed = at.Height.Metres >= 0 && rules.IsInAllowedArea(at.Plan);
        if (!isAllowed || recheck.Place(opening with { At = at }) is not { } placed)
        {
            return null;
        }

        return rules.Fits(placed) && isAcceptable(placed) ? placed : null;
    }

    private Placement PlacementAt(GridPlace place)
    {
        var move = (axes.First.Direction * place.I + axes.Second.Direction * place.J) * step;
        var plan = drawn.Centre.Plan + move.Plan;
        var height = opening.At.Height.Metres + move.Z + RoofRiseTo(plan);
        return opening.At with { Plan = plan, Height = new Length(height) };
    }

    // On a sloped roof the opening keeps its height above the roof, however that was written.
    private double RoofRiseTo(Point2 plan)
    {
        if (opening.At.IsAboveSurface || mounting != Mounting.Standing || drawn.Roof is null)
        {
            return 0;
        }

        var roof = drawn.Roof.Prism.Top;
        return roof.HeightAt(plan) - roof.HeightAt(drawn.Centre.Plan);
    }

    private Change Describe(PlacedOpening<T> moved)
    {
        // Off a wall, the distance is that in plan.
        var to = moved.Centre;
        var start = mounting == Mounting.Wall ? drawn.Centre : drawn.Centre.Plan.At(to.Z);
        var distance = new Length((to - start).Length);
        var description = new Note("move", $"Move {moved.Item.Id} {distance} {Destination(to)}.");
        var kind = moved.Item is Intake ? RemedyKind.MoveIntake : RemedyKind.Move;
        return new Change(kind, moved.Item, description) { Distance = distance, To = to };
    }

    private Sentence Destination(Point3 to)
    {
        var position = new Position(to.X, to.Y);
        if (mounting == Mounting.Soffit)
        {
            return $"along its soffit, to {position}";
        }

        if (mounting == Mounting.Wall)
        {
            return $"on its wall, to {position}, {new BuildDimension(to.Z)} above grade";
        }

        var surface = drawn.Roof is null ? "the ground" : "its roof";
        return $"on {surface}, to {position}";
    }

    /// <summary>A direction in which the opening may move, and how far each way from where it is drawn.</summary>
    private readonly record struct Axis(Point3 Direction, Interval Range)
    {
        public static Axis None => default;
    }

    private sealed record Axes(Axis First, Axis Second);

    /// <summary>A number of steps along each axis.</summary>
    private readonly record struct GridPlace(int I, int J)
    {
        /// <summary>The straight distance from where the opening is drawn.</summary>
        public double Steps => double.Hypot(I, J);
    }
}
