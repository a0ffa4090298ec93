using Standoff.Exposure;
using Standoff.Quantities;
using Standoff.Reports.Charts;
using Standoff.Reports.Documents;
using Standoff.Reports.Drawings;

namespace Standoff.Reports.Package;

/// <summary>The section on exposure, and the wording of its figures that the terminal shares.</summary>
internal static class ExposurePages
{
    private const int MostRows = 20;
    private const int MostCalendars = 3;

    public static IEnumerable<Part> Of(ExposureStudy study, UnitSystem units)
    {
        var weather = study.Weather;
        yield return new Paragraph(
            Phrase.In(
                units,
                $"{ExposureStudy.Caveat} The weather is {weather.Name} ({weather.Format}), {weather.Summary}"
            )
        );
        yield return new Figure(null, RoseChart.Draw(weather, units, 240, 190), ExceedanceChart.Draw(study, 255, 190));
        yield return new Table(
            [
                new("Source", 2.6),
                new("Intake", 2.6),
                new("Hours below", 2.7, Anchor.End),
                new("Target", 1.7, Anchor.End),
                new("Lowest", 1.8, Anchor.End),
                new("1% of hours", 2.6, Anchor.End),
                new("Winds responsible", 9.4),
                new("Check", 1.9, Anchor.Middle),
            ],
            [
                .. study
                    .Pairs.Take(Math.Clamp(study.Pairs.Count(pair => pair.HoursBelowTarget > 0), 5, MostRows))
                    .Select(pair =>
                        (Cell[])[pair.Exhaust, pair.Intake, .. Figures(pair, units), Cell.Of(pair.Check.Verdict)]
                    ),
            ]
        );
        yield return new Table(
            [
                new("Intake", 3),
                new("Hours over the limit", 4, Anchor.End),
                new("Worst load", 2.6, Anchor.End),
                new("Sources, by their share of the load", 14.5),
            ],
            [.. study.Intakes.Take(MostRows).Select(intake => (Cell[])[intake.Intake, .. Figures(intake)])]
        );
        yield return new Paragraph(
            "Each table has the worst first. A source's load is its target over its dilution. An intake is over the limit when its loads add up to more than 1.",
            IsMinor: true
        );
        foreach (
            var intake in study.Intakes.Where((intake, i) => i == 0 || intake.HoursBelowTarget > 0).Take(MostCalendars)
        )
        {
            yield return new Figure(null, CalendarChart.Draw(study, intake, Document.Width));
        }

        yield return new Paragraph(
            string.Join(
                " ",
                study
                    .Notes.Skip(1)
                    .Concat(weather.Notes)
                    .Select(note => note.Text(units))
                    .Prepend("A white cell has no usable wind, or the intake is off.")
            ),
            IsMinor: true
        );
    }

    /// <summary>Hours below target, the target, the lowest dilution, its 1st percentile, and the winds responsible.</summary>
    public static string[] Figures(PairExposure pair, UnitSystem units) =>
        [
            Count(pair.HoursBelowTarget),
            Numbers.Readable(pair.Target, true),
            Dilution(pair.LowestDilution),
            Dilution(pair.FirstPercentileDilution),
            Winds(pair.Winds, units),
        ];

    /// <summary>Hours over the limit, the worst load, and the chief sources.</summary>
    public static string[] Figures(IntakeExposure intake) =>
        [
            Count(intake.HoursBelowTarget),
            Numbers.Fixed(Math.Ceiling(100 * intake.GreatestLoad - 1e-4) / 100, 2),
            string.Join(
                ", ",
                intake
                    .Shares.Where(source => source.Share >= 0.005)
                    .Take(5)
                    .Select(source => $"{source.Exhaust} {Numbers.Fixed(100 * source.Share, 0)}%")
            ),
        ];

    private static string Count(int hours) => FormattableString.Invariant($"{hours:N0}");

    // Rounded down, so that one below its target never prints as meeting it.
    private static string Dilution(double dilution) =>
        dilution >= 1e6 ? "over 10⁶"
        : dilution >= 100 ? Count((int)dilution)
        : Numbers.Fixed(Math.Floor(10 * dilution + 1e-5) / 10, 1);

    private static string Winds(IReadOnlyList<WindCause> winds, UnitSystem units) =>
        string.Join(", ", winds.Take(3).Select(wind => $"{wind.From} {Count(wind.Hours)} h"))
        + (winds.Count > 3 ? ", …" : "")
        + (
            winds.Any(wind => wind.From != "calm")
                ? Phrase.In(
                    units,
                    $"; up to {new WindSpeed(new(winds.Where(wind => wind.From != "calm").Max(wind => wind.Fastest.MetresPerSecond)))}"
                )
                : ""
        );
}
