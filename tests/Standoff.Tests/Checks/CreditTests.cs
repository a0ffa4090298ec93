using Standoff.Sites;
using static Standoff.Tests.Support.Projects;

namespace Standoff.Tests.Checks;

/// <summary>
/// Each credit that the geometry can give, earned and refused. Expected values are calculated by hand.
/// </summary>
public class CreditTests
{
    private const string Stack = $"{Toilet}, at: [20, 20], height: 0.3";
    private const string Louver = "source: class1, outlet: horizontal, flow: 2 m3/s, diameter: 1.2 m";

    [Fact]
    public void With_a_clear_view_the_stack_height_is_over_the_intakes_top()
    {
        var project = $$"""
            {{FlatRoof}}
            exhausts:
              - {id: E, {{Toilet}}, at: [20, 20], height: 1.81}
            intakes:
              - {id: I, at: [30, 20], height: 1, size: [1 m, 1 m], facing: west}
            """;

        var pair = CheckPair(project);

        Assert.Equal(LineOfSight.Clear, pair.LineOfSight);
        Assert.False(pair.IsHidden);
        Assert.Equal(0.31, pair.StackHeight.Value.Metres, 1e-9);
        Assert.Equal(3.109, pair.Needs(), 0.0005);
    }

    [Theory]
    [InlineData(0, 0.3, 1.853)]
    [InlineData(0.2, 0.1, 2.471)]
    [InlineData(1, 0, 2.537)]
    public void A_wall_intake_below_the_roof_is_hidden_and_the_height_is_over_the_roof_or_parapet(
        double parapet,
        double height,
        double required
    )
    {
        var project = $$"""
            {{SiHeader}}
            blocks:
              - {id: Main, rect: [0, 0, 60, 40], top: 10, parapet: {{parapet}}}
            exhausts:
              - {id: E, {{Toilet}}, at: [0.5, 20], height: 0.3}
            intakes:
              - {id: I, at: [0, 20, 5]}
            """;

        var pair = CheckPair(project);

        Assert.True(pair.IsHidden);
        Assert.Equal(height, pair.StackHeight.Value.Metres, 1e-9);
        Assert.Equal(required, pair.Needs(), 0.001);
    }

    [Theory]
    [InlineData("rect: [29.9, 15, 33, 25], top: 14.7", true, "significant obstacle")]
    [InlineData("rect: [29.9, 15, 33, 25], top: 14.7, kind: equipment", true, "significant obstacle")]
    [InlineData("rect: [30.1, 15, 33, 25], top: 14.7", false, "from the outlet")]
    [InlineData("rect: [25, 15, 28, 25], top: 14.5", false, "shows 45 m²")]
    [InlineData("rect: [25, 17.7, 28, 22.3], top: 30", false, "4.6 m wide")]
    [InlineData("rect: [25, 19.9, 28, 32], top: 16", false, "passes beside it")]
    [InlineData("rect: [25, 0, 28, 40], top: 11.85", false, "rises more than 1.9 m")]
    [InlineData("rect: [25, 0, 28, 40], top: 20, kind: screen", false, "no solid block")]
    [InlineData("rect: [25, 0, 28, 40], base: 10.35, top: 20", false, "pass under")]
    [InlineData(
        "footprint: [[25, 19], [50, 19], [50, 0], [55, 0], [55, 40], [50, 40], [50, 21], [25, 21]], "
            + "holes: [[36, 19.5, 44, 20.5]], top: 20",
        false,
        "2 m wide"
    )]
    public void Only_a_significant_obstacle_hides_an_intake_on_the_same_roof(
        string obstacle,
        bool isHidden,
        string reason
    )
    {
        var project = $$"""
            {{SiHeader}}
            blocks:
              - {{Roof}}
              - {id: O, {{obstacle}}}
            exhausts:
              - {id: E, {{Stack}}}
            intakes:
              - {id: I, at: [40, 20], height: 1}
            """;

        var pair = CheckPair(project);

        Assert.Equal(isHidden, pair.IsHidden);
        var explanation = pair.Reasons.Single(note => note.Code == "hidden");
        Assert.Contains(reason, explanation.Text());
    }

    [Fact]
    public void An_outlet_below_an_obstacle_earns_nothing_for_being_below_it()
    {
        var project = $$"""
            {{SiHeader}}
            blocks:
              - {{Roof}}
              - {id: O, rect: [25, 19, 26, 21], top: 13}
            exhausts:
              - {id: E, {{Stack}}}
            intakes:
              - {id: I, at: [30, 20], height: 1}
            """;

        var pair = CheckPair(project);

        Assert.Equal(0, pair.StackHeight.Value.Metres);
        Assert.Equal(3.588, pair.Needs(), 0.001);
    }

    [Fact]
    public void An_intake_partly_in_view_is_not_hidden()
    {
        var project = $$"""
            {{SiHeader}}
            blocks:
              - {{Roof}}
              - {id: O, rect: [25, 0, 28, 20.5], top: 20}
            exhausts:
              - {id: E, {{Stack}}}
            intakes:
              - {id: I, at: [40, 20], height: 2, size: [6 m, 1 m], facing: west}
            """;

        var pair = CheckPair(project);

        Assert.Equal(LineOfSight.Partial, pair.LineOfSight);
        Assert.False(pair.IsHidden);
    }

