using Standoff.Checks.Review;
using Standoff.Methods;
using Standoff.Sites;
using static System.FormattableString;

namespace Standoff.Checks;

/// <summary>The verdict on every exhaust and intake of a site.</summary>
public sealed class Assessment
{
    private Assessment(Layout layout, IProgress<double>? progress, CancellationToken cancellation)
    {
        Layout = layout;
        var judged = CheckEveryPair(layout, progress, cancellation);
        var unfinished = UnfinishedPairs.Of(layout, (_, _) => true);
        Pairs = [.. judged.Concat(unfinished).OrderByDescending(pair => pair.Verdict).ThenBy(MarginOrLength)];
        Clearances = [.. layout.Intakes.Select(intake => Standard621Check.Beneath(layout, intake)).OfType<Clearance>()];
        Notes = Pairs.Count > 0 ? [] : [NothingToCheck()];
        Verdict = WorstVerdict();
    }

    public Site Site => Layout.Site;

    /// <summary>The worst verdict of any pair, or of any clearance that the basis asks for.</summary>
    public Verdict Verdict { get; }

    /// <summary>The verdict of Standard 62.1 and the rule files in the basis; null if none of them has a say.</summary>
    public Verdict? CodeVerdict => field ??= Answer.OfSite(this, Question.Code);

    /// <summary>The verdict of RP-1635 and the Handbook model; null if neither has a say.</summary>
    public Verdict? AirQualityVerdict => field ??= Answer.OfSite(this, Question.AirQuality);

    /// <summary>Every pair but the excluded ones, worst first.</summary>
    public IReadOnlyList<PairResult> Pairs { get; }

    public IReadOnlyList<Clearance> Clearances { get; }

    /// <summary>The pairs that the user took out of the check.</summary>
    public IReadOnlyList<PairOverride> Excluded => [.. Site.Overrides.Where(change => change.IsExcluded)];

    /// <summary>The pairs that pass only because the engineer has accepted their review.</summary>
    public IReadOnlyList<PairResult> Accepted => field ??= [.. Pairs.Where(pair => pair.AcceptedBecause is not null)];

    /// <summary>The openings that cannot pass until a missing or guessed value is settled.</summary>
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
            var failed = Pairs.Count(pair => pair.Verdict == Verdict.Fail);
            var forReview = Pairs.Count(pair => pair.Verdict == Verdict.Review);
            var passed = Pairs.Count - failed - forReview;
            var tooLow = Clearances.Count(clearance => clearance.Result is { IsInBasis: true, Verdict: Verdict.Fail });

            var pairs = Counted(Pairs.Count, "pair");
            List<string> parts =
            [
                Invariant($"{pairs} checked: {failed:N0} fail, {forReview:N0} for review, {passed:N0} pass"),
            ];
            if (Accepted.Count > 0)
            {
                parts[0] += Invariant($" ({Accepted.Count:N0} on an accepted review)");
            }

            if (Excluded.Count > 0)
            {
                parts.Add(Invariant($"{Excluded.Count:N0} excluded"));
            }

            if (tooLow > 0)
            {
                parts.Add($"{Counted(tooLow, "intake")} too low");
            }

