using Standoff.Checks;
using Standoff.Geometry;
using Standoff.Quantities;
using Standoff.Reports.Charts;
using Standoff.Reports.Drawings;
using Standoff.Sites;

namespace Standoff.Reports.Figures;

/// <summary>A section along a pair's string, unfolded where the string turns in plan, so that its length is true to scale.</summary>
internal sealed class SectionFigure
{
    private const int Samples = 500;

    /// <summary>A block this near the string in plan is drawn behind it.</summary>
    private const double Beside = 0.35;

    private readonly Layout layout;
    private readonly PairResult pair;

    /// <summary>Each point of the string, with its distance along the string's plan.</summary>
    private readonly List<(double Along, Point3 At)> stations = [];

    private SectionFigure(Layout layout, PairResult pair)
    {
        (this.layout, this.pair) = (layout, pair);
        foreach (var point in pair.Path)
        {
            stations.Add((stations.Count == 0 ? 0 : stations[^1].Along + (point - stations[^1].At).Plan.Length, point));
        }
    }

    public static Drawing Draw(Layout layout, PairResult pair, UnitSystem units, double width, double height) =>
        new SectionFigure(layout, pair).Draw(units, width, height);

    private Drawing Draw(UnitSystem units, double width, double height)
    {
        var drawing = new Drawing(width, height, "Section along the string");
        var room = new Frame(30, 14, width - 31, height - 20);
        var floor = Math.Min(
            pair.Path.Min(point => point.Z),
            pair.Pair is { } ends
                ? Math.Min(
                    ends.Outlet.IsOnWall ? double.MaxValue : ends.Outlet.SurfaceHeight,
                    ends.Intake.IsOnWall ? double.MaxValue : ends.Intake.SurfaceHeight
                )
                : 0
        );
        var extent = Frame.Around([
            .. stations.Select(station => new Point2(station.Along, station.At.Z)),
            new(0, floor),
        ]);
        var view = Projection.Fitting(extent.Grown(0.4), room.Grown(-20));
        var (topLeft, bottomRight) = (
            view.FromPaper(new(room.Left, room.Top)),
            view.FromPaper(new(room.Right, room.Bottom))
        );
        if (bottomRight.Y < -8 / view.Scale)
        {
            view = view with { TopLeft = view.TopLeft + new Point2(0, -8 / view.Scale - bottomRight.Y) };
            (topLeft, bottomRight) = (
                view.FromPaper(new(room.Left, room.Top)),
                view.FromPaper(new(room.Right, room.Bottom))
            );
        }

        drawing.Text(Palette.Tag, new(0, 8), "Section along the string");
        DrawLevels(drawing, view, room, new(bottomRight.Y, topLeft.Y), units);
        var tags = new TagPlacer(drawing, room);
        DrawBlocks(
            drawing,
            tags,
            new(topLeft.X, bottomRight.X),
            point => room.Nearest(view.ToPaper(point)),
            1 / view.Scale
        );
        if (bottomRight.Y < 0)
        {
            var ground = view.ToPaper(default).Y;
            drawing.Rectangle(null, new(0xeae6dd), new(room.Left, ground, room.Width, room.Bottom - ground));
            drawing.Line(Palette.Outline, new(room.Left, ground), new(room.Right, ground));
        }

        DrawString(drawing, tags, view, room, units);
        return drawing;
    }

    private static void DrawLevels(Drawing drawing, Projection view, Frame room, Interval heights, UnitSystem units)
    {
        var unit = Units.LengthIn(units);
        var step = Axis.RoundStep(unit.FromSI(heights.Length) / 6);
        for (
            var level = Math.Max(0, Math.Ceiling(unit.FromSI(heights.From) / step)) * step;
            level <= unit.FromSI(heights.To);
            level += step
        )
        {
            var y = view.ToPaper(new(0, unit.ToSI(level))).Y;
            drawing.Line(Palette.Grid, new(room.Left, y), new(room.Right, y));
            drawing.Text(
                Palette.Small,
                new(room.Left - 3, y + 2.3),
                $"{Numbers.Readable(level)} {unit.Symbol}",
                Anchor.End
            );
        }
    }

    // Beyond its ends, the section carries straight on.
    private Point2 PlanAt(double along)
    {
        var legs = stations.Zip(stations.Skip(1)).Where(leg => leg.Second.Along - leg.First.Along > 0.02).ToList();
        if (legs.Count == 0)
        {
            return stations[0].At.Plan + (pair.Pair?.Intake.Wall?.Normal ?? new(1, 0)) * along;
        }

        var (start, end) = legs.FirstOrDefault(leg => along <= leg.Second.Along, legs[^1]);
        return start.At.Plan + (end.At - start.At).Plan.Unit * (along - start.Along);
    }

