using Standoff.Checks;
using Standoff.Methods;
using Standoff.Quantities;

namespace Standoff.Cli.Output;

/// <summary>Prints a site's result, worst first, and short unless <paramref name="showAll"/> is set.</summary>
internal sealed class AssessmentText(Terminal terminal, UnitSystem units, bool showAll)
{
    private const int MostProblems = 50;
    private const int FewestRows = 25;
    private const int MostComparisons = 10;
    private const int MostCasesOfAdvice = 4;
    private const int MostExamplesOfANote = 2;

    public void Write(Assessment assessment, bool withComparison)
    {
        var site = assessment.Site;
        terminal.Heading(site.Name.Length > 0 ? site.Name : "Untitled project");
        terminal.Line($"Basis: {string.Join(", ", site.BasisTitles)}");
        var problems = assessment.Pairs.Count(pair => pair.Verdict != Verdict.Pass);
        List<PairResult> shown =
        [
            .. showAll ? assessment.Pairs : assessment.Pairs.Take(Math.Clamp(problems, FewestRows, MostProblems)),
        ];
        WritePairs(shown, [.. assessment.Pairs.Skip(shown.Count)]);
        foreach (
            var pair in !withComparison ? []
            : showAll ? shown
            : shown.Take(MostComparisons)
        )
        {
            terminal.Line();
            PairText.WriteComparison(terminal, pair, units);
        }

        WriteUnconfirmed(assessment);
        WriteClearances(assessment);
        WriteNotes(assessment, shown);
        WriteAdvice(assessment);
        if (assessment.Excluded.Count > 0)
        {
            Section("Excluded by the user, and not checked");
            foreach (var change in assessment.Excluded)
            {
                terminal.Wrapped("  ", $"{change.Exhaust} to {change.Intake}: {change.Reason}");
            }
        }

        terminal.Line();
        terminal.Heading(
            $"{assessment.Verdict.Keyword().ToUpperInvariant()}: {assessment.Summary}",
            assessment.Verdict
        );
    }

    private static string Distance(Length? length, Func<Length, string> write) =>
        length is { } known ? write(known) : "-";

    private void Section(string title)
    {
        terminal.Line();
        terminal.Heading(title);
    }

    private void WritePairs(List<PairResult> shown, List<PairResult> rest)
    {
        if (shown.Count == 0)
        {
            return;
        }

        var table = new Table(
            "Verdict",
            "Exhaust",
            "Intake",
            ">Required",
            ">Actual",
            ">Margin",
            "Governed by",
            "Notes"
        );
        foreach (var pair in shown)
        {
            var method = pair.Governing;
            string?[] credits = [pair.IsHidden ? "hidden" : null, pair.IsPointedAway ? "pointed-away" : null];
            table.Add(
                pair.Verdict,
                pair.Exhaust,
                pair.Intake,
                Distance(method?.Required, length => Distances.Required(length, units)),
                pair.Path.Count == 0
                    ? "-"
                    : (pair.IsLowerBound ? "≥" : "") + Distances.Available(method?.Actual ?? pair.StringLength, units),
                Distance(method?.Margin, length => Distances.Margin(length, units)),
                method?.Method ?? "-",
                string.Join(", ", credits.OfType<string>().Concat(pair.Notes.Select(note => note.Code)).Distinct())
            );
        }

        terminal.Line();
        table.Write(terminal);
        if (rest.Count > 0)
        {
            var unseen = rest.Count(pair => pair.Verdict != Verdict.Pass);
            terminal.Line(
                Phrase.In(
                    units,
                    $"… and {rest.Count:N0} more, {(unseen == 0 ? "all passing" : $"of which {unseen:N0} do not pass")}. Add --all to list them."
                )
            );
        }
    }

    private void WriteUnconfirmed(Assessment assessment)
    {
        if (assessment.Unconfirmed.Count > 0)
        {
            terminal.Line();
            ImportOutput.WriteUnconfirmed(terminal, assessment.Site, showAll ? int.MaxValue : MostProblems);
        }
    }

    private void WriteClearances(Assessment assessment)
    {
        var low = assessment
            .Clearances.Where(clearance => clearance.Result is { IsInBasis: true, Verdict: not Verdict.Pass })
            .ToList();
        if (low.Count == 0)
        {
            return;
        }

        Section("Intakes too near the surface beneath them (ASHRAE 62.1-2016)");
        var table = new Table("Verdict", "Intake", "Above", ">Required", ">Actual");
        foreach (var (intake, surface, result) in showAll ? low : low.Take(MostProblems))
        {
            table.Add(
                result.Verdict,
                intake,
                surface ?? "ground",
                Distances.Required(result.Required!.Value, units),
                Distances.Available(result.Actual, units)
            );
        }

        table.Write(terminal);
    }

    private void WriteNotes(Assessment assessment, List<PairResult> shown)
    {
        var byCode = shown
            .SelectMany(pair => pair.Notes.Select(note => (Pair: pair, note.Code, Text: note.Text(units))))
            .Where(note => note.Code != "missing-value")
            .GroupBy(note => note.Code)
            .ToList();
        if (byCode.Count + assessment.Notes.Count == 0)
        {
            return;
        }

        Section("Notes");
        StepText.WriteNotes(terminal, assessment.Notes, units);
        foreach (var kind in byCode)
        {
            terminal.Line($"  {kind.Key}");
            var texts = kind.GroupBy(note => note.Text, note => note.Pair).ToList();
            foreach (var text in showAll ? texts : texts.Take(MostExamplesOfANote))
            {
                terminal.Wrapped(
                    "    ",
                    text.Count() == 1 ? $"{text.First().Exhaust} to {text.First().Intake}: {text.Key}" : text.Key
                );
            }

            if (!showAll && texts.Count > MostExamplesOfANote)
            {
                terminal.Line($"    … and {texts.Count - MostExamplesOfANote} more like these.");
            }
        }
    }

    private void WriteAdvice(Assessment assessment)
    {
        if (assessment.Advice.Count > 0)
        {
            Section("Design review (advice, and no part of the verdict)");
        }

        foreach (var advice in assessment.Advice)
        {
            var isOpen = advice.Cases.Any(item => item.SilencedBecause is null);
            terminal.Wrapped(
                "  ",
                $"{advice.Kind.Keyword()}: {(isOpen ? $"{advice.Summary} [{advice.Citation}]" : "")}"
            );
            foreach (var line in advice.Lines(units, showAll ? int.MaxValue : MostCasesOfAdvice))
            {
                terminal.Wrapped("      ", line);
            }
        }
    }
}
