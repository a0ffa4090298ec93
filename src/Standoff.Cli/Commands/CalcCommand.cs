using System.CommandLine;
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
            new Calc.CavityCommand(terminal),
            new Calc.StackHeightCommand(terminal),
            new Calc.RoofWindCommand(terminal),
            new Calc.PressureCommand(terminal),
            new Calc.ConcentrationCommand(terminal),
            new Calc.SidewallCommand(terminal),
            new Calc.BarrierCommand(terminal),
            new Calc.TunnelCommand(terminal),
        };

    protected sealed override int Run(Arguments arguments, Format format)
    {
        var calculate = Read(arguments);
        arguments.ThrowIfAnyProblem();
        CalculationOutput.Write(Terminal, calculate(), format.IsJson, format.Units ?? arguments.TypedUnits);
        return ExitCode.Success;
    }

    /// <returns>The calculation, which is run only if the values have no problems.</returns>
    protected abstract Func<Calculation> Read(Arguments arguments);
}
