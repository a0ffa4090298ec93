using Standoff.Exposure;
using Standoff.Quantities;
using Standoff.Reports.Package;

namespace Standoff.Cli.Output;

/// <summary>Prints an exposure study, worst first, and short unless <paramref name="listsAll"/> is set.</summary>
internal sealed class ExposureText(Terminal terminal, UnitSystem units, bool listsAll)
{
    private const int FewestPairs = 5;
    private const int MostRows = 25;

    public void Write(ExposureStudy study)
    {
        var weather = study.Weather;
        terminal.Wrapped("", Phrase.In(units, $"{weather.Name} ({weather.Format}), {weather.Summary}"));
        terminal.Line();

        var pairsBelowTarget = study.Pairs.Count(pair => pair.HoursBelowTarget > 0);
        var rowCount = Math.Clamp(pairsBelowTarget, FewestPairs, MostRows);
        WritePairs(study.Pairs.Take(Limit(rowCount)));
        terminal.Line();
        WriteIntakes(study.Intakes.Take(Limit(MostRows)));
        terminal.Line();
        StepText.WriteNotes(terminal, [.. study.Notes, .. weather.Notes], units);
        terminal.Line();
        WriteConclusion(study, pairsBelowTarget);
    }

    /// <summary>How many to list: this many, or all if the user asked for that.</summary>
    private int Limit(int most) => listsAll ? int.MaxValue : most;

    private void WritePairs(IEnumerable<PairExposure> pairs)
    {
        var table = new Table(
            "Check",
            "Source",
            "Intake",
            ">Hours below",
            ">Target",
            ">Lowest",
            ">1% of hours",
            "Winds responsible"
        );
        foreach (var pair in pairs)
        {
            table.Add(pair.Check.Verdict, [pair.Exhaust, pair.Intake, .. ExposurePages.Figures(pair, units)]);
        }

        table.Write(terminal);
    }

    private void WriteIntakes(IEnumerable<IntakeExposure> intakes)
    {
        var table = new Table("Intake", ">Hours over", ">Worst load", "Sources");
        foreach (var intake in intakes)
        {
            table.Add([intake.Intake, .. ExposurePages.Figures(intake)]);
        }

        table.Write(terminal);
        const string Legend =
            "A load is a source's target over its dilution. An intake is over when its loads add up to more than 1.";
        terminal.Line(listsAll ? Legend : $"{Legend} --all lists every row.");
    }

    private void WriteConclusion(ExposureStudy study, int pairsBelowTarget)
    {
        var share = Phrase.In(units, $"{pairsBelowTarget:N0} of {study.Pairs.Count:N0}");
        var verdict = Terminal.WordFor(study.Assessment.Verdict);
        terminal.Heading(
            $"{share} pairs fall below target in some hour. The check stands at {verdict}: {study.Assessment.Summary}"
        );
    }
}
