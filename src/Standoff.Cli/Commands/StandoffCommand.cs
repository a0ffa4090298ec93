using System.CommandLine;
using Standoff.Cli.Output;
using Standoff.Quantities;

namespace Standoff.Cli.Commands;

/// <summary>A subcommand, with the options that all of them share.</summary>
internal abstract class StandoffCommand : Command
{
    private readonly Option<bool> json;
    private readonly Option<string> units;

    protected StandoffCommand(string name, string description, Terminal terminal)
        : base(name, description)
    {
        Terminal = terminal;
        json = Flag("--json", "Write JSON: always SI, unrounded.");
        units = Text("--units", "Units to print in.", "ip|si");
        SetAction(parsed =>
        {
            var arguments = new Arguments(parsed);
            return Run(arguments, new(parsed.GetValue(json), arguments.Choice<UnitSystem>(units)));
        });
    }

    protected Terminal Terminal { get; }

    protected abstract int Run(Arguments arguments, Format format);

    protected Option<bool> Flag(string name, string description) =>
        Added(new Option<bool>(name) { Description = description });

    protected Option<string> Text(string name, string description, string valueName) =>
        Added(new Option<string>(name) { Description = description, HelpName = valueName });

    protected Option<string> Output(string description) =>
        Added(new Option<string>("--output", "-o") { Description = description, HelpName = "OUT" });

    protected QuantityOption Quantity(string name, string description, Methods.Bounds bounds) =>
        Added(new QuantityOption(name, description, bounds));

    protected Argument<string> File(string description)
    {
        var file = new Argument<string>("FILE") { Description = description };
        Add(file);
        return file;
    }

    protected T Added<T>(T option)
        where T : Option
    {
        Add(option);
        return option;
    }
}

/// <summary>How the user asked for the result; with no units, the command chooses.</summary>
internal readonly record struct Format(bool IsJson, UnitSystem? Units);
