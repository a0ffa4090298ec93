using Standoff.Methods;
using Standoff.Quantities;

namespace Standoff.Cli.Output;

/// <summary>Prints a calculation: each step's value, then its formula and numbers beneath, then the notes.</summary>
internal static class StepText
{
    /// <summary>The width of a step's number and of the gaps on both sides of its title, and one space more.</summary>
    private const int FormulaMargin = 8;

    public static void Write(Terminal terminal, IReadOnlyList<Step> steps, IReadOnlyList<Note> notes, UnitSystem units)
    {
        var values = steps.Select(step => $"{step.Symbol} = {step.Value.InBoth(units)}").ToList();
        var titleWidth = WidthOf(steps.Select(step => step.Title));
        var valueWidth = WidthOf(values);
        var indent = new string(' ', titleWidth + FormulaMargin);
        foreach (var (i, step) in steps.Index())
        {
            var title = step.Title.PadRight(titleWidth);
            var value = values[i].PadRight(valueWidth);
            terminal.Line($"{i + 1, 3}  {title}  {value}  [{step.Citation}]");
            WriteWorking(terminal, step, indent);
        }

        if (notes.Count > 0 && steps.Count > 0)
        {
            terminal.Line();
        }

        WriteNotes(terminal, notes, units);
    }

    public static void WriteNotes(Terminal terminal, IEnumerable<Note> notes, UnitSystem units)
    {
        foreach (var note in notes)
        {
            terminal.Wrapped("  ", $"{note.Code}: {note.Text(units)}");
        }
    }

    private static int WidthOf(IEnumerable<string> column) => column.Select(text => text.Length).DefaultIfEmpty().Max();

    private static void WriteWorking(Terminal terminal, Step step, string indent)
    {
        // A formula with no numbers to follow it is a remark, and takes no equals sign.
        var hasNumbers = step.Substituted.Length > 0;
        var label = indent + (hasNumbers ? " = " : " ");
        if (step.Formula.Length > 0)
        {
            terminal.Wrapped(label, step.Formula);
        }

        if (hasNumbers)
        {
            terminal.Wrapped(label, step.Substituted);
        }
    }
}
