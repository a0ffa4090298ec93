using Standoff.Checks;
using Standoff.Methods;
using static Standoff.Tests.Support.Cases;
using static Standoff.Tests.Support.Projects;

namespace Standoff.Tests.Checks;

/// <summary>
/// With no credit at all, RP-1635 asks for √(13.6·D·Q / 1.5), from which the expected distances come.
/// </summary>
public class DoubtfulCreditTests
{
    /// <summary>√(13.6 × 300 × 0.945 / 1.5).</summary>
    private const double GreaseWithNoCredit = 50.70;

    private const string Jet = "source: class3, outlet: vertical, flow: 1320 L/s, diameter: 0.3 m";

    [Theory]
    [InlineData("grease-below-window", "intake-above-outlet")]
    [InlineData("outlet-above-on-one-wall", "wall-above-intake")]
    public void Height_along_one_wall_is_doubtful_and_the_paper_s_distance_is_still_given(string name, string doubt)
    {
        var pair = CheckCase(name).Pairs.Single();

        Assert.Equal(Verdict.Review, pair.Verdict);
        Assert.Equal(doubt, pair.NextStep.Code);
        Assert.Equal(0, pair.Needs());
        Assert.Equal(GreaseWithNoCredit, pair.RequiredWithoutDoubt.Value.Metres, 0.01);
    }

    [Theory]
    [InlineData("alley-under-overhang", "deep-enclosure")]
    [InlineData("well-with-arcade", "deep-enclosure")]
    [InlineData("covered-court", "deep-enclosure")]
    [InlineData("covered-dock", "deep-enclosure")]
    [InlineData("undercroft", "under-cover")]
    [InlineData("pointed-at-wall", "jet-meets-wall")]
    [InlineData("fans-abreast", "combined-outlets")]
    [InlineData("grease-beside-wood", "combined-outlets")]
    [InlineData("steep-roof", "beside-taller-wall")]
    [InlineData("warm-with-no-ambient", "ambient-unknown")]
    [InlineData("override-of-height", "override-contradicted")]
    [InlineData("override-of-everything", "override-contradicted")]
    [InlineData("lab-at-end-of-wake", "roof-zone")]
    public void A_site_that_the_methods_alone_would_pass_is_for_review(string name, string reason)
    {
        var pairs = CheckCase(name).Pairs;

        Assert.All(pairs, pair => Assert.Equal(Verdict.Review, pair.Verdict));
        Assert.All(pairs, pair => Assert.Contains(reason, pair.Notes.Codes()));
    }

    [Fact]
    public void A_ledge_between_grease_and_the_window_above_it_does_not_make_a_pass()
    {
        var pair = CheckCase("grease-below-ledge").Pairs.Single();

        Assert.Equal(Verdict.Fail, pair.Verdict);
        Assert.Equal(GreaseWithNoCredit, pair.Needs(), 0.01);
    }

    [Theory]
    [InlineData(3.5, Verdict.Review)]
    [InlineData(3.7, Verdict.Pass)]
    public void An_intake_above_the_outlet_passes_once_it_is_as_far_as_a_level_one_must_be(
        double distance,
        Verdict verdict
    )
    {
        var inPlan = Math.Sqrt(distance * distance - 1);
        var intake = FormattableString.Invariant($"at: [{10.075 + inPlan}, 10], height: 2");

        var pair = Pair(Roof, $"{Toilet}, at: [10, 10], height: 1", intake);

        Assert.Equal(verdict, pair.Verdict);
    }

    [Fact]
    public void Plume_rise_at_the_foot_of_a_tower_is_doubtful()
    {
        var pair = CheckCase("stack-at-foot-of-tower").Pairs.Single();

        // √(13.6 × 50 × 1.32 / 1.5), but for the 0.13·X² that the printed constants leave in F2.
        Assert.Equal(Verdict.Review, pair.Verdict);
        Assert.Equal(24.46, pair.RequiredWithoutDoubt.Value.Metres, 0.05);
    }

