using Standoff.Checks;
using Standoff.Geometry;
using Standoff.Methods;
using Standoff.Quantities;
using Standoff.Remedies;
using Standoff.Sites;

namespace Standoff.Tests.Checks;

/// <summary>What must hold on any site. STANDOFF_SEEDS multiplies the number of sites, for a longer search.</summary>
public class VerdictPropertyTests
{
    private static readonly int Multiple = int.TryParse(
        Environment.GetEnvironmentVariable("STANDOFF_SEEDS"),
        out var given
    )
        ? given
        : 1;

    [Fact]
    public void Turning_a_site_and_rounding_it_to_millimetres_never_turns_a_clear_fail_into_a_pass()
    {
        var clearFails = 0;
        foreach (var seed in Seeds(100))
        {
            var site = WithLaboratory(RandomSites.Awkward(seed), seed);
            var drawn = Assessment.Of(site);

            var turned = Assessment.Of(RandomSites.Turned(site, degrees: 7 + 37.3 * seed % 350));

            foreach (var pair in drawn.Pairs.Where(IsClearFail))
            {
                clearFails++;
                Assert.False(turned.Of(pair.Exhaust, pair.Intake).Verdict == Verdict.Pass, $"seed {seed}");
            }
        }

        Assert.True(clearFails > 50);
    }

    [Fact]
    public void Leaving_out_an_optional_value_never_gives_a_pass_that_a_plausible_value_fails()
    {
        var fails = 0;
        foreach (var seed in Seeds(150))
        {
            var site = WithLaboratory(RandomSites.Awkward(seed), seed) with { Terrain = (Terrain)(seed % 4) };
            var failing = Assessment.Of(site).Pairs.Where(pair => pair.Verdict == Verdict.Fail).ToList();
            fails += failing.Count;

            foreach (var (value, sparse) in WithEachValueLeftOut(site))
            {
                var assessment = Assessment.Of(sparse);

                var verdicts = failing.Select(pair => assessment.Of(pair.Exhaust, pair.Intake).Verdict);
                Assert.False(verdicts.Contains(Verdict.Pass), $"seed {seed}, without {value}");
            }
        }

        Assert.True(fails > 50);
    }

    [Fact]
    public void Splitting_a_fan_into_four_never_turns_a_clear_fail_into_a_pass()
    {
        var clearFails = 0;
        foreach (var seed in Seeds(150))
        {
            var site = WithLaboratory(RandomSites.Awkward(seed), seed);
            var whole = site.Exhausts[0];
            var drawn = Assessment.Of(site with { Exhausts = [whole] });

            var split = Assessment.Of(site with { Exhausts = [.. Quarters(whole, gap: 0.15 * (seed % 5))] });

            foreach (var pair in drawn.Pairs.Where(IsClearFail))
            {
                clearFails++;
                var verdicts = split.Pairs.Where(part => part.Intake == pair.Intake).Select(part => part.Verdict);
                Assert.False(verdicts.Max() == Verdict.Pass, $"seed {seed}");
            }
        }

        Assert.True(clearFails > 30);
    }

    [Fact]
    public void Every_remedy_passes_the_check_and_spoils_no_other_pair()
    {
        var remedies = 0;
        foreach (var seed in Seeds(10))
        {
            var site = RandomSites.Awkward(seed);
            var before = Assessment.Of(site);
            foreach (var fix in Fixes.Of(before).Sources)
            {
                var mustPass = before.Pairs.Where(pair => pair.Exhaust == fix.Item || pair.Verdict == Verdict.Pass);
                foreach (var remedy in fix.Options)
                {
                    var after = Assessment.Of(remedy.ApplyTo(site));

                    remedies++;
                    var verdicts = mustPass.Select(pair => after.Of(pair.Exhaust, pair.Intake).Verdict);
                    Assert.True(verdicts.Max() == Verdict.Pass, $"seed {seed}: {remedy.Describe(UnitSystem.SI)}");
                }
            }
        }

        Assert.True(remedies > 10);
    }

