using Standoff.Cli.Output;
using Standoff.Methods;
using Standoff.Methods.Rp1168;
using Standoff.Methods.Rp1635;

namespace Standoff.Cli.Commands.Calc;

internal sealed class BarrierCommand : CalcCommand
{
    private static readonly Bounds Intensities = new(Lowest: 0.05, Highest: 1);

    private readonly QuantityOption barrierWidth;
    private readonly QuantityOption barrierHeight;
    private readonly QuantityOption distance;
    private readonly QuantityOption stackHeight;
    private readonly QuantityOption turbulence;
    private readonly QuantityOption height;
    private readonly QuantityOption width;
    private readonly QuantityOption length;

    public BarrierCommand(Terminal terminal)
        : base("barrier", "The gain in dilution behind a barrier on a roof.", terminal)
    {
        barrierWidth = AddQuantity("--barrier-width", "Across the plume.", Bounds.BuildingSize);
        barrierHeight = AddQuantity("--barrier-height", "Above the roof.", Bounds.BuildingSize);
        distance = AddQuantity("--distance", "From the stack to the barrier.", Bounds.BuildingSize);
        stackHeight = AddQuantity(
            "--stack-height",
            "Above the roof, with any plume rise; 0 if left out.",
            Bounds.Height
        );
        turbulence = AddQuantity("--turbulence", "Its intensity on the roof; 0.35 if left out.", Intensities);
        height = AddQuantity("--building-height", "With width and length, adds RP-1168's factor.", Bounds.BuildingSize);
        width = AddQuantity("--building-width", "Its width, facing the wind.", Bounds.BuildingSize);
        length = AddQuantity("--building-length", "Its length, along the wind.", Bounds.BuildingSize);
    }

    protected override Func<Calculation> Read(Arguments arguments)
    {
        var widthOfBarrier = arguments.Required(barrierWidth);
        var heightOfBarrier = arguments.Required(barrierHeight);
        var fromStack = arguments.Required(distance);
        var heightOfStack = arguments.Optional(stackHeight) ?? 0;
        var intensity = arguments.Optional(turbulence) ?? RoofBarrier.RoofTurbulence;
        var planArea = ReadPlanArea(arguments);
        return () =>
        {
            var work = RoofBarrier.Calculate(widthOfBarrier, heightOfBarrier, fromStack, heightOfStack, intensity);
            if (planArea is { } area)
            {
                work.Add(Sidewall.BehindBarrier(area, heightOfStack, widthOfBarrier, heightOfBarrier), "f_vh");
            }

            return work;
        };
    }

    private double? ReadPlanArea(Arguments arguments)
    {
        if (!arguments.HasAny(height, width, length))
        {
            return null;
        }

        return Sidewall.PlanAreaOf(arguments.Required(height), arguments.Required(width), arguments.Required(length));
    }
}