    // The tower is 20 m above the roof and 20 m across its diagonal or more, so its eddies reach about 22 m.
    [Theory]
    [InlineData("rect: [0, 14, 20, 34], top: 30", Verdict.Review)]
    [InlineData("rect: [-22, 0, -2, 20], top: 30", Verdict.Review)]
    [InlineData("rect: [0, 60, 20, 80], top: 30", Verdict.Pass)]
    [InlineData("rect: [0, 14, 20, 34], top: 11", Verdict.Pass)]
    public void A_tall_neighbour_counts_wherever_its_eddies_reach_the_plume(string tower, Verdict verdict)
    {
        var pair = Pair(
            $"{Roof}, {{id: Tower, {tower}}}",
            $"{Jet}, at: [10, 10], height: 2",
            "at: [17, 10], height: 1"
        );

        Assert.Equal(verdict, pair.Verdict);
        Assert.Equal(verdict == Verdict.Review, pair.Notes.Codes().Contains("beside-taller-wall"));
    }

    [Fact]
    public void A_diesel_with_no_temperature_does_not_pass_where_a_hot_one_fails()
    {
        var assessment = CheckCase("diesel-no-temperature");

        var hot = assessment.Of("Hot", "AHU");
        var unknown = assessment.Of("NoTemp", "AHU");
        Assert.Equal(Verdict.Fail, hot.Verdict);
        Assert.Equal(Verdict.Review, unknown.Verdict);
        Assert.Equal("temperature-unknown", unknown.NextStep.Code);
        Assert.True(unknown.RequiredWithoutDoubt.Value.Metres >= hot.Needs());
    }

    [Fact]
    public void Two_doubtful_credits_cannot_cover_for_each_other()
    {
        // The assumed jet is enough alone, and so is being 0.45 m below the intake.
        const string Vent = "source: plumbing-vent, outlet: vertical, diameter: 50 mm, at: [10, 10], height: 1";

        var pair = Pair(Roof, Vent, "at: [11.5, 10], height: 1.45", "basis: [rp1635]");

        Assert.Equal(Verdict.Review, pair.Verdict);
        Assert.Contains("assumed-jet", pair.Notes.Codes());
        Assert.Equal(Math.Sqrt(13.6 * 10 * 0.075 / 1.5), pair.RequiredWithoutDoubt.Value.Metres, 0.01);
    }

    [Fact]
    public void A_tenth_of_a_degree_over_the_threshold_for_heat_is_a_cliff()
    {
        var project = Cases.Text("heat-threshold").Split('\n').Where(line => !line.Contains("T41.1"));

        var pair = Check(string.Join('\n', project) + "ambient: 21.1 C").Pairs.Single();

        Assert.Equal(Verdict.Review, pair.Verdict);
        Assert.Equal("cliff", pair.NextStep.Code);
    }

    // The hidden credit needs a wall more than 1.6 m above the outlet, and takes 24.5 m down to 17.3 m.
    [Theory]
    [InlineData("12.62", Verdict.Review)]
    [InlineData("12.70", Verdict.Pass)]
    public void A_credit_that_five_centimetres_would_lose_is_a_cliff(string wallTop, Verdict verdict)
    {
        var wall = $"{{id: Wall, kind: equipment, rect: [14, 5, 14.2, 35], base: 10, top: {wallTop}}}";
        const string Capped = "source: class3, outlet: capped, flow: 1320 L/s, diameter: 0.4 m";

        var pair = Pair($"{Roof}, {wall}", $"{Capped}, at: [10, 20], height: 1", "at: [28, 20], height: 1");

        Assert.Equal(verdict, pair.Verdict);
        Assert.Equal(verdict == Verdict.Review, pair.Notes.Codes().Contains("cliff"));
    }

    [Fact]
    public void Four_fans_side_by_side_do_not_pass_where_their_air_from_one_fan_fails()
    {
        var one = CheckCase("one-fan").Pairs.Single();

        var four = CheckCase("four-fans").Pairs;

        Assert.Equal(Verdict.Fail, one.Verdict);
        Assert.All(four, pair => Assert.Equal("combined-outlets", pair.NextStep?.Code));
    }

