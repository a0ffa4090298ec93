using System.Text.Json;
using Standoff.Methods;
using Standoff.Methods.Rp1635;
using Standoff.Quantities;

namespace Standoff.Cli.Output;

/// <summary>Prints the result of <c>standoff distance</c>.</summary>
internal static class SeparationOutput
{
    public static void Write(Terminal terminal, Separation result, List<Note> notes, bool isJson, UnitSystem units)
    {
        if (isJson)
        {
            terminal.Json(json => WriteJson(json, result, notes));
            return;
        }

        terminal.Heading("Separation distance by RP-1635 (from the research paper; no claim of code compliance)");
        StepText.Write(terminal, result.Steps, notes, units);
        terminal.Line();
        var required = Distances.Required(result.Required, units);
        terminal.Heading($"Keep the intake at least {required} from the outlet, measured as a stretched string.");
    }

    private static void WriteJson(Utf8JsonWriter json, Separation result, List<Note> notes)
    {
        json.WriteString("method", MethodNames.Rp1635);
        json.WriteNumber("required_m", result.Required.Metres);
        json.WriteNumber("critical_wind_m_s", result.CriticalWind.MetresPerSecond);
        json.WriteNumber("critical_flow_m3_s", result.CriticalFlow.CubicMetresPerSecond);
        json.WriteSteps(result.Steps);
        json.WriteNotes(notes);
    }
}
