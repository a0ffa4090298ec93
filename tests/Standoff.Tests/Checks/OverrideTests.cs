using Standoff.Checks;
using static Standoff.Tests.Support.Projects;

namespace Standoff.Tests.Checks;

public class OverrideTests
{
    private const string RoofWithStack = $$"""
        {{FlatRoof}}
        exhausts:
          - {id: E, {{Toilet}}, at: [20, 20], height: 1}
        """;

    [Fact]
    public void Overrides_replace_the_geometry_and_are_always_noted()
    {
        var project = $$"""
            {{RoofWithStack}}
            intakes:
              - {id: I, at: [23.2, 20], height: 1}
            overrides:
              - {exhaust: E, intake: I, reason: Surveyed, hidden: true, stack_height: 0.3, string: 4}
            """;

        var pair = CheckPair(project);

        Assert.True(pair.IsHidden);
        Assert.Equal(4, pair.StringLength.Metres);
        Assert.Equal(Verdict.Pass, pair.Verdict);
        Assert.Equal(1.853, pair.Needs(), 0.001);
        Assert.Contains(pair.Notes, note => note.Text().Contains("Surveyed"));
    }

    [Fact]
    public void An_override_can_refuse_a_credit()
    {
        var project = $$"""
            {{RoofWithStack}}
            intakes:
              - {id: I, at: [0, 20, 5]}
            overrides:
              - {exhaust: E, intake: I, reason: Doubt, hidden: false}
            """;

        var pair = CheckPair(project);

        Assert.False(pair.IsHidden);
    }

    [Fact]
    public void Hidden_by_something_outside_the_model_earns_no_credit_for_height()
    {
        var project = $$"""
            {{RoofWithStack}}
            intakes:
              - {id: I, at: [22, 20], height: 0.3}
            overrides:
              - {exhaust: E, intake: I, reason: A wall, hidden: true}
            """;

        var pair = CheckPair(project);

        Assert.Equal(0, pair.StackHeight.Value.Metres);
    }

    [Fact]
    public void An_excluded_pair_is_listed_apart()
    {
        var project = $$"""
            {{RoofWithStack}}
            intakes:
              - {id: I, at: [22, 20], height: 1}
            overrides:
              - {exhaust: E, intake: I, reason: Interlocked, exclude: true}
            """;

        var assessment = Check(project);

        Assert.Empty(assessment.Pairs);
        Assert.Equal(Verdict.Review, assessment.Verdict);
        Assert.Equal("Interlocked", assessment.Excluded.Single().Reason);
    }
}
