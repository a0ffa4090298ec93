using Standoff.Geometry;

namespace Standoff.Reports.Drawings;

/// <summary>One straight piece of a line on a drawing.</summary>
internal readonly record struct PaperSegment(Point2 Start, Point2 End)
{
    public double Length => (End - Start).Length;

    public Point2 Middle => (Start + End) * 0.5;

    public static IEnumerable<PaperSegment> Along(IReadOnlyList<Point2> path) =>
        path.Zip(path.Skip(1), (start, end) => new PaperSegment(start, end));

    public static PaperSegment LongestOf(IReadOnlyList<Point2> path) => Along(path).MaxBy(segment => segment.Length);

    /// <summary>The point at a <paramref name="share"/> of the way from the start to the end.</summary>
    public Point2 At(double share) => Start + (End - Start) * share;
}
