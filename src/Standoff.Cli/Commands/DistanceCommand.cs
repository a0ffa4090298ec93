using System.CommandLine;
using Standoff.Checks.Credits;
using Standoff.Cli.Output;
using Standoff.Methods;
using Standoff.Methods.Rp1635;
using Standoff.Quantities;

namespace Standoff.Cli.Commands;

internal sealed class DistanceCommand : StandoffCommand
{
    private readonly QuantityOption flow;
    private readonly QuantityOption minimumFlow;
    private readonly QuantityOption heatInput;
    private readonly QuantityOption diameter;
    private readonly QuantityOption openFraction;
    private readonly QuantityOption height;
    private readonly QuantityOption dilution;
    private readonly QuantityOption nox;
    private readonly QuantityOption filter;
    private readonly QuantityOption temperature;
    private readonly QuantityOption ambient;
    private readonly QuantityOption buoyancy;
    private readonly Option<string> outlet;
    private readonly Option<string> source;
    private readonly Option<bool> hidden;
    private readonly Option<bool> pointedAway;

    public DistanceCommand(Terminal terminal)
        : base("distance", "The separation that one exhaust needs from one intake, by RP-1635.", terminal)
    {
        flow = AddQuantity("--flow", "Exhaust flow, as in \"300 cfm\".", Bounds.Flow);
        diameter = AddQuantity("--diameter", "Outlet diameter, as in 6in.", Bounds.Size);
        height = AddQuantity(
            "--height",
            "Outlet above the top of the intake; if below, as in --height=-0.6m.",
            Bounds.HeightDifference
        );
        outlet = AddText("--outlet", string.Join(", ", Keywords.All<OutletKind>()), "kind");
        source = AddText(
            "--source",
            "class1 to class4, toilet, kitchen-grease, kitchen-wood, boiler, garage, diesel, "
                + "cooling-tower, plumbing-vent",
            "kind"
        );
        dilution = AddQuantity("--dilution", "A dilution target, in place of the source's.", Bounds.Dilution);
        temperature = AddQuantity("--temperature", "Exhaust temperature, as in 300F.", Bounds.ExhaustTemperature);
        hidden = AddFlag("--hidden", "The intake is on a wall below the roof, or behind a significant obstacle.");
        pointedAway = AddFlag(
            "--pointed-away",
            "A horizontal outlet faces within 45° of directly away from the intake."
        );
        minimumFlow = AddQuantity("--min-flow", "The least flow of a variable-flow fan.", Bounds.Flow);
        openFraction = AddQuantity("--open-fraction", "The share of a louver that is open.", Bounds.OpenFraction);
        nox = AddQuantity("--nox-ppm", "A boiler's NOx.", Bounds.NoxPpm);
        heatInput = AddQuantity("--heat-input", "A boiler's input, in place of --flow.", Bounds.HeatInput);
        filter = AddQuantity("--filter-efficiency", "A diesel's odour filter.", Bounds.FilterEfficiency);
        ambient = AddQuantity("--ambient", "Outdoor temperature; 21.1 °C if left out.", Bounds.Ambient);
        buoyancy = AddQuantity(
            "--buoyancy-constant",
            "k of the heated-exhaust factor: 30.5, or the more cautious 10.",
            Bounds.BuoyancyConstant
        );
    }

    protected override int Run(Arguments arguments, OutputFormat format)
    {
        var kind = arguments.Choice<SourceKind>(source);
        Power? boilerInput = arguments.Optional(heatInput) is { } watts ? new(watts) : null;
        var defaultFlow = DilutionTargets.DefaultFlow(kind, boilerInput);
        var target = new Target(
            kind,
            Given: arguments.Optional(dilution),
            NoxPpm: arguments.Optional(nox),
            FilterEfficiency: arguments.Optional(filter) ?? 0
        );
        var input = ReadCase(arguments, defaultFlow, target);
        CheckTogether(arguments, input, kind);
        arguments.ThrowIfAnyProblem();

        var result = new Separation(input, target.Explain);
        var notes = NotesOn(result, target, isFlowAssumed: !arguments.Has(flow));
        SeparationOutput.Write(Terminal, result, notes, format.IsJson, format.Units ?? arguments.TypedUnits);
        return ExitCode.Success;
    }

