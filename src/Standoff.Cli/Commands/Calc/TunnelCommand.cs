using Standoff.Cli.Output;
using Standoff.Methods;
using Standoff.Methods.Fundamentals;

namespace Standoff.Cli.Commands.Calc;

internal sealed class TunnelCommand : CalcCommand
{
    private readonly QuantityOption scale,
        height,
        width,
        tunnelWidth,
        tunnelHeight,
        tunnelWind,
        layer,
        velocity,
        wind;

    public TunnelCommand(Terminal terminal)
        : base("tunnel", "Checks the plan of a wind-tunnel test.", terminal)
    {
        scale = Quantity("--scale", "As in 200, for a model at 1:200.", new(1, 10_000));
        height = Quantity("--building-height", "The building's height.", Bounds.BuildingSize);
        width = Quantity("--building-width", "Its width, facing the wind.", Bounds.BuildingSize);
        tunnelWidth = Quantity("--tunnel-width", "Of the test section.", Bounds.Size);
        tunnelHeight = Quantity("--tunnel-height", "Of the test section.", Bounds.Size);
        tunnelWind = Quantity("--tunnel-wind", "At the model's roof.", Bounds.Wind);
        layer = Quantity("--boundary-layer", "Its depth in the tunnel.", Bounds.Size);
        velocity = Quantity("--exit-velocity", "At full scale, with --wind.", Bounds.Wind);
        wind = Quantity("--wind", "The wind at roof height.", Bounds.Wind);
    }

    protected override Func<Calculation> Read(Arguments arguments)
    {
        return new TunnelPlan(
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
        }.Calculate;
    }
}
