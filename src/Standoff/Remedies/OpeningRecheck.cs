using Standoff.Checks;
using Standoff.Methods;
using Standoff.Methods.Rp1635;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Remedies;

/// <summary>
/// Re-checks a changed opening against everything it is paired with. Not for use from several threads.
/// </summary>
internal sealed class OpeningRecheck(Layout layout)
{
    /// <summary>An excluded pair may come this much nearer, in metres, and stay excluded.</summary>
    private const double ExclusionTolerance = 0.01;

    /// <summary>The last to fail comes first, since the same one usually stops the next trial.</summary>
    private readonly List<PlacedOpening<Intake>> intakes = [.. layout.Intakes];

    public Layout Layout { get; } = layout;

    /// <summary>
    /// Whether a pair passes, and would still without RP-1635's credit for an outlet below an intake.
    /// </summary>
    public static bool PassesFirmly(PairResult result)
    {
        if (result.Verdict != Verdict.Pass)
        {
            return false;
        }

        if (result.Pair is not { Separation: { } separation } pair)
        {
            return true;
        }

        var usesCredit = separation.StackHeight.Metres < 0 && pair.Site.Basis.Contains(MethodNames.Rp1635);
        if (!usesCredit)
        {
            return true;
        }

        var heightNotBelow = new Length(Math.Max(0, separation.Input.OtherStackHeight!.Value.Metres));
        var withoutCredit = separation.Input with { OtherStackHeight = heightNotBelow };
        return Procedure.Required(withoutCredit) <= result.StringLength.Metres;
    }

    /// <returns>Null if the opening cannot go there.</returns>
    public PlacedOpening<T>? Place<T>(T opening)
        where T : Opening => Placer.Place(opening, Layout.Massing, problems: null);

    public bool Passes(Exhaust exhaust) => Place(exhaust) is { } outlet && Passes(outlet);

    public bool Passes(PlacedOpening<Exhaust> outlet) => FirstFailingPair(outlet) is null;

    /// <summary>The first pair of the outlet that does not pass firmly.</summary>
    public PairResult? FirstFailingPair(PlacedOpening<Exhaust> outlet)
    {
        for (var i = 0; i < intakes.Count; i++)
        {
            if (Check(outlet, intakes[i]) is { } pair && !PassesFirmly(pair))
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
            checkOn: chosen => PairCheck.Run(chosen, outlet, intake),
            isSourceAsDrawn: () => IsAsDrawn(outlet)
        );

    /// <inheritdoc cref="Check(PlacedOpening{Exhaust}, PlacedOpening{Intake})"/>
    public PairResult? Check(PlacedArea area, PlacedOpening<Intake> intake) =>
        Check(
            area.Item.Id,
            intake,
            checkOn: chosen => PairCheck.Run(chosen, area, intake),
            isSourceAsDrawn: () => true
        );

    private PairResult? Check(
        string source,
        PlacedOpening<Intake> intake,
        Func<Layout, PairResult> checkOn,
        Func<bool> isSourceAsDrawn
    )
    {
        var pairOverride = Layout.OverrideFor(source, intake.Item.Id);
        if (pairOverride is { IsExcluded: true })
        {
            // An excluded pair stays so only while the two come no nearer.
            var changed = checkOn(Layout.WithoutOverrides);
            var drawn = Assessment.Explain(Layout.WithoutOverrides, source, intake.Item.Id);
            var isNearer = changed.StringLength.Metres < drawn?.StringLength.Metres - ExclusionTolerance;
            return isNearer ? changed : null;
        }

        var pair = checkOn(Layout);
        if (pairOverride is null || !PassesFirmly(pair))
        {
            return pair;
        }

        // An override describes the openings as drawn. Once one has moved, the pair must pass on the geometry too.
        var areAsDrawn = Layout.Intakes.Contains(intake) && isSourceAsDrawn();
        return areAsDrawn ? pair : checkOn(Layout.WithoutOverrides);
    }

    private bool IsAsDrawn(PlacedOpening<Exhaust> outlet) =>
        Layout.Exhausts.Any(drawn =>
            drawn.Item.Id == outlet.Item.Id && drawn.Centre == outlet.Centre && drawn.Item.Facing == outlet.Item.Facing
        );
}
