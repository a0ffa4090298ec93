using System.Text.Json;
using Standoff.Methods;
using Standoff.Methods.Dilutions;
using Standoff.Quantities;

namespace Standoff.Cli.Output;

/// <summary>
/// Prints dilution estimates, with the steps and notes that went into their <paramref name="given"/> inputs.
/// </summary>
internal sealed class DilutionOutput(Terminal terminal, bool isJson, UnitSystem units, Calculation given)
{
    public void Write(DilutionEstimate estimate)
    {
        if (isJson)
        {
            terminal.Json(json => WriteEstimate(json, estimate));
            return;
        }

        terminal.Heading($"Dilution by {MethodNames.Title(estimate.Method)}");
        StepText.Write(terminal, StepsOf(estimate), NotesOf(estimate), units);
        terminal.Line();
        var wind = estimate.Wind is { } speed ? InUnits($" in a wind of {speed}") : "";
        var caution = estimate.IsWithinLimits ? "" : ", but the case is outside the method's limits";
        terminal.Heading(InUnits($"The dilution is {estimate.Dilution}{wind}{caution}."));
    }

    public void WriteAll(DilutionCase input)
    {
        var attempts = Array.ConvertAll(MethodNames.ForDilution, method => Attempt.Of(method, input));
        var estimates = attempts.Select(attempt => attempt.Estimate).OfType<DilutionEstimate>();
        var applicable = estimates.Where(estimate => estimate.IsWithinLimits).ToList();
        var least = applicable.MinBy(estimate => estimate.Dilution)!;
        if (isJson)
        {
            terminal.Json(json => WriteAttempts(json, attempts, least));
            return;
        }

        WriteTable(attempts);
        terminal.Line();
        var notes = given.Notes.Concat(applicable.SelectMany(estimate => estimate.Notes));
        StepText.WriteNotes(terminal, notes.DistinctBy(note => note.Code), units);
        terminal.Heading(
            InUnits($"The least dilution among the methods that apply is {least.Dilution}, by {least.Method}.")
        );
    }

    private static void WriteFigures(Utf8JsonWriter json, DilutionEstimate? estimate)
    {
        json.WriteNumberOrNull("dilution", estimate?.Dilution);
        json.WriteNumberOrNull("wind_m_s", estimate?.Wind?.MetresPerSecond);
        json.WriteNumberOrNull("concentration_kg_m3", estimate?.Concentration?.KilogramsPerCubicMetre);
        json.WriteBoolean("applies", estimate?.IsWithinLimits ?? false);
    }

    private static void WriteMissingInput(Utf8JsonWriter json, string? missing)
    {
        WriteFigures(json, estimate: null);
        json.WriteSteps([]);
        json.WriteNotes([new("input-missing", $"The method needs {missing}.")]);
    }

    private string InUnits(Sentence text) => Phrase.In(units, text);

    private List<Step> StepsOf(DilutionEstimate estimate) => [.. given.Steps, .. estimate.Steps];

    private List<Note> NotesOf(DilutionEstimate estimate) => [.. estimate.Notes, .. given.Notes];

    private void WriteTable(Attempt[] attempts)
    {
        var table = new Table("Method", ">Dilution", ">Wind", ">Concentration", "Applies");
        foreach (var attempt in attempts)
        {
            var estimate = attempt.Estimate;
            table.Add(
                attempt.Method,
                InUnits($"{estimate?.Dilution}"),
                InUnits($"{estimate?.Wind}"),
                InUnits($"{estimate?.Concentration}"),
                WhetherItApplies(attempt)
            );
        }

        table.Write(terminal);
    }

    private string WhetherItApplies(Attempt attempt)
    {
        if (attempt.Estimate is not { } estimate)
        {
            return $"no: needs {attempt.MissingInput}";
        }

        return estimate.IsWithinLimits ? "yes" : $"no: {estimate.Notes[0].Text(units)}";
    }

    private void WriteAttempts(Utf8JsonWriter json, Attempt[] attempts, DilutionEstimate least)
    {
        json.WriteString("method", least.Method);
        json.WriteNumber("dilution", least.Dilution);
        json.WriteNumberOrNull("wind_m_s", least.Wind?.MetresPerSecond);
        json.WriteStartObject("methods");
        foreach (var attempt in attempts)
        {
            json.WriteStartObject(attempt.Method);
            if (attempt.Estimate is { } estimate)
            {
                WriteEstimate(json, estimate);
            }
            else
            {
                WriteMissingInput(json, attempt.MissingInput);
            }

            json.WriteEndObject();
        }

        json.WriteEndObject();
    }

    private void WriteEstimate(Utf8JsonWriter json, DilutionEstimate estimate)
    {
        WriteFigures(json, estimate);
        json.WriteSteps(StepsOf(estimate));
        json.WriteNotes(NotesOf(estimate));
    }

    /// <summary>A method's estimate, or else the input that it lacks.</summary>
    private sealed record Attempt(string Method, DilutionEstimate? Estimate, string? MissingInput)
    {
        public static Attempt Of(string method, DilutionCase input)
        {
            var missing = DilutionEstimate.MissingInput(method, input);
            var estimate = missing is null ? DilutionEstimate.Calculate(method, input) : null;
            return new(method, estimate, missing);
        }
    }
}
