using Standoff.Checks;
using Standoff.Quantities;

namespace Standoff.Cli.Output;

/// <summary>Prints all that is known of one pair.</summary>
internal static class PairText
{
    public static void Write(Terminal terminal, PairResult pair, IReadOnlyList<MethodResult> methods, UnitSystem units)
    {
        terminal.Heading($"{pair.Exhaust} to {pair.Intake}: {Terminal.Word(pair.Verdict)}", pair.Verdict);
        terminal.Line();
        terminal.Heading("Geometry");
        var unit = Units.LengthIn(units);
        var path = pair.Path.Select(point =>
            $"({string.Join(", ", new[] { point.X, point.Y, point.Z }.Select(value => Numbers.Fixed(unit.FromSI(value), 2)))})"
        );
        terminal.Wrapped(
            "  string         ",
            pair.Path.Count == 0
                ? "Not known."
                : $"{(pair.IsLowerBound ? "At least " : "")}{Distances.Available(pair.StringLength, units)}, by {string.Join(" → ", path)}"
        );
        foreach (var reason in pair.Reasons)
        {
            terminal.Wrapped($"  {reason.Code.Replace('-', ' '), -15}", reason.Text(units));
        }

        StepText.WriteNotes(terminal, pair.Notes.Except(pair.Methods.SelectMany(method => method.Notes)), units);
        foreach (var method in methods)
        {
            var figures = method.Required is { } required
                ? $"needs {Distances.Required(required, units)}, has {Distances.Available(method.Actual, units)}: "
                : "";
            terminal.Line();
            terminal.Heading(
                $"{method.Method}: {figures}{Terminal.Word(method.Verdict)}{(method.IsInBasis ? "" : " (not in the basis)")}",
                method.IsInBasis ? method.Verdict : null
            );
            StepText.Write(terminal, method.Steps, method.Notes, units);
        }
    }

    public static void WriteComparison(Terminal terminal, PairResult pair, UnitSystem units)
    {
        terminal.Heading($"{pair.Exhaust} to {pair.Intake}: {Terminal.Word(pair.Verdict)}", pair.Verdict);
        var table = new Table("Verdict", "Method", ">Required", ">Actual", ">Dilution", ">Target", "Counts");
        foreach (var method in pair.Compare())
        {
            table.Add(
                method.Verdict,
                method.Method,
                method.Required is { } required ? Distances.Required(required, units) : "-",
                Distances.Available(method.Actual, units),
                Phrase.In(units, $"{method.Dilution}"),
                Phrase.In(units, $"{method.Target}"),
                method.IsInBasis ? "in the basis" : "for comparison"
            );
        }

        table.Write(terminal);
    }
}
