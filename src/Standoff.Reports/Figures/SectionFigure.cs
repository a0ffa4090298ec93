using Standoff.Checks;
using Standoff.Geometry;
using Standoff.Quantities;
using Standoff.Reports.Charts;
using Standoff.Reports.Drawings;
using Standoff.Sites;

namespace Standoff.Reports.Figures;

/// <summary>
/// A section along a pair's string, unfolded where the string turns in plan, so that its length is true to scale.
/// </summary>
internal sealed class SectionFigure
{
    private const int MostLevels = 6;

    /// <summary>In metres.</summary>
    private const double ModelMargin = 0.4;

    // In points.
    private const double PaperMargin = 20;
    private const double LevelTextWidth = 30;
    private const double TitleHeight = 14;
    private const double RightMargin = 1;
    private const double BottomMargin = 6;
    private const double DeepestGround = 8;

    private static readonly Pen FoldPen = Palette.Fine with { Dash = new Dash(5, 2) };
    private static readonly Pen StackPen = new(Palette.Ink, 1.6);
    private static readonly Pen IntakeSupportPen = new(Palette.Accent, 0.7);
    private static readonly Pen IntakeFacePen = new(Palette.Accent, 2.4);

    private readonly PairResult pair;
    private readonly UnitSystem units;
    private readonly UnfoldedString section;
    private readonly Drawing drawing;
    private readonly Frame room;
    private readonly Projection view;
    private readonly TagPlacer tags;

    private SectionFigure(PairResult pair, UnitSystem units, double width, double height)
    {
        this.pair = pair;
        this.units = units;
        section = new(pair);
        drawing = new(width, height, "Section along the string");
        var roomWidth = width - (LevelTextWidth + RightMargin);
        var roomHeight = height - (TitleHeight + BottomMargin);
        room = new(LevelTextWidth, TitleHeight, roomWidth, roomHeight);
        view = FitView();
        tags = new(drawing, room);
    }

    public static Drawing Draw(Layout layout, PairResult pair, UnitSystem units, double width, double height) =>
        new SectionFigure(pair, units, width, height).Draw(layout.Massing);

    private Drawing Draw(Massing massing)
    {
        drawing.Text(Palette.Tag, new(0, Baselines.Title), drawing.Title);
        DrawLevels();
        new SectionBlocks(section, view, room).Draw(drawing, tags, massing);
        if (HeightsShown(view).From < 0)
        {
            DrawGround();
        }

        var path = view.PathToPaper(section.Profile);
        DrawFolds(path);
        if (pair.Pair is { } ends)
        {
            DrawUprights(ends, outletX: path[0].X, intakeX: path[^1].X);
        }

        DrawString(path);
        LabelString(path);
        return drawing;
    }

    /// <summary>Centres the string and what its ends stand on, but shows no more than a strip of ground.</summary>
    private Projection FitView()
    {
        var floor = Math.Min(pair.Path.Min(point => point.Z), LowestSurface());
        var extent = Frame.Around([.. section.Profile, new Point2(0, floor)]);
        var centred = Projection.Fit(extent.Grown(ModelMargin), room.Grown(-PaperMargin));
        var lowestShown = HeightsShown(centred).From;
        var lowestWanted = -DeepestGround / centred.Scale;
        if (lowestShown < lowestWanted)
        {
            return centred with { TopLeft = centred.TopLeft + new Point2(0, lowestWanted - lowestShown) };
        }

        return centred;
    }

    /// <summary>The lowest roof or ground that an end stands on. An opening in a wall stands on none.</summary>
    private double LowestSurface()
    {
        if (pair.Pair is not { } ends)
        {
            return 0;
        }

        var beneathOutlet = ends.Outlet.IsOnWall ? double.MaxValue : ends.Outlet.SurfaceHeight;
        var beneathIntake = ends.Intake.IsOnWall ? double.MaxValue : ends.Intake.SurfaceHeight;
        return Math.Min(beneathOutlet, beneathIntake);
    }

