using System.CommandLine;
using Standoff.Cli.Output;
using Standoff.Methods;
using Standoff.Methods.Dilutions;
using Standoff.Methods.Handbook;
using Standoff.Methods.Rp1635;
using Standoff.Quantities;

namespace Standoff.Cli.Commands;

internal sealed class DilutionCommand : StandoffCommand
{
    private const string All = "all";

    private readonly QuantityOption flow,
        diameter,
        distance,
        wind,
        stationWind,
        height,
        temperature,
        ambient,
        averagingTime,
        angle,
        buildingHeight,
        buildingWidth,
        buildingLength;
    private readonly QuantityOption roughness,
        top,
        belowRoof,
        windFactor,
        lateralFactor,
        verticalFactor,
        referenceHeight,
        peakFactor,
        emission;
    private readonly Option<string> method,
        outlet,
        terrain;
    private readonly Option<bool> hidden,
        lowWall,
        oblique;

    public DilutionCommand(Terminal terminal)
        : base("dilution", "The least dilution at a distance from an exhaust, by one method or all.", terminal)
    {
        method = Text("--method", $"{string.Join(", ", MethodNames.ForDilution)}, or {All}", "name");
        flow = Quantity("--flow", "Exhaust flow.", Bounds.Flow);
        diameter = Quantity("--diameter", "Outlet diameter.", Bounds.Size);
        distance = Quantity(
            "--distance",
            "The stretched string; for the Gaussian and Handbook models, the distance downwind.",
            Bounds.Distance
        );
        wind = Quantity("--wind", "The wind at the roof; the critical wind if left out.", Bounds.Wind);
        stationWind = Quantity(
            "--station-wind",
            "In place of --wind: the wind 10 m above open ground. Needs --terrain and --building-height.",
            Bounds.Wind
        );
        height = Quantity("--height", "The stack's height; a flush vent if left out.", Bounds.HeightDifference);
        outlet = Text("--outlet", $"{string.Join(", ", Keywords.All<OutletKind>())}; vertical if left out", "kind");
        temperature = Quantity("--temperature", "Exhaust temperature.", Bounds.ExhaustTemperature);
        ambient = Quantity("--ambient", "Outdoor temperature; 21.1 °C if left out.", Bounds.Ambient);
        emission = Quantity("--emission", "A contaminant's release rate, to get its concentration.", Bounds.Emission);
        peakFactor = Quantity(
            "--peak-factor",
            "From 2 to 5, for a short peak rather than an average.",
            Bounds.PeakFactor
        );
        hidden = Flag("--hidden", "rp1635: the intake is hidden.");
        averagingTime = Quantity("--averaging-time", "wilson-chui: 10 min if left out.", Bounds.AveragingTime);
        angle = Quantity("--angle", "Wilson's models: the jet's angle to the surface, in degrees.", Bounds.JetAngle);
        lowWall = Flag("--low-upwind-wall", "Wilson's models: the outlet is on the lower third of the upwind wall.");
        oblique = Flag("--oblique", "Wilson's models and the sidewall factors: the wind is diagonal to the building.");
        buildingHeight = Quantity(
            "--building-height",
            "Needed by the Gaussian and Handbook models.",
            Bounds.BuildingSize
        );
        buildingWidth = Quantity("--building-width", "Facing the wind.", Bounds.BuildingSize);
        buildingLength = Quantity("--building-length", "Along the wind.", Bounds.BuildingSize);
        terrain = Text("--terrain", "city, suburban, open or water", "kind");
        roughness = Quantity("--roughness", "The roughness length z0, in place of the terrain's.", Bounds.Roughness);
        top = Quantity("--htop", "handbook: the highest intake or obstacle above the roof.", Bounds.Height);
        belowRoof = Quantity(
            "--below-roof",
            "For an intake on the downwind wall; --distance is then to the roof's edge.",
            Bounds.Height
        );
        windFactor = Quantity("--wind-factor", "gaussian-modified: Uh / Uh,ap.", Bounds.Factor);
        lateralFactor = Quantity("--lateral-factor", "gaussian-modified: Iy / Ix,ap.", Bounds.Factor);
        verticalFactor = Quantity("--vertical-factor", "gaussian-modified: Iz / Ix,ap.", Bounds.Factor);
        referenceHeight = Quantity(
            "--reference-height",
            "Gaussian models: z_ref, to use RP-1168's Eq. 7 or 8.",
            Bounds.BuildingSize
        );
    }

