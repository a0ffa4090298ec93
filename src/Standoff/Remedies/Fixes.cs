using Standoff.Checks;
using Standoff.Methods;
using Standoff.Sites;

namespace Standoff.Remedies;

/// <summary>The smallest changes that make a site pass. Each is found by re-checking every pair that it touches.</summary>
public sealed class Fixes
{
    private readonly Assessment original;

    private Fixes(Assessment assessment)
    {
        original = assessment;
        var layout = assessment.Layout;
        Sources =
        [
            .. assessment
                .Pairs.Where(pair => pair.Verdict != Verdict.Pass && !pair.IsUnfinished)
                .GroupBy(pair => pair.Exhaust)
                .AsParallel()
                .AsOrdered()
                .Select(pairs => For(assessment, pairs.Key)),
        ];
        Intakes =
        [
            .. assessment
                .Clearances.Where(low => low.Result is { IsInBasis: true, Verdict: Verdict.Fail })
                .Select(low => new IntakeSearch(new(layout), assessment).Raise(low.Intake)),
        ];
    }

    /// <summary>One for each exhaust or area source with a pair that does not pass, worst first.</summary>
    public IReadOnlyList<Fix> Sources { get; }

    /// <summary>One for each intake that is too near the surface beneath it.</summary>
    public IReadOnlyList<Fix> Intakes { get; }

    internal IReadOnlyList<Fix> All => [.. Sources, .. Intakes];

    public static Fixes Of(Assessment assessment)
    {
        ArgumentNullException.ThrowIfNull(assessment);
        return new(assessment);
    }

    /// <summary>Makes the least troublesome remedy for each item in turn. The result does not pass if some item has none.</summary>
    public (Assessment Result, IReadOnlyList<Remedy> Applied) Apply()
    {
        var (assessment, applied) = (original, new List<Remedy>());
        for (
            var rounds =
                assessment.Layout.Exhausts.Length + assessment.Layout.Areas.Length + assessment.Layout.Intakes.Length;
            rounds > 0;
            rounds--
        )
        {
            var fixes = assessment == original ? this : new(assessment);
            List<Remedy> best =
            [
                .. fixes
                    .Intakes.Concat(fixes.Sources)
                    .Select(fix => fix.Options is [var first, ..] ? first : null)
                    .OfType<Remedy>(),
            ];
            if (best.Count == 0)
            {
                break;
            }

            // Changes to different outlets do not affect each other, unless two move to one place. A moved intake affects them all.
            var batch = new List<Remedy>();
            foreach (var remedy in best.Where(remedy => remedy.Changes.All(change => change.After is Exhaust)))
            {
                batch.AddRange(batch.Exists(other => Crowds(other, remedy, assessment.Site)) ? [] : [remedy]);
            }

            batch = batch.Count > 0 && fixes.Intakes.All(fix => fix.Options.Count == 0) ? batch : [best[0]];
            applied.AddRange(batch);
            assessment = Assessment.Of(batch.Aggregate(assessment.Site, (site, remedy) => remedy.ApplyTo(site)));
        }

        return (assessment, applied);
    }

    /// <summary>What can be done about one source.</summary>
    internal static Fix For(Assessment assessment, string source)
    {
        var trial = new OpeningRecheck(assessment.Layout);
        var outlet = Array.Find(assessment.Layout.Exhausts, placed => placed.Item.Id == source);
        var intakes = new IntakeSearch(trial, assessment);
        List<Change[]> options = outlet is null ? [] : [.. Singles(new(trial, outlet), outlet)];
        options.AddRange(intakes.MoveAwayFrom(source, outlet) is { } moves ? [moves] : []);
        if (options.Count == 0 && outlet is not null)
        {
            options.AddRange(Combinations(new(trial, outlet), outlet, intakes));
        }

        if (options.Count > 0)
        {
            return new(
                source,
                [
                    .. options
                        .Select(changes => new Remedy(changes, Cautions(trial, changes)))
                        .OrderBy(remedy => remedy.Cost),
                ],
                null,
                []
            );
        }

        var obstacle = (
            outlet is null ? null : trial.Obstacle(trial.Place(Utmost(new(trial, outlet), outlet).Exhaust) ?? outlet)
        ) ?? assessment.Pairs.First(pair => pair.Exhaust == source && !pair.IsUnfinished);
        return new(source, [], obstacle.Intake, [Why(obstacle)]);
    }

    private static IEnumerable<Change[]> Singles(OutletSearch search, PlacedOpening<Exhaust> outlet)
    {
        var exhaust = outlet.Item;
        Change?[] found =
        [
            search.Smallest(search.Raises(exhaust)),
            outlet.IsOnWall ? null : search.Smallest(search.Uncaps(exhaust)),
            search.Smallest(search.Nozzles(exhaust)),
            search.Smallest(search.Turns(exhaust)),
            search.Move(exhaust),
        ];
        return found.OfType<Change>().Select(change => new[] { change });
    }

