namespace Standoff.Geometry;

/// <summary>
/// A plane that is not vertical: height <paramref name="Through"/>.Z at that point, rising by
/// <paramref name="Gradient"/> per metre.
/// </summary>
internal readonly record struct RoofPlane(Point3 Through, Point2 Gradient)
{
    public Point3 Normal => new Point3(-Gradient.X, -Gradient.Y, 1).Unit;

    public static RoofPlane Level(double height) => new(new(0, 0, height), default);

    public double HeightAt(Point2 point) => Through.Z + Gradient.Dot(point - Through.Plan);

    public RoofPlane Raised(double height) => this with { Through = Through + Point3.Up * height };
}

/// <summary>
/// A vertical solid from <paramref name="Base"/> to a planar top, with an optional parapet inside its sides.
/// </summary>
internal sealed record Prism(
    Footprint Footprint,
    double Base,
    RoofPlane Top,
    double Parapet = 0,
    double ParapetThickness = 0
)
{
    private const int MostPlainCorners = 48;

    /// <summary>Whether its walls are probably curved, which the string search treats specially.</summary>
    public bool HasManyCorners => Footprint.Sides.Length > MostPlainCorners;

    public bool IsGrounded => Base <= Obstacle.Skin;

    public double HighestTop => Footprint.Outline.Max(Top.HeightAt);

    public double LowestTop => Footprint.Outline.Min(Top.HeightAt);

    public Prism Moved(Point2 by) =>
        this with
        {
            Footprint = Footprint.Map(corner => corner + by),
            Top = Top with { Through = Top.Through + by.At(0) },
        };
}
