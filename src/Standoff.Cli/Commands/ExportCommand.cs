using System.CommandLine;
using Standoff.Cli.Output;
using Standoff.Formats.Project;
using Standoff.Formats.Schedules;

namespace Standoff.Cli.Commands;

internal sealed class ExportCommand : StandoffCommand
{
    private readonly Argument<string> file;
    private readonly Option<string> output;

    public ExportCommand(Terminal terminal)
        : base("export", "Write the exhausts and intakes as a table, to edit and import again.", terminal)
    {
        file = File("The project file.");
        output = Output("The table to write: .xlsx, .csv or .tsv.");
    }

    protected override int Run(Arguments arguments, Format format)
    {
        var path = arguments.Value(output);
        arguments.ProblemIf(path is null, "-o is missing; name a file that ends in .xlsx, .csv or .tsv");
        arguments.ThrowIfAnyProblem();
        ScheduleExport.Save(ProjectFile.Load(arguments.Value(file)), path!);
        if (format.IsJson)
        {
            Terminal.Json(json => json.WriteString("file", path));
        }
        else
        {
            Terminal.Line(
                $"Wrote {path}. To bring its changes back: standoff import {path} -o {arguments.Value(file)}"
            );
        }

        return ExitCode.Success;
    }
}
