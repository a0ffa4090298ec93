using System.CommandLine;
using Standoff.Cli.Output;
using Standoff.Methods;
using Standoff.Methods.Fundamentals;

namespace Standoff.Cli.Commands.Calc;

internal sealed class StackHeightCommand : CalcCommand
{
    private readonly QuantityOption height,
        width,
        stackAt,
        intakeAt,
        intakeHeight,
        diameter,
        velocity,
        wind;
    private readonly Option<bool> capped;

    public StackHeightCommand(Terminal terminal)
        : base("stack-height", "The stack whose plume clears an intake and the roof's turbulent zone.", terminal)
    {
        height = Quantity("--building-height", "The building's height.", Bounds.BuildingSize);
        width = Quantity("--building-width", "Its width, facing the wind.", Bounds.BuildingSize);
        stackAt = Quantity("--stack-at", "From the upwind edge.", Bounds.Distance);
        intakeAt = Quantity("--intake-at", "From the upwind edge.", Bounds.Distance);
        intakeHeight = Quantity("--intake-height", "Above the roof.", Bounds.Height);
        diameter = Quantity("--diameter", "The stack's diameter, for the downwash allowance.", Bounds.Size);
        velocity = Quantity("--exit-velocity", "With --wind, to test for downwash.", Bounds.Wind);
        wind = Quantity("--wind", "The wind at roof height.", Bounds.Wind);
        capped = Flag("--capped", "The stack has a cap, which adds five diameters.");
    }

    protected override Func<Calculation> Read(Arguments arguments)
    {
        var cavity = new Cavity(arguments.Required(height), arguments.Required(width));
        double stack = arguments.Required(stackAt),
            intake = arguments.Required(intakeAt),
            above = arguments.Required(intakeHeight);
        var isSlow =
            arguments.HasAny(velocity, wind)
            && !(arguments.Required(velocity) >= GeometricStack.LeastVelocityRatio * arguments.Required(wind));
        double? downwash = isSlow || arguments.Value(capped) ? arguments.Required(diameter) : null;
        return () => GeometricStack.Calculate(cavity, stack, intake, above, downwash);
    }
}
