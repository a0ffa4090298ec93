using Standoff.Checks;
using Standoff.Sites;
using static Standoff.Tests.Support.Projects;

namespace Standoff.Tests.Checks;

public class DesignReviewTests
{
    private const string Fan = "source: class3, flow: 1 m3/s";
    private const string GoodStack = $"{Fan}, outlet: vertical, diameter: 0.25 m, at: [30, 20], height: 9";
    private const string CappedStack = $"{Fan}, outlet: capped, diameter: 0.25 m, at: [30, 20], height: 9";
    private const string SlowStack = $"{Fan}, outlet: vertical, diameter: 0.34 m, at: [30, 20], height: 9";
    private const string ShortStack = $"{Fan}, outlet: vertical, diameter: 0.25 m, at: [30, 20], height: 3";
    private const string Louver = "source: class1, flow: 1 m3/s, outlet: horizontal, diameter: 0.5 m";
    private const string FarIntake = "at: [50, 20], height: 1";

    private const string Tower = """
          - {id: Tower, rect: [0, 0, 15, 40], top: 30}
        """;

    private const string Screen = """
          - {id: S, kind: screen, rect: [25, 15, 55, 25], top: 20}
        """;

    private const string ScreenPanels = """
          - {id: S, kind: screen, rect: [25, 15, 55, 15.1], top: 20}
          - {id: N, kind: screen, rect: [25, 25, 55, 25.1], top: 20}
          - {id: W, kind: screen, rect: [25, 15, 25.1, 25], top: 20}
          - {id: E, kind: screen, rect: [55, 15, 55.1, 25], top: 20}
        """;

    [Theory]
    [InlineData("", GoodStack, FarIntake)]
    [InlineData("", CappedStack, FarIntake, AdviceKind.CappedExhaust)]
    [InlineData("", SlowStack, FarIntake, AdviceKind.Downwash)]
    [InlineData("", $"{GoodStack}, min_flow: 0.3 m3/s", FarIntake, AdviceKind.Downwash, AdviceKind.RainEntry)]
    [InlineData("", ShortStack, FarIntake, AdviceKind.InRoofCavity)]
    [InlineData(Screen, GoodStack, FarIntake, AdviceKind.SharedScreen)]
    [InlineData(ScreenPanels, GoodStack, FarIntake, AdviceKind.SharedScreen)]
    [InlineData(ScreenPanels, GoodStack, "at: [58, 20], height: 1")]
    [InlineData("", GoodStack, "at: [40, 20], height: 10", AdviceKind.IntakeAboveExhaust)]
    [InlineData("", GoodStack, "at: [32, 20], height: 9", AdviceKind.TooClose)]
    [InlineData(Tower, GoodStack, FarIntake, AdviceKind.BesideTallerBlock)]
    [InlineData("", GoodStack, "at: [60, 20, 1]", AdviceKind.IntakeNearGrade)]
    [InlineData("", GoodStack, "at: [60, 1, 5]", AdviceKind.IntakeNearCorner)]
    [InlineData(
        "",
        $"{Louver}, at: [20, 0, 3], fan_pressure: 20 Pa",
        "at: [30, 0, 2.5]",
        AdviceKind.BothLowOnWall,
        AdviceKind.WindPressure
    )]
    [InlineData("", $"{Louver}, at: [20, 0, 8], fan_pressure: 1 in wg", "at: [30, 0, 2.5]")]
    public void Gives_just_the_advice_that_applies(
        string otherBlocks,
        string exhaust,
        string intake,
        params AdviceKind[] expected
    )
    {
        var project = $$"""
            {{SiHeader}}
            terrain: suburban
            blocks:
              - {{Roof}}
            {{otherBlocks}}
            exhausts:
              - {id: E, {{exhaust}}}
            intakes:
              - {id: I, {{intake}}}
            """;

        var assessment = Check(project);

        Assert.Equal(expected, assessment.Advice.Select(advice => advice.Kind));
    }

    [Fact]
    public void Advice_changes_no_verdict_and_can_be_set_aside_with_a_reason()
    {
        var project = $$"""
            {{FlatRoof}}
            terrain: suburban
            exhausts:
              - {id: E, {{GoodStack}}}
            intakes:
              - {id: I, at: [60, 1, 1]}
            silence:
              - {advice: intake-near-grade, item: I, reason: Prefiltered}
            """;

        var assessment = Check(project);

        Assert.Equal(Verdict.Pass, assessment.Verdict);
        var reasons = assessment.Advice.Select(advice => advice.Cases.Single().SilencedBecause);
        Assert.Equal(["Prefiltered", null], reasons);
    }

    [Fact]
    public void Advice_cannot_be_set_aside_without_a_reason()
    {
        var project = $$"""
            {{FlatRoof}}
            exhausts:
              - {id: E, {{GoodStack}}}
            intakes:
              - {id: I, {{FarIntake}}}
            silence:
              - {advice: downwash}
            """;

        var errors = Errors(project);

        Assert.Contains("needs a reason", errors.Single().Message);
    }
}
