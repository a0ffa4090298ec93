using System.CommandLine;
using Standoff.Cli.Output;
using Standoff.Formats;
using Standoff.Formats.Project;
using Standoff.Quantities;

namespace Standoff.Cli.Commands;

internal sealed class NewCommand : StandoffCommand
{
    private readonly Argument<string> file;

    public NewCommand(Terminal terminal)
        : base("new", "Write a commented project to start from.", terminal)
    {
        file = File("The file to write; it must not exist.");
        file.DefaultValueFactory = _ => "standoff.yaml";
    }

    protected override int Run(Arguments arguments, Format format)
    {
        arguments.ThrowIfAnyProblem();
        var path = arguments.Value(file);
        SafeFile.Write(
            path,
            System.Text.Encoding.UTF8.GetBytes(ProjectFile.Starter(format.Units ?? UnitSystem.IP)),
            overwrite: false
        );
        if (format.IsJson)
        {
            Terminal.Json(json => json.WriteString("file", path));
        }
        else
        {
            Terminal.Line($"Wrote {path}. Edit it, then run: standoff check {path}");
        }

        return ExitCode.Success;
    }
}
