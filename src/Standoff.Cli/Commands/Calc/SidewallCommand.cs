using System.CommandLine;
using Standoff.Cli.Output;
using Standoff.Methods;
using Standoff.Methods.Rp1168;

namespace Standoff.Cli.Commands.Calc;

internal sealed class SidewallCommand : CalcCommand
{
    /// <summary>Lets an intake at the foot of the wall be typed in other units than the wall's height.</summary>
    private const double RoundingAllowance = 1.001;

    private readonly QuantityOption flow;
    private readonly QuantityOption stackHeight;
    private readonly QuantityOption height;
    private readonly QuantityOption width;
    private readonly QuantityOption length;
    private readonly QuantityOption belowRoof;
    private readonly Option<bool> oblique;

    public SidewallCommand(Terminal terminal)
        : base("sidewall", "RP-1168's factors for an intake on the wall below a roof stack.", terminal)
    {
        flow = AddQuantity("--flow", "Exhaust flow.", Bounds.Flow);
        stackHeight = AddQuantity("--stack-height", "Above the roof.", Bounds.Height);
        height = AddQuantity("--building-height", "The building's height.", Bounds.BuildingSize);
        width = AddQuantity("--building-width", "Its width, facing the wind.", Bounds.BuildingSize);
        length = AddQuantity("--building-length", "Its length, along the wind.", Bounds.BuildingSize);
        belowRoof = AddQuantity("--below-roof", "The intake's depth below the roof.", Bounds.Height);
        oblique = AddFlag("--oblique", "The wind is diagonal to the building.");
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
            wall.BelowRoof > wall.Height * RoundingAllowance,
            "--below-roof is more than --building-height; give a depth on the wall"
        );
        var angle = arguments.Value(oblique) ? WindAngle.Diagonal : WindAngle.Normal;
        return () =>
        {
            var work = new Calculation("Sidewall factors by RP-1168");
            wall.Explain(angle, work);
            return work;
        };
    }
}
