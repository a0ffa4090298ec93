using Standoff.Geometry;
using Standoff.Reports.Drawings;
using Standoff.Sites;

namespace Standoff.Reports.Figures;

/// <summary>The blocks in a section: those that it cuts, and behind them the walls that it runs beside.</summary>
internal sealed class SectionBlocks
{
    private const int SampleCount = 500;

    /// <summary>A block this near the string in plan, in metres, is drawn behind it.</summary>
    private const double BesideDistance = 0.35;

    /// <summary>A section that is less far inside a block than this, in metres, only grazes it.</summary>
    private const double GrazingDepth = 0.003;

    /// <summary>The sine of the greatest angle at which a wall still runs along the section.</summary>
    private const double ParallelTolerance = 0.2;

    /// <summary>The step, in metres, over which the section's direction is found.</summary>
    private const double DirectionStep = 0.01;

    /// <summary>In points.</summary>
    private const double ThinnestParapet = 1.6;

    private const double StraightTolerance = 1e-6;

    private static readonly Pen ScreenPen = Palette.Fine with { Dash = Palette.ScreenDash };
    private static readonly Pen CutPen = new(Palette.Muted, 0.7);
    private static readonly Pen BesidePen = new(Palette.Rule, 0.5);
    private static readonly Colour CutFill = new(0xd5dbe2);

    private readonly UnfoldedString section;
    private readonly Projection view;
    private readonly Frame room;
    private readonly List<Sample> samples = [];

    public SectionBlocks(UnfoldedString section, Projection view, Frame room)
    {
        this.section = section;
        this.view = view;
        this.room = room;
        var left = view.FromPaper(new(room.Left, room.Top)).X;
        var right = view.FromPaper(new(room.Right, room.Bottom)).X;
        var shown = new Interval(left, right);
        for (var i = 0; i <= SampleCount; i++)
        {
            var along = shown.At((double)i / SampleCount);
            samples.Add(new(along, section.PlanAt(along)));
        }
    }

    public void Draw(Drawing drawing, TagPlacer tags, Massing massing)
    {
        var near = samples.SelectMany(sample => massing.Near(sample.At, BesideDistance)).Distinct();
        var blocks = near.OrderByDescending(block => block.Prism.Base).ThenByDescending(block => block.HighestTop);
        foreach (var block in blocks)
        {
            DrawBlock(drawing, tags, block, isCut: false);
        }

        foreach (var block in blocks)
        {
            DrawBlock(drawing, tags, block, isCut: true);
        }
    }

    private void DrawBlock(Drawing drawing, TagPlacer tags, PlacedBlock block, bool isCut)
    {
        var isShown = samples.ConvertAll(sample => isCut ? Cuts(block, sample) : RunsBeside(block, sample));
        foreach (var run in RunsOfTrue(isShown))
        {
            var outline = WithoutStraightCorners(Outline(block.Prism, run, isCut));
            if (block.Kind == BlockKind.Screen)
            {
                drawing.Polygon(ScreenPen, null, outline);
            }
            else if (isCut)
            {
                drawing.Polygon(CutPen, CutFill, outline);
            }
            else
            {
                drawing.Polygon(BesidePen, Palette.Wash, outline);
            }

            tags.Avoid(outline);
        }
    }

    private static bool Cuts(PlacedBlock block, Sample sample)
    {
        var footprint = block.Prism.Footprint;
        return footprint.Contains(sample.At) && footprint.NearestSide(sample.At).Distance > GrazingDepth;
    }

    private bool RunsBeside(PlacedBlock block, Sample sample)
    {
        if (block.DistanceFrom(sample.At) > BesideDistance)
        {
            return false;
        }

        var wallNormal = block.Prism.Footprint.NearestSide(sample.At).Normal;
        var direction = (section.PlanAt(sample.Along + DirectionStep) - sample.At).Unit;
        return Math.Abs(wallNormal.Dot(direction)) < ParallelTolerance;
    }

    private static IEnumerable<Range> RunsOfTrue(List<bool> flags)
    {
        var start = flags.IndexOf(true);
        while (start >= 0)
        {
            var nextFalse = flags.IndexOf(false, start);
            var end = nextFalse >= 0 ? nextFalse : flags.Count;
            yield return start..end;
            start = flags.IndexOf(true, end);
        }
    }

    /// <summary>A block's shape on paper, over one run of samples.</summary>
    private List<Point2> Outline(Prism prism, Range run, bool isCut)
    {
        var inRun = samples[run];
        var start = inRun[0].Along;
        var end = inRun[^1].Along;
        var bottom = Math.Max(0, prism.Base);

        // A cut block shows its parapet only at its walls, and not where it runs off the figure.
        var startsAtWall = run.Start.Value > 0;
        var endsAtWall = run.End.Value < samples.Count;
        var metresPerPoint = 1 / view.Scale;
        var visibleThickness = Math.Max(prism.ParapetThickness, ThinnestParapet * metresPerPoint);
        var thickness = Math.Min(visibleThickness, (end - start) / 2);

        List<Point2> outline = [ToPaper(start, bottom)];
        foreach (var (along, at) in inRun)
        {
            var isAtWall = (startsAtWall && along <= start + thickness) || (endsAtWall && along >= end - thickness);
            var parapet = !isCut || isAtWall ? prism.Parapet : 0;
            outline.Add(ToPaper(along, prism.Top.HeightAt(at) + parapet));
        }

        outline.Add(ToPaper(end, bottom));
        return outline;
    }

    private Point2 ToPaper(double along, double height) => room.Nearest(view.ToPaper(new(along, height)));

    private static Point2[] WithoutStraightCorners(List<Point2> outline)
    {
        List<Point2> kept = [outline[0]];
        for (var i = 1; i < outline.Count - 1; i++)
        {
            var before = outline[i] - outline[i - 1];
            var after = outline[i + 1] - outline[i];
            if (Math.Abs(before.Cross(after)) > StraightTolerance)
            {
                kept.Add(outline[i]);
            }
        }

        return [.. kept, outline[^1]];
    }

    /// <summary>A place on the section: its distance along, and its position in plan.</summary>
    private readonly record struct Sample(double Along, Point2 At);
}
