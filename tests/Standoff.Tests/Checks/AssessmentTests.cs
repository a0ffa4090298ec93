using Standoff.Checks;
using Standoff.Formats.Project;
using Standoff.Methods;
using Standoff.Sites;
using static Standoff.Tests.Support.Projects;

namespace Standoff.Tests.Checks;

public class AssessmentTests
{
    private const string Stack = $"{Toilet}, at: [20, 20], height: 1";

    [Theory]
    [InlineData("laboratory", "")]
    [InlineData("industrial", "")]
    [InlineData("laboratory", "basis: [ashrae-62.1]")]
    public void Exhaust_outside_the_scope_never_passes_without_a_target(string source, string more) =>
        Assert.Equal(
            Verdict.Review,
            Pair(
                Roof,
                $"source: {source}, outlet: vertical, flow: 1 m3/s, diameter: 300 mm, at: [2, 2], height: 9",
                "at: [900, 20, 1]",
                more
            ).Verdict
        );

    [Fact]
    public void A_packaged_units_own_hoods_are_for_review() =>
        Assert.Equal(
            Verdict.Review,
            Pair(Roof, $"{Stack}, equipment: RTU", "at: [22, 20], height: 1, equipment: RTU").Verdict
        );

    [Fact]
    public void A_pair_must_meet_every_method_in_the_basis()
    {
        var pair = Pair(Roof, Stack, "at: [23.3, 20], height: 1");
        Assert.Equal(
            (Verdict.Fail, MethodNames.Rp1635, Verdict.Pass),
            (pair.Verdict, pair.Governing.Method, pair.By(MethodNames.Standard621).Verdict)
        );
        Assert.Equal(Verdict.Pass, Pair(Roof, Stack, "at: [23.3, 20], height: 1", "basis: [ashrae-62.1]").Verdict);
    }

    [Fact]
    public void A_variable_flow_fan_is_judged_at_its_worst_flow()
    {
        const string Fan = "source: class3, outlet: vertical, flow: 3 m3/s, diameter: 0.4 m, at: [20, 20], height: 1";
        Assert.Equal(0, Pair(Roof, Fan, "at: [26, 20], height: 1").Needs());

        // The peak of a·w − b·w² in w = Q/U is a²/4b, with a = 13.6 × 50 and b = 486.9/0.4².
        Assert.Equal(
            680 * 0.4 / (2 * Math.Sqrt(486.9)),
            Pair(Roof, $"{Fan}, min_flow: 0.5 m3/s", "at: [26, 20], height: 1").Needs(),
            1e-6
        );
    }

    [Theory]
    [InlineData(Toilet, 100, true)]
    [InlineData(Toilet, 70, false)]
    [InlineData("source: kitchen-grease, outlet: capped, flow: 1 m3/s, diameter: 0.5 m", 100, false)]
    public void Only_a_pair_beyond_60_m_and_twice_its_requirement_is_judged_on_the_straight_line(
        string exhaust,
        double x,
        bool isLowerBound
    )
    {
        var pair = Pair(Roof, $"{exhaust}, at: [20, 20], height: 0.1", $"at: [{x}, 20, 1]");
        Assert.Equal((isLowerBound, isLowerBound), (pair.IsLowerBound, pair.Notes.Codes().Contains("lower-bound")));
    }

    [Fact]
    public void An_intake_that_is_shut_in_is_given_its_straight_line_and_said_to_be()
    {
        var pair = Pair(
            "{id: A, rect: [0, 0, 9, 9], holes: [[2, 2, 7, 7]], top: 4}, {id: Lid, rect: [0, 0, 9, 9], base: 4, top: 4.2}",
            $"{Toilet}, at: [4, 4, 4.5]",
            "at: [4, 4, 3]"
        );
        Assert.Equal((Verdict.Review, true), (pair.Verdict, pair.IsLowerBound));
        Assert.Equal(1.5, pair.StringLength.Metres, 1e-6);
    }

