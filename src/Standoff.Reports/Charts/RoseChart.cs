using Standoff.Exposure;
using Standoff.Geometry;
using Standoff.Quantities;
using Standoff.Reports.Drawings;

namespace Standoff.Reports.Charts;

/// <summary>The wind rose: the share of the hours from each point of the compass, darker for faster winds.</summary>
internal sealed class RoseChart
{
    // In points.
    private const double LeftMargin = 12;
    private const double TopMargin = 24;
    private const double RoomBeside = 86;
    private const double RoomAboveAndBelow = 36;
    private const double CompassNameGap = 7;
    private const double LegendWidth = 56;
    private const double UnitBaseline = 28;
    private const double FirstKeyTop = 34;
    private const double KeySpacing = 10;
    private const double CalmBaseline = 98;
    private const double VariableBaseline = 107;

    /// <summary>A wedge's arc is four steps of this share of a sector, which leaves a gap between wedges.</summary>
    private const double ArcStep = 0.21;

    // The speed at the top of each band, in the reader's unit.
    private static readonly double[] MetricLimits = [2, 4, 6, 8, double.PositiveInfinity];
    private static readonly double[] InchPoundLimits = [5, 10, 15, 20, double.PositiveInfinity];

    private static readonly Pen WedgePen = new(Palette.White, 0.3);
    private static readonly TextStyle ScaleText = new(5.5, Palette.Ink);

    private readonly Weather weather;
    private readonly Unit unit;
    private readonly double[] limits;
    private readonly int[] hoursBySector;
    private readonly Axis percentAxis;
    private readonly Drawing drawing;
    private readonly double radius;
    private readonly Point2 centre;

    private RoseChart(Weather weather, UnitSystem units, double width, double height)
    {
        this.weather = weather;
        unit = WindSpeed.UnitIn(units);
        limits = units == UnitSystem.SI ? MetricLimits : InchPoundLimits;
        hoursBySector = WindRose.Count(weather);
        percentAxis = Axis.Linear("", 0, Math.Max(1, Percent(hoursBySector.Max())));
        drawing = new(width, height, "Wind rose");
        radius = Math.Min(width - RoomBeside, height - RoomAboveAndBelow) / 2;
        centre = new(LeftMargin + radius, TopMargin + radius);
    }

    private double LegendLeft => drawing.Width - LegendWidth;

    public static Drawing Draw(Weather weather, UnitSystem units, double width, double height) =>
        new RoseChart(weather, units, width, height).Draw();

    private Drawing Draw()
    {
        drawing.FillBackground();
        drawing.Text(Palette.Tag, new(2, Baselines.Title), "Where the wind blows from");
        DrawGrid();

        // A band's wedges count every slower wind too, so the slower bands are drawn over them.
        for (var band = limits.Length - 1; band >= 0; band--)
        {
            var colour = Palette.White.Toward(Palette.Accent, 0.2 + 0.2 * band);
            DrawWedges(band, colour);
            DrawKey(band, colour);
        }

        DrawScale();
        drawing.Text(Palette.Small, new(LegendLeft, UnitBaseline), unit.Symbol);
        drawing.Text(Palette.Small, new(LegendLeft, CalmBaseline), $"Calm {PercentText(WindKind.Calm)}");
        drawing.Text(Palette.Small, new(LegendLeft, VariableBaseline), $"Variable {PercentText(WindKind.Variable)}");
        return drawing;
    }

    private double Percent(int hours) => 100 * hours / (double)weather.UsableHours;

    private string PercentText(WindKind kind) => Numbers.Fixed(Percent(weather.CountOf(kind)), 1) + "%";

    private double RadiusAt(double percent) => radius * percentAxis.Share(percent);

    /// <summary>The point at a distance from the centre, toward a sector, which need not be a whole one.</summary>
    private Point2 PointAt(double sector, double distance)
    {
        var angle = sector * Math.Tau / WindRose.Sectors;
        return centre + new Point2(Math.Sin(angle), -Math.Cos(angle)) * distance;
    }

    private void DrawGrid()
    {
        foreach (var tick in percentAxis.Ticks.Skip(1))
        {
            drawing.Circle(Palette.Grid, null, centre, RadiusAt(tick.At));
        }

        var toBaseline = new Point2(0, 2.4);
        for (var sector = 0; sector < WindRose.Sectors; sector += 2)
        {
            var isCardinal = sector % 4 == 0;
            var style = isCardinal ? Palette.Tag : Palette.Small;
            var nameCentre = PointAt(sector, radius + CompassNameGap);
            drawing.Line(Palette.Grid, centre, PointAt(sector, radius));
            drawing.Text(style, nameCentre + toBaseline, WindRose.Names[sector], Anchor.Middle);
        }
    }

    private void DrawWedges(int band, Colour colour)
    {
        var counts = WindRose.Count(weather, unit.ToSI(limits[band]));
        foreach (var (sector, hours) in counts.Index())
        {
            if (hours > 0)
            {
                var length = RadiusAt(Percent(hours));
                var arc = Enumerable.Range(-2, 5).Select(step => PointAt(sector + ArcStep * step, length));
                drawing.Polygon(WedgePen, colour, [centre, .. arc]);
            }
        }
    }

    private void DrawKey(int band, Colour colour)
    {
        var row = limits.Length - 1 - band;
        var swatch = new Frame(LegendLeft, FirstKeyTop + KeySpacing * row, Width: 8, Height: 7);
        drawing.Rectangle(null, colour, swatch);
        drawing.Text(Palette.Small, new(swatch.Right + 4, swatch.Bottom - 1), DescribeSpeeds(band));
    }

    private string DescribeSpeeds(int band)
    {
        var limit = limits[band];
        if (band == 0)
        {
            return $"under {Numbers.Readable(limit)}";
        }

        var from = Numbers.Readable(limits[band - 1]);
        return double.IsFinite(limit) ? $"{from} to {Numbers.Readable(limit)}" : $"{from} or more";
    }

    // The scale goes along the emptiest of the sectors that have no grid line.
    private void DrawScale()
    {
        var unlined = Enumerable.Range(0, WindRose.Sectors).Where(int.IsOddInteger);
        var emptiest = unlined.MinBy(sector => hoursBySector[sector]);
        var toBaseline = new Point2(0, 2);
        foreach (var tick in percentAxis.Ticks.Skip(1))
        {
            drawing.Text(ScaleText, PointAt(emptiest, RadiusAt(tick.At)) + toBaseline, tick.Text + "%", Anchor.Middle);
        }
    }
}
