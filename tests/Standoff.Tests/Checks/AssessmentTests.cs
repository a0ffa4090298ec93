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
    public void Exhaust_outside_the_scope_never_passes_without_a_target(string source, string basis)
    {
        var project = $$"""
            {{FlatRoof}}
            exhausts:
              - {id: E, source: {{source}}, outlet: vertical, flow: 1 m3/s, diameter: 300 mm, at: [2, 2], height: 9}
            intakes:
              - {id: I, at: [900, 20, 1]}
            {{basis}}
            """;

        var pair = CheckPair(project);

        Assert.Equal(Verdict.Review, pair.Verdict);
    }

    [Fact]
    public void A_packaged_units_own_hoods_are_for_review()
    {
        var project = $$"""
            {{FlatRoof}}
            exhausts:
              - {id: E, {{Stack}}, equipment: RTU}
            intakes:
              - {id: I, at: [22, 20], height: 1, equipment: RTU}
            """;

        var pair = CheckPair(project);

        Assert.Equal(Verdict.Review, pair.Verdict);
    }

    [Fact]
    public void A_pair_must_meet_every_method_in_the_basis()
    {
        var project = $$"""
            {{FlatRoof}}
            exhausts:
              - {id: E, {{Stack}}}
            intakes:
              - {id: I, at: [23.3, 20], height: 1}
            """;

        var byBoth = CheckPair(project);
        var byTableAlone = CheckPair($"{project}\nbasis: [ashrae-62.1]");

        Assert.Equal(Verdict.Fail, byBoth.Verdict);
        Assert.Equal(MethodNames.Rp1635, byBoth.Governing.Method);
        Assert.Equal(Verdict.Pass, byBoth.By(MethodNames.Standard621).Verdict);
        Assert.Equal(Verdict.Pass, byTableAlone.Verdict);
    }

    [Fact]
    public void A_variable_flow_fan_is_judged_at_its_worst_flow()
    {
        static string Project(string flows) =>
            $$"""
                {{FlatRoof}}
                exhausts:
                  - {id: E, source: class3, outlet: vertical, {{flows}}, diameter: 0.4 m, at: [20, 20], height: 1}
                intakes:
                  - {id: I, at: [26, 20], height: 1}
                """;

        var constant = CheckPair(Project("flow: 3 m3/s"));
        var variable = CheckPair(Project("flow: 3 m3/s, min_flow: 0.5 m3/s"));

        Assert.Equal(0, constant.Needs());

        // The peak of a·w − b·w² in w = Q/U is a²/4b, with a = 13.6 × 50 and b = 486.9/0.4².
        Assert.Equal(680 * 0.4 / (2 * Math.Sqrt(486.9)), variable.Needs(), 1e-6);
    }

    [Theory]
    [InlineData(Toilet, 100, true)]
    [InlineData(Toilet, 70, false)]
    [InlineData("source: kitchen-grease, outlet: capped, flow: 1 m3/s, diameter: 0.5 m", 100, false)]
    public void Only_a_pair_beyond_60_m_and_twice_its_requirement_is_judged_on_the_straight_line(
        string exhaust,
        double intakeX,
        bool isLowerBound
    )
    {
        var project = $$"""
            {{FlatRoof}}
            exhausts:
              - {id: E, {{exhaust}}, at: [20, 20], height: 0.1}
            intakes:
              - {id: I, at: [{{intakeX}}, 20, 1]}
            """;

        var pair = CheckPair(project);

        Assert.Equal(isLowerBound, pair.IsLowerBound);
        Assert.Equal(isLowerBound, pair.Notes.Codes().Contains("lower-bound"));
    }

    [Fact]
    public void An_intake_that_is_shut_in_is_given_its_straight_line_and_said_to_be()
    {
        var project = $$"""
            {{SiHeader}}
            blocks:
              - {id: A, rect: [0, 0, 9, 9], holes: [[2, 2, 7, 7]], top: 4}
              - {id: Lid, rect: [0, 0, 9, 9], base: 4, top: 4.2}
            exhausts:
              - {id: E, {{Toilet}}, at: [4, 4, 4.5]}
            intakes:
              - {id: I, at: [4, 4, 3]}
            """;

        var pair = CheckPair(project);

        Assert.Equal(Verdict.Review, pair.Verdict);
        Assert.True(pair.IsLowerBound);
        Assert.Equal(1.5, pair.StringLength.Metres, 1e-6);
    }

    [Fact]
    public void A_project_with_nothing_to_check_does_not_pass()
    {
        var assessment = Check(SiHeader);

        Assert.Equal(Verdict.Review, assessment.Verdict);
    }

    [Fact]
    public void An_opening_just_inside_a_wall_is_put_on_it()
    {
        var project = $$"""
            {{FlatRoof}}
            exhausts:
              - {id: E, {{Toilet}}, at: [-5.075, 20, 5]}
            intakes:
              - {id: I, at: [0.049, 20, 5]}
            """;

        var pair = CheckPair(project);

        Assert.Equal(5, pair.StringLength.Metres, 1e-6);
        Assert.Contains("moved-onto-surface", pair.Notes.Codes());
    }

    [Fact]
    public void A_louver_lies_flat_in_its_wall_even_if_its_facing_is_a_little_off()
    {
        var project = $$"""
            {{FlatRoof}}
            exhausts:
              - {id: E, source: class1, outlet: horizontal, facing: 170, flow: 1 m3/s, size: [4 m, 1 m], at: [20, 0, 5]}
            intakes:
              - {id: I, at: [30, 0, 5]}
            """;

        var pair = CheckPair(project);

        Assert.Equal(8, pair.StringLength.Metres, 1e-6);
    }

    [Fact]
    public void An_intake_with_no_facing_is_turned_toward_the_outlet()
    {
        var project = $$"""
            {{FlatRoof}}
            exhausts:
              - {id: E, {{Stack}}}
            intakes:
              - {id: I, at: [26, 28], height: 1, size: [4 m, 1 m]}
            """;

        var pair = CheckPair(project);

        // Between the centres, less half of the intake's width and the outlet's radius.
        Assert.Equal(10 - 2 - 0.075, pair.StringLength.Metres, 1e-6);
        Assert.Contains("orientation-unknown", pair.Notes.Codes());
    }

    [Fact]
    public void An_implausible_velocity_is_noted()
    {
        var project = $$"""
            {{FlatRoof}}
            exhausts:
              - {id: E, source: toilet, outlet: vertical, flow: 1.6 m3/s, diameter: 150 mm, at: [20, 20], height: 1}
            intakes:
              - {id: I, at: [40, 20], height: 1}
            """;

        var pair = CheckPair(project);

        Assert.Contains("implausible-velocity", pair.Notes.Codes());
    }

    [Fact]
    public void A_site_built_in_code_is_held_to_the_same_rules()
    {
        var project = $$"""
            {{FlatRoof}}
            exhausts:
              - {id: E, {{Stack}}}
            intakes:
              - {id: I, at: [40, 20], height: 1}
            """;
        var site = ProjectFile.Parse(project);
        var badExhaust = site.Exhausts[0] with { Flow = new(double.NaN) };
        var badSite = site with { Exhausts = [badExhaust] };

        var refusal = Assert.Throws<InvalidSiteException>(() => Assessment.Of(badSite));

        Assert.Equal("flow", refusal.Problems.Single().Key);
    }

    [Fact]
    public void Pairs_come_worst_first()
    {
        var site = ProjectFile.Load(Repository.File("examples/campus.yaml"));

        var pairs = Assessment.Of(site).Pairs;

        var neighbours = pairs.Zip(pairs.Skip(1));
        Assert.All(neighbours, both => Assert.True(IsNoBetter(both.First, both.Second)));
    }

    private static bool IsNoBetter(PairResult pair, PairResult other)
    {
        if (pair.Verdict != other.Verdict)
        {
            return pair.Verdict > other.Verdict;
        }

        // False if either has no margin.
        var hasMoreMargin = pair.Governing.Margin?.Metres > other.Governing.Margin?.Metres;
        return !hasMoreMargin;
    }
}
