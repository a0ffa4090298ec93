using Standoff.Checks;
using Standoff.Methods;
using static Standoff.Tests.Support.Projects;

namespace Standoff.Tests.Checks;

public class HandbookCheckTests
{
    private const string LabFan = "source: laboratory, flow: 2 m3/s, diameter: 0.4 m, at: [20, 20]";
    private const string LabStack = $"{LabFan}, outlet: vertical, height: 6";
    private const string OnRoof = "at: [50, 20], height: 1";
    private const string Suburb = "terrain: suburban";

    private const string RoofInStrips = """
          - {id: A, rect: [0, 0, 60, 18], top: 10}
          - {id: B, rect: [0, 18, 60, 22], top: 10}
          - {id: C, rect: [0, 22, 60, 40], top: 10}
        """;

    private const string RoofAsRingAndCore = """
          - {id: Ring, rect: [0, 0, 60, 40], holes: [[10, 10, 55, 30]], top: 10}
          - {id: Core, rect: [10, 10, 55, 30], top: 10}
        """;

    // Independently calculated on a grid of winds, with the worst of three roughnesses: 809.1 with htop at the intake's
    // 1 m, and 396.4 with the zone of 0.22 × 10^0.67 × 40^0.33 all over the roof.
    [Theory]
    [InlineData("dilution: 390", Verdict.Pass)]
    [InlineData("dilution: 400", Verdict.Review)]
    [InlineData("dilution: 815", Verdict.Fail)]
    [InlineData("emission: 0.78 g/s, limit: 1 mg/m3", Verdict.Pass)]
    [InlineData("emission: 0.8 g/s, limit: 1 mg/m3", Verdict.Review)]
    [InlineData("emission: 1.63 g/s, limit: 1 mg/m3", Verdict.Fail)]
    [InlineData("emission: 1.63 g/s, limit: 1 mg/m3, dilution: 10", Verdict.Fail)]
    public void A_laboratory_is_judged_by_its_dilution_at_the_intake(string target, Verdict expected)
    {
        var project = $$"""
            {{FlatRoof}}
            {{Suburb}}
            exhausts:
              - {id: E, {{LabStack}}, {{target}}}
            intakes:
              - {id: I, {{OnRoof}}}
            """;

        var pair = CheckPair(project);

        Assert.Equal(809.1, DilutionOf(pair), 0.1);
        Assert.Equal(396.4, CautiousDilutionOf(pair), 0.1);
        Assert.Equal(expected, pair.Verdict);
        var margin = pair.By(MethodNames.Handbook).Margin.Value.Metres;
        Assert.Equal(expected != Verdict.Fail, margin >= 0);
    }

    [Theory]
    [InlineData("- {id: P, rect: [30, 10, 36, 30], top: 15}", Suburb)]
    [InlineData("- {id: Upwind, rect: [-20, 0, 0, 40], top: 50}", Suburb)]
    [InlineData("", "")]
    public void An_obstacle_a_taller_neighbour_or_unknown_terrain_can_only_lower_it(string otherBlock, string terrain)
    {
        var project = $$"""
            {{SiHeader}}
            {{terrain}}
            blocks:
              - {{Roof}}
              {{otherBlock}}
            exhausts:
              - {id: E, {{LabStack}}, dilution: 100}
            intakes:
              - {id: I, {{OnRoof}}}
            """;

        var pair = CheckPair(project);

        Assert.InRange(DilutionOf(pair), 1, 800);
        Assert.InRange(CautiousDilutionOf(pair), 1, 390);
    }

    [Fact]
    public void The_same_emission_in_less_air_rises_less_so_turndown_can_fail()
    {
        var project = $$"""
            {{FlatRoof}}
            {{Suburb}}
            exhausts:
              - {id: E, {{LabStack}}, emission: 0.78 g/s, limit: 1 mg/m3, min_flow: 0.5 m3/s}
            intakes:
              - {id: I, {{OnRoof}}}
            """;

        var pair = CheckPair(project);

        Assert.Equal(Verdict.Fail, pair.Verdict);
    }

    [Fact]
    public void A_wall_intake_gets_RP_1168s_factors_and_not_the_factor_of_two()
    {
        var project = $$"""
            {{FlatRoof}}
            {{Suburb}}
            exhausts:
              - {id: E, {{LabStack}}, dilution: 100}
            intakes:
              - {id: I, at: [60, 20, 5]}
            """;
        var factors = Run.Line(
            "calc sidewall --flow 2m3/s --stack-height 6m --building-height 10m --building-width 40m "
                + "--building-length 60m --below-roof 5m --json"
        );

        var result = CheckPair(project).By(MethodNames.Handbook);

        var steps = result.Steps.ToDictionary(step => step.Symbol, step => step.Value.Value);
        var expected = steps["D"] * factors.Number("f_vh") * factors.Number("f_sw");
        Assert.Equal(expected, steps["D_wall"], 1e-6);
    }

