using System.CommandLine;
using Standoff.Cli.Commands.Calc;
using Standoff.Cli.Output;
using Standoff.Methods;

namespace Standoff.Cli.Commands;

/// <summary>One <c>standoff calc</c> subcommand: it reads its values, then works one calculation.</summary>
internal abstract class CalcCommand(string name, string description, Terminal terminal)
    : StandoffCommand(name, description, terminal)
{
    public static Command Group(Terminal terminal) =>
        new("calc", "Single calculations on the air flow round a building.")
        {
            new CavityCommand(terminal),
            new StackHeightCommand(terminal),
            new RoofWindCommand(terminal),
            new PressureCommand(terminal),
            new ConcentrationCommand(terminal),
            new SidewallCommand(terminal),
            new BarrierCommand(terminal),
            new TunnelCommand(terminal),
        };

    protected sealed override int Run(Arguments arguments, OutputFormat format)
    {
        var calculate = Read(arguments);
        arguments.ThrowIfAnyProblem();
        CalculationOutput.Write(Terminal, calculate(), format.IsJson, format.Units ?? arguments.TypedUnits);
        return ExitCode.Success;
    }

    /// <returns>The calculation, which is run only if the values have no problems.</returns>
    protected abstract Func<Calculation> Read(Arguments arguments);
}
