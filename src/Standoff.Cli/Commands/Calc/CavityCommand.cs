using Standoff.Cli.Output;
using Standoff.Methods;
using Standoff.Methods.Fundamentals;

namespace Standoff.Cli.Commands.Calc;

internal sealed class CavityCommand : CalcCommand
{
    private readonly QuantityOption height;
    private readonly QuantityOption width;
    private readonly QuantityOption length;

    public CavityCommand(Terminal terminal)
        : base("cavity", "The recirculation cavity on a roof, and the zones above and behind it.", terminal)
    {
        height = AddQuantity("--building-height", "The building's height.", Bounds.BuildingSize);
        width = AddQuantity("--building-width", "Its width, facing the wind.", Bounds.BuildingSize);
        length = AddQuantity("--building-length", "Its length, along the wind.", Bounds.BuildingSize);
    }

    protected override Func<Calculation> Read(Arguments arguments)
    {
        var cavity = new Cavity(arguments.Required(height), arguments.Required(width));
        var buildingLength = arguments.Optional(length);
        return () => cavity.Calculate(buildingLength);
    }
}
