using Standoff.Methods;
using Standoff.Methods.Dilutions;
using Standoff.Methods.Handbook;
using Standoff.Methods.Rp1168;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Checks;

/// <summary>Judges a pair by the Handbook's dilution at the intake, in the worst wind, roughness and flow.</summary>
internal sealed class HandbookCheck
{
    /// <summary>The Handbook's example repeats its calculation at these multiples of the site's roughness.</summary>
    private static readonly double[] RoughnessMultiples = [0.5, 1, 1.5];

    private readonly ExhaustPair pair;

    /// <summary>From the intake's near edge to its far one.</summary>
    private readonly double depth;

    /// <summary>
    /// The model has a thin plume pass harmlessly over anything near the stack, where Wilson warns of errors of 10 to 100 times.
    /// An intake is therefore given no more dilution than there is out to this distance.
    /// </summary>
    private readonly double nearField;

    public HandbookCheck(ExhaustPair pair)
    {
        this.pair = pair;
        Around = HandbookGeometry.Of(pair);
        var (site, exhaust) = (pair.Site, pair.Exhaust);
        var least = exhaust.LeastFlow?.CubicMetresPerSecond ?? pair.Flow;
        var flows =
            least < pair.Flow
                ? Enumerable.Range(0, 9).Select(i => least * Math.Pow(pair.Flow / least, i / 8.0))
                : [pair.Flow];
        var sites = site.Roughness is { } known
            ? [known.Metres]
            : (site.Terrain is { } terrain ? [terrain] : Enum.GetValues<Terrain>()).Select(BoundaryLayer.Roughness);
        List<double> roughnesses =
        [
            .. sites.SelectMany(roughness => RoughnessMultiples.Select(multiple => multiple * roughness)),
        ];
        Distance = Math.Min(pair.Horizontal.Metres, pair.Override?.StringLength?.Metres ?? double.PositiveInfinity);
        depth = Math.Max(
            0,
            pair.Intake.Shape.Hull.Max(corner => (corner - pair.Outlet.Centre).Plan.Length)
                - (pair.Intake.Shape.Nearest(pair.Outlet.Centre) - pair.Outlet.Centre).Plan.Length
        );
        nearField = pair.Outlet.HeightAboveSurface * (pair.Discharge.IsUpwardJet() ? 2 : 15);
        Cases =
        [
            .. from flow in flows
            let factor = Around.Sidewall is { } wall ? (wall with { Flow = flow }).Factor(WindAngle.Worst) : 1
            from roughness in roughnesses
            select new Case(
                new(
                    flow,
                    exhaust.EffectiveDiameter,
                    pair.Discharge.IsUpwardJet() ? 1 : 0,
                    pair.Outlet.HeightAboveSurface,
                    Around.Top.Value,
                    pair.Outlet.Roof is null ? pair.Outlet.Centre.Z : Around.RoofHeight,
                    roughness
                ),
                factor,
                exhaust.TargetAt(flow)!.Value
            ),
        ];
    }

    public HandbookGeometry Around { get; }

    /// <summary>x: in plan, between the nearest points.</summary>
    public double Distance { get; }

    /// <summary>Every flow and roughness that is tried.</summary>
    public Case[] Cases { get; }

    private bool IsRoofStack => !pair.Outlet.IsOnWall && pair.Outlet.Cover is null;

    /// <summary>The verdict alone, without the search for a distance.</summary>
    public Verdict Verdict() => VerdictIf(Passes(Distance));

    public MethodResult Judge()
    {
        var (worst, distance, wind, dilution) = Worst();
        var passes = dilution >= worst.Target;
        var notes = Notes(worst).ToList();
        if (pair.Separation is null || !pair.Site.Basis.Contains(MethodNames.Rp1635))
        {
            notes.AddRange(
                Methods.Rp1635.DilutionTargets.Notes(
                    pair.Exhaust.Source,
                    pair.Exhaust.Dilution,
                    pair.Exhaust.NoxPpm,
                    pair.Exhaust.FilterEfficiency
                )
            );
        }

        if (!IsRoofStack)
        {
            notes.Add(
                new(
                    "not-a-roof-stack",
                    $"The Handbook model is for a stack in the open on a roof, and {pair.Exhaust.Id} is {(pair.Outlet.IsOnWall ? "on a wall" : "under cover")}."
                )
            );
        }

        return new(MethodNames.Handbook, new(Threshold(Distance, passes)), new(Distance), () =>
            Explain(worst, distance, wind)
        )
        {
            Verdict = VerdictIf(passes),
            Measure = DistanceKind.Horizontal,
            Dilution = dilution,
            Target = worst.Target,
            Notes =
            [
                new(
                    "dilution",
                    $"The least dilution is {dilution}, against a target of {worst.Target}, in a wind of {new Speed(wind)}."
                ),
                .. notes,
            ],
        };
    }

    public (Case Case, double Distance, double Wind, double Dilution) Worst() =>
        Tried(Distance).MinBy(trial => trial.Dilution / trial.Case.Target);

