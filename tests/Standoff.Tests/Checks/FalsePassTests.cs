using Standoff.Checks;
using Standoff.Methods;
using Standoff.Remedies;
using static Standoff.Tests.Support.Projects;

namespace Standoff.Tests.Checks;

/// <summary>Attempts to obtain a credit that is not deserved.</summary>
public class FalsePassTests
{
    private const string Kitchen =
        "source: kitchen-grease, outlet: upblast, flow: 945 L/s, diameter: 0.71 m, at: [19, 10], height: 1";
    private const string Capped = "source: class3, outlet: capped, flow: 300 L/s, diameter: 0.3 m";

    // With a plain neighbour as tall as the kitchen's roof, Row 5 gives hs = 1 m, and the pair needs 43.9 m against 13 m.
    [Theory]
    [InlineData("{id: B, rect: [30, 0, 50, 20], top: 10}", 30)]
    [InlineData("{id: B, rect: [30, 0, 50, 20], top: 11.1}", 30)]
    [InlineData(
        "{id: B, rect: [30, 0, 50, 20], top: 10}, {id: Canopy, rect: [28, 8, 30, 12], base: 3.6, top: 3.8}",
        30
    )]
    [InlineData("{id: B1, rect: [30, 0, 50, 20], top: 4}, {id: B2, rect: [30, 0, 50, 20], base: 4, top: 10}", 30)]
    [InlineData("{id: B, rect: [30, 0, 50, 20], top: 10}", 29.6)]
    public void Height_above_a_wall_intake_is_not_won_by_how_the_wall_is_drawn(string neighbour, double x) =>
        Assert.NotEqual(
            Verdict.Pass,
            Pair(
                $"{{id: A, rect: [0, 0, 20, 20], top: 10}}, {neighbour}",
                Kitchen,
                FormattableString.Invariant($"at: [{x}, 10, 3], size: [1 m, 1 m], facing: west")
            ).Verdict
        );

    [Fact]
    public void A_pass_that_rests_on_an_intake_having_no_size_says_so()
    {
        Assert.Contains(
            "point-intake",
            Pair(Roof, $"{Capped}, at: [10, 10], height: 3.5", "at: [16.5, 10], height: 1.5").Notes.Codes()
        );
        Assert.Equal(
            Verdict.Fail,
            Pair(
                Roof,
                $"{Capped}, at: [10, 10], height: 3.5",
                "at: [16.5, 10], height: 1.5, size: [2 m, 2 m], facing: west"
            ).Verdict
        );
    }

    [Theory]
    [InlineData("east", Verdict.Review)]
    [InlineData("north", Verdict.Pass)]
    public void Heat_does_not_lift_a_jet_that_is_blown_at_the_intake(string facing, Verdict verdict) =>
        Assert.Equal(
            verdict,
            Pair(
                Roof,
                $"source: boiler, nox_ppm: 9, outlet: horizontal, facing: {facing}, flow: 600 L/s, diameter: 0.3 m, temperature: 150 C, at: [10, 10], height: 1.5",
                "at: [16, 10], height: 1, size: [1 m, 1 m], facing: west"
            ).Verdict
        );

    [Fact]
    public void A_winter_ambient_does_not_make_room_air_a_hot_gas()
    {
        const string Fan =
            "source: class3, outlet: vertical, flow: 1000 L/s, diameter: 0.5 m, temperature: 22 C, at: [10, 10], height: 1";
        Assert.Equal(
            Pair(Roof, Fan, "at: [11.2, 10], height: 1").Needs(MethodNames.Standard621Appendix),
            Pair(Roof, Fan, "at: [11.2, 10], height: 1", "ambient: -10 C").Needs(MethodNames.Standard621Appendix)
        );
    }

    [Theory]
    [InlineData(", equipment: U", "")]
    [InlineData("", "basis: [handbook]")]
    [InlineData("", "basis: [handbook, rp1635]")]
    public void A_lowered_target_is_noted_whichever_method_judges_it(string unit, string basis) =>
        Assert.Single(
            Pair(Roof, $"{Capped}, dilution: 2, at: [10, 10], height: 2{unit}", $"at: [16, 10], height: 1{unit}", basis)
                .Notes.Codes(),
            "target-lowered"
        );

    [Theory]
    [InlineData(
        "locked: [height, outlet]",
        "at: [5, 3], height: 1, locked: true",
        "{id: J, at: [20, 3], height: 1}",
        "E",
        "J"
    )]
    [InlineData("locked: true", "at: [11, 3], height: 1", "{id: J, at: [39, 3], height: 1}", "F", "I")]
    public void A_remedy_does_not_move_anything_up_to_a_pair_that_is_excluded(
        string locks,
        string intake,
        string other,
        string source,
        string target
    )
    {
        var site = Check(
            $$"""
            standoff: 1
            units: si
            blocks: [{id: A, rect: [0, 0, 40, 6], top: 10}]
            exhausts: [{id: E, {{Capped}}, at: [8, 3], height: 1, {{locks}}}{{(
                source == "F" ? $", {{id: F, {Capped}, at: [24, 3], height: 1}}" : ""
            )}}]
            intakes: [{id: I, {{intake}}}, {{other}}]
            overrides: [{exhaust: {{source}}, intake: {{target}}, exclude: true, reason: Far apart}]
            """
        );
        var after = Assessment.Of(Fixes.Of(site).Apply().Result.Site with { Overrides = [] });
        Assert.Equal(Verdict.Pass, after.Pairs.Single(pair => (pair.Exhaust, pair.Intake) == (source, target)).Verdict);
    }
}