    private static List<Note> NotesOn(Separation result, Target target, bool isFlowAssumed)
    {
        var input = result.Input;
        var required = result.Required.Metres;
        List<Note> notes = [.. result.Notes, .. target.Notes(), .. SeparationNotes.Sensitivities(input, required)];
        notes.AddRange(CreditAccount.Of(input, target.Source, isFlowAssumed).NotesAt(required));
        if (isFlowAssumed && target.Source is { } kind)
        {
            notes.Add(DilutionTargets.DefaultFlowNote("The exhaust", kind, input.Flow));
        }

        return [.. notes.DistinctBy(note => note.Code)];
    }

    private SeparationCase ReadCase(Arguments arguments, VolumeFlow? defaultFlow, Target target) =>
        new()
        {
            Flow = ReadFlow(arguments, defaultFlow),
            MinimumFlow = arguments.Optional(minimumFlow) is { } least ? new(least) : null,
            Diameter = ReadEquivalentDiameter(arguments),
            StackHeight = new(arguments.Required(height)),
            Outlet = arguments.RequiredChoice<OutletKind>(outlet),
            Dilution = target.Dilution() ?? double.NaN,
            Temperature = arguments.Optional(temperature) is { } kelvin ? new(kelvin) : null,
            Ambient = new(arguments.Optional(ambient) ?? SeparationCase.DefaultAmbient.Kelvin),
            IsHidden = arguments.Value(hidden),
            IsPointedAway = arguments.Value(pointedAway),
            BuoyancyConstant = arguments.Optional(buoyancy) ?? Equations.BuoyancyConstant,
        };

    private VolumeFlow ReadFlow(Arguments arguments, VolumeFlow? defaultFlow)
    {
        if (!arguments.Has(flow) && defaultFlow is { } assumed)
        {
            return assumed;
        }

        return new(arguments.Required(flow));
    }

    private Length ReadEquivalentDiameter(Arguments arguments)
    {
        var area = Outlets.Area(arguments.Required(diameter));
        var openShare = arguments.Optional(openFraction) ?? 1;
        return new(Outlets.EquivalentDiameter(area, openShare));
    }

    private void CheckTogether(Arguments arguments, SeparationCase input, SourceKind? kind)
    {
        arguments.ProblemIf(
            !arguments.HasAny(source, dilution),
            "the exhaust has no dilution target; give --source or --dilution"
        );
        arguments.ProblemIf(
            kind is { } known && !DilutionTargets.IsInScope(known),
            "RP-1635 does not cover laboratory or industrial exhaust; use 'standoff dilution --method handbook'"
        );
        arguments.ProblemIf(
            kind == SourceKind.Boiler && !arguments.HasAny(nox, dilution),
            "a boiler's dilution target depends on its NOx; give --nox-ppm"
        );
        arguments.ProblemIf(
            kind != SourceKind.Boiler && arguments.HasAny(nox, heatInput),
            "--nox-ppm and --heat-input are for --source boiler; remove them, or change the source"
        );
        arguments.ProblemIf(
            kind != SourceKind.Diesel && arguments.Has(filter),
            "--filter-efficiency is for --source diesel; remove it, or change the source"
        );
        arguments.ProblemIf(
            input.MinimumFlow?.CubicMetresPerSecond > input.Flow.CubicMetresPerSecond,
            "--min-flow is above --flow; give the greatest as --flow"
        );
        arguments.ProblemIf(
            input.IsPointedAway && input.Outlet != OutletKind.Horizontal,
            "only a horizontal outlet can be pointed away; remove --pointed-away, or write --outlet horizontal"
        );
    }

    /// <summary>What the dilution target is made from. One that the user has given comes before the source's.</summary>
    private sealed record Target(SourceKind? Source, double? Given, double? NoxPpm, double FilterEfficiency)
    {
        public double? Dilution()
        {
            if (Given is null && Source is { } kind)
            {
                return DilutionTargets.For(kind, NoxPpm, FilterEfficiency);
            }

            return Given;
        }

        public Step Explain() => DilutionTargets.Explain(Source, Given, NoxPpm, FilterEfficiency);

        public IEnumerable<Note> Notes() => DilutionTargets.Notes(Source, Given, NoxPpm, FilterEfficiency);
    }
}
