using Standoff.Cli.Output;
using Standoff.Methods;
using Standoff.Methods.Fundamentals;

namespace Standoff.Cli.Commands.Calc;

internal sealed class ConcentrationCommand : CalcCommand
{
    private static readonly Bounds Coefficients = new(Lowest: 1e-6, Highest: 1e9);

    private readonly QuantityOption flow;
    private readonly QuantityOption wind;
    private readonly QuantityOption height;
    private readonly QuantityOption width;
    private readonly QuantityOption coefficient;
    private readonly QuantityOption dilution;

    public ConcentrationCommand(Terminal terminal)
        : base("concentration", "Converts between the concentration coefficient K and dilution.", terminal)
    {
        flow = AddQuantity("--flow", "Exhaust flow.", Bounds.Flow);
        wind = AddQuantity("--wind", "The wind at roof height.", Bounds.Wind);
        height = AddQuantity("--building-height", "The building's height.", Bounds.BuildingSize);
        width = AddQuantity("--building-width", "Its width, facing the wind.", Bounds.BuildingSize);
        coefficient = AddQuantity("--coefficient", "K at the intake, from published isopleths.", Coefficients);
        dilution = AddQuantity("--dilution", "A dilution, to find K.", Bounds.Dilution);
    }

    protected override Func<Calculation> Read(Arguments arguments)
    {
        var exhaustFlow = arguments.Required(flow);
        var speed = arguments.Required(wind);
        var buildingHeight = arguments.Required(height);
        var buildingWidth = arguments.Required(width);
        var k = arguments.Optional(coefficient);
        var knownDilution = arguments.Optional(dilution);
        var hasJustOne = k.HasValue != knownDilution.HasValue;
        arguments.ProblemIf(!hasJustOne, "one is found from the other; give either --coefficient or --dilution");
        return () =>
            ConcentrationCoefficient.Calculate(speed, buildingHeight, buildingWidth, exhaustFlow, k, knownDilution);
    }
}
