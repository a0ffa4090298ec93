using Standoff.Methods;
using Standoff.Quantities;

namespace Standoff.Cli.Output;

internal static class CalculationOutput
{
    public static void Write(Terminal terminal, Calculation work, bool isJson, UnitSystem units)
    {
        if (isJson)
        {
            terminal.Json(json =>
            {
                foreach (var result in work.Results)
                {
                    json.WriteNumberOrNull(result.Key, result.Value);
                }

                json.WriteSteps(work.Steps);
                json.WriteNotes(work.Notes);
            });
            return;
        }

        terminal.Heading(work.Title);
        StepText.Write(terminal, work.Steps, work.Notes, units);
    }
}
