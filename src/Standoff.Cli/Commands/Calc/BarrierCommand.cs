using Standoff.Cli.Output;
using Standoff.Methods;
using Standoff.Methods.Rp1168;
using Standoff.Methods.Rp1635;

namespace Standoff.Cli.Commands.Calc;

internal sealed class BarrierCommand : CalcCommand
{
    private readonly QuantityOption barrierWidth,
        barrierHeight,
        distance,
        stackHeight,
        turbulence,
        height,
        width,
        length;

    public BarrierCommand(Terminal terminal)
        : base("barrier", "The gain in dilution behind a barrier on a roof.", terminal)
    {
        barrierWidth = Quantity("--barrier-width", "Across the plume.", Bounds.BuildingSize);
        barrierHeight = Quantity("--barrier-height", "Above the roof.", Bounds.BuildingSize);
        distance = Quantity("--distance", "From the stack to the barrier.", Bounds.BuildingSize);
        stackHeight = Quantity("--stack-height", "Above the roof, with any plume rise; 0 if left out.", Bounds.Height);
        turbulence = Quantity("--turbulence", "Its intensity on the roof; 0.35 if left out.", new(0.05, 1));
        height = Quantity("--building-height", "With width and length, adds RP-1168's factor.", Bounds.BuildingSize);
        width = Quantity("--building-width", "Its width, facing the wind.", Bounds.BuildingSize);
        length = Quantity("--building-length", "Its length, along the wind.", Bounds.BuildingSize);
    }

    protected override Func<Calculation> Read(Arguments arguments)
    {
        double wide = arguments.Required(barrierWidth),
            high = arguments.Required(barrierHeight),
            away = arguments.Required(distance);
        double stack = arguments.Optional(stackHeight) ?? 0,
            intensity = arguments.Optional(turbulence) ?? RoofBarrier.RoofTurbulence;
        double? planArea = arguments.HasAny(height, width, length)
            ? Sidewall.PlanAreaOf(arguments.Required(height), arguments.Required(width), arguments.Required(length))
            : null;
        return () =>
        {
            var work = RoofBarrier.Calculate(wide, high, away, stack, intensity);
            if (planArea is { } area)
            {
                work.Add(Sidewall.BehindBarrier(area, stack, wide, high), "f_vh");
            }

            return work;
        };
    }
}
