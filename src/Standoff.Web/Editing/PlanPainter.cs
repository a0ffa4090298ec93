using Standoff.Checks;
using Standoff.Geometry;
using Standoff.Quantities;
using Standoff.Reports.Charts;
using Standoff.Reports.Drawings;
using Standoff.Reports.Figures;
using Standoff.Reports.Package;
using Standoff.Sites;

namespace Standoff.Web.Editing;

/// <summary>The reports' own plan, with the grid, the selection and what is being drawn.</summary>
internal sealed class PlanPainter(Editor editor)
{
    /// <summary>Pixels for each point of a drawing, which makes its small print a size for screens.</summary>
    public const double Magnify = 1.6;

    private const int MostStrings = 80;

    private static readonly Pen Highlight = new(new(0x1a7fe0), 1.4);

    private readonly Projection view = editor.Plan.Viewport.View with
    {
        Scale = editor.Plan.Viewport.View.Scale / Magnify,
    };
    private readonly Frame room = new(
        0,
        0,
        editor.Plan.Viewport.Size.X / Magnify,
        editor.Plan.Viewport.Size.Y / Magnify
    );

    /// <summary>The selected pair, or all those of the selected item, or else each source's worst.</summary>
    public static List<PairResult> Strings(Editor editor)
    {
        var pairs =
            editor.SelectedPair is { } chosen ? editor.Shown.Pairs.Where(pair => (pair.Exhaust, pair.Intake) == chosen)
            : editor.Selected is { List: not "blocks", Id: var id }
                ? editor.Shown.Pairs.Where(pair =>
                    pair.Exhaust == id || pair.Intake == id || pair.Verdict == Verdict.Fail
                )
            : ReportContext.KeyPairsOf(editor.Shown);
        return [.. pairs.Where(pair => pair.Path.Count > 0).Take(MostStrings)];
    }

    public Drawing Grid()
    {
        var (drawing, step) = (new Drawing(room.Width, room.Height, ""), GridStep());
        Point2 first = view.FromPaper(default),
            last = view.FromPaper(new(room.Right, room.Bottom));
        for (var i = Math.Ceiling(first.X / step); i * step < last.X; i++)
        {
            drawing.Line(Palette.Grid, view.ToPaper(new(i * step, first.Y)), view.ToPaper(new(i * step, last.Y)));
        }

        for (var i = Math.Ceiling(last.Y / step); i * step < first.Y; i++)
        {
            drawing.Line(Palette.Grid, view.ToPaper(new(first.X, i * step)), view.ToPaper(new(last.X, i * step)));
        }

        return drawing;
    }

    public Drawing Site()
    {
        var drawing = new Drawing(room.Width, room.Height, "Roof plan");
        new PlanFigure(editor.Shown.Layout, editor.Units, view).Draw(
            drawing,
            room,
            Strings(editor),
            editor.KeepOutOfSelected
        );
        drawing.Layer = "selection";
        DrawSelection(drawing);
        DrawPending(drawing);
        drawing.Layer = "legend";
        PlanSheet.DrawScaleBar(drawing, new(122, room.Bottom - 6), view.Scale, editor.Units, "");
        PlanSheet.DrawNorth(drawing, new(room.Right - 18, 24), editor.Site.North);
        return drawing;
    }

    public Frame FrameOf(Underlay underlay) => Frame.Around([view.ToPaper(underlay.Min), view.ToPaper(underlay.Max)]);

    private double GridStep() =>
        Units.LengthIn(editor.Site.Units).Scale is var unit ? Axis.RoundStep(16 / view.Scale / unit) * unit : 0;

    private void DrawSelection(Drawing drawing)
    {
        switch (editor.Selected is { } item ? ItemEdits.Find(editor.Shown.Site, item) : null)
        {
            case Opening { HasPlace: true } opening:
                drawing.Region(
                    null,
                    Highlight.Colour,
                    [
                        [
                            .. Enumerable
                                .Range(0, 32)
                                .Select(i => view.ToPaper(opening.At.Plan) + Point2.Bearing(i * Math.Tau / 32) * 8),
                        ],
                    ],
                    opacity: 0.3
                );
                break;
            case Block block:
                drawing.Region(
                    Highlight,
                    null,
                    [.. block.Footprint.Rings.Select(ring => ring.Select(view.ToPaper).ToArray())]
                );
                block.Footprint.Rings.SelectMany(ring => ring).ToList().ForEach(corner => Handle(drawing, corner));
                break;
            case AreaSource area:
                drawing.Line(
                    Highlight,
                    [.. (area.Line ?? [.. area.Footprint!.Outline, area.Footprint.Outline[0]]).Select(view.ToPaper)]
                );
                break;
        }
    }

    private void DrawPending(Drawing drawing)
    {
        var plan = editor.Plan;
        List<Point2> points =
        [
            .. plan.Picked,
            .. plan.Cursor is { } cursor && !(plan.Tool == Tool.Scale && plan.Picked.Count == 2)
                ? [cursor]
                : (Point2[])[],
        ];
        if (points is [.., var start, var end])
        {
            Point2[] path =
                plan.Tool == Tool.Rectangle
                    ? [start, start with { X = end.X }, end, end with { X = start.X }, start]
                    : [.. points];
            drawing.Line(Highlight with { Width = 1, Dash = (4, 2) }, Array.ConvertAll(path, view.ToPaper));
            var size =
                plan.Tool == Tool.Rectangle
                    ? (FormattableString)
                        $"{new Length(Math.Abs(end.X - start.X))} × {new Length(Math.Abs(end.Y - start.Y))}"
                    : $"{new Length((end - start).Length)}";
            drawing.Text(
                Palette.Tag with
                {
                    Colour = Highlight.Colour,
                },
                view.ToPaper(end) + new Point2(7, -6),
                Phrase.In(editor.Units, size)
            );
        }

        points.ForEach(point => Handle(drawing, point));
    }

    private void Handle(Drawing drawing, Point2 at) =>
        drawing.Rectangle(Highlight with { Width = 0.9 }, Palette.White, Frame.Around([view.ToPaper(at)]).Grown(2.4));
}
