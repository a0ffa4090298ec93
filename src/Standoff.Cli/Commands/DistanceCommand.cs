using System.CommandLine;
using Standoff.Cli.Output;
using Standoff.Methods;
using Standoff.Methods.Rp1635;
using Standoff.Quantities;

namespace Standoff.Cli.Commands;

internal sealed class DistanceCommand : StandoffCommand
{
    private readonly QuantityOption flow,
        minimumFlow,
        heatInput,
        diameter,
        openFraction,
        height,
        dilution,
        nox,
        filter,
        temperature,
        ambient,
        buoyancy;
    private readonly Option<string> outlet,
        source;
    private readonly Option<bool> hidden,
        pointedAway;

    public DistanceCommand(Terminal terminal)
        : base("distance", "The separation that one exhaust needs from one intake, by RP-1635.", terminal)
    {
        flow = Quantity("--flow", "Exhaust flow, as in \"300 cfm\".", Bounds.Flow);
        diameter = Quantity("--diameter", "Outlet diameter, as in 6in.", Bounds.Size);
        height = Quantity(
            "--height",
            "Outlet above the top of the intake; if below, as in --height=-0.6m.",
            Bounds.HeightDifference
        );
        outlet = Text("--outlet", string.Join(", ", Keywords.All<OutletKind>()), "kind");
        source = Text(
            "--source",
            "class1 to class4, toilet, kitchen-grease, kitchen-wood, boiler, garage, diesel, cooling-tower, plumbing-vent",
            "kind"
        );
        dilution = Quantity("--dilution", "A dilution target, in place of the source's.", Bounds.Dilution);
        temperature = Quantity("--temperature", "Exhaust temperature, as in 300F.", Bounds.ExhaustTemperature);
        hidden = Flag("--hidden", "The intake is on a wall below the roof, or behind a significant obstacle.");
        pointedAway = Flag("--pointed-away", "A horizontal outlet faces within 45° of directly away from the intake.");
        minimumFlow = Quantity("--min-flow", "The least flow of a variable-flow fan.", Bounds.Flow);
        openFraction = Quantity("--open-fraction", "The share of a louver that is open.", Bounds.OpenFraction);
        nox = Quantity("--nox-ppm", "A boiler's NOx.", Bounds.NoxPpm);
        heatInput = Quantity("--heat-input", "A boiler's input, in place of --flow.", Bounds.HeatInput);
        filter = Quantity("--filter-efficiency", "A diesel's odour filter.", Bounds.FilterEfficiency);
        ambient = Quantity("--ambient", "Outdoor temperature; 21.1 °C if left out.", Bounds.Ambient);
        buoyancy = Quantity(
            "--buoyancy-constant",
            "k of the heated-exhaust factor: 30.5, or the more cautious 10.",
            Bounds.BuoyancyConstant
        );
    }

    protected override int Run(Arguments arguments, Format format)
    {
        var kind = arguments.Choice<SourceKind>(source);
        var assumedFlow = DilutionTargets.DefaultFlow(
            kind,
            arguments.Optional(heatInput) is { } watts ? new(watts) : null
        );
        var (own, ppm, efficiency) = (
            arguments.Optional(dilution),
            arguments.Optional(nox),
            arguments.Optional(filter) ?? 0
        );
        var input = new SeparationCase
        {
            Flow = !arguments.Has(flow) && assumedFlow is { } assumed ? assumed : new(arguments.Required(flow)),
            MinimumFlow = arguments.Optional(minimumFlow) is { } least ? new(least) : null,
            Diameter = new(
                Outlets.EquivalentDiameter(
                    Outlets.Area(arguments.Required(diameter)),
                    arguments.Optional(openFraction) ?? 1
                )
            ),
            StackHeight = new(arguments.Required(height)),
            Outlet = arguments.RequiredChoice<OutletKind>(outlet),
            Dilution = own ?? (kind is { } known ? DilutionTargets.For(known, ppm, efficiency) : null) ?? double.NaN,
            Temperature = arguments.Optional(temperature) is { } kelvin ? new(kelvin) : null,
            Ambient = new(arguments.Optional(ambient) ?? SeparationCase.DefaultAmbient.Kelvin),
            IsHidden = arguments.Value(hidden),
            IsPointedAway = arguments.Value(pointedAway),
            BuoyancyConstant = arguments.Optional(buoyancy) ?? Equations.BuoyancyConstant,
        };
        CheckTogether(arguments, input, kind);

        var result = new Separation(input, () => DilutionTargets.Explain(kind, own, ppm, efficiency));
        List<Note> notes =
        [
            .. result.Notes,
            .. DilutionTargets.Notes(kind, own, ppm, efficiency),
            .. SeparationNotes.Cliffs(input, result.Required.Metres),
        ];
        notes.AddRange(
            Doubt.Of(input, kind, !arguments.Has(flow)).Select(doubt => doubt.At(result.Required.Metres)).OfType<Note>()
        );
        if (!arguments.Has(flow))
        {
            notes.Add(DilutionTargets.DefaultFlowNote("The exhaust", kind!.Value, input.Flow));
        }

        Write(result, notes, format.IsJson, format.Units ?? arguments.TypedUnits);
        return ExitCode.Success;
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
        arguments.ThrowIfAnyProblem();
    }

    private void Write(Separation result, List<Note> notes, bool isJson, UnitSystem units)
    {
        if (isJson)
        {
            Terminal.Json(json =>
            {
                json.WriteString("method", MethodNames.Rp1635);
                json.WriteNumber("required_m", result.Required.Metres);
                json.WriteNumber("critical_wind_m_s", result.CriticalWind.MetresPerSecond);
                json.WriteNumber("critical_flow_m3_s", result.CriticalFlow.CubicMetresPerSecond);
                json.WriteSteps(result.Steps);
                json.WriteNotes(notes);
            });
            return;
        }

        Terminal.Heading("Separation distance by RP-1635 (a research procedure, not a code compliance path)");
        StepText.Write(Terminal, result.Steps, notes, units);
        Terminal.Line();
        Terminal.Heading(
            Phrase.In(
                units,
                $"Keep the intake at least {Distances.Required(result.Required, units)} from the outlet, measured as a stretched string."
            )
        );
    }
}
