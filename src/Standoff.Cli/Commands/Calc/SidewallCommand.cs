using System.CommandLine;
using Standoff.Cli.Output;
using Standoff.Methods;
using Standoff.Methods.Rp1168;

namespace Standoff.Cli.Commands.Calc;

internal sealed class SidewallCommand : CalcCommand
{
    private readonly QuantityOption flow,
        stackHeight,
        height,
        width,
        length,
        belowRoof;
    private readonly Option<bool> oblique;

    public SidewallCommand(Terminal terminal)
        : base("sidewall", "RP-1168's factors for an intake on the wall below a roof stack.", terminal)
    {
        flow = Quantity("--flow", "Exhaust flow.", Bounds.Flow);
        stackHeight = Quantity("--stack-height", "Above the roof.", Bounds.Height);
        height = Quantity("--building-height", "The building's height.", Bounds.BuildingSize);
        width = Quantity("--building-width", "Its width, facing the wind.", Bounds.BuildingSize);
        length = Quantity("--building-length", "Its length, along the wind.", Bounds.BuildingSize);
        belowRoof = Quantity("--below-roof", "The intake's depth below the roof.", Bounds.Height);
        oblique = Flag("--oblique", "The wind is diagonal to the building.");
    }

    protected override Func<Calculation> Read(Arguments arguments)
    {
        var wall = new Sidewall(
            arguments.Required(flow),
            arguments.Required(stackHeight),
            arguments.Required(height),
            arguments.Required(width),
            arguments.Required(length),
            arguments.Required(belowRoof)
        );
        arguments.ProblemIf(
            wall.BelowRoof > wall.Height * 1.001,
            "--below-roof is more than --building-height; give a depth on the wall"
        );
        return () =>
        {
            var work = new Calculation("Sidewall factors by RP-1168");
            wall.Explain(arguments.Value(oblique) ? WindAngle.Diagonal : WindAngle.Normal, work);
            return work;
        };
    }
}
