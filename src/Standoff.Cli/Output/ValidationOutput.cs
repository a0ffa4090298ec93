using System.Text.Json;
using Standoff.Methods;
using Standoff.Methods.Dilutions;
using Standoff.Quantities;

namespace Standoff.Cli.Output;

internal sealed record MethodScore(string Method, Score Score);

/// <summary>Prints how well each method predicts the measurements: all of them, and those of each surface.</summary>
internal sealed class ValidationOutput(List<MethodScore> scores, List<Note> notes)
{
    private const string Legend =
        "R is predicted over observed dilution: above 1.5 is the unsafe side. "
        + "A positive FB and a negative NB are conservative. "
        + "Outside counts the points beyond the method's limits, which are scored too.";

    public void WriteText(Terminal terminal, UnitSystem units)
    {
        WriteTable(terminal, "All points", score => score);
        WriteTable(terminal, "Roof", score => score.Roof);
        WriteTable(terminal, "Sidewall", score => score.Sidewall);
        terminal.Wrapped("", Legend);
        StepText.WriteNotes(terminal, notes, units);
    }

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteStartObject("methods");
        foreach (var (method, score) in scores)
        {
            json.WriteStartObject(method);
            WriteFigures(json, score);
            WriteSurface(json, "roof", score.Roof);
            WriteSurface(json, "sidewall", score.Sidewall);
            json.WriteEndObject();
        }

        json.WriteEndObject();
        json.WriteNotes(notes);
    }

    private static void WriteSurface(Utf8JsonWriter json, string surface, Score score)
    {
        json.WriteStartObject(surface);
        WriteFigures(json, score);
        json.WriteEndObject();
    }

    private static void WriteFigures(Utf8JsonWriter json, Score score)
    {
        json.WriteNumber("n", score.Points.Count);
        json.WriteNumber("n_outside_limits", score.OutsideLimits);
        json.WriteNumberOrNull("share_over_1_5", score.Over);
        json.WriteNumberOrNull("share_0_5_to_1_5", score.Close);
        json.WriteNumberOrNull("share_0_5_to_1", score.CloseAndSafe);
        json.WriteNumberOrNull("fractional_bias", score.FractionalBias);
        json.WriteNumberOrNull("nmse", score.Nmse);
        json.WriteNumberOrNull("normalised_bias", score.NormalisedBias);
    }

    private static string Percent(double share) => Numbers.Fixed(100 * share, 1) + "%";

    private void WriteTable(Terminal terminal, string title, Func<Score, Score> partOf)
    {
        var parts = scores.ConvertAll(entry => entry with { Score = partOf(entry.Score) });
        var rows = parts.FindAll(entry => entry.Score.Points.Count > 0);
        if (rows.Count == 0)
        {
            return;
        }

        var table = new Table(
            title,
            ">Points",
            ">Outside",
            ">R > 1.5",
            ">0.5 to 1.5",
            ">0.5 to 1",
            ">FB",
            ">NMSE",
            ">NB"
        );
        foreach (var (method, score) in rows)
        {
            table.Add(
                method,
                Numbers.Readable(score.Points.Count),
                Numbers.Readable(score.OutsideLimits),
                Percent(score.Over),
                Percent(score.Close),
                Percent(score.CloseAndSafe),
                Numbers.Fixed(score.FractionalBias, 2),
                Numbers.Readable(score.Nmse),
                Numbers.Fixed(score.NormalisedBias, 2)
            );
        }

        table.Write(terminal);
        terminal.Line();
    }
}