    protected override int Run(Arguments arguments, Format format)
    {
        var name = arguments.Value(method)?.ToLowerInvariant();
        string[] choices = [.. MethodNames.ForDilution, All];
        arguments.ProblemIf(
            !choices.Contains(name),
            $"--method {(name is null ? "is missing" : $"'{name}' is not known")}; {Keywords.Suggest(name ?? "", choices)}"
        );
        var given = new Calculation("");
        var input = ReadCase(arguments, given);
        arguments.ThrowIfAnyProblem();

        var output = new DilutionOutput(Terminal, format.IsJson, format.Units ?? arguments.TypedUnits, given);
        if (name == All)
        {
            output.WriteAll(input);
        }
        else
        {
            output.Write(
                DilutionEstimate.MissingInput(name!, input) is { } missing
                    ? throw new UsageException(
                        $"{name} needs {missing}; see 'standoff dilution --help' for {FlagsFor(missing)}"
                    )
                    : DilutionEstimate.Calculate(name!, input)
            );
        }

        return ExitCode.Success;
    }

    private static string FlagsFor(string missing) =>
        string.Join(
            ", ",
            new[]
            {
                ("building's height", "--building-height"),
                ("width", "--building-width"),
                ("length", "--building-length"),
                ("htop", "--htop"),
                ("factors", "--wind-factor, --lateral-factor, --vertical-factor"),
                ("reference", "--reference-height"),
            }
                .Where(flag => missing.Contains(flag.Item1, StringComparison.Ordinal))
                .Select(flag => flag.Item2)
        );

    private DilutionCase ReadCase(Arguments arguments, Calculation given)
    {
        var ground = arguments.Choice<Terrain>(terrain);
        var input = new DilutionCase
        {
            Flow = new(arguments.Required(flow)),
            Diameter = new(arguments.Required(diameter)),
            Distance = new(arguments.Required(distance)),
            Outlet = arguments.Choice<OutletKind>(outlet) ?? OutletKind.Vertical,
            Wind = arguments.Optional(wind) is { } speed ? new(speed) : null,
            StackHeight = Length(height) ?? default,
            Temperature = arguments.Optional(temperature) is { } kelvin ? new(kelvin) : null,
            Ambient = new(arguments.Optional(ambient) ?? SeparationCase.DefaultAmbient.Kelvin),
            IsHidden = arguments.Value(hidden),
            AveragingTime = arguments.Optional(averagingTime) is { } seconds ? new(seconds) : null,
            JetAngle = arguments.Optional(angle) is { } radians ? new(radians) : null,
            IsLowOnUpwindWall = arguments.Value(lowWall),
            IsWindOblique = arguments.Value(oblique),
            Building = arguments.HasAny(buildingHeight, buildingWidth, buildingLength, stationWind)
                ? new(new(arguments.Required(buildingHeight)), Length(buildingWidth), Length(buildingLength))
                : null,
            Roughness = Length(roughness) ?? (ground is { } kind ? new(BoundaryLayer.Roughness(kind)) : null),
            TopHeight = Length(top),
            BelowRoof = Length(belowRoof),
            FlowFactors = arguments.HasAny(windFactor, lateralFactor, verticalFactor)
                ? new(
                    arguments.Required(windFactor),
                    arguments.Required(lateralFactor),
                    arguments.Required(verticalFactor)
                )
                : null,
            ReferenceHeight = Length(referenceHeight),
            PeakFactor = arguments.Optional(peakFactor),
            Emission = arguments.Optional(emission) is { } rate ? new(rate) : null,
        };
        arguments.ProblemIf(
            input.BelowRoof?.Metres > input.Building?.Height.Metres,
            "--below-roof is more than --building-height; give a depth on the wall"
        );
        arguments.ProblemIf(
            input.JetAngle?.Radians > 0 && input.Outlet is OutletKind.Capped or OutletKind.Downblast,
            "a capped outlet has no jet; remove --angle"
        );
        given.NoteIf(
            !arguments.Has(outlet),
            "outlet-assumed",
            $"The outlet was not given, and is taken to be an open stack. A cap gives less dilution."
        );
        if (arguments.Optional(stationWind) is not { } atStation)
        {
            return input;
        }

        arguments.ProblemIf(arguments.Has(wind), "both --wind and --station-wind are given; keep one");
        var atStack = given.Add(
            BoundaryLayer.ExplainWind(
                atStation,
                Methods.Fundamentals.RoofWind.StationHeight,
                Terrain.Open,
                input.Building!.Value.Height.Metres + Math.Max(0, input.StackHeight.Metres),
                arguments.RequiredChoice<Terrain>(terrain)
            )
        );
        return input with { Wind = new(Math.Clamp(atStack, Bounds.Wind.Lowest, Bounds.Wind.Highest)) };

        Length? Length(QuantityOption option) => arguments.Optional(option) is { } metres ? new(metres) : null;
    }
}
