using Standoff.Checks;
using Standoff.Methods;
using Standoff.Remedies;
using static Standoff.Tests.Support.Projects;

namespace Standoff.Tests.Checks;

/// <summary>Attempts to obtain a credit that is not deserved.</summary>
public class FalsePassTests
{
    private const string Capped = "source: class3, outlet: capped, flow: 300 L/s, diameter: 0.3 m";

    private const string PlainNeighbour = """
          - {id: B, rect: [30, 0, 50, 20], top: 10}
        """;

    private const string TallerNeighbour = """
          - {id: B, rect: [30, 0, 50, 20], top: 11.1}
        """;

    private const string NeighbourWithCanopy = """
          - {id: B, rect: [30, 0, 50, 20], top: 10}
          - {id: Canopy, rect: [28, 8, 30, 12], base: 3.6, top: 3.8}
        """;

    private const string NeighbourInStoreys = """
          - {id: B1, rect: [30, 0, 50, 20], top: 4}
          - {id: B2, rect: [30, 0, 50, 20], base: 4, top: 10}
        """;

    private const string OnlyTheExhaustCanMove = $$"""
        exhausts:
          - {id: E, {{Capped}}, at: [8, 3], height: 1, locked: [height, outlet]}
        intakes:
          - {id: I, at: [5, 3], height: 1, locked: true}
          - {id: J, at: [20, 3], height: 1}
        """;

    private const string OnlyTheIntakeCanMove = $$"""
        exhausts:
          - {id: E, {{Capped}}, at: [8, 3], height: 1, locked: true}
          - {id: F, {{Capped}}, at: [24, 3], height: 1}
        intakes:
          - {id: I, at: [11, 3], height: 1}
          - {id: J, at: [39, 3], height: 1}
        """;

    // With a plain neighbour as tall as the kitchen's roof, Row 5 gives hs = 1 m, and the pair needs 43.9 m against
    // 13 m.
    [Theory]
    [InlineData(PlainNeighbour, 30)]
    [InlineData(TallerNeighbour, 30)]
    [InlineData(NeighbourWithCanopy, 30)]
    [InlineData(NeighbourInStoreys, 30)]
    [InlineData(PlainNeighbour, 29.6)]
    public void Height_above_a_wall_intake_is_not_won_by_how_the_wall_is_drawn(string neighbour, double intakeX)
    {
        FormattableString project = $$"""
            {{SiHeader}}
            blocks:
              - {id: A, rect: [0, 0, 20, 20], top: 10}
            {{neighbour}}
            exhausts:
              - {id: E, source: kitchen-grease, outlet: upblast, flow: 945 L/s, diameter: 0.71 m,
                 at: [19, 10], height: 1}
            intakes:
              - {id: I, at: [{{intakeX}}, 10, 3], size: [1 m, 1 m], facing: west}
            """;

        var pair = CheckPair(FormattableString.Invariant(project));

        Assert.NotEqual(Verdict.Pass, pair.Verdict);
    }

    [Fact]
    public void A_pass_that_rests_on_an_intake_having_no_size_says_so()
    {
        static string Project(string intake) =>
            $$"""
                {{FlatRoof}}
                exhausts:
                  - {id: E, {{Capped}}, at: [10, 10], height: 3.5}
                intakes:
                  - {id: I, {{intake}}}
                """;

        var withoutSize = CheckPair(Project("at: [16.5, 10], height: 1.5"));
        var withSize = CheckPair(Project("at: [16.5, 10], height: 1.5, size: [2 m, 2 m], facing: west"));

        Assert.Contains("point-intake", withoutSize.Notes.Codes());
        Assert.Equal(Verdict.Fail, withSize.Verdict);
    }

    [Theory]
    [InlineData("east", Verdict.Review)]
    [InlineData("north", Verdict.Pass)]
    public void Heat_does_not_lift_a_jet_that_is_blown_at_the_intake(string facing, Verdict verdict)
    {
        var project = $$"""
            {{FlatRoof}}
            exhausts:
              - {id: E, source: boiler, nox_ppm: 9, flow: 600 L/s, diameter: 0.3 m, temperature: 150 C,
                 outlet: horizontal, facing: {{facing}}, at: [10, 10], height: 1.5}
            intakes:
              - {id: I, at: [16, 10], height: 1, size: [1 m, 1 m], facing: west}
            """;

        var pair = CheckPair(project);

        Assert.Equal(verdict, pair.Verdict);
    }

    [Fact]
    public void A_winter_ambient_does_not_make_room_air_a_hot_gas()
    {
        var project = $$"""
            {{FlatRoof}}
            exhausts:
              - {id: E, source: class3, outlet: vertical, flow: 1000 L/s, diameter: 0.5 m, temperature: 22 C,
                 at: [10, 10], height: 1}
            intakes:
              - {id: I, at: [11.2, 10], height: 1}
            """;

        var usual = CheckPair(project);
        var inWinter = CheckPair($"{project}\nambient: -10 C");

        Assert.Equal(usual.Needs(MethodNames.Standard621Appendix), inWinter.Needs(MethodNames.Standard621Appendix));
    }

    [Theory]
    [InlineData(", equipment: U", "")]
    [InlineData("", "basis: [handbook]")]
    [InlineData("", "basis: [handbook, rp1635]")]
    public void A_lowered_target_is_noted_whichever_method_judges_it(string equipment, string basis)
    {
        var project = $$"""
            {{FlatRoof}}
            exhausts:
              - {id: E, {{Capped}}, dilution: 2, at: [10, 10], height: 2{{equipment}}}
            intakes:
              - {id: I, at: [16, 10], height: 1{{equipment}}}
            {{basis}}
            """;

        var pair = CheckPair(project);

        Assert.Single(pair.Notes.Codes(), "target-lowered");
    }

    [Theory]
    [InlineData(OnlyTheExhaustCanMove, "E", "J")]
    [InlineData(OnlyTheIntakeCanMove, "F", "I")]
    public void A_remedy_does_not_move_anything_up_to_a_pair_that_is_excluded(
        string openings,
        string exhaust,
        string intake
    )
    {
        var project = $$"""
            {{SiHeader}}
            blocks:
              - {id: A, rect: [0, 0, 40, 6], top: 10}
            {{openings}}
            overrides:
              - {exhaust: {{exhaust}}, intake: {{intake}}, exclude: true, reason: Far apart}
            """;

        var fixedSite = Fixes.Of(Check(project)).Apply().Result.Site;

        var withoutExclusion = Assessment.Of(fixedSite with { Overrides = [] });
        var excludedPair = withoutExclusion.Pairs.Single(pair => pair.Exhaust == exhaust && pair.Intake == intake);
        Assert.Equal(Verdict.Pass, excludedPair.Verdict);
    }
}
