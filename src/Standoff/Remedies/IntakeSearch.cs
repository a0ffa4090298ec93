using Standoff.Checks;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Remedies;

/// <summary>The changes that can be made to intakes. Windows, doors and skylights stay where the architect put them.</summary>
internal sealed class IntakeSearch(OpeningRecheck trial, Assessment assessment)
{
    private const int MostRaises = 100;

    public OpeningRecheck Trial { get; } = trial;

    /// <summary>Moves each intake that the source does not pass with; null if one of them cannot be.</summary>
    /// <param name="source">The id of an exhaust or area.</param>
    /// <param name="outlet">That exhaust, perhaps changed; null for an area.</param>
    public Change[]? MoveAwayFrom(string source, PlacedOpening<Exhaust>? outlet)
    {
        List<PlacedOpening<Intake>> failing =
        [
            .. Trial.Layout.Intakes.Where(intake => !PassesWith(source, outlet, intake)),
        ];
        if (
            failing.Count == 0
            || failing.Exists(intake =>
                intake.Item.Kind != IntakeKind.Mechanical || intake.Item.Locks.HasFlag(Locks.Position)
            )
        )
        {
            return null;
        }

        var (changes, moved) = (new List<Change>(), new List<PlacedOpening<Intake>>());
        foreach (var intake in failing)
        {
            var keeps = Keeping(intake.Item.Id, except: source);
            if (
                new MoveSearch<Intake>(Trial, intake).Nearest(intake.Item, placed =>
                    IsApart(placed, moved) && PassesWith(source, outlet, placed) && keeps(placed)
                )
                is not { } change
            )
            {
                return null;
            }

            changes.Add(change);
            moved.Add(Trial.Place((Intake)change.After)!);
        }

        return [.. changes];
    }

    /// <summary>Lifts an intake clear of the surface beneath it.</summary>
    public Fix Raise(string id)
    {
        var (intake, step, keeps) = (
            Array.Find(Trial.Layout.Intakes, placed => placed.Item.Id == id)!.Item,
            BuildableSizes.Distance(Trial.Layout.Site.Units),
            Keeping(id, except: null)
        );
        for (
            var i = 1;
            i <= MostRaises && !intake.Locks.HasFlag(Locks.Height) && intake.Kind == IntakeKind.Mechanical;
            i++
        )
        {
            var (raise, after) = (
                new Length(i * step),
                intake with
                {
                    At = intake.At with { Height = new(intake.At.Height.Metres + i * step) },
                }
            );
            if (Trial.Place(after) is { } placed && keeps(placed))
            {
                return new(
                    id,
                    [
                        new(
                            [
                                new(
                                    RemedyKind.RaiseIntake,
                                    after,
                                    new("raise-intake", $"Raise {id} by {new BuildDimension(raise.Metres)}.")
                                )
                                {
                                    Distance = raise,
                                },
                            ],
                            []
                        ),
                    ],
                    null,
                    []
                );
            }
        }

        return new(
            id,
            [],
            id,
            [
                new(
                    "no-remedy",
                    $"{id} cannot be raised: it is locked or is not a mechanical intake, or raising it would make a pair fail."
                ),
            ]
        );
    }

    private bool IsApart(PlacedOpening<Intake> intake, List<PlacedOpening<Intake>> others) =>
        others.TrueForAll(other =>
            (other.Centre - intake.Centre).Length
            >= other.Shape.Reach + intake.Shape.Reach + Trial.Layout.Site.Limits.Setback.Metres
        );

    // The intake must clear its surface, and every pair of it that passes now must still pass.
    private Func<PlacedOpening<Intake>, bool> Keeping(string id, string? except)
    {
        List<PairResult> passing =
        [
            .. assessment.Pairs.Where(pair =>
                pair.Intake == id && pair.Exhaust != except && pair.Verdict == Verdict.Pass
            ),
        ];
        return intake =>
            Standard621Check.Beneath(Trial.Layout, intake) is not { Result: { IsInBasis: true, Verdict: Verdict.Fail } }
            && assessment
                .Excluded.Where(change => change.Intake == id)
                .All(change => PassesWithExcluded(change.Exhaust, intake))
            && passing.TrueForAll(pair =>
                Check(pair.Exhaust, pair.Pair?.Outlet, intake) is { } now
                && (OpeningRecheck.IsSound(now) || (now.Verdict == Verdict.Pass && !OpeningRecheck.IsSound(pair)))
            );
    }

    private bool PassesWithExcluded(string source, PlacedOpening<Intake> intake) =>
        Array.Find(Trial.Layout.Exhausts, outlet => outlet.Item.Id == source) is var outlet
        && (
            (outlet is null && !Array.Exists(Trial.Layout.Areas, area => area.Item.Id == source))
            || PassesWith(source, outlet, intake)
        );

    private bool PassesWith(string source, PlacedOpening<Exhaust>? outlet, PlacedOpening<Intake> intake) =>
        Check(source, outlet, intake) is not { } pair || OpeningRecheck.IsSound(pair);

    private PairResult? Check(string source, PlacedOpening<Exhaust>? outlet, PlacedOpening<Intake> intake) =>
        outlet is not null
            ? Trial.Check(outlet, intake)
            : Trial.Check(Array.Find(Trial.Layout.Areas, area => area.Item.Id == source)!, intake);
}
