using Standoff.Checks;
using Standoff.Sites;
using static Standoff.Tests.Support.Projects;

namespace Standoff.Tests.Checks;

public class DesignReviewTests
{
    private const string Fan = "source: class3, flow: 1 m3/s";
    private const string Good = $"{Fan}, outlet: vertical, diameter: 0.25 m, at: [30, 20], height: 9";
    private const string Far = "at: [50, 20], height: 1";
    private const string Panels = """
        , {id: S, kind: screen, rect: [25, 15, 55, 15.1], top: 20}, {id: N, kind: screen, rect: [25, 25, 55, 25.1], top: 20},
          {id: W, kind: screen, rect: [25, 15, 25.1, 25], top: 20}, {id: E, kind: screen, rect: [55, 15, 55.1, 25], top: 20}
        """;

    [Theory]
    [InlineData("", Good, Far)]
    [InlineData("", $"{Fan}, outlet: capped, diameter: 0.25 m, at: [30, 20], height: 9", Far, AdviceKind.CappedExhaust)]
    [InlineData("", $"{Fan}, outlet: vertical, diameter: 0.34 m, at: [30, 20], height: 9", Far, AdviceKind.Downwash)]
    [InlineData("", $"{Good}, min_flow: 0.3 m3/s", Far, AdviceKind.Downwash, AdviceKind.RainEntry)]
    [InlineData(
        "",
        $"{Fan}, outlet: vertical, diameter: 0.25 m, at: [30, 20], height: 3",
        Far,
        AdviceKind.InRoofCavity
    )]
    [InlineData(", {id: S, kind: screen, rect: [25, 15, 55, 25], top: 20}", Good, Far, AdviceKind.SharedScreen)]
    [InlineData(Panels, Good, Far, AdviceKind.SharedScreen)]
    [InlineData(Panels, Good, "at: [58, 20], height: 1")]
    [InlineData("", Good, "at: [40, 20], height: 10", AdviceKind.IntakeAboveExhaust)]
    [InlineData("", Good, "at: [32, 20], height: 9", AdviceKind.TooClose)]
    [InlineData(", {id: Tower, rect: [0, 0, 15, 40], top: 30}", Good, Far, AdviceKind.BesideTallerBlock)]
    [InlineData("", Good, "at: [60, 20, 1]", AdviceKind.IntakeNearGrade)]
    [InlineData("", Good, "at: [60, 1, 5]", AdviceKind.IntakeNearCorner)]
    [InlineData(
        "",
        "source: class1, flow: 1 m3/s, outlet: horizontal, diameter: 0.5 m, at: [20, 0, 3], fan_pressure: 20 Pa",
        "at: [30, 0, 2.5]",
        AdviceKind.BothLowOnWall,
        AdviceKind.WindPressure
    )]
    [InlineData(
        "",
        "source: class1, flow: 1 m3/s, outlet: horizontal, diameter: 0.5 m, at: [20, 0, 8], fan_pressure: 1 in wg",
        "at: [30, 0, 2.5]"
    )]
    public void Gives_just_the_advice_that_applies(
        string blocks,
        string exhaust,
        string intake,
        params AdviceKind[] expected
    ) =>
        Assert.Equal(
            expected,
            Check(Text(Roof + blocks, exhaust, intake, "terrain: suburban")).Advice.Select(advice => advice.Kind)
        );

    [Fact]
    public void Advice_changes_no_verdict_and_can_be_set_aside_with_a_reason()
    {
        var assessment = Check(
            Text(
                Roof,
                Good,
                "at: [60, 1, 1]",
                "terrain: suburban\nsilence: [{advice: intake-near-grade, item: I, reason: Prefiltered}]"
            )
        );
        Assert.Equal(Verdict.Pass, assessment.Verdict);
        Assert.Equal(["Prefiltered", null], assessment.Advice.Select(advice => advice.Cases.Single().SilencedBecause));
        Assert.Contains(
            "needs a reason",
            Errors(Text(Roof, Good, Far, "silence: [{advice: downwash}]")).Single().Message
        );
    }
}
