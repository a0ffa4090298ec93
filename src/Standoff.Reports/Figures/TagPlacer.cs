using Standoff.Geometry;
using Standoff.Reports.Documents;
using Standoff.Reports.Drawings;

namespace Standoff.Reports.Figures;

/// <summary>Puts tags beside their points so that none covers another tag or a symbol, and few cross a line.</summary>
internal sealed class TagPlacer(Drawing drawing, Frame bounds)
{
    private const double LongestTag = 110;
    private const int MostLines = 1500;

    private readonly List<Frame> taken = [];
    private readonly List<(Point2 Start, Point2 End)> lines = [];

    /// <summary>How many tags found no room, and were left out.</summary>
    public int Omitted { get; private set; }

    public void Reserve(Frame frame) => taken.Add(frame);

    public void Avoid(IReadOnlyList<Point2> path) =>
        lines.AddRange(lines.Count < MostLines ? path.Zip(path.Skip(1)) : []);

    /// <summary>A tag next to a symbol, with a leader if it has to stand off.</summary>
    public void Beside(Point2 point, double clearance, string text, TextStyle style)
    {
        text = TextFlow.Shortened(text, style, LongestTag);
        var (width, height) = (style.WidthOf(text) + 2, style.Size + 1);
        for (var gap = clearance + 1.5; gap < 130; gap *= 1.7)
        {
            var frames =
                from reach in new[] { gap, gap * 1.3 }
                from i in Enumerable.Range(0, 16)
                let way = Point2.Bearing(Math.PI / 2 + i * Math.PI / 8)
                let centre = point
                    + way * reach
                    + new Point2(Math.Clamp(2 * way.X, -1, 1) * width, Math.Clamp(2 * way.Y, -1, 1) * height) * 0.5
                select new Frame(centre.X - width / 2, centre.Y - height / 2, width, height);
            if (Best(frames, mayCross: gap > 25) is not { } frame)
            {
                continue;
            }

            if (frame.Nearest(point) is var end && (end - point).Length > clearance + 5)
            {
                drawing.Line(Palette.Fine, point + (end - point).Unit * clearance, end);
                Avoid([point, end]);
            }

            Write(
                frame,
                text,
                style,
                isBacked: lines.Exists(line => frame.Grown(-0.5).IsCrossedBy(line.Start, line.End))
            );
            return;
        }

        Omitted++;
    }

    /// <summary>A label centred on the best of some points, or nowhere if none has room.</summary>
    public bool Among(
        IEnumerable<Point2> points,
        string text,
        TextStyle style,
        Func<Frame, bool>? suits = null,
        bool isBacked = false
    )
    {
        var (width, height) = (style.WidthOf(text) + 3, style.Size + 2);
        var best = Best(
            points
                .Select(point => new Frame(point.X - width / 2, point.Y - height / 2, width, height))
                .Where(suits ?? (_ => true)),
            mayCross: true
        );
        if (best is { } frame)
        {
            Write(frame, text, style, isBacked);
        }

        return best is not null;
    }

    private Frame? Best(IEnumerable<Frame> frames, bool mayCross)
    {
        (Frame? Frame, int Crossings) best = (null, mayCross ? int.MaxValue : 1);
        foreach (var frame in frames.Where(frame => bounds.Holds(frame) && !taken.Exists(frame.Overlaps)))
        {
            var crossings = lines.Count(line => frame.IsCrossedBy(line.Start, line.End));
            best = crossings < best.Crossings ? (frame, crossings) : best;
            if (crossings == 0)
            {
                break;
            }
        }

        return best.Frame;
    }

    private void Write(Frame frame, string text, TextStyle style, bool isBacked)
    {
        taken.Add(frame);
        if (isBacked)
        {
            drawing.Region(null, Palette.White, [frame.Corners], opacity: 0.88);
        }

        drawing.Text(style, new(frame.Centre.X, frame.Centre.Y + 0.36 * style.Size), text, Anchor.Middle);
    }
}
