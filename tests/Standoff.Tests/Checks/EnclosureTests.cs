using Standoff.Checks;
using Standoff.Formats.Project;
using static Standoff.Tests.Support.Cases;
using static Standoff.Tests.Support.Projects;

namespace Standoff.Tests.Checks;

public class EnclosureTests
{
    // Far enough apart to pass anywhere in the open, with no credit at all.
    private const string SmallFan = "source: toilet, outlet: capped, flow: 20 L/s, diameter: 0.1 m, at: [11, 11, 1]";
    private const string Window = "kind: window, at: [15, 15, 1]";

    private const string AsHole = "{id: B, rect: [0, 0, 26, 26], top: 20, holes: [[10, 10, 16, 16]]}";
    private const string AsParapet = "{id: B, rect: [10, 10, 16, 16], top: 0.2, parapet: 20}";

    private const string AsFourBlocks = """
        {id: S, rect: [0, 0, 26, 10], top: 20}, {id: N, rect: [0, 16, 26, 26], top: 20},
          {id: W, rect: [0, 10, 10, 16], top: 20}, {id: X, rect: [16, 10, 26, 16], top: 20}
        """;

    private const string AsStoreys = """
        {id: A, rect: [0, 0, 26, 26], top: 3, holes: [[10, 10, 16, 16]]},
          {id: B, rect: [0, 0, 26, 26], base: 3, top: 5, holes: [[10, 10, 16, 16]]},
          {id: C, rect: [0, 0, 26, 26], base: 5, top: 20, holes: [[10, 10, 16, 16]]}
        """;

    private const string AsAlley = "{id: S, rect: [0, 0, 26, 10], top: 20}, {id: N, rect: [0, 16, 26, 26], top: 20}";

    private const string AlleyWithGap = """
        {id: S, rect: [0, 0, 26, 10], top: 20}, {id: N, rect: [0, 16, 10.5, 26], top: 20},
          {id: M, rect: [11.5, 16, 26, 26], top: 20}
        """;

    private const string OpenAtOneEnd = """
        {id: U, top: 20, footprint: [[0, 0], [26, 0], [26, 10], [10, 10], [10, 16], [26, 16], [26, 26], [0, 26]]}
        """;

    private const string RingOfScreens = $$"""
        {{Roof}}, {id: S, kind: screen, rect: [4, 4, 20, 20], holes: [[4.1, 4.1, 19.9, 19.9]], base: 10, top: 13}
        """;

    private const string Triangle = "{id: B, rect: [0, 0, 30, 30], top: 20, holes: [[[7, 10], [21, 10], [14, 22]]]}";

    [Theory]
    [InlineData(AsHole)]
    [InlineData(AsParapet)]
    [InlineData(AsFourBlocks)]
    [InlineData(AsStoreys)]
    [InlineData(AsAlley)]
    [InlineData(AlleyWithGap)]
    [InlineData(OpenAtOneEnd)]
    [InlineData(Triangle)]
    public void A_deep_enclosure_is_for_review_however_it_is_drawn_and_turned(string blocks)
    {
        var site = ProjectFile.Parse(Projects.Text(blocks, SmallFan, Window));

        foreach (var degrees in new[] { 0, 17, 45, 131 })
        {
            var pair = Assessment.Of(RandomSites.Turned(site, degrees)).Pairs.Single();

            Assert.Equal("deep-enclosure", pair.NextStep?.Code);
        }
    }

    [Theory]
    [InlineData("{id: S, rect: [0, 0, 26, 10], top: 20}")]
    [InlineData("{id: S, rect: [0, 0, 26, 10], top: 20}, {id: W, rect: [0, 10, 10, 26], top: 20}")]
    [InlineData("{id: S, rect: [0, 0, 26, 10], top: 20}, {id: Column, rect: [10.7, 16, 15.3, 16.2], top: 1.5}")]
    [InlineData("{id: B, rect: [10, 10, 16, 16], top: 0.2, parapet: 1.2}")]
    [InlineData("{id: B, rect: [0, 0, 26, 26], top: 4, holes: [[10, 10, 16, 16]]}")]
    [InlineData("{id: B, rect: [0, 0, 26, 26], top: 20, holes: [[10, 10, 12, 12], [14, 14, 16, 16]]}")]
    public void A_wall_a_corner_a_parapet_a_shallow_court_or_two_wells_leave_a_plain_pass_alone(string blocks)
    {
        var pair = Pair(blocks, SmallFan, Window);

        Assert.Equal(Verdict.Pass, pair.Verdict);
    }

    [Theory]
    [InlineData("light-well")]
    [InlineData("roof-well")]
    public void A_well_does_not_pass_as_an_open_roof_would(string name)
    {
        var pair = CheckCase(name).Pairs.Single();

        Assert.Equal(Verdict.Review, pair.Verdict);
        Assert.Contains("deep-enclosure", pair.Notes.Codes());
    }

    [Theory]
    [InlineData("{id: B, rect: [0, 0, 24, 24], top: 10, parapet: 3}", 2, Verdict.Review)]
    [InlineData("{id: B, rect: [0, 0, 24, 24], top: 10, parapet: 3}", 4, Verdict.Pass)]
    [InlineData("{id: B, rect: [0, 0, 24, 24], top: 10, parapet: 1}", 2, Verdict.Pass)]
    [InlineData(RingOfScreens, 2, Verdict.Review)]
    public void In_a_shallow_enclosure_height_and_rise_are_doubtful_until_the_stack_is_above_it(
        string blocks,
        int height,
        Verdict verdict
    )
    {
        var stack =
            $"source: class3, outlet: vertical, flow: 1320 L/s, diameter: 0.35 m, at: [9, 12], height: {height}";

        var pair = Pair(blocks, stack, "at: [15, 12], height: 1, size: [1 m, 1 m], facing: west");

        Assert.Equal(verdict, pair.Verdict);
        Assert.Equal(verdict == Verdict.Review, pair.Notes.Codes().Contains("shared-enclosure"));
    }
}
