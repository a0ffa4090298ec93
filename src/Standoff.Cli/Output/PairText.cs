using Standoff.Checks;
using Standoff.Geometry;
using Standoff.Quantities;

namespace Standoff.Cli.Output;

/// <summary>Prints all that is known of one pair.</summary>
internal static class PairText
{
    /// <summary>Where the text starts, after each label of the geometry.</summary>
    private const int LabelWidth = 17;

    public static void Write(Terminal terminal, PairResult pair, IReadOnlyList<MethodResult> methods, UnitSystem units)
    {
        WriteTitle(terminal, pair);
        if (pair.NextStep is { } nextStep)
        {
            terminal.Wrapped("  Next: ", nextStep.Text(units));
        }

        terminal.Line();
        terminal.Heading("Geometry");
        terminal.Wrapped(Label("string"), DescribeString(pair, units));
        foreach (var reason in pair.Reasons)
        {
            terminal.Wrapped(Label(reason.Code.Replace('-', ' ')), reason.Text(units));
        }

        // A method's notes are printed with its steps.
        var notesOfMethods = pair.Methods.SelectMany(method => method.Notes);
        StepText.WriteNotes(terminal, pair.Notes.Except(notesOfMethods), units);
        foreach (var method in methods)
        {
            terminal.Line();
            WriteMethod(terminal, method, units);
        }
    }

    public static void WriteComparison(Terminal terminal, PairResult pair, UnitSystem units)
    {
        WriteTitle(terminal, pair);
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

    private static void WriteTitle(Terminal terminal, PairResult pair) =>
        terminal.Heading($"{pair.Exhaust} to {pair.Intake}: {Terminal.WordFor(pair.Verdict)}", pair.Verdict);

    private static string Label(string name) => $"  {name}".PadRight(LabelWidth);

    private static string DescribeString(PairResult pair, UnitSystem units)
    {
        if (pair.Path.Count == 0)
        {
            return "Not known.";
        }

        var qualifier = pair.IsLowerBound ? "At least " : "";
        var length = Distances.Available(pair.StringLength, units);
        var route = string.Join(" → ", pair.Path.Select(point => DescribePoint(point, units)));
        return $"{qualifier}{length}, by {route}";
    }

    private static string DescribePoint(Point3 point, UnitSystem units)
    {
        var unit = Units.LengthIn(units);
        return $"({Coordinate(point.X)}, {Coordinate(point.Y)}, {Coordinate(point.Z)})";

        string Coordinate(double metres) => Numbers.Fixed(unit.FromSI(metres), decimals: 2);
    }

    private static void WriteMethod(Terminal terminal, MethodResult method, UnitSystem units)
    {
        var figures = ResultFigures.Of(method, units);
        var what = figures.AreDilutions ? "a dilution of " : "";
        var comparison = figures.Required is null ? "" : $"needs {what}{figures.Required}, has {figures.Provided}: ";
        var title = $"{method.Method}: {comparison}{Terminal.WordFor(method.Verdict)}";
        if (method.IsInBasis)
        {
            terminal.Heading(title, method.Verdict);
        }
        else
        {
            terminal.Heading($"{title} (not in the basis)");
        }

        StepText.Write(terminal, method.Steps, method.Notes, units);
    }
}
