using System.CommandLine;
using Standoff.Cli.Output;
using Standoff.Methods;
using Standoff.Methods.Fundamentals;

namespace Standoff.Cli.Commands.Calc;

internal sealed class PressureCommand : CalcCommand
{
    private readonly QuantityOption wind,
        height,
        level;
    private readonly Option<bool> oblique;
    private readonly Option<string> intake,
        exhaust;

    public PressureCommand(Terminal terminal)
        : base("pressure", "Wind pressure on walls and roofs, and across an intake and an exhaust.", terminal)
    {
        wind = Quantity("--wind", "The wind at roof height.", Bounds.Wind);
        height = Quantity("--building-height", "The building's height.", Bounds.BuildingSize);
        level = Quantity("--at-height", "A height on a tall building, with --building-height.", Bounds.BuildingSize);
        oblique = Flag("--oblique", "The wind is at 45° to the walls.");
        intake = Text("--intake", "The face it is on: upwind, side, rear or roof.", "face");
        exhaust = Text("--exhaust", "The face that the same system's exhaust is on.", "face");
    }

    protected override Func<Calculation> Read(Arguments arguments)
    {
        var (speed, isOblique) = (arguments.Required(wind), arguments.Value(oblique));
        (Face, Face)? pair = arguments.HasAny(intake, exhaust)
            ? (arguments.RequiredChoice<Face>(intake), arguments.RequiredChoice<Face>(exhaust))
            : null;
        (double Building, double Height)? tall = arguments.HasAny(level, height)
            ? (arguments.Required(height), arguments.Required(level))
            : null;
        arguments.ProblemIf(
            isOblique && pair is (Face.Side, _) or (_, Face.Side),
            "in oblique wind each wall is upwind or rear; write one of those"
        );
        arguments.ProblemIf(
            tall?.Height > tall?.Building,
            "--at-height is above --building-height; give a height on the building"
        );
        return () => WindPressure.Calculate(speed, isOblique, pair, tall);
    }
}
