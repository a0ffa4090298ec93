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
        file = AddFile("The project file.");
        output = AddOutput("The table to write: .xlsx, .csv or .tsv.");
    }

    protected override int Run(Arguments arguments, OutputFormat format)
    {
        var path = arguments.Value(output);
        arguments.ProblemIf(path is null, "-o is missing; name a file that ends in .xlsx, .csv or .tsv");
        arguments.ThrowIfAnyProblem();

        var projectPath = arguments.Value(file);
        ScheduleExport.Save(ProjectFile.Load(projectPath), path!);
        if (format.IsJson)
        {
            Terminal.Json(json => json.WriteString("file", path));
        }
        else
        {
            Terminal.Line($"Wrote {path}. To bring its changes back: standoff import {path} -o {projectPath}");
        }

        return ExitCode.Success;
    }
}
