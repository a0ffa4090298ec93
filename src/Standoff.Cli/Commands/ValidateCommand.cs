using System.CommandLine;
using System.Text;
using System.Text.Json;
using Standoff.Cli.Output;
using Standoff.Formats;
using Standoff.Formats.Tables;
using Standoff.Methods;
using Standoff.Methods.Dilutions;
using Standoff.Methods.Handbook;
using Standoff.Quantities;
using Standoff.Reports.Charts;
using Standoff.Reports.Writers;

namespace Standoff.Cli.Commands;

internal sealed class ValidateCommand : StandoffCommand
{
    private readonly Argument<string> file;
    private readonly Option<string> terrain,
        plot;

    public ValidateCommand(Terminal terminal)
        : base("validate", "Score every dilution method against measurements.", terminal)
    {
        file = File("A CSV file of measured dilutions, with the units in its headings.");
        terrain = Text(
            "--terrain",
            "For rows with no roughness: city, suburban, open or water. Suburban if left out.",
            "kind"
        );
        plot = Text("--plot", "Draw predicted against observed dilution.", "OUT.svg");
    }

    protected override int Run(Arguments arguments, Format format)
    {
        var (ground, picture) = (arguments.Choice<Terrain>(terrain), arguments.Value(plot));
        arguments.ProblemIf(
            picture?.EndsWith(".svg", StringComparison.OrdinalIgnoreCase) == false,
            "--plot writes SVG; name a file that ends in .svg"
        );
        arguments.ThrowIfAnyProblem();
        var measurements = MeasurementFile
            .Load(arguments.Value(file))
            .ConvertAll(row =>
                ground is { } kind
                    ? row with
                    {
                        Case = row.Case with { Roughness = row.Case.Roughness ?? new(BoundaryLayer.Roughness(kind)) },
                    }
                    : row
            );
        var scores = MethodNames
            .ForDilution.Select(method => (Method: method, Score: Score.Of(method, measurements)))
            .Where(entry => entry.Score.Points.Count > 0)
            .ToList();
        List<Note> notes = [.. Score.Assumptions(measurements)];
        if (picture is not null)
        {
            SafeFile.Write(picture, Encoding.UTF8.GetBytes(SvgWriter.Element(ValidationChart.Draw(scores))));
        }

        if (format.IsJson)
        {
            Terminal.Json(json => WriteJson(json, scores, notes));
            return ExitCode.Success;
        }

        WriteTable("All points", scores, score => score);
        WriteTable("Roof", scores, score => score.Roof);
        WriteTable("Sidewall", scores, score => score.Sidewall);
        Terminal.Wrapped(
            "",
            "R is predicted over observed dilution: above 1.5 is the unsafe side. A positive FB and a negative NB are conservative. Outside counts the points beyond the method's limits, which are scored too."
        );
        StepText.WriteNotes(Terminal, notes, format.Units ?? UnitSystem.SI);
        return ExitCode.Success;
    }

    private static void WriteJson(Utf8JsonWriter json, List<(string Method, Score Score)> scores, List<Note> notes)
    {
        json.WriteStartObject("methods");
        foreach (var (method, score) in scores)
        {
            Open(method, score);
            foreach (var (surface, part) in new[] { ("roof", score.Roof), ("sidewall", score.Sidewall) })
            {
                Open(surface, part);
                json.WriteEndObject();
            }

            json.WriteEndObject();
        }

        json.WriteEndObject();
        json.WriteNotes(notes);

        void Open(string key, Score score)
        {
            json.WriteStartObject(key);
            json.WriteNumber("n", score.Points.Count);
            json.WriteNumber("n_outside_limits", score.OutsideLimits);
            json.WriteNumber("share_over_1_5", (double?)score.Over);
            json.WriteNumber("share_0_5_to_1_5", (double?)score.Close);
            json.WriteNumber("share_0_5_to_1", (double?)score.CloseAndSafe);
            json.WriteNumber("fractional_bias", (double?)score.FractionalBias);
            json.WriteNumber("nmse", (double?)score.Nmse);
            json.WriteNumber("normalised_bias", (double?)score.NormalisedBias);
        }
    }

    private void WriteTable(string title, List<(string Method, Score Score)> scores, Func<Score, Score> part)
    {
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
        var rows = scores
            .Select(entry => (entry.Method, Score: part(entry.Score)))
            .Where(entry => entry.Score.Points.Count > 0)
            .ToList();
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

        if (rows.Count > 0)
        {
            table.Write(Terminal);
            Terminal.Line();
        }

        static string Percent(double share) => Numbers.Fixed(100 * share, 1) + "%";
    }
}
