using Standoff.Cli.Output;
using Standoff.Methods;
using Standoff.Methods.Fundamentals;

namespace Standoff.Cli.Commands.Calc;

internal sealed class ConcentrationCommand : CalcCommand
{
    private readonly QuantityOption flow,
        wind,
        height,
        width,
        coefficient,
        dilution;

    public ConcentrationCommand(Terminal terminal)
        : base("concentration", "Converts between the concentration coefficient K and dilution.", terminal)
    {
        flow = Quantity("--flow", "Exhaust flow.", Bounds.Flow);
        wind = Quantity("--wind", "The wind at roof height.", Bounds.Wind);
        height = Quantity("--building-height", "The building's height.", Bounds.BuildingSize);
        width = Quantity("--building-width", "Its width, facing the wind.", Bounds.BuildingSize);
        coefficient = Quantity("--coefficient", "K at the intake, from published isopleths.", new(1e-6, 1e9));
        dilution = Quantity("--dilution", "A dilution, to find K.", Bounds.Dilution);
    }

    protected override Func<Calculation> Read(Arguments arguments)
    {
        double exhaust = arguments.Required(flow),
            speed = arguments.Required(wind),
            tall = arguments.Required(height),
            wide = arguments.Required(width);
        double? k = arguments.Optional(coefficient),
            known = arguments.Optional(dilution);
        arguments.ProblemIf(
            k is null == known is null,
            "one is found from the other; give either --coefficient or --dilution"
        );
        return () => ConcentrationCoefficient.Calculate(speed, tall, wide, exhaust, k, known);
    }
}
