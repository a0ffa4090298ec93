using Standoff.Checks;
using Standoff.Geometry;
using Standoff.Quantities;
using Standoff.Remedies.Maps;
using Standoff.Reports.Documents;
using Standoff.Reports.Drawings;
using Standoff.Sites;

namespace Standoff.Reports.Figures;

/// <summary>The roof plan, on named layers.</summary>
internal sealed class PlanFigure(Layout layout, UnitSystem units, Projection view)
{
    public static readonly Pen KeepOutPen = new(Palette.White.Toward(Palette.Of(Verdict.Review), 0.85), 0.6, (3, 1.5));
    public static readonly Colour KeepOutFill = new(0xf0a830);
    public const double KeepOutOpacity = 0.24;

    private static readonly TextStyle BlockName = new(6.5, Palette.Muted);

    /// <summary>All that there is to draw, in metres; a 20 m square if there is nothing.</summary>
    public static Frame Extent(Layout layout)
    {
        List<Point2> points =
        [
            .. layout.Massing.All.SelectMany(mass => mass.Prism.Footprint.Outline),
            .. layout
                .Areas.SelectMany(area => area.Shapes)
                .SelectMany(shape => shape.Hull)
                .Select(corner => corner.Plan),
            .. layout.DrawnExhausts.Select(outlet => outlet.Centre.Plan),
            .. layout.Intakes.Select(intake => intake.Centre.Plan),
        ];
        return points.Count == 0 ? new(0, 0, 20, 20) : Frame.Around(points).Grown(0.5);
    }

    /// <returns>How many tags found no room.</returns>
    public int Draw(Drawing drawing, Frame room, IReadOnlyList<PairResult> strings, KeepOutMap? keepOut)
    {
        var tags = new TagPlacer(drawing, room);
        DrawAreas(drawing, tags);
        DrawBlocks(drawing, tags);
        if (keepOut is not null && Contours.Of(keepOut, MapCell.KeepOut) is { Count: > 0 } rings)
        {
            drawing.Layer = "keep-out";
            drawing.Region(
                KeepOutPen,
                KeepOutFill,
                [
                    .. rings.Select(ring =>
                        Paper(
                            ring.Select(cell => (keepOut.Origin + keepOut.Across * cell.X + keepOut.Up * cell.Y).Plan)
                        )
                    ),
                ],
                KeepOutOpacity
            );
        }

        foreach (var pair in strings.OrderBy(pair => pair.Verdict))
        {
            drawing.Layer = $"strings-{Methods.Keywords.Keyword(pair.Verdict)}";
            drawing.Line(Palette.StringPen(pair.Verdict), Paper(pair.Path.Select(point => point.Plan)));
            tags.Avoid(Paper(pair.Path.Select(point => point.Plan)));
        }

        drawing.Layer = "exhausts";
        Array.ForEach(layout.DrawnExhausts, outlet => DrawOpening(drawing, tags, outlet));
        drawing.Layer = "intakes";
        Array.ForEach(layout.Intakes, intake => DrawOpening(drawing, tags, intake));
        drawing.Layer = "tags";
        DrawTags(tags, strings);
        return tags.Omitted;
    }

    private Point2[] Paper(IEnumerable<Point2> points) => [.. points.Select(view.ToPaper)];

    private void DrawAreas(Drawing drawing, TagPlacer tags)
    {
        drawing.Layer = "areas";
        var pen = new Pen(Palette.Muted, 0.6, (6, 2));
        foreach (var area in layout.Site.Areas)
        {
            var regions =
                area.Footprint is { } footprint ? [footprint]
                : area.Width is { } width ? PlanOperations.Strip(area.Line!, width.Metres)
                : [];
            regions.ForEach(region => drawing.Region(pen, new(0xeae6dd), [.. region.Rings.Select(Paper)]));
            regions.ForEach(region => tags.Avoid(Paper([.. region.Outline, region.Outline[0]])));
            if (regions.Count == 0)
            {
                drawing.Line(pen with { Width = 1.4 }, Paper(area.Line!));
            }
        }
    }

    // Higher roofs are paler, and cover lower ones.
    private void DrawBlocks(Drawing drawing, TagPlacer tags)
    {
        var masses = layout.Massing.All;
        List<double> levels = [.. masses.Select(mass => mass.HighestTop).Distinct().Order()];
        foreach (
            var mass in masses.OrderBy(mass => mass.Block.Kind == BlockKind.Screen).ThenBy(mass => mass.HighestTop)
        )
        {
            var (prism, isScreen) = (mass.Prism, mass.Block.Kind == BlockKind.Screen);
            drawing.Layer = isScreen ? "screens" : "blocks";
            var shade = new Colour(0xdde2e8).Toward(
                new(0xfafbfc),
                (levels.IndexOf(mass.HighestTop) + 1.0) / levels.Count
            );
            drawing.Region(
                isScreen ? Palette.Outline with { Dash = (2, 2) } : Palette.Outline,
                isScreen ? null : shade,
                [.. prism.Footprint.Rings.Select(Paper)]
            );
            prism.Footprint.Rings.ToList().ForEach(ring => tags.Avoid(Paper([.. ring, ring[0]])));
            foreach (
                var inner in prism.Parapet > 0
                    ? PlanOperations.Offset(prism.Footprint, -Math.Max(prism.ParapetThickness, 2 / view.Scale))
                    : []
            )
            {
                drawing.Region(Palette.Fine, null, [.. inner.Rings.Select(Paper)]);
            }

            if (
                prism.Top.Gradient.Length > 0
                && prism.Footprint.Contains(mass.Middle)
                && prism.Top.Gradient.Unit is var uphill
                && Math.Min(9 / view.Scale, mass.WidthAlong(uphill) / 4) is var reach
            )
            {
                Point2 from = view.ToPaper(mass.Middle + uphill * reach),
                    to = view.ToPaper(mass.Middle - uphill * reach);
                Symbols.Arrow(drawing, Palette.Fine, from, to);
                tags.Reserve(Frame.Around([from, to]).Grown(2));
            }
        }
    }

