using System.CommandLine;
using Standoff.Cli.Output;
using Standoff.Methods;
using Standoff.Methods.Dilutions;
using Standoff.Methods.Fundamentals;
using Standoff.Methods.Handbook;
using Standoff.Methods.Rp1635;
using Standoff.Quantities;

namespace Standoff.Cli.Commands;

internal sealed class DilutionCommand : StandoffCommand
{
    private const string All = "all";

    private static readonly InputFlags[] FlagsByInput =
    [
        new("building's height", "--building-height"),
        new("width", "--building-width"),
        new("length", "--building-length"),
        new("htop", "--htop"),
        new("factors", "--wind-factor, --lateral-factor, --vertical-factor"),
        new("reference", "--reference-height"),
    ];

    private readonly QuantityOption flow;
    private readonly QuantityOption diameter;
    private readonly QuantityOption distance;
    private readonly QuantityOption wind;
    private readonly QuantityOption stationWind;
    private readonly QuantityOption height;
    private readonly QuantityOption temperature;
    private readonly QuantityOption ambient;
    private readonly QuantityOption averagingTime;
    private readonly QuantityOption angle;
    private readonly QuantityOption buildingHeight;
    private readonly QuantityOption buildingWidth;
    private readonly QuantityOption buildingLength;
    private readonly QuantityOption roughness;
    private readonly QuantityOption top;
    private readonly QuantityOption belowRoof;
    private readonly QuantityOption windFactor;
    private readonly QuantityOption lateralFactor;
    private readonly QuantityOption verticalFactor;
    private readonly QuantityOption referenceHeight;
    private readonly QuantityOption peakFactor;
    private readonly QuantityOption emission;
    private readonly Option<string> method;
    private readonly Option<string> outlet;
    private readonly Option<string> terrain;
    private readonly Option<bool> hidden;
    private readonly Option<bool> lowWall;
    private readonly Option<bool> oblique;

    public DilutionCommand(Terminal terminal)
        : base("dilution", "The least dilution at a distance from an exhaust, by one method or all.", terminal)
    {
        method = AddText("--method", $"{string.Join(", ", MethodNames.ForDilution)}, or {All}", "name");
        flow = AddQuantity("--flow", "Exhaust flow.", Bounds.Flow);
        diameter = AddQuantity("--diameter", "Outlet diameter.", Bounds.Size);
        distance = AddQuantity(
            "--distance",
            "The stretched string; for the Gaussian and Handbook models, the distance downwind.",
            Bounds.Distance
        );
        wind = AddQuantity("--wind", "The wind at the roof; the critical wind if left out.", Bounds.Wind);
        stationWind = AddQuantity(
            "--station-wind",
            "In place of --wind: the wind 10 m above open ground. Needs --terrain and --building-height.",
            Bounds.Wind
        );
        height = AddQuantity("--height", "The stack's height; a flush vent if left out.", Bounds.HeightDifference);
        outlet = AddText("--outlet", $"{string.Join(", ", Keywords.All<OutletKind>())}; vertical if left out", "kind");
        temperature = AddQuantity("--temperature", "Exhaust temperature.", Bounds.ExhaustTemperature);
        ambient = AddQuantity("--ambient", "Outdoor temperature; 21.1 °C if left out.", Bounds.Ambient);
        emission = AddQuantity(
            "--emission",
            "A contaminant's release rate, to get its concentration.",
            Bounds.Emission
        );
        peakFactor = AddQuantity(
            "--peak-factor",
            "From 2 to 5, for a short peak rather than an average.",
            Bounds.PeakFactor
        );
        hidden = AddFlag("--hidden", "rp1635: the intake is hidden.");
        averagingTime = AddQuantity("--averaging-time", "wilson-chui: 10 min if left out.", Bounds.AveragingTime);
        angle = AddQuantity("--angle", "Wilson's models: the jet's angle to the surface, in degrees.", Bounds.JetAngle);
        lowWall = AddFlag("--low-upwind-wall", "Wilson's models: the outlet is on the lower third of the upwind wall.");
        oblique = AddFlag(
            "--oblique",
            "Wilson's models and the sidewall factors: the wind is diagonal to the building."
        );
        buildingHeight = AddQuantity(
            "--building-height",
            "Needed by the Gaussian and Handbook models.",
            Bounds.BuildingSize
        );
        buildingWidth = AddQuantity("--building-width", "Facing the wind.", Bounds.BuildingSize);
        buildingLength = AddQuantity("--building-length", "Along the wind.", Bounds.BuildingSize);
        terrain = AddText("--terrain", "city, suburban, open or water", "kind");
        roughness = AddQuantity("--roughness", "The roughness length z0, in place of the terrain's.", Bounds.Roughness);
        top = AddQuantity("--htop", "handbook: the highest intake or obstacle above the roof.", Bounds.Height);
        belowRoof = AddQuantity(
            "--below-roof",
            "For an intake on the downwind wall; --distance is then to the roof's edge.",
            Bounds.Height
        );
        windFactor = AddQuantity("--wind-factor", "gaussian-modified: Uh / Uh,ap.", Bounds.Factor);
        lateralFactor = AddQuantity("--lateral-factor", "gaussian-modified: Iy / Ix,ap.", Bounds.Factor);
        verticalFactor = AddQuantity("--vertical-factor", "gaussian-modified: Iz / Ix,ap.", Bounds.Factor);
        referenceHeight = AddQuantity(
            "--reference-height",
            "Gaussian models: z_ref, to use RP-1168's Eq. 7 or 8.",
            Bounds.BuildingSize
        );
    }