    private Interval HeightsShown(Projection projection)
    {
        var bottom = projection.FromPaper(new(room.Right, room.Bottom)).Y;
        var top = projection.FromPaper(new(room.Left, room.Top)).Y;
        return new(bottom, top);
    }

    private double PaperY(double height) => view.ToPaper(new(0, height)).Y;

    private void DrawLevels()
    {
        var unit = Units.LengthIn(units);
        var heights = HeightsShown(view);
        var step = Axis.RoundStep(unit.FromSI(heights.Length) / MostLevels);
        var lowest = Math.Max(0, Math.Ceiling(unit.FromSI(heights.From) / step)) * step;
        for (var level = lowest; level <= unit.FromSI(heights.To); level += step)
        {
            var y = PaperY(unit.ToSI(level));
            var text = $"{Numbers.Readable(level)} {unit.Symbol}";
            drawing.Line(Palette.Grid, new(room.Left, y), new(room.Right, y));
            drawing.Text(Palette.Small, new(room.Left - 3, y + Baselines.SmallDrop), text, Anchor.End);
        }
    }

    private void DrawGround()
    {
        var y = PaperY(0);
        drawing.Rectangle(null, Palette.Ground, new Frame(room.Left, y, room.Width, room.Bottom - y));
        drawing.Line(Palette.Outline, new(room.Left, y), new(room.Right, y));
    }

    /// <summary>A dashed line at each bend where the string turns in plan.</summary>
    private void DrawFolds(Point2[] path)
    {
        for (var i = 1; i < path.Length - 1; i++)
        {
            if (section.TurnsAt(section.Profile[i].X))
            {
                drawing.Line(FoldPen, new(path[i].X, room.Top), new(path[i].X, room.Bottom));
            }
        }
    }

    /// <summary>The stack, and the intake with what holds it up.</summary>
    private void DrawUprights(ExhaustPair ends, double outletX, double intakeX)
    {
        var outlet = ends.Outlet;
        var stackFoot = outlet.IsOnWall ? outlet.Bottom : outlet.SurfaceHeight;
        DrawUpright(StackPen, outletX, stackFoot, outlet.Top);

        var intake = ends.Intake;
        var intakeFoot = intake.IsOnWall ? intake.Bottom : intake.SurfaceHeight;
        DrawUpright(IntakeSupportPen, intakeX, intakeFoot, intake.Bottom);
        DrawUpright(IntakeFacePen, intakeX, intake.Bottom, intake.Top);
    }

    private void DrawUpright(Pen pen, double x, double fromHeight, double toHeight)
    {
        var bottom = room.Nearest(new(x, PaperY(fromHeight)));
        var top = room.Nearest(new(x, PaperY(toHeight)));
        drawing.Line(pen, bottom, top);
        tags.Avoid([bottom, top]);
    }

    private void DrawString(Point2[] path)
    {
        drawing.Line(Palette.StringPen(pair.Verdict) with { Width = 1.5 }, path);
        tags.Avoid(path);
        Symbols.Exhaust(drawing, path[0]);
        Symbols.Intake(drawing, path[^1]);
        tags.Reserve(Symbols.Around(path[0]));
        tags.Reserve(Symbols.Around(path[^1]));
    }

    private void LabelString(Point2[] path)
    {
        tags.PlaceBeside(path[0], Symbols.Radius, pair.Exhaust, Palette.Tag);
        tags.PlaceBeside(path[^1], Symbols.Radius, pair.Intake, Palette.AccentTag);

        var length = Distances.Available(pair.StringLength, units);
        var text = pair.IsLowerBound ? $"≥ {length}" : length;
        var style = Palette.Tag with { Colour = Palette.Of(pair.Verdict) };
        tags.PlaceBeside(PaperSegment.LongestOf(path).Middle, clearance: 1, text, style);
    }
}
