using System.CommandLine;
using System.Globalization;
using Standoff.Cli.Output;
using Standoff.Formats.Import;
using Standoff.Formats.Project;
using Standoff.Formats.Schedules;
using Standoff.Methods;
using Standoff.Quantities;

namespace Standoff.Cli.Commands;

internal sealed class ImportCommand : StandoffCommand
{
    private readonly Argument<string[]> files = new("FILE")
    {
        Description = "Schedules (CSV, TSV, XLSX), gbXML, IFC or GeoJSON.",
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly Option<string> output,
        origin;
    private readonly Option<string[]> columns;
    private readonly Option<bool> windows,
        overwrite,
        all;
    private readonly QuantityOption radius,
        grade;

    public ImportCommand(Terminal terminal)
        : base("import", "Build a project from schedules, models and maps, or merge them into one.", terminal)
    {
        Add(files);
        output = Output("The project. If it exists, the files are merged into it by tag, and your edits are kept.");
        columns = Added(
            new Option<string[]>("--column")
            {
                Description =
                    "A schedule's column, by heading, letter or number, as in \"flow=C (cfm)\". May be repeated.",
                HelpName = "KEY=COLUMN",
            }
        );
        windows = Flag("--windows", "Make intakes of a gbXML model's operable windows and doors.");
        grade = Quantity(
            "--grade",
            "The ground's height in the model's coordinates.",
            new(-1000, 9000, Dimension.Length)
        );
        origin = Text("--origin", "Where on the map the plan's 0, 0 is, in degrees.", "LATITUDE,LONGITUDE");
        radius = Quantity(
            "--radius",
            "Keep only the mapped buildings that come this near the origin.",
            Bounds.Distance
        );
        overwrite = Flag("--overwrite", "Take the files' values even where you have changed them.");
        all = Flag("--all", "List every item that was left out.");
    }

    protected override int Run(Arguments arguments, Format format)
    {
        var path = arguments.Value(output);
        arguments.ProblemIf(
            Path.GetExtension(path)?.ToLowerInvariant() is not (".yaml" or ".yml") && !System.IO.File.Exists(path),
            "name the project to write, as in -o project.yaml"
        );
        var options = new ImportOptions
        {
            Units = format.Units,
            Columns = Columns(arguments),
            Windows = arguments.Value(windows),
            Grade = arguments.Optional(grade) is { } height ? new(height) : null,
            Origin = Origin(arguments),
            Radius = arguments.Optional(radius) is { } distance ? new(distance) : null,
            Overwrite = arguments.Value(overwrite),
        };
        arguments.ThrowIfAnyProblem();
        var before = new FileInfo(path!) is { Exists: true, Length: > 0 } ? ProjectDocument.Load(path!) : null;
        var import = ProjectImport.Of(arguments.Values(files), before, options);
        if (import.Document.Text != before?.Text)
        {
            import.Document.Save(path!);
        }

        if (format.IsJson)
        {
            Terminal.Json(json => ImportOutput.WriteJson(json, import, path!));
        }
        else
        {
            ImportOutput.WriteText(
                Terminal,
                import,
                before,
                path!,
                format.Units ?? import.Document.Site.Units,
                arguments.Value(all)
            );
        }

        return ExitCode.Success;
    }

    private Dictionary<string, string> Columns(Arguments arguments)
    {
        var chosen = new Dictionary<string, string>();
        foreach (
            var parts in (arguments.Value(columns) ?? []).Select(choice =>
                choice.Split('=', 2, StringSplitOptions.TrimEntries)
            )
        )
        {
            var key = parts[0].ToLowerInvariant().Replace('-', '_') is var word and not ("tag" or "mark") ? word : "id";
            arguments.ProblemIf(
                parts is not [_, { Length: > 0 }],
                $"--column: '{parts[0]}' names no column; write as in \"flow=C (cfm)\""
            );
            arguments.ProblemIf(
                parts.Length == 2 && !Headings.Keys.Contains(key),
                $"--column: '{parts[0]}' is not known; {Keywords.Suggest(key, Headings.Keys)}"
            );
            chosen[key] = parts[^1];
        }

        return chosen;
    }

    private (Angle, Angle)? Origin(Arguments arguments)
    {
        var degrees = arguments
            .Value(origin)
            ?.Split(',')
            .Select(part =>
                double.TryParse(part, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
                    ? number
                    : double.NaN
            )
            .ToArray();
        arguments.ProblemIf(
            degrees is not (null or [>= -90 and <= 90, >= -180 and <= 180]),
            "--origin takes latitude and then longitude in degrees, as in --origin=40.6923,-73.8970"
        );
        return degrees is [var latitude, var longitude]
            ? (Angle.FromDegrees(latitude), Angle.FromDegrees(longitude))
            : null;
    }
}
