using Standoff.Checks.Review;
using Standoff.Methods;
using Standoff.Sites;

namespace Standoff.Checks;

/// <summary>The verdict on every exhaust and intake of a site.</summary>
public sealed class Assessment
{
    private Assessment(Layout layout, IProgress<double>? progress, CancellationToken cancellation)
    {
        Layout = layout;
        var (sources, intakes) = (layout.Exhausts.Length + layout.Areas.Length, layout.Intakes.Length);
        var results = new PairResult?[sources * intakes];
        var done = 0;
        Parallel.For(0, results.Length, new() { CancellationToken = cancellation }, i =>
        {
            results[i] = Run(layout, i / intakes, layout.Intakes[i % intakes], alwaysExact: false);
            progress?.Report((double)Interlocked.Increment(ref done) / results.Length);
        });
        Pairs =
        [
            .. results
                .OfType<PairResult>()
                .Concat(UnfinishedPairs.Of(layout, (_, _) => true))
                .OrderByDescending(pair => pair.Verdict)
                .ThenBy(pair => pair.Governing?.Margin?.Metres ?? pair.StringLength.Metres),
        ];
        Clearances = [.. layout.Intakes.Select(intake => Standard621Check.Beneath(layout, intake)).OfType<Clearance>()];
        var lack =
            Site.Exhausts.Count + Site.Areas.Count == 0 ? "has no exhaust"
            : Site.Intakes.Count == 0 ? "has no intake"
            : "excludes every pair";
        Notes = Pairs.Count > 0 ? [] : [new("nothing-to-check", $"The project {lack}, so there is no pair to check.")];
        Verdict = Pairs
            .Select(pair => pair.Verdict)
            .Concat(
                Clearances.Where(clearance => clearance.Result.IsInBasis).Select(clearance => clearance.Result.Verdict)
            )
            .Append(Pairs.Count > 0 ? Verdict.Pass : Verdict.Review)
            .Max();
    }

    public Site Site => Layout.Site;

    /// <summary>The worst verdict of any pair, or of any clearance that the basis asks for.</summary>
    public Verdict Verdict { get; }

    /// <summary>Every pair but the excluded ones, worst first.</summary>
    public IReadOnlyList<PairResult> Pairs { get; }

    public IReadOnlyList<Clearance> Clearances { get; }

    /// <summary>The pairs that the user took out of the check.</summary>
    public IReadOnlyList<PairOverride> Excluded => [.. Site.Overrides.Where(change => change.IsExcluded)];

    /// <summary>The openings with a value that is missing or guessed, and so must be completed before they can pass.</summary>
    public IReadOnlyList<Opening> Unconfirmed => Site.Unconfirmed;

    /// <summary>Design advice, which is no part of the verdict.</summary>
    public IReadOnlyList<Advice> Advice => field ??= DesignReview.Of(Layout, Pairs);

    /// <summary>Notes on the site as a whole.</summary>
    public IReadOnlyList<Note> Notes { get; }

    internal Layout Layout { get; }

    /// <summary>The counts behind the verdict, in one line.</summary>
    public string Summary
    {
        get
        {
            int failed = Pairs.Count(pair => pair.Verdict == Verdict.Fail),
                doubtful = Pairs.Count(pair => pair.Verdict == Verdict.Review);
            var low = Clearances.Count(clearance => clearance.Result is { IsInBasis: true, Verdict: Verdict.Fail });
            return FormattableString.Invariant(
                    $"{Pairs.Count:N0} pair{(Pairs.Count == 1 ? "" : "s")} checked: {failed:N0} fail, {doubtful:N0} for review, {Pairs.Count - failed - doubtful:N0} pass"
                )
                + (Excluded.Count > 0 ? FormattableString.Invariant($"; {Excluded.Count:N0} excluded") : "")
                + (low > 0 ? FormattableString.Invariant($"; {low:N0} intake{(low == 1 ? "" : "s")} too low") : "")
                + ".";
        }
    }

    /// <summary>Checks every pair, on all cores.</summary>
    /// <exception cref="InvalidSiteException">The site has problems; the exception lists them all.</exception>
    public static Assessment Of(Site site)
    {
        ArgumentNullException.ThrowIfNull(site);
        return Of(Layout.Of(site));
    }

    internal static Assessment Of(
        Layout layout,
        IProgress<double>? progress = null,
        CancellationToken cancellation = default
    ) => new(layout, progress, cancellation);

    /// <summary>One pair with its true string, however far apart; null if it is excluded or either id is unknown.</summary>
    internal static PairResult? Explain(Layout layout, string exhaust, string intake)
    {
        var source = layout
            .Exhausts.Select(outlet => outlet.Item.Id)
            .Concat(layout.Areas.Select(area => area.Item.Id))
            .ToList()
            .IndexOf(exhaust);
        return UnfinishedPairs.Of(layout, (from, to) => from == exhaust && to == intake).FirstOrDefault()
            ?? (
                source >= 0 && Array.Find(layout.Intakes, placed => placed.Item.Id == intake) is { } found
                    ? Run(layout, source, found, alwaysExact: true)
                    : null
            );
    }

    /// <summary>The same pair with its true string, if it was judged on the straight line.</summary>
    internal PairResult Exact(PairResult pair) =>
        pair.IsLowerBound ? Explain(Layout, pair.Exhaust, pair.Intake)! : pair;

    private static PairResult? Run(Layout layout, int source, PlacedOpening<Intake> intake, bool alwaysExact)
    {
        var outlet = source < layout.Exhausts.Length ? layout.Exhausts[source] : null;
        var area = outlet is null ? layout.Areas[source - layout.Exhausts.Length] : null;
        return layout.OverrideFor(outlet?.Item.Id ?? area!.Item.Id, intake.Item.Id) is { IsExcluded: true }
            || intake.Item.Missing != OpeningKeys.None
                ? null
            : outlet is not null ? PairCheck.Run(layout, outlet, intake, alwaysExact)
            : PairCheck.Run(layout, area!, intake, alwaysExact);
    }
}
