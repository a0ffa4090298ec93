using Standoff.Geometry;
using Standoff.Reports.Drawings;

namespace Standoff.Reports.Figures;

/// <summary>The marks for an exhaust and an intake, the same in every view: a dark disc, and an open square.</summary>
internal static class Symbols
{
    public const double Radius = 3.2;

    public static readonly Pen IntakePen = new(Palette.Accent, 1.1);

    public static Frame Around(Point2 at) => new Frame(at.X, at.Y, 0, 0).Grown(Radius + 0.6);

    public static void Exhaust(Drawing drawing, Point2 at, bool isFaint = false) =>
        drawing.Circle(new(Palette.White, 0.6), isFaint ? Palette.Rule : Palette.Ink, at, Radius);

    public static void Intake(Drawing drawing, Point2 at, bool isFaint = false) =>
        drawing.Rectangle(
            isFaint ? IntakePen with { Colour = Palette.White.Toward(Palette.Accent, 0.45) } : IntakePen,
            Palette.White,
            new Frame(at.X, at.Y, 0, 0).Grown(Radius - 0.6)
        );

    public static void Arrow(Drawing drawing, Pen pen, Point2 from, Point2 to)
    {
        var back = (from - to).Unit * (3 + pen.Width);
        drawing.Line(pen, from, to + back * 0.5);
        drawing.Polygon(
            pen with
            {
                Width = 0.3,
            },
            pen.Colour,
            to,
            to + back + back.Right * 0.42,
            to + back - back.Right * 0.42
        );
    }
}
