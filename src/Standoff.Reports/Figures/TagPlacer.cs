using Standoff.Geometry;
using Standoff.Reports.Documents;
using Standoff.Reports.Drawings;
using Standoff.Sites;

namespace Standoff.Reports.Figures;

/// <summary>Puts tags beside their points so that none covers another tag or a symbol, and few cross a line.</summary>
internal sealed class TagPlacer(Drawing drawing, Frame bounds)
{
    /// <summary>In points, as are all lengths here. A wider tag is cut short.</summary>
    public const double WidestTag = 110;

    private const int MostLines = 1500;

    // A tag is tried all round its point, at a gap that grows until there is room.
    private const int Directions = 16;
    private const double FirstGap = 1.5;
    private const double GapGrowth = 1.7;
    private const double OuterRing = 1.3;
    private const double GapLimit = 130;

    /// <summary>Beyond this gap, a tag crosses a line rather than move farther off.</summary>
    private const double GapToAllowCrossing = 25;

    private const double ShortestLeader = 5;
    private const double BackingOpacity = 0.88;

    /// <summary>From the middle of a tag down to its baseline, in ems.</summary>
    private const double BaselineDrop = 0.36;

    private readonly List<Frame> taken = [];
    private readonly List<PaperSegment> lines = [];

    /// <summary>How many tags found no room, and were left out.</summary>
    public int Omitted { get; private set; }

    /// <summary>Keeps all tags out of a frame.</summary>
    public void Reserve(Frame frame) => taken.Add(frame);

    /// <summary>Keeps tags off a line, where they have a choice.</summary>
    public void Avoid(IReadOnlyList<Point2> path)
    {
        if (lines.Count < MostLines)
        {
            lines.AddRange(PaperSegment.Along(path));
        }
    }

    /// <summary>Puts an exhaust's or intake's id beside its symbol.</summary>
    public void TagOpening(Opening opening, Point2 at)
    {
        var style = opening is Intake ? Palette.AccentTag : Palette.Tag;
        PlaceBeside(at, Symbols.Radius, opening.Id, style);
    }

    /// <summary>Puts a tag next to a symbol, with a leader if it has to stand off.</summary>
    public void PlaceBeside(Point2 point, double clearance, string text, TextStyle style)
    {
        text = TextFlow.Shortened(text, style, WidestTag);
        var size = new PaperSize(style.WidthOf(text) + 2, style.Size + 1);
        for (var gap = clearance + FirstGap; gap < GapLimit; gap *= GapGrowth)
        {
            var candidates = FramesAround(point, gap, size).Concat(FramesAround(point, gap * OuterRing, size));
            if (LeastCrossed(candidates, mayCross: gap > GapToAllowCrossing) is { } frame)
            {
                DrawLeaderIfFar(point, clearance, frame);
                var isOnLine = lines.Exists(frame.Grown(-0.5).IsCrossedBy);
                Write(frame, text, style, isBacked: isOnLine);
                return;
            }
        }

        Omitted++;
    }

    /// <summary>Centres a label on the best of some points.</summary>
    /// <returns>False if none has room, and the label is left out.</returns>
    public bool PlaceAtBest(
        IEnumerable<Point2> points,
        string text,
        TextStyle style,
        Func<Frame, bool>? isSuitable = null,
        bool isBacked = false
    )
    {
        var size = new PaperSize(style.WidthOf(text) + 3, style.Size + 2);
        var candidates = points.Select(point => Frame.CentredOn(point, size.Width, size.Height));
        if (isSuitable is not null)
        {
            candidates = candidates.Where(isSuitable);
        }

        if (LeastCrossed(candidates, mayCross: true) is not { } frame)
        {
            return false;
        }

        Write(frame, text, style, isBacked);
        return true;
    }

    /// <summary>A ring of places for a tag, starting on the right of its point.</summary>
    private static IEnumerable<Frame> FramesAround(Point2 point, double gap, PaperSize size)
    {
        for (var i = 0; i < Directions; i++)
        {
            // The gap is to the tag's near side or corner, so its centre is up to half its size farther out.
            var direction = Point2.Bearing(Math.PI / 2 + i * Math.Tau / Directions);
            var shiftX = Math.Clamp(2 * direction.X, -1, 1) * size.Width;
            var shiftY = Math.Clamp(2 * direction.Y, -1, 1) * size.Height;
            var centre = point + direction * gap + new Point2(shiftX, shiftY) * 0.5;
            yield return Frame.CentredOn(centre, size.Width, size.Height);
        }
    }

    /// <returns>The first of the free frames that cross the fewest lines; null if there is none.</returns>
    private Frame? LeastCrossed(IEnumerable<Frame> candidates, bool mayCross)
    {
        Frame? best = null;
        var fewestCrossings = int.MaxValue;
        foreach (var frame in candidates.Where(IsFree))
        {
            var crossings = lines.Count(frame.IsCrossedBy);
            if (crossings == 0)
            {
                return frame;
            }

            if (mayCross && crossings < fewestCrossings)
            {
                best = frame;
                fewestCrossings = crossings;
            }
        }

        return best;
    }

    private bool IsFree(Frame frame) => bounds.Holds(frame) && !taken.Exists(frame.Overlaps);

    private void DrawLeaderIfFar(Point2 point, double clearance, Frame tag)
    {
        var end = tag.Nearest(point);
        var toTag = end - point;
        if (toTag.Length > clearance + ShortestLeader)
        {
            drawing.Line(Palette.Fine, point + toTag.Unit * clearance, end);
            Avoid([point, end]);
        }
    }

    private void Write(Frame frame, string text, TextStyle style, bool isBacked)
    {
        taken.Add(frame);
        if (isBacked)
        {
            drawing.Shade(Palette.White, BackingOpacity, frame.Corners);
        }

        var baseline = frame.Centre.Y + BaselineDrop * style.Size;
        drawing.Text(style, new(frame.Centre.X, baseline), text, Anchor.Middle);
    }
}
