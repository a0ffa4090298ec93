using Standoff.Geometry;

namespace Standoff.Reports.Drawings;

/// <summary>Maps a model, whose y is up, to paper, whose y is down.</summary>
/// <param name="TopLeft">The model's coordinates at the paper's top left corner.</param>
/// <param name="Scale">Points of paper for each unit of the model.</param>
internal readonly record struct Projection(Point2 TopLeft, double Scale)
{
    /// <summary>Centres the model's <paramref name="extent"/> in a frame, at the given scale or else the largest that fits.</summary>
    public static Projection Fitting(Frame extent, Frame frame, double? scale = null)
    {
        var fit = scale
            ?? Math.Min(frame.Width / Math.Max(extent.Width, 1e-3), frame.Height / Math.Max(extent.Height, 1e-3));
        return new(extent.Centre + new Point2(-frame.Centre.X, frame.Centre.Y) * (1 / fit), fit);
    }

    public Point2 ToPaper(Point2 model) => new((model.X - TopLeft.X) * Scale, (TopLeft.Y - model.Y) * Scale);

    public Point2 FromPaper(Point2 paper) => new(TopLeft.X + paper.X / Scale, TopLeft.Y - paper.Y / Scale);

    /// <summary>The same view, with the model measured in a unit of <paramref name="metres"/>.</summary>
    public Projection In(double metres) => new(TopLeft * (1 / metres), Scale * metres);
}
