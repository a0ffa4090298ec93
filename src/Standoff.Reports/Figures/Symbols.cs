using Standoff.Geometry;
using Standoff.Reports.Drawings;
using Standoff.Sites;

namespace Standoff.Reports.Figures;

/// <summary>The marks for an exhaust and an intake, the same in every view: a dark disc, and an open square.</summary>
internal static class Symbols
{
    public const double Radius = 3.2;

    private const double HaloWidth = 0.6;
    private const double SquareHalfSide = Radius - 0.6;

    public static readonly Pen IntakePen = new(Palette.Accent, 1.1);

    private static readonly Pen FaintIntakePen = IntakePen with { Colour = Palette.White.Toward(Palette.Accent, 0.45) };
    private static readonly Pen Halo = new(Palette.White, HaloWidth);

    /// <summary>The room that a symbol takes.</summary>
    public static Frame Around(Point2 at) => Square(at, Radius + HaloWidth);

    public static void Opening(Drawing drawing, Opening opening, Point2 at, bool isFaint = false)
    {
        if (opening is Intake)
        {
            Intake(drawing, at, isFaint);
        }
        else
        {
            Exhaust(drawing, at, isFaint);
        }
    }

    public static void Exhaust(Drawing drawing, Point2 at, bool isFaint = false) =>
        drawing.Circle(Halo, isFaint ? Palette.Rule : Palette.Ink, at, Radius);

    public static void Intake(Drawing drawing, Point2 at, bool isFaint = false) =>
        drawing.Rectangle(isFaint ? FaintIntakePen : IntakePen, Palette.White, Square(at, SquareHalfSide));

    public static void Arrow(Drawing drawing, Pen pen, Point2 tail, Point2 tip)
    {
        const double HeadLength = 3;
        const double HeadSpread = 0.42;
        var back = (tail - tip).Unit * (HeadLength + pen.Width);
        var sideways = back.Right * HeadSpread;
        var headPen = pen with { Width = 0.3 };

        // The shaft stops inside the head, so that the tip stays sharp.
        drawing.Line(pen, tail, tip + back * 0.5);
        drawing.Polygon(headPen, pen.Colour, tip, tip + back + sideways, tip + back - sideways);
    }

    private static Frame Square(Point2 centre, double halfSide) => new Frame(centre.X, centre.Y, 0, 0).Grown(halfSide);
}
