using System.Text.Json;
using Standoff.Methods;
using Standoff.Quantities;
using Standoff.Remedies;
using Standoff.Sites;

namespace Standoff.Cli.Output;

/// <summary>The fixes and remedies in the JSON of <c>standoff fix</c>.</summary>
internal static class FixJson
{
    public static void WriteFixes(Utf8JsonWriter json, Fixes fixes)
    {
        json.WriteObjects("fixes", fixes.Sources, fix => WriteFix(json, fix, itemKey: "exhaust"));
        json.WriteObjects("intake_fixes", fixes.Intakes, fix => WriteFix(json, fix, itemKey: "intake"));
    }

    public static void WriteRemedy(Utf8JsonWriter json, Remedy remedy)
    {
        json.WriteString("kind", remedy.Kind.Keyword());
        json.WriteString("text", remedy.Describe(UnitSystem.SI));

        // The figures of the first change of each kind are repeated on the remedy itself.
        foreach (var change in remedy.Changes.DistinctBy(KindOfFigures))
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

    private static void WriteFix(Utf8JsonWriter json, Fix fix, string itemKey)
    {
        json.WriteString(itemKey, fix.Item);
        json.WriteObjects("options", fix.Options, remedy => WriteRemedy(json, remedy));
        json.WriteString("prevented_by", fix.PreventedBy);
        json.WriteNotes(fix.Notes);
    }

    /// <summary>Moving an intake has the same keys as moving an exhaust.</summary>
    private static RemedyKind KindOfFigures(Change change) =>
        change.Kind == RemedyKind.MoveIntake ? RemedyKind.Move : change.Kind;

    private static void WriteFigures(Utf8JsonWriter json, Change change)
    {
        if (change.Kind is RemedyKind.Raise or RemedyKind.RaiseIntake)
        {
            json.WriteNumberOrNull("raise_m", change.Distance?.Metres);
        }
        else if (change.Kind == RemedyKind.Nozzle && change.After is Exhaust exhaust)
        {
            json.WriteNumber("diameter_m", exhaust.EffectiveDiameter);
            json.WriteNumberOrNull("added_pressure_pa", change.AddedPressure?.Pascals);
            json.WriteNumberOrNull("added_power_w", change.AddedPower?.Watts);
        }
        else if (change.Kind == RemedyKind.Turn)
        {
            json.WriteNumberOrNull("facing_deg", change.After.Facing?.Bearing?.Degrees);
        }
        else if (change.To is { } destination)
        {
            json.WriteNumberOrNull("move_m", change.Distance?.Metres);
            json.WritePropertyName("to_m");
            json.WriteValues(destination.X, destination.Y, destination.Z);
        }
    }
}
