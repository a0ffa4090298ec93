using System.CommandLine;
using Standoff.Cli.Output;
using Standoff.Methods;
using Standoff.Methods.Fundamentals;

namespace Standoff.Cli.Commands.Calc;

internal sealed class PressureCommand : CalcCommand
{
    private readonly QuantityOption wind;
    private readonly QuantityOption height;
    private readonly QuantityOption level;
    private readonly Option<bool> oblique;
    private readonly Option<string> intake;
    private readonly Option<string> exhaust;

    public PressureCommand(Terminal terminal)
        : base("pressure", "Wind pressure on walls and roofs, and across an intake and an exhaust.", terminal)
    {
        wind = AddQuantity("--wind", "The wind at roof height.", Bounds.Wind);
        height = AddQuantity("--building-height", "The building's height.", Bounds.BuildingSize);
        level = AddQuantity("--at-height", "A height on a tall building, with --building-height.", Bounds.BuildingSize);
        oblique = AddFlag("--oblique", "The wind is at 45° to the walls.");
        intake = AddText("--intake", "The face it is on: upwind, side, rear or roof.", "face");
        exhaust = AddText("--exhaust", "The face that the same system's exhaust is on.", "face");
    }

    protected override Func<Calculation> Read(Arguments arguments)
    {
        var speed = arguments.Required(wind);
        var isOblique = arguments.Value(oblique);

        (Face Intake, Face Exhaust)? faces = null;
        if (arguments.HasAny(intake, exhaust))
        {
            faces = (arguments.RequiredChoice<Face>(intake), arguments.RequiredChoice<Face>(exhaust));
        }

        (double Building, double Height)? heights = null;
        if (arguments.HasAny(level, height))
        {
            heights = (arguments.Required(height), arguments.Required(level));
        }

        var namesSide = faces?.Intake == Face.Side || faces?.Exhaust == Face.Side;
        arguments.ProblemIf(isOblique && namesSide, "in oblique wind each wall is upwind or rear; write one of those");
        arguments.ProblemIf(
            heights?.Height > heights?.Building,
            "--at-height is above --building-height; give a height on the building"
        );
        return () => WindPressure.Calculate(speed, isOblique, faces, heights);
    }
}