    [Theory]
    [InlineData("", "outlet: horizontal, at: [0, 20, 8]")]
    [InlineData("- {id: Canopy, rect: [10, 10, 30, 30], base: 17, top: 17.2}", "outlet: vertical, at: [20, 20, 16]")]
    public void An_outlet_that_is_no_open_roof_stack_is_at_best_for_review(string otherBlock, string outlet)
    {
        var project = $$"""
            {{SiHeader}}
            {{Suburb}}
            blocks:
              - {{Roof}}
              {{otherBlock}}
            exhausts:
              - {id: E, source: industrial, dilution: 2, flow: 0.1 m3/s, diameter: 0.2 m, {{outlet}}}
            intakes:
              - {id: I, {{OnRoof}}}
            """;

        var pair = CheckPair(project);

        Assert.Equal(Verdict.Review, pair.Verdict);
    }

    [Fact]
    public void A_units_own_hoods_can_pass_on_a_target_that_the_Handbook_shows_is_met()
    {
        var project = $$"""
            {{FlatRoof}}
            {{Suburb}}
            exhausts:
              - {id: E, {{Toilet}}, dilution: 10, equipment: U, at: [20, 20], height: 1}
            intakes:
              - {id: I, at: [28, 20], height: 1, equipment: U}
            """;

        var pair = CheckPair(project);

        Assert.Equal(Verdict.Pass, pair.Verdict);
    }

    [Fact]
    public void Comparison_adds_the_methods_that_apply_and_changes_no_verdict()
    {
        var project = $$"""
            {{FlatRoof}}
            {{Suburb}}
            exhausts:
              - {id: E, {{Toilet}}, at: [20, 20], height: 1}
            intakes:
              - {id: I, at: [30, 20], height: 1}
            """;
        var pair = CheckPair(project);

        var compared = pair.Compare();

        var added = compared.Except(pair.Methods).ToDictionary(result => result.Method);
        string[] expected = ["wilson-chui", "wilson-lamb", "ashrae-1997", "wilson-capped", "gaussian", "handbook"];
        Assert.Equal(expected, added.Keys);
        Assert.DoesNotContain(added.Values, result => result.IsInBasis);
        Assert.Equal(Math.Sqrt(10 * 0.142 / (0.11 * 2)), added["wilson-capped"].Required.Value.Metres, 0.001);
    }

    [Theory]
    [InlineData("outlet: downblast, height: 5, dilution: 3000", "at: [21, 20], height: 2.5", "", "")]
    [InlineData(
        "outlet: vertical, height: 4.5, dilution: 300",
        "at: [23, 22], height: 1, size: [4 m, 2 m], facing: west",
        "",
        ""
    )]
    [InlineData(
        "outlet: vertical, height: 4.5, dilution: 60",
        "at: [26, 20], height: 1",
        "- {id: S, kind: screen, rect: [15, 15, 30, 25], holes: [[15.1, 15.1, 29.9, 24.9]], top: 16}",
        ""
    )]
    [InlineData(
        "outlet: vertical, height: 6, dilution: 300",
        OnRoof,
        "",
        "overrides: [{exhaust: E, intake: I, stack_height: -2, reason: Surveyed}]"
    )]
    public void A_thin_plume_cannot_pass_over_an_intake_near_the_stack_inside_its_screen_or_above_it(
        string exhaust,
        string intake,
        string otherBlock,
        string overrides
    )
    {
        var project = $$"""
            {{SiHeader}}
            {{Suburb}}
            blocks:
              - {{Roof}}
              {{otherBlock}}
            exhausts:
              - {id: E, {{LabFan}}, {{exhaust}}}
            intakes:
              - {id: I, {{intake}}}
            {{overrides}}
            """;

        var pair = CheckPair(project);

        Assert.Equal(Verdict.Fail, pair.Verdict);
    }

    [Theory]
    [InlineData(RoofInStrips)]
    [InlineData(RoofAsRingAndCore)]
    public void A_building_drawn_in_pieces_has_the_same_recirculation(string blocks)
    {
        var project = $$"""
            {{SiHeader}}
            {{Suburb}}
            blocks:
            {{blocks}}
            exhausts:
              - {id: E, {{LabStack}}, dilution: 100}
            intakes:
              - {id: I, {{OnRoof}}}
            """;

        var pair = CheckPair(project);

        Assert.Equal(809.1, DilutionOf(pair), 0.1);
        Assert.Equal(396.4, CautiousDilutionOf(pair), 0.1);
    }

    [Fact]
    public void A_canopy_beneath_a_wall_intake_adds_no_credit()
    {
        static string Project(string canopy) =>
            $$"""
                {{SiHeader}}
                {{Suburb}}
                blocks:
                  - {id: Main, rect: [0, 0, 40, 40], top: 24}
                  {{canopy}}
                exhausts:
                  - {id: E, {{LabFan}}, outlet: vertical, height: 2, dilution: 25}
                intakes:
                  - {id: I, at: [40, 20, 18]}
                """;

        var withCanopy = CheckPair(Project("- {id: C, rect: [40, 18, 41, 22], base: 15.8, top: 16}"));
        var withoutCanopy = CheckPair(Project(""));

        Assert.True(DilutionOf(withCanopy) <= DilutionOf(withoutCanopy));
    }

    private static double DilutionOf(PairResult pair) => pair.By(MethodNames.Handbook).Dilution.Value;

    private static double CautiousDilutionOf(PairResult pair) =>
        HandbookCheck.Of(pair.Pair, RoofZones.AllOverTheRoof).Worst().Dilution;
}
