using Standoff.Cli.Output;
using Standoff.Methods;
using Standoff.Methods.Fundamentals;

namespace Standoff.Cli.Commands.Calc;

internal sealed class CavityCommand : CalcCommand
{
    private readonly QuantityOption height,
        width,
        length;

    public CavityCommand(Terminal terminal)
        : base("cavity", "The recirculation cavity on a roof, and the zones above and behind it.", terminal)
    {
        height = Quantity("--building-height", "The building's height.", Bounds.BuildingSize);
        width = Quantity("--building-width", "Its width, facing the wind.", Bounds.BuildingSize);
        length = Quantity("--building-length", "Its length, along the wind.", Bounds.BuildingSize);
    }

    protected override Func<Calculation> Read(Arguments arguments)
    {
        var (cavity, along) = (
            new Cavity(arguments.Required(height), arguments.Required(width)),
            arguments.Optional(length)
        );
        return () => cavity.Calculate(along);
    }
}