    [Fact]
    public void The_quick_verdict_of_the_searches_is_that_of_the_check()
    {
        var pairs = Seeds(100).SelectMany(seed => Assessment.Of(WithLaboratory(RandomSites.Awkward(seed), seed)).Pairs);

        Assert.All(pairs, result =>
        {
            var passes = PairCheck.Passes(result.Pair.Layout, result.Pair.Outlet, result.Pair.Intake);

            Assert.Equal(result.Verdict == Verdict.Pass, passes);
        });
    }

    [Fact]
    public void Every_review_says_what_would_settle_it()
    {
        var pairs = Seeds(100).SelectMany(seed => Assessment.Of(WithLaboratory(RandomSites.Awkward(seed), seed)).Pairs);

        var reviews = pairs.Where(pair => pair.Verdict == Verdict.Review).ToList();

        Assert.NotEmpty(reviews);
        Assert.All(reviews, pair => Assert.EndsWith(".", pair.NextStep.Text()));
    }

    [Fact]
    public void On_ordinary_open_roofs_under_one_pair_in_twenty_is_for_review()
    {
        var pairs = Seeds(100).SelectMany(seed => Assessment.Of(RandomSites.OpenRoof(seed)).Pairs).ToList();

        var reasons = pairs.Where(pair => pair.Verdict == Verdict.Review).Select(pair => pair.NextStep.Code).ToList();

        var counts = string.Join(", ", reasons.CountBy(code => code));
        TestContext.Current.TestOutputHelper.WriteLine($"{reasons.Count} of {pairs.Count} pairs: {counts}");
        Assert.InRange(reasons.Count, 0, 0.05 * pairs.Count);
    }

    private static IEnumerable<int> Seeds(int count) => Enumerable.Range(0, count * Multiple);

    /// <summary>It misses by more than a quarter.</summary>
    private static bool IsClearFail(PairResult pair)
    {
        if (pair.Verdict != Verdict.Fail)
        {
            return false;
        }

        var method = pair.Governing;
        return method.Dilution is { } dilution
            ? method.Target > 1.25 * dilution
            : method.Required.Value.Metres > 1.25 * method.Actual.Metres;
    }

    /// <summary>On every third site, the first exhaust is from a laboratory, so that the Handbook judges it.</summary>
    private static Site WithLaboratory(Site site, int seed)
    {
        var laboratory = site.Exhausts[0] with
        {
            Source = SourceKind.Laboratory,
            Dilution = 200,
            NoxPpm = null,
            Temperature = null,
        };
        return seed % 3 == 0 ? site with { Exhausts = [laboratory, .. site.Exhausts.Skip(1)] } : site;
    }

    private static Dictionary<string, Site> WithEachValueLeftOut(Site site) =>
        new()
        {
            ["temperature"] = site with
            {
                Exhausts = [.. site.Exhausts.Select(item => item with { Temperature = null })],
            },
            ["an outlet's facing"] = site with
            {
                Exhausts = [.. site.Exhausts.Select(item => item with { Facing = null })],
            },
            ["an intake's facing"] = site with
            {
                Intakes = [.. site.Intakes.Select(item => item with { Facing = null })],
            },
            ["terrain"] = site with { Terrain = null },
        };

    /// <summary>
    /// A row of four outlets with the same exit speed, and a gap in metres between each and the next.
    /// </summary>
    private static IEnumerable<Exhaust> Quarters(Exhaust whole, double gap)
    {
        var diameter = whole.Diameter.Value.Metres / 2;
        var along = whole.Facing?.Normal.Plan.Right ?? new Point2(1, 0);
        return Enumerable
            .Range(0, 4)
            .Select(i =>
                whole with
                {
                    Id = $"Q{i}",
                    Flow = new(whole.Flow.Value.CubicMetresPerSecond / 4),
                    Diameter = new(diameter),
                    At = whole.At with { Plan = whole.At.Plan + along * ((i - 1.5) * (diameter + gap)) },
                }
            );
    }
}