    protected override int Run(Arguments arguments, OutputFormat format)
    {
        var name = ReadMethodName(arguments);
        var input = ReadCase(arguments);
        CheckTogether(arguments, input);

        // The notes and steps behind the inputs, which are printed with each method's own.
        var given = new Calculation("");
        given.NoteIf(
            !arguments.Has(outlet),
            "outlet-assumed",
            $"The outlet was not given, and is taken to be an open stack. A cap gives less dilution."
        );
        if (arguments.Optional(stationWind) is { } atStation)
        {
            input = input with { Wind = WindAtStack(arguments, atStation, input, given) };
        }

        arguments.ThrowIfAnyProblem();

        var output = new DilutionOutput(Terminal, format.IsJson, format.Units ?? arguments.TypedUnits, given);
        if (name == All)
        {
            output.WriteAll(input);
        }
        else
        {
            output.Write(Estimate(name, input));
        }

        return ExitCode.Success;
    }

    private static DilutionEstimate Estimate(string name, DilutionCase input)
    {
        if (DilutionEstimate.MissingInput(name, input) is { } missing)
        {
            throw new UsageException($"{name} needs {missing}; see 'standoff dilution --help' for {FlagsFor(missing)}");
        }

        return DilutionEstimate.Calculate(name, input);
    }

    private static string FlagsFor(string missing)
    {
        var mentioned = FlagsByInput.Where(input => missing.Contains(input.Words, StringComparison.Ordinal));
        return string.Join(", ", mentioned.Select(input => input.Flags));
    }

    private static void CheckTogether(Arguments arguments, DilutionCase input)
    {
        arguments.ProblemIf(
            input.BelowRoof?.Metres > input.Building?.Height.Metres,
            "--below-roof is more than --building-height; give a depth on the wall"
        );
        arguments.ProblemIf(
            input.JetAngle?.Radians > 0 && input.Outlet is OutletKind.Capped or OutletKind.Downblast,
            "a capped outlet has no jet; remove --angle"
        );
    }

    private string ReadMethodName(Arguments arguments)
    {
        var typed = arguments.Value(method);
        var name = typed?.ToLowerInvariant() ?? "";
        string[] choices = [.. MethodNames.ForDilution, All];
        if (!choices.Contains(name))
        {
            var fault = typed is null ? "is missing" : $"'{name}' is not known";
            arguments.AddProblem($"--method {fault}; {Keywords.Suggest(name, choices)}");
        }

        return name;
    }

    private DilutionCase ReadCase(Arguments arguments)
    {
        Length? terrainRoughness = null;
        if (arguments.Choice<Terrain>(terrain) is { } kind)
        {
            terrainRoughness = new(BoundaryLayer.Roughness(kind));
        }

        return new()
        {
            Flow = new(arguments.Required(flow)),
            Diameter = new(arguments.Required(diameter)),
            Distance = new(arguments.Required(distance)),
            Outlet = arguments.Choice<OutletKind>(outlet) ?? OutletKind.Vertical,
            Wind = arguments.Optional(wind) is { } speed ? new(speed) : null,
            StackHeight = arguments.OptionalLength(height) ?? default,
            Temperature = arguments.Optional(temperature) is { } kelvin ? new(kelvin) : null,
            Ambient = new(arguments.Optional(ambient) ?? SeparationCase.DefaultAmbient.Kelvin),
            IsHidden = arguments.Value(hidden),
            AveragingTime = arguments.Optional(averagingTime) is { } seconds ? new(seconds) : null,
            JetAngle = arguments.Optional(angle) is { } radians ? new(radians) : null,
            IsLowOnUpwindWall = arguments.Value(lowWall),
            IsWindOblique = arguments.Value(oblique),
            Building = ReadBuilding(arguments),
            Roughness = arguments.OptionalLength(roughness) ?? terrainRoughness,
            TopHeight = arguments.OptionalLength(top),
            BelowRoof = arguments.OptionalLength(belowRoof),
            FlowFactors = ReadFlowFactors(arguments),
            ReferenceHeight = arguments.OptionalLength(referenceHeight),
            PeakFactor = arguments.Optional(peakFactor),
            Emission = arguments.Optional(emission) is { } rate ? new(rate) : null,
        };
    }

    private BuildingSize? ReadBuilding(Arguments arguments)
    {
        // A station's wind is carried up to the roof, so it too needs the building's height.
        if (!arguments.HasAny(buildingHeight, buildingWidth, buildingLength, stationWind))
        {
            return null;
        }

        return new(
            new Length(arguments.Required(buildingHeight)),
            arguments.OptionalLength(buildingWidth),
            arguments.OptionalLength(buildingLength)
        );
    }

    private FlowFactors? ReadFlowFactors(Arguments arguments)
    {
        if (!arguments.HasAny(windFactor, lateralFactor, verticalFactor))
        {
            return null;
        }

        return new(
            arguments.Required(windFactor),
            arguments.Required(lateralFactor),
            arguments.Required(verticalFactor)
        );
    }

    /// <summary>Carries a station's wind to the top of the stack, and adds that step to those given.</summary>
    private Speed WindAtStack(Arguments arguments, double atStation, DilutionCase input, Calculation given)
    {
        arguments.ProblemIf(arguments.Has(wind), "both --wind and --station-wind are given; keep one");
        var siteTerrain = arguments.RequiredChoice<Terrain>(terrain);
        var stackTop = input.Building!.Value.Height.Metres + Math.Max(0, input.StackHeight.Metres);
        var step = BoundaryLayer.ExplainWind(atStation, RoofWind.StationHeight, Terrain.Open, stackTop, siteTerrain);
        var atStack = given.Add(step);
        return new(Math.Clamp(atStack, Bounds.Wind.Lowest, Bounds.Wind.Highest));
    }

    /// <summary>The flags that give an input, and the words by which a method says that it lacks that input.</summary>
    private sealed record InputFlags(string Words, string Flags);
}
