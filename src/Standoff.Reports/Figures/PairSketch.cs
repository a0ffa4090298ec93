using Standoff.Checks;
using Standoff.Geometry;
using Standoff.Methods;
using Standoff.Quantities;
using Standoff.Reports.Drawings;

namespace Standoff.Reports.Figures;

/// <summary>A sketch of one exhaust and one intake, not to scale, that shows what each input means.</summary>
internal static class PairSketch
{
    // In points, from the top left.
    private const double Width = 300;
    private const double Height = 150;
    private const double Margin = 8;
    private const double RoofY = 112;
    private const double RoofEdgeX = 232;
    private const double BuildingHeight = 36;
    private const double StackX = 74;
    private const double StackWidth = 10;
    private const double RoofIntakeX = 226;
    private const double LouvreWidth = 4;
    private const double LouvreHeight = 14;
    private const double AirHandlerWidth = 44;
    private const double NameBaseline = RoofY + 13;
    private const double HeightBaseline = RoofY + 23;

    /// <summary>The level of the lower opening, when both are on the roof.</summary>
    private const double LowerOpeningY = RoofY - 22;

    /// <summary>However far one opening is above the other, it is drawn no farther than this.</summary>
    private const double GreatestRise = 34;

    private const int Puffs = 14;
    private const int PuffCorners = 24;

    private static readonly Colour Metal = new(0xdde2e8);

    // Each outlet's shape, about the top of the stack.
    private static readonly Point2[] Cap = [new(-11, -3), new(0, -10), new(11, -3)];
    private static readonly Point2[] Cone = [new(-7, 11), new(-13, 0), new(13, 0), new(7, 11)];
    private static readonly Point2[] Dome =
    [
        new(-14, 6),
        new(-11, -3),
        new(-5, -7),
        new(5, -7),
        new(11, -3),
        new(14, 6),
    ];
    private static readonly Point2[] ElbowAway = [new(5, -5), new(5, 5), new(-15, 7), new(-15, -7)];
    private static readonly Point2[] ElbowToward = [new(-5, -5), new(-5, 5), new(15, 7), new(15, -7)];
    private static readonly Point2[] Rim = [new(-6, 0), new(6, 0), new(6, 2), new(-6, 2)];

    public static Drawing Draw(SeparationInputs input, string distance, Verdict verdict, UnitSystem units)
    {
        var rise = GreatestRise * Math.Tanh(input.Height.Metres / 2);
        var outlet = new Point2(StackX, LowerOpeningY - Math.Max(0, rise));
        var wallIntake = new Point2(RoofEdgeX + 3, RoofY + 15);
        var roofIntake = new Point2(RoofIntakeX, LowerOpeningY + Math.Min(0, rise));
        var intake = input.IsHidden ? wallIntake : roofIntake;
        var overRoofEdge = new Point2(RoofEdgeX + 2, RoofY - 1);
        Point2[] path = input.IsHidden ? [outlet, overRoofEdge, intake] : [outlet, intake];

        var drawing = new Drawing(Width, Height, "Sketch of the exhaust and the intake");
        var roofEnd = input.IsHidden ? RoofEdgeX : Width - Margin;
        drawing.Rectangle(Palette.Outline, Palette.Wash, new Frame(Margin, RoofY, roofEnd - Margin, BuildingHeight));
        DrawPlume(drawing, outlet, input);
        DrawWind(drawing);
        DrawOutlet(drawing, outlet, input);
        DrawIntake(drawing, intake, input.IsHidden);
        DrawString(drawing, path, distance, verdict);
        DrawNames(drawing, intake, input.IsHidden);
        drawing.Text(Palette.Small, new(StackX, HeightBaseline), DescribeHeight(input, units), Anchor.Middle);
        return drawing;
    }

    /// <summary>Puffs that grow and fade downwind. The curves only illustrate, and come from no method.</summary>
    private static void DrawPlume(Drawing drawing, Point2 outlet, SeparationInputs input)
    {
        var finalRise = PlumeRise(input);
        var upwindThrow = input.IsPointedAway ? 26 : 0;
        for (var i = Puffs; i >= 1; i--)
        {
            var drift = 10.5 * i;
            var thrownBack = upwindThrow * Math.Sqrt(i) * Math.Exp(-i / 6.0) * 1.4;
            var rise = finalRise * Math.Pow((double)i / Puffs, 0.4);
            var centre = outlet + new Point2(drift - thrownBack, -rise - 3);
            var radius = 4 + 1.2 * i;
            var opacity = 0.2 - 0.011 * i;
            drawing.Shade(Palette.KeepOutFill, opacity, Puff(centre, radius));
        }
    }