    [Theory]
    [InlineData("at: [0, 2, 3]")]
    [InlineData("at: [2, 2], height: 1")]
    public void A_wall_outlet_gets_no_credit_round_its_own_buildings_corner_or_eave(string intake)
    {
        var project = $$"""
            {{FlatRoof}}
            exhausts:
              - {id: E, {{Toilet}}, at: [2, 0, 3]}
            intakes:
              - {id: I, {{intake}}}
            """;

        var pair = CheckPair(project);

        Assert.Equal(LineOfSight.Blocked, pair.LineOfSight);
        Assert.False(pair.IsHidden);
    }

    [Fact]
    public void The_walls_of_a_penthouse_give_no_credit_to_each_other()
    {
        var project = $$"""
            {{SiHeader}}
            blocks:
              - {{Roof}}
              - {id: P, rect: [20, 10, 40, 30], top: 18}
            exhausts:
              - {id: E, {{Toilet}}, at: [22, 10, 12]}
            intakes:
              - {id: I, at: [20, 14, 12]}
            """;

        var pair = CheckPair(project);

        Assert.False(pair.IsHidden);
    }

    [Fact]
    public void The_top_of_a_unit_is_not_a_roof()
    {
        var project = $$"""
            {{SiHeader}}
            blocks:
              - {{Roof}}
              - {id: U, kind: equipment, rect: [18, 18, 22, 22], top: 12}
            exhausts:
              - {id: E, {{Stack}}}
            intakes:
              - {id: I, at: [22, 20, 11]}
            """;

        var pair = CheckPair(project);

        Assert.False(pair.IsHidden);
    }

    [Fact]
    public void A_screen_does_not_lengthen_the_string()
    {
        var project = $$"""
            {{SiHeader}}
            blocks:
              - {{Roof}}
              - {id: S, kind: screen, rect: [21, 0, 21.1, 40], top: 14}
            exhausts:
              - {id: E, {{Stack}}}
            intakes:
              - {id: I, at: [22.075, 20], height: 0.3}
            """;

        var pair = CheckPair(project);

        Assert.Equal(2, pair.StringLength.Metres, 1e-6);
        Assert.Contains("through-screen", pair.Notes.Codes());
    }

    [Theory]
    [InlineData("facing: 270", "at: [30, 20, 12]", true)]
    [InlineData("facing: 314", "at: [30, 20, 12]", true)]
    [InlineData("facing: 316", "at: [30, 20, 12]", false)]
    [InlineData("facing: 90", "at: [30, 20, 12]", false)]
    [InlineData("facing: 310", "at: [30, 20, 12], size: [4 m, 1 m], facing: west", false)]
    [InlineData("facing: 270", "at: [20, 20, 16]", false)]
    [InlineData("powered: true", "at: [30, 20, 12]", false)]
    public void Pointed_away_means_within_45_degrees_for_all_of_the_intake(string facing, string intake, bool expected)
    {
        var project = $$"""
            {{FlatRoof}}
            exhausts:
              - {id: E, {{Louver}}, {{facing}}, at: [20, 20, 12]}
            intakes:
              - {id: I, {{intake}}}
            """;

        var pair = CheckPair(project);

        Assert.Equal(expected, pair.IsPointedAway);
    }

    [Fact]
    public void A_jet_that_runs_into_a_wall_is_not_pointed_away()
    {
        var project = $$"""
            {{SiHeader}}
            blocks:
              - {{Roof}}
              - {id: W, rect: [17, 10, 19, 30], top: 15}
            exhausts:
              - {id: E, {{Louver}}, facing: west, at: [20, 20, 12]}
            intakes:
              - {id: I, at: [30, 20, 12]}
            """;

        var pair = CheckPair(project);

        Assert.False(pair.IsPointedAway);
    }

    [Fact]
    public void A_louver_counts_by_its_free_area()
    {
        var project = $$"""
            {{FlatRoof}}
            exhausts:
              - {id: E, source: class1, outlet: horizontal, facing: west, at: [20, 20, 12],
                 flow: 2 m3/s, size: [2 m, 1 m], open_fraction: 50%}
            intakes:
              - {id: I, at: [30, 20, 12]}
            """;

        var pair = CheckPair(project);

        var diameterOfFreeArea = Math.Sqrt(4 / Math.PI);
        Assert.Equal(Math.Sqrt(13.6 * 5 / 1.7) - 1.75 * diameterOfFreeArea, pair.Needs(), 1e-9);
    }

    [Fact]
    public void A_wall_intake_in_view_still_measures_the_height_from_the_roof_above_it()
    {
        var project = $$"""
            {{SiHeader}}
            blocks:
              - {id: Main, rect: [0, 0, 60, 40], holes: [[20, 10, 32, 30]], top: 10}
            exhausts:
              - {id: E, {{Toilet}}, at: [19.5, 20], height: 0.5}
            intakes:
              - {id: I, at: [32, 20, 2]}
            """;

        var pair = CheckPair(project);

        Assert.Equal(LineOfSight.Clear, pair.LineOfSight);
        Assert.Equal(0.5, pair.StackHeight.Value.Metres);
    }

    [Fact]
    public void A_penthouse_counts_toward_the_height_even_if_the_line_passes_beneath_it()
    {
        var project = $$"""
            {{SiHeader}}
            blocks:
              - {{Roof}}
              - {id: P, rect: [0, 10, 2, 30], base: 10, top: 13}
            exhausts:
              - {id: E, {{Toilet}}, at: [5, 20], height: 2}
            intakes:
              - {id: I, at: [0, 20, 5]}
            """;

        var pair = CheckPair(project);

        Assert.Equal(0, pair.StackHeight.Value.Metres);
    }
}
