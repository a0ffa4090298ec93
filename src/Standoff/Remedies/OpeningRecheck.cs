using Standoff.Checks;
using Standoff.Methods;
using Standoff.Methods.Rp1635;
using Standoff.Sites;

namespace Standoff.Remedies;

/// <summary>Re-checks a changed opening against everything it is paired with. Not for use from several threads.</summary>
internal sealed class OpeningRecheck(Layout layout)
{
    private readonly List<PlacedOpening<Intake>> intakes = [.. layout.Intakes];

    public Layout Layout { get; } = layout;

    /// <summary>Whether a pair passes, and would still without RP-1635's credit for an outlet below an intake.</summary>
    public static bool IsSound(PairResult pair) =>
        pair.Verdict == Verdict.Pass
        && (
            pair.Pair?.Separation is not { StackHeight.Metres: < 0, Input: var input }
            || !pair.Pair.Site.Basis.Contains(MethodNames.Rp1635)
            || Procedure.Required(
                input with
                {
                    OtherStackHeight = new(Math.Max(0, input.OtherStackHeight!.Value.Metres)),
                }
            ) <= pair.StringLength.Metres
        );

    /// <returns>Null if the opening cannot go there.</returns>
    public PlacedOpening<T>? Place<T>(T opening)
        where T : Opening => Placer.Place(opening, Layout.Massing, null);

    public bool Passes(Exhaust exhaust) => Place(exhaust) is { } outlet && Obstacle(outlet) is null;

    /// <summary>The first pair of the outlet that is not sound. The same one usually stops the next trial, so it is tried first.</summary>
    public PairResult? Obstacle(PlacedOpening<Exhaust> outlet)
    {
        for (var i = 0; i < intakes.Count; i++)
        {
            if (Check(outlet, intakes[i]) is { } pair && !IsSound(pair))
            {
                (intakes[0], intakes[i]) = (intakes[i], intakes[0]);
                return pair;
            }
        }

        return null;
    }

    /// <returns>Null for a pair that stays excluded.</returns>
    public PairResult? Check(PlacedOpening<Exhaust> outlet, PlacedOpening<Intake> intake) =>
        Check(
            outlet.Item.Id,
            intake,
            on => PairCheck.Run(on, outlet, intake),
            () =>
                Array.Exists(Layout.Exhausts, drawn =>
                    drawn.Item.Id == outlet.Item.Id
                    && drawn.Centre == outlet.Centre
                    && drawn.Item.Facing == outlet.Item.Facing
                )
        );

    /// <inheritdoc cref="Check(PlacedOpening{Exhaust}, PlacedOpening{Intake})"/>
    public PairResult? Check(PlacedArea area, PlacedOpening<Intake> intake) =>
        Check(area.Item.Id, intake, on => PairCheck.Run(on, area, intake), () => true);

    // An override describes the openings as drawn. Once one has moved, the pair must pass on the geometry as well as with it.
    // An excluded pair stays so only while the two come no nearer.
    private PairResult? Check(
        string source,
        PlacedOpening<Intake> intake,
        Func<Layout, PairResult> run,
        Func<bool> isSourceAsDrawn
    )
    {
        var change = Layout.OverrideFor(source, intake.Item.Id);
        if (change is { IsExcluded: true })
        {
            var (now, drawn) = (
                run(Layout.WithoutOverrides),
                Assessment.Explain(Layout.WithoutOverrides, source, intake.Item.Id)
            );
            return now.StringLength.Metres < drawn?.StringLength.Metres - 0.01 ? now : null;
        }

        var pair = run(Layout);
        return change is null || !IsSound(pair) || (Layout.Intakes.Contains(intake) && isSourceAsDrawn())
            ? pair
            : run(Layout.WithoutOverrides);
    }
}
