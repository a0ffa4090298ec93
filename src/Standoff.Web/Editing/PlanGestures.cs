using Standoff.Checks;
using Standoff.Geometry;
using Standoff.Reports.Drawings;
using Standoff.Sites;

namespace Standoff.Web.Editing;

internal enum Tool
{
    Select,
    Rectangle,
    Outline,
    Exhaust,
    Intake,

    /// <summary>Give the selected opening a position.</summary>
    Place,

    /// <summary>Pick two points of the underlay, to scale it by.</summary>
    Scale,
}

/// <summary>What the pointer and the keys do on the plan. Positions come in as pixels.</summary>
internal sealed class PlanGestures(Editor editor)
{
    private (Point2 Pixel, Projection View, Func<Point2, Snapping, Site>? Move)? press;
    private bool hasMoved;

    public Viewport Viewport { get; } = new(editor.Workspace);

    public Tool Tool { get; private set; }

    /// <summary>The corners, or scale points, that have been picked so far.</summary>
    public List<Point2> Picked { get; } = [];

    /// <summary>Where the next click would land, in the model.</summary>
    public Point2? Cursor { get; private set; }

    private Projection View => Viewport.View;

    private Layout Layout => editor.Workspace.Document.Layout;

    public void Reset()
    {
        Viewport.Fit();
        Use(Tool.Select);
    }

    public void Use(Tool tool)
    {
        (Tool, press, Cursor, editor.Preview) = (tool, null, null, editor.Previewed is null ? null : editor.Preview);
        Picked.Clear();
    }

    public void Down(Point2 pixel, bool isFree, bool pans)
    {
        (press, hasMoved) = (
            (pixel, View, Tool == Tool.Select && !pans ? Grab(View.FromPaper(pixel), Snap(isFree)) : null),
            pans
        );
        if (Tool == Tool.Rectangle && !pans && Picked.Count == 0)
        {
            Picked.Add(Snap(isFree).ToCorner(View.FromPaper(pixel)));
        }
    }

    public void Move(Point2 pixel, bool isFree)
    {
        Aim(View.FromPaper(pixel), Snap(isFree));
        if (press is not var (start, before, move) || !(hasMoved |= (pixel - start).Length > 4))
        {
            return;
        }

        if (move is not null)
        {
            // Where the item cannot go, it stays at the last place that it could.
            var problems = new ProblemList(editor.Units);
            editor.Preview = Layout.TryOf(
                Moves.WithoutStaleOverrides(editor.Site, move(View.FromPaper(pixel), Snap(isFree))),
                problems
            )
                is { } layout
                ? Assessment.Of(layout)
                : editor.Preview;
            editor.Message = problems.All is [var problem, ..]
                ? (true, [$"It cannot go there. {problem.Message.Split(';')[0]}."])
                : null;
        }
        else if (Tool != Tool.Rectangle || Picked.Count == 0)
        {
            Viewport.View = before with
            {
                TopLeft = before.TopLeft + before.FromPaper(start) - before.FromPaper(pixel),
            };
        }
    }

    public void Up(Point2 pixel, bool isFree)
    {
        if (press is not var (_, _, move))
        {
            return;
        }

        press = null;
        Aim(View.FromPaper(pixel), Snap(isFree));
        if (hasMoved && move is not null && editor.Preview is { } moved)
        {
            editor.Preview = null;
            Commit(moved.Site);
        }
        else if (!hasMoved || (Tool == Tool.Rectangle && Picked.Count > 0))
        {
            Click(View.FromPaper(pixel), Snap(isFree), isDoubled: true);
        }
    }

    /// <summary>An arrow key moves the cursor of a tool, or the selected item, or else the view.</summary>
    public void Nudge(Point2 direction)
    {
        var snap = Snap(isFree: false);
        if (Tool != Tool.Select)
        {
            Cursor = snap.ToGrid((Cursor ?? Viewport.Middle) + direction * snap.Step);
        }
        else if (
            editor.Selected is { } item
            && ItemEdits.Find(editor.Site, item) is { } found and not Opening { HasPlace: false }
        )
        {
            Commit(Moves.Shift(Layout, found, direction * snap.Step));
        }
        else
        {
            Viewport.View = View with { TopLeft = View.TopLeft + direction * (10 * snap.Step) };
        }
    }

    public void Enter()
    {
        if (Tool != Tool.Select)
        {
            Click(Cursor ?? Viewport.Middle, Snap(isFree: false), isDoubled: false);
        }
    }

    private Snapping Snap(bool isFree) => new(Layout, 1 / View.Scale, isFree);

    private void Aim(Point2 point, Snapping snap) =>
        Cursor = Tool switch
        {
            Tool.Select => null,
            Tool.Scale => point,
            Tool.Rectangle or Tool.Outline => snap.ToCorner(point),
            _ => snap.Place(point, null).Plan,
        };