    // In order of trouble: the outlet and its height, then its place, then the intakes that are still in the way.
    private static IEnumerable<Change[]> Combinations(
        OutletSearch search,
        PlacedOpening<Exhaust> outlet,
        IntakeSearch intakes
    )
    {
        Change[] opened = [.. search.Uncaps(outlet.Item)];
        var open = Last(opened, outlet);
        Change[] fastest = [.. opened, .. search.Nozzles(open).TakeLast(1)];
        Change[]?[] found =
        [
            opened.Length > 0 && !outlet.IsOnWall && search.Smallest(search.Nozzles(open)) is { } nozzle
                ? [.. opened, nozzle]
                : null,
            opened.Length > 0 && search.Smallest(search.RaisesAboveWall(open)) is { } raise ? [.. opened, raise] : null,
            fastest.Length > opened.Length ? RaiseThenEase(search, opened, open, Last(fastest, outlet)) : null,
        ];
        if (found.Any(changes => changes is not null))
        {
            return found.OfType<Change[]>();
        }

        var (utmost, made) = Utmost(search, outlet);
        return made.Length == 0 ? []
            : search.Move(utmost) is { } move
                ?
                [
                    [.. made, move],
                ]
            : intakes.MoveAwayFrom(outlet.Item.Id, intakes.Trial.Place(utmost)) is { } moves
                ?
                [
                    [.. made, .. moves],
                ]
            : [];
    }

    // The least height that passes with the fastest nozzle, and then the widest nozzle that still passes at that height.
    private static Change[]? RaiseThenEase(OutletSearch search, Change[] opened, Exhaust open, Exhaust fastest) =>
        search.Smallest(search.RaisesAboveWall(fastest)) is { } raise
        && open with { At = raise.After.At } is var raised
        && search.Smallest(search.Nozzles(raised)) is { } nozzle
            ? [.. opened, raise with { After = raised }, nozzle]
            : null;

    /// <summary>The outlet with every change to it taken to its limit.</summary>
    private static (Exhaust Exhaust, Change[] Changes) Utmost(OutletSearch search, PlacedOpening<Exhaust> outlet)
    {
        Change[] changes = outlet.IsOnWall ? [] : [.. search.Uncaps(outlet.Item)];
        changes = [.. changes, .. search.Nozzles(Last(changes, outlet)).TakeLast(1)];
        changes = [.. changes, .. search.Raises(Last(changes, outlet)).TakeLast(1)];
        return (Last(changes, outlet), changes);
    }

    private static Exhaust Last(Change[] changes, PlacedOpening<Exhaust> outlet) =>
        changes.Length > 0 ? (Exhaust)changes[^1].After : outlet.Item;

    private static List<Note> Cautions(OpeningRecheck trial, Change[] changes)
    {
        var notes = new List<Note>();
        if (
            changes.LastOrDefault(change => change.After is Exhaust)?.After is Exhaust exhaust
            && trial.Place(exhaust) is { } outlet
        )
        {
            notes.AddRange(
                trial
                    .Layout.Intakes.SelectMany(intake => trial.Check(outlet, intake)?.Notes ?? [])
                    .Where(note => note.Code is "sensitive" or "buoyancy-constant")
                    .DistinctBy(note => note.Code)
            );
            notes.AddRange(
                exhaust.Source == SourceKind.Boiler
                    ? [new("appliance-listing", $"Confirm the change against the appliance's venting instructions.")]
                    : []
            );
        }

        return notes;
    }

    private static Note Why(PairResult pair) =>
        pair.Governing is { Required: { } required } method
        && (pair.Verdict == Verdict.Fail || method.Verdict == Verdict.Fail)
            ? new(
                "no-remedy",
                $"No change within the project's limits and locks passes. At best, {pair.Intake} needs {required} by {method.Method}, and has {method.Actual}."
            )
        : pair.Verdict == Verdict.Pass
            ? new(
                "no-remedy",
                $"No change within the project's limits and locks passes {pair.Intake} without credit for the outlet's being below it."
            )
        : new(
            "no-remedy",
            $"The pair with {pair.Intake} stays for review whatever is changed ({string.Join(", ", pair.Notes.Select(note => note.Code).Distinct())}); see its notes in the check."
        );

    private static bool Crowds(Remedy first, Remedy second, Site site) =>
        first.Changes.Concat(second.Changes).Count(change => change.Kind == RemedyKind.Move) == 2
        && (first.Changes[^1].After, second.Changes[^1].After) is (Exhaust a, Exhaust b)
        && (a.At.Plan - b.At.Plan).Length < site.Limits.Setback.Metres + a.EffectiveDiameter + b.EffectiveDiameter;
}
