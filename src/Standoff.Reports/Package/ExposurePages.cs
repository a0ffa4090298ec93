using Standoff.Exposure;
using Standoff.Quantities;
using Standoff.Reports.Charts;
using Standoff.Reports.Documents;
using Standoff.Reports.Drawings;

namespace Standoff.Reports.Package;

/// <summary>The section on exposure, and the wording of its figures that the terminal shares.</summary>
internal static class ExposurePages
{
    private const int FewestPairs = 5;
    private const int MostRows = 20;
    private const int MostCalendars = 3;
    private const int MostSources = 5;
    private const int MostWinds = 3;
    private const double ChartHeight = 190;

    /// <summary>A smaller share of an intake's load would print as 0%.</summary>
    private const double LeastShare = 0.005;

    private const string TablesExplanation =
        "Each table has the worst first. A source's load is its target over its dilution. "
        + "An intake is over the limit when its loads add up to more than 1.";

    private static readonly Column[] PairColumns =
    [
        new("Source", 2.6),
        new("Intake", 2.6),
        new("Hours below", 2.7, Anchor.End),
        new("Target", 1.7, Anchor.End),
        new("Lowest", 1.8, Anchor.End),
        new("1% of hours", 2.6, Anchor.End),
        new("Winds responsible", 9.4),
        new("Check", 1.9, Anchor.Middle),
    ];

    private static readonly Column[] IntakeColumns =
    [
        new("Intake", 3),
        new("Hours over the limit", 4, Anchor.End),
        new("Worst load", 2.6, Anchor.End),
        new("Sources, by their share of the load", 14.5),
    ];

    public static IEnumerable<Part> Of(ExposureStudy study, UnitSystem units)
    {
        var weather = study.Weather;
        var source = Phrase.In(units, $"The weather is {weather.Name} ({weather.Format}), {weather.Summary}");
        yield return new Paragraph(Phrase.In(units, $"{ExposureStudy.Caveat} {source}"));

        var rose = RoseChart.Draw(weather, units, width: 240, ChartHeight);
        var curves = ExceedanceChart.Draw(study, width: 255, ChartHeight);
        yield return new Figure(null, rose, curves);

        var pairsBelowTarget = study.Pairs.Count(pair => pair.HoursBelowTarget > 0);
        var pairs = study.Pairs.Take(Math.Clamp(pairsBelowTarget, FewestPairs, MostRows));
        yield return new Table(PairColumns, [.. pairs.Select(pair => PairRow(pair, units))]);
        yield return new Table(IntakeColumns, [.. study.Intakes.Take(MostRows).Select(IntakeRow)]);
        yield return new Paragraph(TablesExplanation, IsMinor: true);

        // The worst intake has a calendar even if it is never over the limit.
        var charted = study.Intakes.Where((intake, i) => i == 0 || intake.HoursBelowTarget > 0);
        foreach (var intake in charted.Take(MostCalendars))
        {
            yield return new Figure(null, CalendarChart.Draw(study, intake, Document.Width));
        }

        // The study's first note is the caveat, which opens the section.
        var notes = study.Notes.Skip(1).Concat(weather.Notes).Select(note => note.Text(units));
        var sentences = notes.Prepend("A white cell has no usable wind, or the intake is off.");
        yield return new Paragraph(string.Join(" ", sentences), IsMinor: true);
    }

    /// <summary>
    /// Hours below target, the target, the lowest dilution, its 1st percentile, and the winds responsible.
    /// </summary>
    public static string[] Figures(PairExposure pair, UnitSystem units) =>
        [
            WithThousands(pair.HoursBelowTarget),
            Numbers.Readable(pair.Target, groupThousands: true),
            DilutionText(pair.LowestDilution),
            DilutionText(pair.FirstPercentileDilution),
            WindsText(pair.Winds, units),
        ];

    /// <summary>Hours over the limit, the worst load, and the chief sources.</summary>
    public static string[] Figures(IntakeExposure intake) =>
        [WithThousands(intake.HoursBelowTarget), LoadText(intake.GreatestLoad), SourcesText(intake)];

    private static Cell[] PairRow(PairExposure pair, UnitSystem units) =>
        [pair.Exhaust, pair.Intake, .. Figures(pair, units), Cell.Of(pair.Check.Verdict)];

    private static Cell[] IntakeRow(IntakeExposure intake) => [intake.Intake, .. Figures(intake)];

    private static string WithThousands(int number) => FormattableString.Invariant($"{number:N0}");

    // Rounded down, so that one below its target never prints as meeting it.
    private static string DilutionText(double dilution)
    {
        const double RoundingAllowance = 1e-5;
        return dilution switch
        {
            >= 1e6 => "over 10⁶",
            >= 100 => WithThousands((int)dilution),
            _ => Numbers.Fixed(Math.Floor(10 * dilution + RoundingAllowance) / 10, 1),
        };
    }

    // Rounded up, so that one over the limit never prints as meeting it.
    private static string LoadText(double load)
    {
        const double RoundingAllowance = 1e-4;
        return Numbers.Fixed(Math.Ceiling(100 * load - RoundingAllowance) / 100, 2);
    }

    private static string SourcesText(IntakeExposure intake)
    {
        var chief = intake.Shares.Where(source => source.Share >= LeastShare).Take(MostSources);
        return string.Join(", ", chief.Select(source => $"{source.Exhaust} {Numbers.Fixed(100 * source.Share, 0)}%"));
    }

    private static string WindsText(IReadOnlyList<WindCause> winds, UnitSystem units)
    {
        var chief = winds.Take(MostWinds).Select(wind => $"{wind.From} {WithThousands(wind.Hours)} h");
        var text = string.Join(", ", chief);
        if (winds.Count > MostWinds)
        {
            text += ", …";
        }

        var blowing = winds.Where(wind => wind.From != "calm").ToList();
        if (blowing.Count > 0)
        {
            var fastest = new Speed(blowing.Max(wind => wind.Fastest.MetresPerSecond));
            text += Phrase.In(units, $"; up to {new WindSpeed(fastest)}");
        }

        return text;
    }
}