    private void DrawBlocks(Drawing drawing, TagPlacer tags, Interval range, Func<Point2, Point2> paper, double point)
    {
        var samples = Enumerable
            .Range(0, Samples + 1)
            .Select(i => range.At((double)i / Samples))
            .Select(along => (Along: along, At: PlanAt(along)))
            .ToList();
        var near = samples
            .SelectMany(sample => layout.Massing.Near(sample.At, Beside))
            .Distinct()
            .OrderByDescending(mass => mass.Prism.Base)
            .ThenByDescending(mass => mass.HighestTop)
            .ToList();
        foreach (var isCut in (bool[])[false, true])
        {
            foreach (var mass in near)
            {
                var (prism, isScreen) = (mass.Prism, mass.Block.Kind == BlockKind.Screen);
                var inside = samples.ConvertAll(sample =>
                    isCut
                        ? prism.Footprint.Contains(sample.At) && prism.Footprint.NearestSide(sample.At).Distance > 0.003
                        : mass.DistanceFrom(sample.At) <= Beside
                            && prism.Footprint.NearestSide(sample.At) is var side
                            && Math.Abs(side.Normal.Dot((PlanAt(sample.Along + 0.01) - sample.At).Unit)) < 0.2
                );
                for (int from = inside.IndexOf(true), to; from >= 0; from = inside.IndexOf(true, to))
                {
                    to = inside.IndexOf(false, from) is >= 0 and var next ? next : inside.Count;
                    var run = samples[from..to];
                    var thick = Math.Min(
                        Math.Max(prism.ParapetThickness, 1.6 * point),
                        (run[^1].Along - run[0].Along) / 2
                    );
                    double Parapet(double along) =>
                        !isCut
                        || (from > 0 && along <= run[0].Along + thick)
                        || (to < inside.Count && along >= run[^1].Along - thick)
                            ? prism.Parapet
                            : 0;
                    Point2[] outline =
                    [
                        paper(new(run[0].Along, Math.Max(0, prism.Base))),
                        .. run.Select(sample =>
                            paper(new(sample.Along, prism.Top.HeightAt(sample.At) + Parapet(sample.Along)))
                        ),
                        paper(new(run[^1].Along, Math.Max(0, prism.Base))),
                    ];
                    outline =
                    [
                        .. outline.Where(
                            (corner, i) =>
                                i == 0
                                || i == outline.Length - 1
                                || Math.Abs((corner - outline[i - 1]).Cross(outline[i + 1] - corner)) > 1e-6
                        ),
                    ];
                    drawing.Polygon(
                        isScreen ? Palette.Fine with { Dash = (2, 2) }
                            : isCut ? new(Palette.Muted, 0.7)
                            : new(Palette.Rule, 0.5),
                        isScreen ? null : new(isCut ? 0xd5dbe2 : 0xf1f3f6),
                        outline
                    );
                    tags.Avoid(outline);
                }
            }
        }
    }

    private void DrawString(Drawing drawing, TagPlacer tags, Projection view, Frame room, UnitSystem units)
    {
        Point2[] path = [.. stations.Select(station => view.ToPaper(new(station.Along, station.At.Z)))];
        for (var i = 1; i < path.Length - 1; i++)
        {
            var along = stations[i].Along;
            if (
                along > 0.1
                && (PlanAt(along) - PlanAt(along - 0.05)).AngleTo(PlanAt(along + 0.1) - PlanAt(along + 0.05))
                    > Math.PI / 9
            )
            {
                drawing.Line(
                    Palette.Fine with
                    {
                        Dash = (5, 2),
                    },
                    new(path[i].X, room.Top),
                    new(path[i].X, room.Bottom)
                );
            }
        }

        if (pair.Pair is { Outlet: var outlet, Intake: var intake })
        {
            Support(
                outlet.IsOnWall ? outlet.Bottom : outlet.SurfaceHeight,
                outlet.Top,
                path[0].X,
                new(Palette.Ink, 1.6)
            );
            Support(
                intake.IsOnWall ? intake.Bottom : intake.SurfaceHeight,
                intake.Bottom,
                path[^1].X,
                new(Palette.Accent, 0.7)
            );
            Support(intake.Bottom, intake.Top, path[^1].X, new(Palette.Accent, 2.4));
        }

        drawing.Line(Palette.StringPen(pair.Verdict) with { Width = 1.5 }, path);
        tags.Avoid(path);
        Symbols.Exhaust(drawing, path[0]);
        Symbols.Intake(drawing, path[^1]);
        tags.Reserve(Symbols.Around(path[0]));
        tags.Reserve(Symbols.Around(path[^1]));
        tags.Beside(path[0], Symbols.Radius, pair.Exhaust, Palette.Tag);
        tags.Beside(path[^1], Symbols.Radius, pair.Intake, Palette.Tag with { Colour = Palette.Accent });
        var (start, end) = path.Zip(path.Skip(1)).MaxBy(leg => (leg.Second - leg.First).Length);
        tags.Beside(
            (start + end) * 0.5,
            1,
            (pair.IsLowerBound ? "≥ " : "") + Distances.Available(pair.StringLength, units),
            new(7, Palette.Of(pair.Verdict), IsBold: true)
        );

        void Support(double from, double to, double x, Pen pen)
        {
            Point2[] line =
            [
                room.Nearest(new(x, view.ToPaper(new(0, from)).Y)),
                room.Nearest(new(x, view.ToPaper(new(0, to)).Y)),
            ];
            drawing.Line(pen, line);
            tags.Avoid(line);
        }
    }
}
