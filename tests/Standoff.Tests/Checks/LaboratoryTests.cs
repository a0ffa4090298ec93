using Standoff.Checks;
using Standoff.Formats.Project;
using Standoff.Methods;
using static Standoff.Tests.Support.Cases;
using static Standoff.Tests.Support.Projects;

namespace Standoff.Tests.Checks;

/// <summary>The Handbook model on real buildings. Expected dilutions are from an independent calculation.</summary>
public class LaboratoryTests
{
    [Fact]
    public void A_tower_counts_for_an_intake_on_it_or_just_off_it_however_the_site_is_turned()
    {
        var site = ProjectFile.Load(Cases.Path("lab-beside-tower"));
        for (var degrees = 0; degrees < 360; degrees += 28)
        {
            var pairs = Assessment.Of(RandomSites.Turned(site, degrees)).Pairs;

            Assert.All(pairs, pair => Assert.Equal(Verdict.Fail, pair.Verdict));
            Assert.All(pairs, pair => Assert.InRange(pair.Governing.Dilution.Value, 14, 16));
        }
    }

    [Theory]
    [InlineData("ordinary-lab", "L1000", "r15", 41.0)]
    [InlineData("ordinary-lab", "L1000", "r30", 118.6)]
    [InlineData("lab-at-roof-edge", "L", "AHU", 178.9)]
    public void A_stack_downwind_of_the_roof_s_zone_need_not_clear_it(
        string name,
        string exhaust,
        string intake,
        double dilution
    )
    {
        var pair = CheckCase(name).Of(exhaust, intake);

        Assert.Equal(dilution, pair.By(MethodNames.Handbook).Dilution.Value, 0.01 * dilution);
    }

    // The zone on this roof is 20 m long and 4.9 m high.
    [Theory]
    [InlineData(30, 3.05, Verdict.Review)]
    [InlineData(10, 3.05, Verdict.Fail)]
    [InlineData(30, 9, Verdict.Pass)]
    public void A_pass_that_rests_on_where_the_zone_lies_is_for_review(int x, double height, Verdict verdict)
    {
        const string Stack = "source: laboratory, dilution: 120, outlet: vertical, flow: 10000 cfm, diameter: 0.628 m";
        var exhaust = FormattableString.Invariant($"{Stack}, at: [{x}, 25], height: {height}");

        var pair = Pair(
            "{id: B, rect: [0, 0, 62, 50], top: 15}",
            exhaust,
            $"at: [{x + 30}, 25], height: 1",
            "terrain: suburban"
        );

        Assert.Equal(verdict, pair.Verdict);
        Assert.Equal(verdict == Verdict.Review, pair.Notes.Codes().Contains("roof-zone"));
    }

    [Fact]
    public void A_tower_drawn_in_pieces_with_joints_between_them_is_still_one_tower()
    {
        var pair = CheckCase("tower-with-joints").Pairs.Single();

        Assert.Equal(Verdict.Fail, pair.Verdict);
    }

    [Fact]
    public void The_table_leads_with_dilution_against_target()
    {
        var run = Run.Of("check", Cases.Path("lab-beside-tower"));

        Assert.Matches(@"flush +1,000:1 +1[45]:1 +×0\.01[45] +handbook", run.Output);
    }
}
