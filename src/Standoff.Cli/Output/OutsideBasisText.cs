using Standoff.Checks;
using Standoff.Quantities;

namespace Standoff.Cli.Output;

/// <summary>
/// Prints what a verdict does not rest on: the methods of the basis that were skipped, and those outside it that fail.
/// It looks at every pair, since it matters most for those that pass, and they may not be listed.
/// </summary>
internal static class OutsideBasisText
{
    public static void Write(Terminal terminal, Assessment assessment, UnitSystem units, int mostRows)
    {
        WriteSkipped(terminal, assessment, units);
        WriteFailures(terminal, assessment, units, mostRows);
    }

    private static void WriteSkipped(Terminal terminal, Assessment assessment, UnitSystem units)
    {
        var byText =
            from pair in assessment.Pairs
            from note in pair.Notes
            where note.Code == SkippedMethods.Code
            group pair by note.Text(units);
        var skipped = byText.ToList();
        if (skipped.Count == 0)
        {
            return;
        }

        terminal.Line();
        terminal.Heading("Not applied");
        foreach (var pairs in skipped)
        {
            var first = pairs.First();
            var others = pairs.Count() > 1 ? Phrase.In(units, $", and {pairs.Count() - 1:N0} more") : "";
            terminal.Wrapped("  ", $"{first.Exhaust} to {first.Intake}{others}: {pairs.Key}");
        }
    }

    private static void WriteFailures(Terminal terminal, Assessment assessment, UnitSystem units, int mostRows)
    {
        var table = new Table("Verdict", "Exhaust", "Intake", ">Required", ">Actual", "Method");
        var count = 0;
        foreach (var pair in assessment.Pairs.Where(pair => pair.Verdict != Verdict.Fail))
        {
            foreach (var method in pair.Methods.Where(method => !method.IsInBasis && method.Verdict == Verdict.Fail))
            {
                count++;
                if (count <= mostRows)
                {
                    var figures = ResultFigures.Of(method, units);
                    table.Add(
                        "(fail)",
                        pair.Exhaust,
                        pair.Intake,
                        figures.Required ?? "",
                        figures.Provided,
                        method.Method
                    );
                }
            }
        }

        if (count == 0)
        {
            return;
        }

        terminal.Line();
        terminal.Heading("Not met, but not in the basis, and so no part of the verdict");
        table.Write(terminal);
        if (count > mostRows)
        {
            terminal.Line(Phrase.In(units, $"… and {count - mostRows:N0} more. Add --all to list them."));
        }
    }
}
