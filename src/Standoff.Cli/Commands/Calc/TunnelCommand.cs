using Standoff.Cli.Output;
using Standoff.Methods;
using Standoff.Methods.Fundamentals;

namespace Standoff.Cli.Commands.Calc;

internal sealed class TunnelCommand : CalcCommand
{
    private static readonly Bounds Scales = new(Lowest: 1, Highest: 10_000);

    private readonly QuantityOption scale;
    private readonly QuantityOption height;
    private readonly QuantityOption width;
    private readonly QuantityOption tunnelWidth;
    private readonly QuantityOption tunnelHeight;
    private readonly QuantityOption tunnelWind;
    private readonly QuantityOption layer;
    private readonly QuantityOption velocity;
    private readonly QuantityOption wind;

    public TunnelCommand(Terminal terminal)
        : base("tunnel", "Checks the plan of a wind-tunnel test.", terminal)
    {
        scale = AddQuantity("--scale", "As in 200, for a model at 1:200.", Scales);
        height = AddQuantity("--building-height", "The building's height.", Bounds.BuildingSize);
        width = AddQuantity("--building-width", "Its width, facing the wind.", Bounds.BuildingSize);
        tunnelWidth = AddQuantity("--tunnel-width", "Of the test section.", Bounds.Size);
        tunnelHeight = AddQuantity("--tunnel-height", "Of the test section.", Bounds.Size);
        tunnelWind = AddQuantity("--tunnel-wind", "At the model's roof.", Bounds.Wind);
        layer = AddQuantity("--boundary-layer", "Its depth in the tunnel.", Bounds.Size);
        velocity = AddQuantity("--exit-velocity", "At full scale, with --wind.", Bounds.Wind);
        wind = AddQuantity("--wind", "The wind at roof height.", Bounds.Wind);
    }

    protected override Func<Calculation> Read(Arguments arguments)
    {
        var plan = new TunnelPlan(
            arguments.Required(scale),
            arguments.Required(height),
            arguments.Required(width),
            arguments.Required(tunnelWidth),
            arguments.Required(tunnelHeight),
            arguments.Required(tunnelWind)
        )
        {
            BoundaryLayer = arguments.Optional(layer),
            Jet = arguments.HasAny(velocity, wind) ? (arguments.Required(velocity), arguments.Required(wind)) : null,
        };
        return plan.Calculate;
    }
}