            return string.Join("; ", parts) + ".";
        }
    }

    /// <summary>Checks every pair, on all cores.</summary>
    /// <exception cref="InvalidSiteException">The site has problems; the exception lists them all.</exception>
    public static Assessment Of(Site site)
    {
        ArgumentNullException.ThrowIfNull(site);
        return Of(Layout.Of(site));
    }

    /// <summary>
    /// The key with which <see cref="PairOverride.Accepts"/> accepts a pair's review as it now stands.
    /// </summary>
    /// <returns>Null if the pair is not for review, or if what it needs is a value or a correction.</returns>
    public string? AcceptanceKey(PairResult pair)
    {
        ArgumentNullException.ThrowIfNull(pair);
        return pair.Verdict == Verdict.Review && !pair.IsUnfinished ? Acceptance.KeyOf(Layout, Exact(pair)) : null;
    }

    internal static Assessment Of(
        Layout layout,
        IProgress<double>? progress = null,
        CancellationToken cancellation = default
    ) => new(layout, progress, cancellation);

    /// <summary>One pair with its true string, however far apart.</summary>
    /// <returns>Null if the pair is excluded, or either id is unknown.</returns>
    internal static PairResult? Explain(Layout layout, string exhaust, string intake)
    {
        var unfinished = UnfinishedPairs.Of(layout, (from, to) => from == exhaust && to == intake).FirstOrDefault();
        if (unfinished is not null)
        {
            return unfinished;
        }

        var outletIds = layout.Exhausts.Select(outlet => outlet.Item.Id);
        var areaIds = layout.Areas.Select(area => area.Item.Id);
        var source = outletIds.Concat(areaIds).ToList().IndexOf(exhaust);
        var placedIntake = Array.Find(layout.Intakes, placed => placed.Item.Id == intake);
        if (source < 0 || placedIntake is null)
        {
            return null;
        }

        return CheckPair(layout, source, placedIntake, alwaysExact: true);
    }

    internal Verdict? VerdictOn(Question question) => question == Question.Code ? CodeVerdict : AirQualityVerdict;

    /// <summary>The same pair with its true string, if it was judged on the straight line.</summary>
    internal PairResult Exact(PairResult pair) =>
        pair.IsLowerBound ? Explain(Layout, pair.Exhaust, pair.Intake)! : pair;

    private static IEnumerable<PairResult> CheckEveryPair(
        Layout layout,
        IProgress<double>? progress,
        CancellationToken cancellation
    )
    {
        var sourceCount = layout.Exhausts.Length + layout.Areas.Length;
        var intakeCount = layout.Intakes.Length;
        var results = new PairResult?[sourceCount * intakeCount];
        var done = 0;
        var options = new ParallelOptions { CancellationToken = cancellation };
        Parallel.For(0, results.Length, options, i =>
        {
            var source = i / intakeCount;
            var intake = layout.Intakes[i % intakeCount];
            results[i] = CheckPair(layout, source, intake, alwaysExact: false);
            progress?.Report((double)Interlocked.Increment(ref done) / results.Length);
        });
        return results.OfType<PairResult>();
    }

    // Sources are numbered through the exhausts, and then on through the areas.
    private static PairResult? CheckPair(Layout layout, int source, PlacedOpening<Intake> intake, bool alwaysExact)
    {
        if (intake.Item.Missing != OpeningKeys.None)
        {
            return null;
        }

        if (source < layout.Exhausts.Length)
        {
            var outlet = layout.Exhausts[source];
            return IsExcluded(outlet.Item.Id) ? null : PairCheck.Run(layout, outlet, intake, alwaysExact);
        }

        var area = layout.Areas[source - layout.Exhausts.Length];
        return IsExcluded(area.Item.Id) ? null : PairCheck.Run(layout, area, intake, alwaysExact);

        bool IsExcluded(string sourceId) => layout.OverrideFor(sourceId, intake.Item.Id) is { IsExcluded: true };
    }

    private static double MarginOrLength(PairResult pair) => pair.Governing?.Margin?.Metres ?? pair.StringLength.Metres;

    private static string Counted(int count, string noun) => Invariant($"{count:N0} {noun}{(count == 1 ? "" : "s")}");

    private Verdict WorstVerdict()
    {
        // A site with nothing to check has not passed.
        var ofPairs = Pairs.Count > 0 ? Pairs.Max(pair => pair.Verdict) : Verdict.Review;
        var clearances = Clearances.Select(clearance => clearance.Result).Where(result => result.IsInBasis);
        return clearances.Select(result => result.Verdict).Append(ofPairs).Max();
    }

    private Note NothingToCheck()
    {
        var cause = "excludes every pair";
        if (Site.Exhausts.Count + Site.Areas.Count == 0)
        {
            cause = "has no exhaust";
        }
        else if (Site.Intakes.Count == 0)
        {
            cause = "has no intake";
        }

        return new("nothing-to-check", $"The project {cause}, so there is no pair to check.");
    }
}
