using Standoff.Geometry;

namespace Standoff.Reports.Drawings;

/// <summary>Maps a model, whose y is up, to paper, whose y is down.</summary>
/// <param name="TopLeft">The model's coordinates at the paper's top left corner.</param>
/// <param name="Scale">Points of paper for each unit of the model.</param>
internal readonly record struct Projection(Point2 TopLeft, double Scale)
{
    /// <summary>Keeps the scale finite for a model with no width or no height.</summary>
    private const double LeastExtent = 1e-3;

    /// <summary>
    /// Centres the model's <paramref name="extent"/> in a frame, at the given scale or else the largest that fits.
    /// </summary>
    public static Projection Fit(Frame extent, Frame frame, double? scale = null)
    {
        var fitsWidth = frame.Width / Math.Max(extent.Width, LeastExtent);
        var fitsHeight = frame.Height / Math.Max(extent.Height, LeastExtent);
        var chosenScale = scale ?? Math.Min(fitsWidth, fitsHeight);
        var centreToTopLeft = new Point2(-frame.Centre.X, frame.Centre.Y) * (1 / chosenScale);
        return new(extent.Centre + centreToTopLeft, chosenScale);
    }

    public Point2 ToPaper(Point2 model) => new((model.X - TopLeft.X) * Scale, (TopLeft.Y - model.Y) * Scale);

    public Point2[] PathToPaper(IEnumerable<Point2> model) => [.. model.Select(ToPaper)];

    public Point2 FromPaper(Point2 paper) => new(TopLeft.X + paper.X / Scale, TopLeft.Y - paper.Y / Scale);

    /// <summary>The same view, with the model measured in a unit of <paramref name="metres"/>.</summary>
    public Projection In(double metres) => new(TopLeft * (1 / metres), Scale * metres);
}
