using System.CommandLine;
using Standoff.Cli.Output;
using Standoff.Formats;
using Standoff.Formats.Project;
using Standoff.Reports.Writers;

namespace Standoff.Cli.Commands;

internal sealed class ExposureCommand : StandoffCommand
{
    private readonly Argument<string> file;
    private readonly WeatherOptions weather;
    private readonly Option<string> hourly;
    private readonly Option<bool> all;

    public ExposureCommand(Terminal terminal)
        : base("exposure", "Count the hours in which each intake breathes exhaust, over a weather record.", terminal)
    {
        file = File("The project file.");
        weather = new(this);
        hourly = Text("--hourly", "Also write every hour to this CSV file.", "OUT.csv");
        all = Flag("--all", "List every pair and intake, not only the worst.");
    }

    protected override int Run(Arguments arguments, Format format)
    {
        var run = weather.Read(arguments);
        arguments.ProblemIf(run is null, "--weather is missing; name a weather file");
        arguments.ProblemIf(
            arguments.Value(hourly) is { } name && !name.EndsWith(".csv", StringComparison.OrdinalIgnoreCase),
            "--hourly writes CSV; name a file that ends in .csv"
        );
        arguments.ProblemIf(
            arguments.Value(hourly) is { Length: > 0 } target && weather.Names(arguments, target),
            "--hourly names the weather file; choose another name"
        );
        arguments.ThrowIfAnyProblem();
        var study = run!(ProjectDocument.Load(arguments.Value(file)).Layout, Terminal);
        if (arguments.Value(hourly) is { } path)
        {
            SafeFile.Write(path, HourlyCsvWriter.Write(study));
        }

        if (format.IsJson)
        {
            Terminal.Json(json => ExposureOutput.WriteJson(json, study), isIndented: study.Pairs.Count <= 1000);
        }
        else
        {
            ExposureOutput.WriteText(
                Terminal,
                study,
                format.Units ?? study.Assessment.Site.Units,
                arguments.Value(all)
            );
        }

        return ExitCode.Success;
    }
}