    /// <summary>The distances downwind at which an intake that begins at <paramref name="nearest"/> is judged.</summary>
    public IEnumerable<double> Stations(double nearest)
    {
        var (first, last) = (Math.Max(nearest, 0.1), Math.Max(nearest + depth, nearField));
        var steps = last <= first * 1.001 ? 0 : (int)Math.Ceiling(Math.Log(last / first) / Math.Log(1.2));
        return Enumerable
            .Range(0, steps + 1)
            .Select(i => i == 0 ? nearest : first * Math.Pow(last / first, (double)i / steps));
    }

    private IEnumerable<(Case Case, double Distance, double Wind, double Dilution)> Tried(double nearest) =>
        from distance in Stations(nearest).Reverse()
        from trial in Cases
        let worst = trial.Plume.Worst(distance)
        select (
            trial,
            distance,
            worst.Wind,
            Math.Clamp(worst.Dilution * trial.SidewallFactor, 1, DilutionModel.Ceiling)
        );

    // Dilution dips where the plume comes down, so the distance reported is the edge of the passing stretch nearest the intake.
    private double Threshold(double distance, bool passes)
    {
        var (step, here) = (passes ? 1 / 1.25 : 1.25, Math.Max(distance, 0.1));
        while (Passes(here * step) == passes)
        {
            here *= step;
            if (here is < 0.1 or > 1e7)
            {
                return passes ? 0 : here;
            }
        }

        var (failing, passing) = passes ? (here * step, here) : (here, here * step);
        while (passing - failing > 0.001 * passing)
        {
            (failing, passing) =
                (failing + passing) / 2 is var middle && Passes(middle) ? (failing, middle) : (middle, passing);
        }

        return passes ? Math.Min(passing, distance) : passing;
    }

    private bool Passes(double distance) => Tried(distance).All(trial => trial.Dilution >= trial.Case.Target);

    private Verdict VerdictIf(bool meetsTarget) =>
        !meetsTarget ? Checks.Verdict.Fail
        : IsRoofStack ? Checks.Verdict.Pass
        : Checks.Verdict.Review;

    private IEnumerable<Note> Notes(Case worst)
    {
        var sidewall = new Calculation("");
        (Around.Sidewall is { } wall ? wall with { Flow = worst.Plume.Flow } : null)?.Explain(
            WindAngle.Worst,
            sidewall
        );
        foreach (var note in sidewall.Notes)
        {
            yield return note;
        }

        if (pair.Site is { Terrain: null, Roughness: null })
        {
            yield return new("terrain-unknown", $"The project gives no terrain, so the worst of the four is used.");
        }

        if (pair.Sighting.IsHidden.Value && Around.Sidewall is null)
        {
            yield return new(
                "no-sidewall-factors",
                $"The intake is hidden, but RP-1168's factors are only for a wall of the outlet's own flat, rectangular block, so it gets no credit."
            );
        }
    }

    private List<Step> Explain(Case worst, double distance, double wind)
    {
        var (work, source, plume) = (new Calculation(""), Publication.Handbook.At(""), worst.Plume);
        work.Add(
            pair.Exhaust is { Emission.KilogramsPerSecond: var rate, Limit.KilogramsPerCubicMetre: var limit }
            && worst.Target != pair.Exhaust.Dilution
                ? Step.Worked(
                    "DF",
                    "Dilution target",
                    "m / (Q × limit)",
                    $"{rate} / ({plume.Flow} × {limit})",
                    new(worst.Target),
                    Publication.Fundamentals.At("Eq. 10")
                )
                : Step.Given("DF", "Dilution target", "", new(worst.Target), source)
        );
        work.Add(
            Step.Given(
                "Q",
                "Exhaust flow",
                pair.Exhaust.LeastFlow is null ? "" : "the worst flow in the fan's range",
                new(plume.Flow, Dimension.VolumeFlow),
                source
            )
        );
        work.Add(DilutionModel.VelocityStep(plume.Flow, plume.Diameter, source));
        work.Add(
            Step.Given(
                "x",
                "Distance downwind",
                distance == Distance
                    ? "in plan, between the nearest points"
                    : "the worst across the intake, or near the stack",
                new(distance, Dimension.Length),
                source
            )
        );
        work.Add(
            Step.Given(
                "hs",
                "Stack height",
                "above the surface beneath",
                new(plume.StackHeight, Dimension.Length),
                source
            )
        );
        work.Add(
            Step.Given(
                "htop",
                "Height to clear",
                Phrase.In(UnitSystem.SI, Around.Top.Reason),
                new(plume.Top, Dimension.Length),
                source
            )
        );
        work.Add(
            Step.Given(
                "z0",
                "Roughness length",
                pair.Site is { Terrain: null, Roughness: null }
                    ? "the worst terrain"
                    : "the worst of 0.5, 1 and 1.5 times the site's",
                new(plume.Roughness, Dimension.Length),
                source
            )
        );
        work.Add(Step.Given("U", "Critical wind", "the worst from 1 to 20 m/s", new(wind, Dimension.Speed), source));
        var atEdge = plume.Explain(distance, wind, work);
        if (Around.Sidewall is { } wall)
        {
            work.Add(Sidewall.Apply(atEdge, (wall with { Flow = plume.Flow }).Explain(WindAngle.Worst, work)));
        }

        return work.Steps;
    }

    internal sealed record Case(Plume Plume, double SidewallFactor, double Target);
}