    private void DrawOpening<T>(Drawing drawing, TagPlacer tags, PlacedOpening<T> placed)
        where T : Opening
    {
        var at = view.ToPaper(placed.Centre.Plan);
        var pen = placed.Item is Intake ? Symbols.IntakePen : Palette.Outline;
        var facing = placed.Item.Facing?.Normal.Plan ?? (placed.IsOnWall ? placed.Wall!.Value.Normal : default);
        if (facing.Length > 0.5)
        {
            Point2 left = view.ToPaper(placed.Shape.Support(facing.Right.At(0)).Plan),
                right = view.ToPaper(placed.Shape.Support(-facing.Right.At(0)).Plan),
                outward = new(facing.X, -facing.Y);
            drawing.Line(pen with { Width = 2 }, left, right);
            var (near, far) = (at + outward * (Symbols.Radius + 0.5), at + outward * (Symbols.Radius + 8));
            Symbols.Arrow(
                drawing,
                pen with
                {
                    Width = 0.7,
                },
                placed.Item is Intake ? far : near,
                placed.Item is Intake ? near : far
            );
            tags.Reserve(Frame.Around([near, far]).Grown(1.5));
            tags.Avoid([left, right]);
        }

        (placed.Item is Intake ? Symbols.Intake : (Action<Drawing, Point2, bool>)Symbols.Exhaust)(drawing, at, false);
        tags.Reserve(Symbols.Around(at));
    }

    private void DrawTags(TagPlacer tags, IReadOnlyList<PairResult> strings)
    {
        Array.ForEach(layout.DrawnExhausts, outlet =>
            tags.Beside(view.ToPaper(outlet.Centre.Plan), Symbols.Radius, outlet.Item.Id, Palette.Tag)
        );
        Array.ForEach(layout.Intakes, intake =>
            tags.Beside(
                view.ToPaper(intake.Centre.Plan),
                Symbols.Radius,
                intake.Item.Id,
                Palette.Tag with
                {
                    Colour = Palette.Accent,
                }
            )
        );
        foreach (
            var pair in strings.Where(pair => pair is { Verdict: Verdict.Fail, Governing.Required: not null }).Take(12)
        )
        {
            var (start, end) = Paper(pair.Path.Select(point => point.Plan)) is var path
                ? path.Zip(path.Skip(1)).MaxBy(leg => (leg.Second - leg.First).Length)
                : default;
            var text =
                $"{Distances.Available(pair.Governing!.Actual, units).Split(' ')[0]} < {Distances.Required(pair.Governing.Required!.Value, units)}";
            tags.Among(
                (end - start).Length < 40
                    ? []
                    : ((double[])[0.5, 0.62, 0.38, 0.72, 0.28]).Select(share => start + (end - start) * share),
                text,
                new(6.2, Palette.Of(Verdict.Fail), IsBold: true),
                isBacked: true
            );
        }

        foreach (var mass in layout.Massing.All.OrderBy(mass => mass.Prism.Footprint.Area))
        {
            var frame = Frame.Around(Paper(mass.Prism.Footprint.Outline));
            var places =
                from row in (double[])[0, 1, 0.5, 0.25, 0.75]
                from column in (double[])[0.5, 0.3, 0.7, 0.15, 0.85]
                select new Point2(frame.Left + column * frame.Width, frame.Top + 8 + row * (frame.Height - 16));
            var name = TextFlow.Shortened(mass.Block.Id, BlockName, 110);
            _ =
                tags.Among(places, Phrase.In(units, $"{name}  +{new Length(mass.HighestTop)}"), BlockName, OnTop)
                || tags.Among(places, name, BlockName, OnTop);

            bool OnTop(Frame label) =>
                label
                    .Corners.Select(view.FromPaper)
                    .All(corner =>
                        mass.Prism.Footprint.Contains(corner)
                        && (mass.Block.Kind == BlockKind.Screen || layout.Massing.Surface(corner).Mass == mass)
                    );
        }

        foreach (var area in layout.Areas)
        {
            var (middle, name) = (
                view.ToPaper(area.Shapes.MaxBy(shape => shape.Reach)!.Centre.Plan),
                TextFlow.Shortened(area.Item.Id, BlockName, 110)
            );
            if (
                !tags.Among(
                    [middle, middle + new Point2(0, 9), middle - new Point2(0, 9)],
                    name,
                    BlockName with
                    {
                        Colour = Palette.Ink,
                    },
                    isBacked: true
                )
            )
            {
                tags.Beside(middle, 1, name, BlockName);
            }
        }
    }
}
