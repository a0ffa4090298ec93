using Standoff.Geometry;
using Standoff.Methods;
using Standoff.Quantities;
using Standoff.Reports.Drawings;

namespace Standoff.Reports.Figures;

/// <summary>A sketch of one exhaust and one intake, not to scale, that shows what each input means.</summary>
internal static class PairSketch
{
    private const double Width = 300;
    private const double Roof = 112;
    private const double Stack = 74;

    private static readonly Colour Metal = new(0xdde2e8);

    public static Drawing Draw(SeparationInputs input, string distance, Checks.Verdict verdict, UnitSystem units)
    {
        var drawing = new Drawing(Width, 150, "Sketch of the exhaust and the intake");
        var rise = 34 * Math.Tanh(input.Height.Metres / 2);
        Point2 outlet = new(Stack, Roof - 22 - Math.Max(0, rise)),
            edge = new(232, Roof),
            intake = input.IsHidden ? new(edge.X + 3, Roof + 15) : new(226, Roof - 22 + Math.Min(0, rise));
        drawing.Rectangle(Palette.Outline, Palette.Wash, new(8, Roof, (input.IsHidden ? edge.X : Width - 8) - 8, 36));
        DrawPlume(drawing, outlet, input);
        DrawOutlet(drawing, outlet, input);
        if (input.IsHidden)
        {
            drawing.Rectangle(Symbols.IntakePen, Palette.White, new(edge.X, intake.Y, 4, 14));
        }
        else
        {
            drawing.Rectangle(Palette.Outline, Metal, new(intake.X + 4, intake.Y, 44, Roof - intake.Y));
            drawing.Rectangle(Symbols.IntakePen, Palette.White, new(intake.X, intake.Y, 4, 14));
        }

        Point2[] path = input.IsHidden ? [outlet, edge + new Point2(2, -1), intake] : [outlet, intake];
        drawing.Line(Palette.StringPen(verdict) with { Width = 1.3 }, path);
        drawing.Text(
            Palette.Tag with
            {
                Size = 9,
                Colour = Palette.Of(verdict),
            },
            (path[0] + path[1]) * 0.5 + new Point2(8, -9),
            distance,
            Anchor.Middle
        );
        drawing.Text(Palette.Tag, new(Stack, Roof + 13), "Exhaust", Anchor.Middle);
        drawing.Text(
            Palette.Tag with
            {
                Colour = Palette.Accent,
            },
            input.IsHidden ? intake + new Point2(8, 9) : new(intake.X + 26, Roof + 13),
            "Intake",
            input.IsHidden ? Anchor.Start : Anchor.Middle
        );
        var level = input.IsHidden ? "the roof edge" : "the intake's top";
        drawing.Text(
            Palette.Small,
            new(Stack, Roof + 23),
            Phrase.In(
                units,
                $"{new Length(Math.Abs(input.Height.Metres))} {(input.Height.Metres < 0 ? "below" : "above")} {level}"
            ),
            Anchor.Middle
        );
        return drawing;
    }

    private static void DrawOutlet(Drawing drawing, Point2 at, SeparationInputs input)
    {
        drawing.Rectangle(Palette.Outline, Metal, new(at.X - 5, at.Y, 10, Roof - at.Y));
        Point2[] shape = input.Outlet switch
        {
            OutletKind.Capped => [new(-11, -3), new(0, -10), new(11, -3)],
            OutletKind.Upblast => [new(-7, 11), new(-13, 0), new(13, 0), new(7, 11)],
            OutletKind.Downblast => [new(-14, 6), new(-11, -3), new(-5, -7), new(5, -7), new(11, -3), new(14, 6)],
            OutletKind.Horizontal => input.IsPointedAway
                ? [new(5, -5), new(5, 5), new(-15, 7), new(-15, -7)]
                : [new(-5, -5), new(-5, 5), new(15, 7), new(15, -7)],
            _ => [new(-6, 0), new(6, 0), new(6, 2), new(-6, 2)],
        };
        drawing.Polygon(Palette.Outline, Metal, Array.ConvertAll(shape, corner => at + corner));
    }

    private static void DrawPlume(Drawing drawing, Point2 from, SeparationInputs input)
    {
        var (lift, back) = (
            input.Outlet.IsUpwardJet() ? 30
            : input.IsHeated ? 14
            : 0,
            input.IsPointedAway ? 26 : 0
        );
        for (var i = 14; i >= 1; i--)
        {
            var centre =
                from
                + new Point2(
                    10.5 * i - back * Math.Sqrt(i) * Math.Exp(-i / 6.0) * 1.4,
                    -lift * Math.Pow(i / 14.0, 0.4) - 3
                );
            var puff = Enumerable
                .Range(0, 24)
                .Select(step => centre + Point2.Bearing(step * Math.Tau / 24) * (4 + 1.2 * i))
                .Select(point => point with { Y = Math.Min(point.Y, Roof) });
            drawing.Region(
                null,
                PlanFigure.KeepOutFill,
                [
                    [.. puff],
                ],
                opacity: 0.2 - 0.011 * i
            );
        }

        Symbols.Arrow(drawing, Palette.Fine with { Width = 0.7 }, new(10, 18), new(42, 18));
        drawing.Text(Palette.Small, new(10, 13), "The worst wind");
    }

    internal sealed record SeparationInputs(
        OutletKind Outlet,
        Length Height,
        bool IsHidden,
        bool IsPointedAway,
        bool IsHeated
    );
}
