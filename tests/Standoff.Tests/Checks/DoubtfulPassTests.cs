using Standoff.Checks;
using static Standoff.Tests.Support.Projects;

namespace Standoff.Tests.Checks;

/// <summary>Pairs that meet the equations only on a doubtful credit, and so are for review.</summary>
public class DoubtfulPassTests
{
    private const string Stack = $"{Toilet}, at: [20, 20], height: 0.3";

    [Theory]
    [InlineData("at: [22, 20], height: 1, size: [1 m, 1.6 m], facing: west", Verdict.Review, "level-with-intake")]
    [InlineData("at: [22, 20], height: 1.35, size: [1 m, 2 m], facing: west", Verdict.Review, "intake-above-outlet")]
    [InlineData("at: [22, 20], height: 1.5", Verdict.Review, "intake-above-outlet")]
    public void An_intake_level_with_or_above_the_outlet_cannot_pass_on_the_credit_for_its_top(
        string intake,
        Verdict verdict,
        string code
    )
    {
        var project = $$"""
            {{FlatRoof}}
            exhausts:
              - {id: E, {{Stack}}}
            intakes:
              - {id: I, {{intake}}}
            basis: [rp1635]
            """;

        var pair = CheckPair(project);

        Assert.Equal(0, pair.Needs());
        Assert.Equal(verdict, pair.Verdict);
        Assert.Contains(code, pair.Notes.Codes());
    }

    [Fact]
    public void A_plumbing_vent_cannot_pass_on_the_jet_of_an_assumed_flow()
    {
        var project = $$"""
            {{FlatRoof}}
            exhausts:
              - {id: E, source: plumbing-vent, outlet: vertical, diameter: 75 mm, at: [20, 20], height: 0.5}
            intakes:
              - {id: I, at: [21, 20], height: 0.5}
            basis: [rp1635]
            """;

        var pair = CheckPair(project);

        Assert.Equal(Verdict.Review, pair.Verdict);
        Assert.Contains("assumed-jet", pair.Notes.Codes());
    }

    [Fact]
    public void Room_air_cannot_pass_as_heated_by_setting_a_winter_ambient()
    {
        var project = $$"""
            {{FlatRoof}}
            exhausts:
              - {id: E, {{Stack}}, temperature: 21 C}
            intakes:
              - {id: I, at: [22, 20], height: 0.3}
            basis: [rp1635]
            ambient: -15 C
            """;

        var pair = CheckPair(project);

        Assert.Equal(Verdict.Review, pair.Verdict);
    }

    [Fact]
    public void Openings_that_touch_do_not_pass()
    {
        var project = $$"""
            {{FlatRoof}}
            exhausts:
              - {id: E, source: class1, outlet: vertical, flow: 236 L/s, diameter: 150 mm, at: [20, 20], height: 1}
            intakes:
              - {id: I, at: [20, 20], height: 1}
            """;

        var pair = CheckPair(project);

        Assert.Equal(Verdict.Review, pair.Verdict);
    }

    [Fact]
    public void A_tall_louver_beside_an_intake_cannot_pass_on_the_height_of_its_centre()
    {
        var project = $$"""
            {{FlatRoof}}
            exhausts:
              - {id: E, source: class1, outlet: horizontal, flow: 2 m3/s, size: [1 m, 3.6 m], at: [20, 0, 6]}
            intakes:
              - {id: I, at: [20.6, 0, 4.3]}
            """;

        var pair = CheckPair(project);

        Assert.Equal(Verdict.Review, pair.Verdict);
    }

    [Fact]
    public void A_flue_with_no_temperature_cannot_pass_beneath_a_window_that_hot_gas_would_reach()
    {
        var project = $$"""
            {{SiHeader}}
            exhausts:
              - {id: E, source: boiler, nox_ppm: 40, outlet: capped, flow: 600 L/s, diameter: 406 mm, at: [0, 0, 5]}
            intakes:
              - {id: I, at: [3, 0, 10]}
            """;

        var pair = CheckPair(project);

        Assert.Equal(0, pair.Needs());
        Assert.Equal(Verdict.Review, pair.Verdict);
        Assert.Contains("intake-above-outlet", pair.Notes.Codes());
    }

    [Fact]
    public void A_jet_under_a_canopy_cannot_pass_on_its_rise()
    {
        var project = $$"""
            {{SiHeader}}
            blocks:
              - {id: Slab, rect: [-5, -5, 20, 5], base: 3.3, top: 3.6}
            exhausts:
              - {id: E, source: kitchen-grease, outlet: vertical, flow: 945 L/s, diameter: 300 mm, at: [0, 0, 3]}
            intakes:
              - {id: I, at: [11.2, 0, 0.4]}
            """;

        var pair = CheckPair(project);

        Assert.Equal(Verdict.Review, pair.Verdict);
        Assert.Contains("under-cover", pair.Notes.Codes());
    }
}