    [Theory]
    [InlineData("source: toilet", "[10, 21]", Verdict.Review)]
    [InlineData("source: class2", "[10, 21]", Verdict.Review)]
    [InlineData("source: toilet", "[10, 23.2]", Verdict.Review)]
    [InlineData("source: toilet", "[6, 20]", Verdict.Review)]
    [InlineData("source: cooling-tower", "[10, 21]", Verdict.Pass)]
    [InlineData("source: toilet", "[20, 20]", Verdict.Pass)]
    public void Only_like_outlets_on_one_side_of_the_intake_add_up(string source, string place, Verdict verdict)
    {
        var project = $$"""
            {{FlatRoof}}
            exhausts:
              - {id: E, {{Toilet}}, at: [10, 20], height: 1}
              - {id: F, {{source}}, outlet: capped, flow: 142 L/s, diameter: 150 mm, at: {{place}}, height: 1}
            intakes:
              - {id: I, at: [14, 20], height: 1}
            """;

        var pair = CheckPair(project);

        Assert.Equal(verdict, pair.Verdict);
    }

    [Theory]
    [InlineData("")]
    [InlineData("basis: [ashrae-62.1]")]
    public void An_intake_in_the_jet_is_for_review_whatever_the_class(string basis)
    {
        var assessment = Check(Cases.Text("intake-in-jet") + basis);

        var ofClass1 = assessment.Pairs.Where(pair => pair.Exhaust == "REL").Select(pair => pair.NextStep?.Code);
        Assert.Equal(["intake-in-jet", "intake-in-jet"], ofClass1);
        Assert.DoesNotContain(Verdict.Pass, assessment.Pairs.Select(pair => pair.Verdict));
    }

    [Theory]
    [InlineData("facing: east", Verdict.Review)]
    [InlineData("equipment: none", Verdict.Review)]
    [InlineData("facing: north", Verdict.Pass)]
    public void A_sideways_jet_reaches_farther_than_the_paper_s_distance(string facing, Verdict verdict)
    {
        // RP-1635 asks for 4.8 m, and at 10 m/s the jet needs 6.3 m to reach a dilution of 5.
        const string Relief = "source: class1, outlet: horizontal, flow: 500 L/s, diameter: 0.25 m";

        var pair = Pair(Roof, $"{Relief}, {facing}, at: [10, 10], height: 1", "at: [15.5, 10], height: 1");

        Assert.Equal(verdict, pair.Verdict);
    }

    [Fact]
    public void The_jet_of_a_long_louver_is_as_long_as_the_louver()
    {
        const string Slot = "source: class1, outlet: horizontal, flow: 4000 L/s, size: [6 m, 0.3 m], at: [10, 0, 5]";

        var pair = Pair(Roof, Slot, "at: [12.8, -0.5, 5]", "basis: [ashrae-62.1]");

        Assert.Equal("intake-in-jet", pair.NextStep?.Code);
    }

    [Theory]
    [InlineData("", "point-intake")]
    [InlineData(", size: [0.3 m, 0.1 m], facing: west", null)]
    public void A_pass_that_an_intake_of_ordinary_height_would_clearly_fail_needs_its_size(string size, string doubt)
    {
        // At hs = 2 m the pair needs 1.6 m, and at 1.5 m it needs 7.8 m.
        const string Capped = "source: class3, outlet: capped, flow: 300 L/s, diameter: 0.3 m, at: [10, 10], height: 3";

        var pair = Pair(Roof, Capped, $"at: [15, 10], height: 1{size}");

        Assert.Equal(doubt, pair.NextStep?.Code);
    }

    [Fact]
    public void A_pass_says_which_method_of_the_basis_was_not_applied()
    {
        var pair = CheckCase("diesel-dock").Pairs.Single();

        // √(13.6 × 2000 × 0.07 / 1.5) = 35.6.
        var note = Assert.Single(pair.Notes, note => note.Code == "method-skipped");
        Assert.Equal(Verdict.Pass, pair.Verdict);
        Assert.Contains("RP-1635", note.Text());
        Assert.Contains("35.6 m", note.Text());
    }

    [Theory]
    [InlineData("source: laboratory, dilution: 2", "basis: [rp1635]")]
    [InlineData("source: laboratory", "basis: [handbook]")]
    [InlineData("source: toilet", $"basis: [{MethodNames.Standard621Appendix}]")]
    public void Every_method_that_is_skipped_for_an_outlet_says_so(string source, string basis)
    {
        var exhaust = $"{source}, outlet: vertical, flow: 1000 L/s, diameter: 0.3 m, at: [10, 10], height: 3";

        var pair = Pair(Roof, exhaust, "at: [40, 10], height: 1", basis);

        Assert.Single(pair.Notes.Codes(), "method-skipped");
    }
}
