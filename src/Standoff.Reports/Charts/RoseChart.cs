using Standoff.Exposure;
using Standoff.Geometry;
using Standoff.Quantities;
using Standoff.Reports.Drawings;

namespace Standoff.Reports.Charts;

/// <summary>The wind rose: the share of the hours from each point of the compass, darker for faster winds.</summary>
internal static class RoseChart
{
    public static Drawing Draw(Weather weather, UnitSystem units, double width, double height)
    {
        var drawing = new Drawing(width, height, "Wind rose");
        drawing.Rectangle(null, Palette.White, new(0, 0, width, height));
        drawing.Text(Palette.Tag, new(2, 8), "Where the wind blows from");
        var (unit, usable) = (WindSpeed.UnitIn(units), (double)weather.UsableHours);
        double[] limits =
            units == UnitSystem.SI ? [2, 4, 6, 8, double.PositiveInfinity] : [5, 10, 15, 20, double.PositiveInfinity];
        var radius = Math.Min(width - 86, height - 36) / 2;
        var centre = new Point2(radius + 12, 24 + radius);
        var axis = Axis.Linear("", 0, Math.Max(1, 100 * WindRose.Count(weather).Max() / usable), 6);
        Array.ForEach(axis.Ticks[1..], tick =>
            drawing.Circle(Palette.Grid, null, centre, radius * axis.Share(tick.At))
        );
        for (var point = 0; point < WindRose.Sectors; point += 2)
        {
            drawing.Line(Palette.Grid, centre, At(point, radius));
            drawing.Text(
                point % 4 == 0 ? Palette.Tag : Palette.Small,
                At(point, radius + 7) + new Point2(0, 2.4),
                WindRose.Names[point],
                Anchor.Middle
            );
        }

        foreach (var (band, limit) in limits.Index().Reverse())
        {
            var colour = Palette.White.Toward(Palette.Accent, 0.2 + 0.2 * band);
            foreach (
                var (point, hours) in WindRose.Count(weather, unit.ToSI(limit)).Index().Where(sector => sector.Item > 0)
            )
            {
                drawing.Polygon(
                    new(Palette.White, 0.3),
                    colour,
                    [
                        centre,
                        .. Enumerable
                            .Range(-2, 5)
                            .Select(step => At(point + 0.21 * step, radius * axis.Share(100 * hours / usable))),
                    ]
                );
            }

            var key = new Frame(width - 56, 34 + 10 * (limits.Length - 1 - band), 8, 7);
            drawing.Rectangle(null, colour, key);
            drawing.Text(
                Palette.Small,
                new(key.Right + 4, key.Bottom - 1),
                band == 0
                    ? $"under {Numbers.Readable(limit)}"
                    : $"{Numbers.Readable(limits[band - 1])} {(double.IsFinite(limit) ? $"to {Numbers.Readable(limit)}" : "or more")}"
            );
        }

        // The scale goes along the emptiest spoke.
        var spoke = WindRose
            .Count(weather)
            .Index()
            .Where(sector => sector.Index % 2 == 1)
            .MinBy(sector => sector.Item)
            .Index;
        Array.ForEach(axis.Ticks[1..], tick =>
            drawing.Text(
                Palette.Small with
                {
                    Size = 5.5,
                    Colour = Palette.Ink,
                },
                At(spoke, radius * axis.Share(tick.At)) + new Point2(0, 2),
                tick.Text + "%",
                Anchor.Middle
            )
        );
        drawing.Text(Palette.Small, new(width - 56, 28), unit.Symbol);
        drawing.Text(
            Palette.Small,
            new(width - 56, 98),
            $"Calm {Numbers.Fixed(100 * weather.CountOf(WindKind.Calm) / usable, 1)}%"
        );
        drawing.Text(
            Palette.Small,
            new(width - 56, 107),
            $"Variable {Numbers.Fixed(100 * weather.CountOf(WindKind.Variable) / usable, 1)}%"
        );
        return drawing;

        Point2 At(double point, double distance) =>
            centre
            + new Point2(Math.Sin(point * Math.Tau / WindRose.Sectors), -Math.Cos(point * Math.Tau / WindRose.Sectors))
                * distance;
    }
}