    /// <returns>How a drag from here changes the site; null if it pans. A block is dragged only once it is selected.</returns>
    private Func<Point2, Snapping, Site>? Grab(Point2 start, Snapping snap)
    {
        var (site, selected) = (editor.Site, editor.Selected is { } item ? ItemEdits.Find(editor.Site, item) : null);
        var openings = Layout
            .DrawnExhausts.Select(placed =>
                (Item: (Opening)placed.Item, Now: (placed.Centre, placed.IsOnWall, placed.HeightAboveSurface))
            )
            .Concat(
                Layout.Intakes.Select(placed =>
                    (Item: (Opening)placed.Item, Now: (placed.Centre, placed.IsOnWall, placed.HeightAboveSurface))
                )
            );
        if (
            openings
                .Where(other => (other.Now.Centre.Plan - start).Length < 1.3 * snap.Reach)
                .OrderBy(other => (!ReferenceEquals(other.Item, selected), (other.Now.Centre.Plan - start).Length))
                .FirstOrDefault() is
            ({ } opening, var now)
        )
        {
            editor.Select(new Selection(opening is Exhaust ? "exhausts" : "intakes", opening.Id));
            return (point, snapping) =>
                ItemEdits.Replace(
                    site,
                    opening,
                    Moves.Placed(opening, snapping.Place(point - start + now.Centre.Plan, now), now.IsOnWall)
                );
        }

        if (
            selected is Block block
            && block
                .Footprint.Rings.SelectMany(ring => ring)
                .Where(corner => (corner - start).Length < snap.Reach)
                .ToList()
                is [var grabbed, ..]
        )
        {
            return (point, snapping) =>
                ItemEdits.Replace(
                    site,
                    block,
                    block with
                    {
                        Footprint = Moves.Reshaped(block.Footprint, grabbed, snapping.ToCorner(point, block)),
                    }
                );
        }

        return selected is not null && At(start, snap) == editor.Selected
            ? (point, snapping) => Moves.Shift(Layout, selected, snapping.ToGrid(point - start))
            : null;
    }

    private void Commit(Site moved)
    {
        var before = Layout;
        editor.Change(site => Moves.WithoutStaleOverrides(site, moved));
        editor.ReportChangesSince(before);
    }

    private Selection? At(Point2 point, Snapping snap) =>
        Layout.Areas.FirstOrDefault(area =>
            area.Shapes.Any(shape => (shape.Nearest(point.At(shape.Centre.Z)).Plan - point).Length < snap.Reach / 2)
        )
            is { } found
            ? new("areas", found.Item.Id)
        : Layout
            .Massing.Near(point, 0)
            .Where(mass => mass.Prism.Footprint.Contains(point))
            .MaxBy(mass => mass.HighestTop)
            is { } top
            ? new("blocks", top.Block.Id)
        : null;

    private void Click(Point2 point, Snapping snap, bool isDoubled)
    {
        var corner = snap.ToCorner(point);
        switch (Tool)
        {
            case Tool.Select when Grab(point, snap) is null || editor.Selected is { List: "blocks" or "areas" }:
                editor.Select(At(point, snap));
                break;
            case Tool.Rectangle when Picked is [var first] && first.X != corner.X && first.Y != corner.Y:
                AddBlock(Footprint.Rectangle(first.X, first.Y, corner.X, corner.Y));
                break;
            case Tool.Outline
                when Picked.Count >= 3 && ((corner - Picked[0]).Length < snap.Reach || corner == Picked[^1]):
                AddBlock(new(Picked));
                break;
            case Tool.Outline
            or Tool.Rectangle
                when !Picked.Contains(corner) && (Tool == Tool.Outline || (Picked.Count == 0 && !isDoubled)):
                Picked.Add(corner);
                break;
            case Tool.Scale when Picked.Count < 2 && !Picked.Contains(point):
                Picked.Add(point);
                break;
            case Tool.Exhaust when ItemEdits.NewExhaust(editor.Site, snap.Place(point, null)) is var exhaust:
                Finish(site => site with { Exhausts = [.. site.Exhausts, exhaust] }, new("exhausts", exhaust.Id));
                break;
            case Tool.Intake when ItemEdits.NewIntake(editor.Site, snap.Place(point, null)) is var intake:
                Finish(site => site with { Intakes = [.. site.Intakes, intake] }, new("intakes", intake.Id));
                break;
            case Tool.Place when editor.Selected is { } item && ItemEdits.Find(editor.Site, item) is Opening opening:
                var hasHeight = opening.At.IsAboveSurface && !opening.Missing.HasFlag(OpeningKeys.Height);
                var placed = Moves.Placed(
                    opening,
                    snap.Place(point, hasHeight ? (default, false, opening.At.Height.Metres) : null),
                    wasOnWall: false
                );
                Finish(
                    site =>
                        ItemEdits.Replace(
                            site,
                            opening,
                            hasHeight ? placed : placed with { Guessed = placed.Guessed | OpeningKeys.Height }
                        ),
                    item
                );
                break;
        }
    }

    private void AddBlock(Footprint footprint)
    {
        var block = ItemEdits.NewBlock(Layout, footprint);
        Picked.Clear();
        Finish(site => site with { Blocks = [.. site.Blocks, block] }, new("blocks", block.Id));
    }

    private void Finish(Func<Site, Site> change, Selection item)
    {
        editor.Change(change);
        Use(Tool.Select);
        editor.Select(item);
    }
}