    private static int PlumeRise(SeparationInputs input)
    {
        const int OfJet = 30;
        const int OfHeat = 14;
        if (input.Outlet.IsUpwardJet())
        {
            return OfJet;
        }

        return input.IsHeated ? OfHeat : 0;
    }

    /// <summary>A circle, flattened where it meets the roof.</summary>
    private static Point2[] Puff(Point2 centre, double radius)
    {
        var corners = new Point2[PuffCorners];
        for (var i = 0; i < PuffCorners; i++)
        {
            var corner = centre + Point2.Bearing(i * Math.Tau / PuffCorners) * radius;
            corners[i] = corner with { Y = Math.Min(corner.Y, RoofY) };
        }

        return corners;
    }

    private static void DrawWind(Drawing drawing)
    {
        var pen = Palette.Fine with { Width = 0.7 };
        Symbols.Arrow(drawing, pen, tail: new(10, 18), tip: new(42, 18));
        drawing.Text(Palette.Small, new(10, 13), "The worst wind");
    }

    private static void DrawOutlet(Drawing drawing, Point2 at, SeparationInputs input)
    {
        drawing.Rectangle(Palette.Outline, Metal, new Frame(at.X - StackWidth / 2, at.Y, StackWidth, RoofY - at.Y));
        var shape = input.Outlet switch
        {
            OutletKind.Capped => Cap,
            OutletKind.Upblast => Cone,
            OutletKind.Downblast => Dome,
            OutletKind.Horizontal => input.IsPointedAway ? ElbowAway : ElbowToward,
            _ => Rim,
        };
        drawing.Polygon(Palette.Outline, Metal, Array.ConvertAll(shape, corner => at + corner));
    }

    /// <summary>A hidden intake is a louvre in the wall. Any other is on an air handler on the roof.</summary>
    private static void DrawIntake(Drawing drawing, Point2 at, bool isHidden)
    {
        if (!isHidden)
        {
            var airHandler = new Frame(at.X + LouvreWidth, at.Y, AirHandlerWidth, RoofY - at.Y);
            drawing.Rectangle(Palette.Outline, Metal, airHandler);
        }

        var louvre = new Frame(isHidden ? RoofEdgeX : at.X, at.Y, LouvreWidth, LouvreHeight);
        drawing.Rectangle(Symbols.IntakePen, Palette.White, louvre);
    }

    private static void DrawString(Drawing drawing, Point2[] path, string distance, Verdict verdict)
    {
        drawing.Line(Palette.StringPen(verdict) with { Width = 1.3 }, path);
        var style = Palette.Tag with { Size = 9, Colour = Palette.Of(verdict) };
        var aboveFirstLeg = new PaperSegment(path[0], path[1]).Middle + new Point2(8, -9);
        drawing.Text(style, aboveFirstLeg, distance, Anchor.Middle);
    }

    private static void DrawNames(Drawing drawing, Point2 intake, bool isHidden)
    {
        drawing.Text(Palette.Tag, new(StackX, NameBaseline), "Exhaust", Anchor.Middle);
        if (isHidden)
        {
            var besideLouvre = intake + new Point2(8, 9);
            drawing.Text(Palette.AccentTag, besideLouvre, "Intake");
        }
        else
        {
            var belowAirHandler = new Point2(intake.X + LouvreWidth + AirHandlerWidth / 2, NameBaseline);
            drawing.Text(Palette.AccentTag, belowAirHandler, "Intake", Anchor.Middle);
        }
    }

    private static string DescribeHeight(SeparationInputs input, UnitSystem units)
    {
        var height = new Length(Math.Abs(input.Height.Metres));
        var side = input.Height.Metres < 0 ? "below" : "above";
        var level = input.IsHidden ? "the roof edge" : "the intake's top";
        return Phrase.In(units, $"{height} {side} {level}");
    }

    internal sealed record SeparationInputs(
        OutletKind Outlet,
        Length Height,
        bool IsHidden,
        bool IsPointedAway,
        bool IsHeated
    );
}
