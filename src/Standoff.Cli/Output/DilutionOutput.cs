using System.Text.Json;
using Standoff.Methods;
using Standoff.Methods.Dilutions;
using Standoff.Quantities;

namespace Standoff.Cli.Output;

/// <summary>Prints dilution estimates, after the steps and notes that went into their <paramref name="given"/> inputs.</summary>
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
        StepText.Write(terminal, [.. given.Steps, .. estimate.Steps], [.. estimate.Notes, .. given.Notes], units);
        terminal.Line();
        FormattableString wind = estimate.Wind is { } speed ? $" in a wind of {speed}" : (FormattableString)$"";
        terminal.Heading(
            Phrase.In(
                units,
                $"The dilution is {estimate.Dilution}{wind}{(estimate.IsWithinLimits ? "" : ", but the case is outside the method's limits")}."
            )
        );
    }

    public void WriteAll(DilutionCase input)
    {
        var results = MethodNames
            .ForDilution.Select(name => (Name: name, Missing: DilutionEstimate.MissingInput(name, input)))
            .Select(method =>
                (
                    method.Name,
                    method.Missing,
                    Estimate: method.Missing is null ? DilutionEstimate.Calculate(method.Name, input) : null
                )
            )
            .ToList();
        var least = results
            .Select(result => result.Estimate)
            .Where(estimate => estimate is { IsWithinLimits: true })
            .MinBy(estimate => estimate!.Dilution)!;
        if (isJson)
        {
            terminal.Json(json =>
            {
                json.WriteString("method", least.Method);
                json.WriteNumber("dilution", least.Dilution);
                json.WriteNumber("wind_m_s", least.Wind?.MetresPerSecond);
                json.WriteStartObject("methods");
                foreach (var (name, missing, estimate) in results)
                {
                    json.WriteStartObject(name);
                    WriteEstimate(json, estimate, missing);
                    json.WriteEndObject();
                }

                json.WriteEndObject();
            });
            return;
        }

        var table = new Table("Method", ">Dilution", ">Wind", ">Concentration", "Applies");
        foreach (var (name, missing, estimate) in results)
        {
            var applies =
                estimate is null ? $"no: needs {missing}"
                : estimate.IsWithinLimits ? "yes"
                : $"no: {estimate.Notes[0].Text(units)}";
            table.Add(
                name,
                Cell($"{estimate?.Dilution}"),
                Cell($"{estimate?.Wind}"),
                Cell($"{estimate?.Concentration}"),
                applies
            );
        }

        table.Write(terminal);
        terminal.Line();
        StepText.WriteNotes(
            terminal,
            given
                .Notes.Concat(
                    results.SelectMany(result =>
                        result.Estimate is { IsWithinLimits: true } estimate ? estimate.Notes : []
                    )
                )
                .DistinctBy(note => note.Code),
            units
        );
        terminal.Heading(
            Phrase.In(units, $"The least dilution among the methods that apply is {least.Dilution}, by {least.Method}.")
        );
    }

    private string Cell(FormattableString value) => Phrase.In(units, value);

    private void WriteEstimate(Utf8JsonWriter json, DilutionEstimate? estimate, string? missing = null)
    {
        json.WriteNumber("dilution", estimate?.Dilution);
        json.WriteNumber("wind_m_s", estimate?.Wind?.MetresPerSecond);
        json.WriteNumber("concentration_kg_m3", estimate?.Concentration?.KilogramsPerCubicMetre);
        json.WriteBoolean("applies", estimate?.IsWithinLimits ?? false);
        json.WriteSteps(estimate is null ? [] : [.. given.Steps, .. estimate.Steps]);
        json.WriteNotes(
            estimate is null
                ? [new("input-missing", $"The method needs {missing}.")]
                : [.. estimate.Notes, .. given.Notes]
        );
    }
}
