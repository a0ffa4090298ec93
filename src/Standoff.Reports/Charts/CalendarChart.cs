using System.Globalization;
using Standoff.Checks;
using Standoff.Exposure;
using Standoff.Geometry;
using Standoff.Reports.Drawings;

namespace Standoff.Reports.Charts;

/// <summary>One intake's summed load, by hour of the day and day of the year. Over several years, each cell shows its worst.</summary>
internal static class CalendarChart
{
    private const int Days = 366;

    private static readonly (double Above, Colour Colour, string Text)[] Bands =
    [
        (-1, Palette.Wash, "under half the limit"),
        (0.5, new(0xf3cf8e), "over half"),
        (ScalarKernel.Limit, new(0xd9603f), "over the limit"),
        (2, Palette.Of(Verdict.Fail).Toward(Palette.Ink, 0.55), "over twice"),
    ];

    public static Drawing Draw(ExposureStudy study, IntakeExposure intake, double width)
    {
        var (drawing, area) = (
            new Drawing(width, 112, $"Hours of exposure at {intake.Intake}"),
            new Frame(24, 14, width - 25, 84)
        );
        var cells = new int?[Days, 24];
        foreach (
            var (hour, load) in study.Weather.Hours.Zip(study.Hourly(intake)).Where(hour => hour.Second is not null)
        )
        {
            ref var cell = ref cells[DayOf(hour.Start.Month, hour.Start.Day), hour.Start.Hour];
            cell = Math.Max(cell ?? 0, Array.FindLastIndex(Bands, band => load > band.Above));
        }

        var right = width;
        foreach (var (band, (_, colour, text)) in Bands.Index().Reverse())
        {
            drawing.Region(
                null,
                colour,
                [
                    .. Runs(cells, band)
                        .Select(run =>
                            new Frame(
                                area.Left + run.Day * area.Width / Days,
                                area.Top + run.From * area.Height / 24,
                                area.Width / Days,
                                run.Hours * area.Height / 24
                            ).Corners
                        ),
                ]
            );
            drawing.Text(Palette.Small, new(right, 8), text, Anchor.End);
            right -= Palette.Small.WidthOf(text) + 20;
            drawing.Rectangle(null, colour, new(right + 9, 2.5, 8, 6.5));
        }

        drawing.Text(
            Palette.Tag,
            new(2, 8),
            Documents.TextFlow.Shortened($"{intake.Intake}: all sources together", Palette.Tag, right)
        );
        drawing.Rectangle(Palette.Fine, null, area);
        for (var month = 1; month <= 12; month++)
        {
            var foot = new Point2(area.Left + DayOf(month, 1) * area.Width / Days, area.Bottom);
            drawing.Line(Palette.Fine, foot, foot + new Point2(0, 3));
            drawing.Text(
                Palette.Small,
                foot + new Point2(area.Width / 24, 9),
                CultureInfo.InvariantCulture.DateTimeFormat.GetAbbreviatedMonthName(month),
                Anchor.Middle
            );
        }

        foreach (var hour in (int[])[0, 6, 12, 18, 24])
        {
            drawing.Text(
                Palette.Small,
                new(area.Left - 3, area.Top + hour * area.Height / 24 + 2.3),
                FormattableString.Invariant($"{hour}:00"),
                Anchor.End
            );
        }

        return drawing;
    }

    private static int DayOf(int month, int day) => new DateOnly(2024, month, day).DayOfYear - 1;

    private static IEnumerable<(int Day, int From, int Hours)> Runs(int?[,] cells, int band)
    {
        for (var day = 0; day < Days; day++)
        {
            for (var (hour, length) = (0, 0); hour <= 24; hour++)
            {
                var isInside = hour < 24 && cells[day, hour] == band;
                if (!isInside && length > 0)
                {
                    yield return (day, hour - length, length);
                }

                length = isInside ? length + 1 : 0;
            }
        }
    }
}
