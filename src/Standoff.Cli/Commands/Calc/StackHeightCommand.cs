using System.CommandLine;
using Standoff.Cli.Output;
using Standoff.Methods;
using Standoff.Methods.Fundamentals;

namespace Standoff.Cli.Commands.Calc;

internal sealed class StackHeightCommand : CalcCommand
{
    private readonly QuantityOption height;
    private readonly QuantityOption width;
    private readonly QuantityOption stackAt;
    private readonly QuantityOption intakeAt;
    private readonly QuantityOption intakeHeight;
    private readonly QuantityOption diameter;
    private readonly QuantityOption velocity;
    private readonly QuantityOption wind;
    private readonly Option<bool> capped;

    public StackHeightCommand(Terminal terminal)
        : base("stack-height", "The stack whose plume clears an intake and the roof's turbulent zone.", terminal)
    {
        height = AddQuantity("--building-height", "The building's height.", Bounds.BuildingSize);
        width = AddQuantity("--building-width", "Its width, facing the wind.", Bounds.BuildingSize);
        stackAt = AddQuantity("--stack-at", "From the upwind edge.", Bounds.Distance);
        intakeAt = AddQuantity("--intake-at", "From the upwind edge.", Bounds.Distance);
        intakeHeight = AddQuantity("--intake-height", "Above the roof.", Bounds.Height);
        diameter = AddQuantity("--diameter", "The stack's diameter, for the downwash allowance.", Bounds.Size);
        velocity = AddQuantity("--exit-velocity", "With --wind, to test for downwash.", Bounds.Wind);
        wind = AddQuantity("--wind", "The wind at roof height.", Bounds.Wind);
        capped = AddFlag("--capped", "The stack has a cap, which adds five diameters.");
    }

    protected override Func<Calculation> Read(Arguments arguments)
    {
        var cavity = new Cavity(arguments.Required(height), arguments.Required(width));
        var stackFromEdge = arguments.Required(stackAt);
        var intakeFromEdge = arguments.Required(intakeAt);
        var intakeAboveRoof = arguments.Required(intakeHeight);
        var hasDownwash = IsJetSlow(arguments) || arguments.Value(capped);
        double? downwashDiameter = hasDownwash ? arguments.Required(diameter) : null;
        return () => GeometricStack.Calculate(cavity, stackFromEdge, intakeFromEdge, intakeAboveRoof, downwashDiameter);
    }

    private bool IsJetSlow(Arguments arguments)
    {
        if (!arguments.HasAny(velocity, wind))
        {
            return false;
        }

        // A missing or bad speed is NaN, and counts as slow, so that the diameter is asked for along with it.
        var isFast = arguments.Required(velocity) >= GeometricStack.LeastVelocityRatio * arguments.Required(wind);
        return !isFast;
    }
}
