using System.Globalization;
using Standoff.Checks;
using Standoff.Exposure;
using Standoff.Geometry;
using Standoff.Reports.Documents;
using Standoff.Reports.Drawings;

namespace Standoff.Reports.Charts;

/// <summary>
/// One intake's summed load, by hour of the day and day of the year. Over several years, each cell shows its worst.
/// </summary>
internal static class CalendarChart
{
    // The calendar is a leap year's, so that every date has a column.
    private const int LeapYear = 2024;
    private const int Days = 366;
    private const int Months = 12;
    private const int Hours = 24;
    private const int HoursBetweenLabels = 6;

    // In points.
    private const double Height = 112;
    private const double GridLeft = 24;
    private const double GridTop = 14;
    private const double GridHeight = 84;
    private const double RightMargin = 1;

    private static readonly Band[] Bands =
    [
        new(Above: -1, Palette.Wash, "under half the limit"),
        new(Above: 0.5, new Colour(0xf3cf8e), "over half"),
        new(Above: ScalarKernel.Limit, new Colour(0xd9603f), "over the limit"),
        new(Above: 2, Palette.Of(Verdict.Fail).Toward(Palette.Ink, 0.55), "over twice"),
    ];

    public static Drawing Draw(ExposureStudy study, IntakeExposure intake, double width)
    {
        var drawing = new Drawing(width, Height, $"Hours of exposure at {intake.Intake}");
        var grid = new Frame(GridLeft, GridTop, width - (GridLeft + RightMargin), GridHeight);
        var cells = WorstBands(study, intake);

        // The keys are set from the right, and the title has the room that they leave.
        var keysLeft = width;
        foreach (var (index, band) in Bands.Index().Reverse())
        {
            Point2[][] rectangles = [.. RunsIn(cells, index).Select(run => FrameOf(run, grid).Corners)];
            drawing.Region(null, band.Colour, rectangles);
            keysLeft = DrawKey(drawing, band, right: keysLeft);
        }

        var title = TextFlow.Shortened($"{intake.Intake}: all sources together", Palette.Tag, keysLeft);
        drawing.Text(Palette.Tag, new(2, Baselines.Title), title);
        drawing.Rectangle(Palette.Fine, null, grid);
        LabelMonths(drawing, grid);
        LabelHours(drawing, grid);
        return drawing;
    }

    /// <returns>By day and hour, the index of the worst band; null where no year has a load.</returns>
    private static int?[,] WorstBands(ExposureStudy study, IntakeExposure intake)
    {
        var cells = new int?[Days, Hours];
        foreach (var (wind, load) in study.Weather.Hours.Zip(study.Hourly(intake)))
        {
            if (load is null)
            {
                continue;
            }

            var day = DayOfYear(wind.Start.Month, wind.Start.Day);
            var hour = wind.Start.Hour;
            var index = Array.FindLastIndex(Bands, band => load > band.Above);
            cells[day, hour] = Math.Max(cells[day, hour] ?? 0, index);
        }

        return cells;
    }

    /// <returns>0 for 1 January.</returns>
    private static int DayOfYear(int month, int day) => new DateOnly(LeapYear, month, day).DayOfYear - 1;

    private static IEnumerable<Run> RunsIn(int?[,] cells, int band)
    {
        for (var day = 0; day < Days; day++)
        {
            // The loop goes one past the day's last hour, to end a run that lasts until midnight.
            var length = 0;
            for (var hour = 0; hour <= Hours; hour++)
            {
                if (hour < Hours && cells[day, hour] == band)
                {
                    length++;
                }
                else if (length > 0)
                {
                    yield return new Run(day, hour - length, length);
                    length = 0;
                }
            }
        }
    }

    private static double DayX(int day, Frame grid) => grid.Left + day * grid.Width / Days;

    private static double HourY(int hour, Frame grid) => grid.Top + hour * grid.Height / Hours;

    private static Frame FrameOf(Run run, Frame grid) =>
        new(DayX(run.Day, grid), HourY(run.FirstHour, grid), grid.Width / Days, run.Length * grid.Height / Hours);

    /// <returns>The left of the room that the key takes.</returns>
    private static double DrawKey(Drawing drawing, Band band, double right)
    {
        const double RoomForSwatch = 20;
        var left = right - (Palette.Small.WidthOf(band.Text) + RoomForSwatch);
        var swatch = new Frame(left + 9, Top: 2.5, Width: 8, Height: 6.5);
        drawing.Text(Palette.Small, new(right, Baselines.Title), band.Text, Anchor.End);
        drawing.Rectangle(null, band.Colour, swatch);
        return left;
    }

    private static void LabelMonths(Drawing drawing, Frame grid)
    {
        var tick = new Point2(0, 3);
        var toName = new Point2(grid.Width / Months / 2, 9);
        for (var month = 1; month <= Months; month++)
        {
            var start = new Point2(DayX(DayOfYear(month, 1), grid), grid.Bottom);
            var name = CultureInfo.InvariantCulture.DateTimeFormat.GetAbbreviatedMonthName(month);
            drawing.Line(Palette.Fine, start, start + tick);
            drawing.Text(Palette.Small, start + toName, name, Anchor.Middle);
        }
    }

    private static void LabelHours(Drawing drawing, Frame grid)
    {
        for (var hour = 0; hour <= Hours; hour += HoursBetweenLabels)
        {
            var at = new Point2(grid.Left - 3, HourY(hour, grid) + Baselines.SmallDrop);
            drawing.Text(Palette.Small, at, FormattableString.Invariant($"{hour}:00"), Anchor.End);
        }
    }

    /// <summary>The loads from one level up to the next band's.</summary>
    private sealed record Band(double Above, Colour Colour, string Text);

    /// <summary>Consecutive hours of one day that are in the same band.</summary>
    private readonly record struct Run(int Day, int FirstHour, int Length);
}
