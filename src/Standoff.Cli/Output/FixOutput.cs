using System.Text.Json;
using Standoff.Checks;
using Standoff.Methods;
using Standoff.Quantities;
using Standoff.Remedies;
using Standoff.Sites;

namespace Standoff.Cli.Output;

internal sealed class FixOutput(Terminal terminal, bool isJson, UnitSystem units)
{
    public void Write(Assessment assessment, Fixes fixes)
    {
        if (isJson)
        {
            terminal.Json(json => WriteFixes(json, fixes));
            return;
        }

        foreach (var fix in fixes.All)
        {
            WriteFix(fix);
            terminal.Line();
        }

        if (assessment.Unconfirmed.Count > 0)
        {
            terminal.Line(
                "Some values are missing or guessed, and no remedy can pass their pairs; 'standoff check' lists them."
            );
        }

        terminal.Heading(
            fixes.All.Count > 0
                ? "Each option is enough by itself; the least troublesome is first. To make them, add --apply -o OUT.yaml."
            : assessment.Verdict == Verdict.Pass ? "The project passes as it is."
            : "There is no pair to fix."
        );
    }

    /// <param name="fixes">The options for the project as it was.</param>
    /// <param name="applied">Those that were taken.</param>
    /// <param name="result">The project with them made.</param>
    /// <param name="written">The file that it was written to, if it was.</param>
    public void WriteApplied(Fixes fixes, IReadOnlyList<Remedy> applied, Assessment result, string? written)
    {
        if (isJson)
        {
            terminal.Json(json =>
            {
                json.WriteString("verdict", result.Verdict.Keyword());
                json.WriteString("file", written);
                json.WriteObjects("applied", applied, remedy => WriteRemedy(json, remedy));
                WriteFixes(json, fixes);
            });
            return;
        }

        applied.ToList().ForEach(WriteRemedy);
        Fixes.Of(result).All.ToList().ForEach(WriteFix);
        terminal.Line();
        terminal.Heading(
            $"{result.Verdict.Keyword().ToUpperInvariant()}: {result.Summary} {(written is null ? "Nothing was written; add --partial to keep the changes that were found." : $"Wrote {written}.")}",
            result.Verdict
        );
    }

    private static void WriteFixes(Utf8JsonWriter json, Fixes fixes)
    {
        foreach (
            var (key, item, list) in new[]
            {
                ("fixes", "exhaust", fixes.Sources),
                ("intake_fixes", "intake", fixes.Intakes),
            }
        )
        {
            json.WriteObjects(key, list, fix =>
            {
                json.WriteString(item, fix.Item);
                json.WriteObjects("options", fix.Options, remedy => WriteRemedy(json, remedy));
                json.WriteString("prevented_by", fix.PreventedBy);
                json.WriteNotes(fix.Notes);
            });
        }
    }

    private static void WriteRemedy(Utf8JsonWriter json, Remedy remedy)
    {
        json.WriteString("kind", remedy.Kind.Keyword());
        json.WriteString("text", remedy.Describe(UnitSystem.SI));
        foreach (
            var change in remedy.Changes.DistinctBy(change =>
                change.Kind is RemedyKind.Move or RemedyKind.MoveIntake ? RemedyKind.Move : change.Kind
            )
        )
        {
            WriteFigures(json, change);
        }

        json.WriteObjects("changes", remedy.Changes, change =>
        {
            json.WriteString("kind", change.Kind.Keyword());
            json.WriteString("item", change.After.Id);
            WriteFigures(json, change);
        });
        json.WriteNotes(remedy.Notes);
    }

    private static void WriteFigures(Utf8JsonWriter json, Change change)
    {
        switch (change)
        {
            case { Kind: RemedyKind.Raise or RemedyKind.RaiseIntake }:
                json.WriteNumber("raise_m", change.Distance?.Metres);
                break;
            case { Kind: RemedyKind.Nozzle, After: Exhaust exhaust }:
                json.WriteNumber("diameter_m", exhaust.EffectiveDiameter);
                json.WriteNumber("added_pressure_pa", change.AddedPressure?.Pascals);
                json.WriteNumber("added_power_w", change.AddedPower?.Watts);
                break;
            case { Kind: RemedyKind.Turn }:
                json.WriteNumber("facing_deg", change.After.Facing?.Bearing?.Degrees);
                break;
            case { To: { } to }:
                json.WriteNumber("move_m", change.Distance?.Metres);
                json.WritePropertyName("to_m");
                json.WriteValues(to.X, to.Y, to.Z);
                break;
        }
    }

    private void WriteFix(Fix fix)
    {
        terminal.Heading(fix.Item);
        fix.Options.ToList().ForEach(WriteRemedy);
        StepText.WriteNotes(terminal, fix.Notes, units);
    }

    private void WriteRemedy(Remedy remedy) =>
        terminal.Wrapped(
            $"  {remedy.Kind.Keyword(), -13}",
            string.Join(" ", remedy.Notes.Select(note => note.Text(units)).Prepend(remedy.Describe(units)))
        );
}
