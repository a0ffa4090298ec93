using Standoff.Methods;
using Standoff.Quantities;

namespace Standoff.Cli.Output;

/// <summary>Prints a calculation: each step's value, then its formula and numbers beneath, then the notes.</summary>
internal static class StepText
{
    public static void Write(Terminal terminal, IReadOnlyList<Step> steps, IReadOnlyList<Note> notes, UnitSystem units)
    {
        var lines = steps.Select(step => (Step: step, Value: $"{step.Symbol} = {step.Value.InBoth(units)}")).ToList();
        var titleWidth = steps.Select(step => step.Title.Length).Append(0).Max();
        var valueWidth = lines.Select(line => line.Value.Length).Append(0).Max();
        var indent = new string(' ', titleWidth + 8);
        foreach (var (index, (step, value)) in lines.Index())
        {
            terminal.Line(
                $"{index + 1, 3}  {step.Title.PadRight(titleWidth)}  {value.PadRight(valueWidth)}  [{step.Citation}]"
            );
            if (step.Formula.Length > 0)
            {
                terminal.Wrapped(indent + (step.Substituted.Length > 0 ? " = " : " "), step.Formula);
            }

            if (step.Substituted.Length > 0)
            {
                terminal.Wrapped(indent + " = ", step.Substituted);
            }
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
}
