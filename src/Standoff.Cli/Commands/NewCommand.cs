using System.CommandLine;
using System.Text;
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
        file = AddFile("The file to write; it must not exist.");
        file.DefaultValueFactory = _ => "standoff.yaml";
    }

    protected override int Run(Arguments arguments, OutputFormat format)
    {
        arguments.ThrowIfAnyProblem();
        var path = arguments.Value(file);
        var starter = ProjectFile.Starter(format.Units ?? UnitSystem.IP);
        SafeFile.Write(path, Encoding.UTF8.GetBytes(starter), overwrite: false);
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