    [Fact]
    public void Overrides_replace_the_geometry_and_are_always_noted()
    {
        var pair = Pair(
            Roof,
            Stack,
            "at: [22, 20], height: 1",
            "overrides: [{exhaust: E, intake: I, reason: Surveyed, hidden: true, stack_height: 0.3, string: 4}]"
        );
        Assert.Equal((true, 4, Verdict.Pass), (pair.IsHidden, pair.StringLength.Metres, pair.Verdict));
        Assert.Equal(1.853, pair.Needs(), 0.001);
        Assert.Contains(pair.Notes, note => note.Text().Contains("Surveyed"));
    }

    [Fact]
    public void An_override_can_refuse_a_credit() =>
        Assert.False(
            Pair(
                Roof,
                Stack,
                "at: [0, 20, 5]",
                "overrides: [{exhaust: E, intake: I, reason: Doubt, hidden: false}]"
            ).IsHidden
        );

    [Fact]
    public void Hidden_by_something_outside_the_model_earns_no_credit_for_height() =>
        Assert.Equal(
            0,
            Pair(
                Roof,
                Stack,
                "at: [22, 20], height: 0.3",
                "overrides: [{exhaust: E, intake: I, reason: A wall, hidden: true}]"
            ).StackHeight.Value.Metres
        );

    [Fact]
    public void An_excluded_pair_is_listed_apart()
    {
        var assessment = Check(
            Text(
                Roof,
                Stack,
                "at: [22, 20], height: 1",
                "overrides: [{exhaust: E, intake: I, reason: Interlocked, exclude: true}]"
            )
        );
        Assert.Equal((0, Verdict.Review), (assessment.Pairs.Count, assessment.Verdict));
        Assert.Equal("Interlocked", assessment.Excluded.Single().Reason);
    }

    [Fact]
    public void A_project_with_nothing_to_check_does_not_pass() =>
        Assert.Equal(Verdict.Review, Check("standoff: 1\nunits: si").Verdict);

    [Fact]
    public void An_opening_just_inside_a_wall_is_put_on_it()
    {
        var pair = Pair(Roof, $"{Toilet}, at: [-5.075, 20, 5]", "at: [0.049, 20, 5]");
        Assert.Equal(5, pair.StringLength.Metres, 1e-6);
        Assert.Contains("moved-onto-surface", pair.Notes.Codes());
    }

    [Fact]
    public void A_louver_lies_flat_in_its_wall_even_if_its_facing_is_a_little_off() =>
        Assert.Equal(
            8,
            Pair(
                Roof,
                "source: class1, outlet: horizontal, facing: 170, flow: 1 m3/s, size: [4 m, 1 m], at: [20, 0, 5]",
                "at: [30, 0, 5]"
            ).StringLength.Metres,
            1e-6
        );

    [Fact]
    public void An_intake_with_no_facing_is_turned_toward_the_outlet()
    {
        var pair = Pair(Roof, Stack, "at: [26, 28], height: 1, size: [4 m, 1 m]");
        Assert.Equal(10 - 2 - 0.075, pair.StringLength.Metres, 1e-6);
        Assert.Contains("orientation-unknown", pair.Notes.Codes());
    }

    [Fact]
    public void An_implausible_velocity_is_noted() =>
        Assert.Contains(
            "implausible-velocity",
            Pair(
                Roof,
                "source: toilet, outlet: vertical, flow: 1.6 m3/s, diameter: 150 mm, at: [20, 20], height: 1",
                "at: [40, 20], height: 1"
            )
                .Notes.Codes()
        );

    [Fact]
    public void A_site_built_in_code_is_held_to_the_same_rules()
    {
        var site = ProjectFile.Parse(Text(Roof, Stack, "at: [40, 20], height: 1"));
        var refused = Assert.Throws<InvalidSiteException>(() =>
            Assessment.Of(site with { Exhausts = [site.Exhausts[0] with { Flow = new(double.NaN) }] })
        );
        Assert.Equal("flow", refused.Problems.Single().Key);
    }

    [Fact]
    public void Pairs_come_worst_first()
    {
        var pairs = Assessment.Of(ProjectFile.Load(Repository.File("examples/campus.yaml"))).Pairs;
        Assert.All(pairs.Zip(pairs.Skip(1)), next =>
            Assert.True(
                next.First.Verdict > next.Second.Verdict
                    || (
                        next.First.Verdict == next.Second.Verdict
                        && !(next.First.Governing.Margin?.Metres > next.Second.Governing.Margin?.Metres)
                    )
            )
        );
    }
}
