using Standoff.Checks;
using Standoff.Formats.Project;
using Standoff.Sites;
using static Standoff.Tests.Support.Cases;
using static Standoff.Tests.Support.Projects;

namespace Standoff.Tests.Checks;

/// <summary>Overrides that the model contradicts, and reviews that the engineer accepts.</summary>
public class AcceptanceTests
{
    private const string Reason = "Tested in a wind tunnel";

    [Fact]
    public void An_override_cannot_pass_openings_that_touch()
    {
        var pair = CheckCase("stale-override").Pairs.Single();

        Assert.Equal(Verdict.Review, pair.Verdict);
        Assert.Equal("override-contradicted", pair.NextStep.Code);
    }

    // The model has a string of 3.1 m and no height, and the pair needs 3.6 m.
    [Theory]
    [InlineData("string: 4", Verdict.Pass)]
    [InlineData("string: 20", Verdict.Review)]
    [InlineData("stack_height: 0.5", Verdict.Pass)]
    [InlineData("stack_height: 5", Verdict.Review)]
    public void An_override_is_trusted_unless_the_model_grossly_contradicts_it(string stated, Verdict verdict)
    {
        var overrides = $"overrides: [{{exhaust: E, intake: I, {stated}, reason: Measured}}]";

        var pair = Pair(Roof, $"{Toilet}, at: [10, 10], height: 1", "at: [13.2, 10], height: 1", overrides);

        Assert.Equal(verdict, pair.Verdict);
    }

    // The table asks for 10 m, and RP-1635 for about 50 m. The model's string is about 1.6 m, or 11.6 m.
    [Theory]
    [InlineData(12, Verdict.Review)]
    [InlineData(22, Verdict.Pass)]
    public void A_pair_that_fails_on_air_quality_cannot_meet_the_code_on_a_contradicted_override(int x, Verdict code)
    {
        const string Grease =
            "source: kitchen-grease, outlet: downblast, flow: 945 L/s, diameter: 0.7 m, at: [10, 10], height: 1";
        const string Overrides = "overrides: [{exhaust: E, intake: I, string: 20, reason: Measured}]";

        var assessment = Check(Text(Roof, Grease, $"at: [{x}, 10], height: 1", Overrides));

        Assert.Equal(Verdict.Fail, assessment.AirQualityVerdict);
        Assert.Equal(code, assessment.CodeVerdict);
    }

    [Fact]
    public void An_accepted_review_passes_and_is_listed()
    {
        var assessment = Check(Accepted("stack-at-foot-of-tower"));

        var pair = Assert.Single(assessment.Accepted);
        Assert.Equal(Verdict.Pass, assessment.Verdict);
        Assert.Equal(Reason, pair.AcceptedBecause);
        Assert.Contains("wall-above-intake", pair.Notes.Codes());
    }

    [Theory]
    [InlineData("at: [34.5,15]", "at: [34.4,15]")]
    [InlineData("flow: 1320 L/s", "flow: 1330 L/s")]
    [InlineData("source: class3", "source: garage")]
    [InlineData("at: [40,15,9]", "at: [40,15.1,9]")]
    [InlineData("size: [2 m,1 m]", "size: [2.2 m,1 m]")]
    [InlineData("top: 50", "top: 51")]
    [InlineData("blocks:", "blocks:\n  - {id: Shed, rect: [36, 17, 38, 19], base: 8, top: 9}")]
    public void An_acceptance_lapses_when_what_was_reviewed_changes(string before, string after)
    {
        var changed = Accepted("stack-at-foot-of-tower").Replace(before, after);

        var pair = Check(changed).Pairs.Single();

        Assert.Equal(Verdict.Review, pair.Verdict);
        Assert.Contains("acceptance-lapsed", pair.Notes.Codes());
    }

    [Theory]
    [InlineData("units: si", "units: si\nname: Another name")]
    [InlineData("Tower", "Offices")]
    [InlineData("flow: 1320 L/s", "flow: 1.32 m3/s")]
    [InlineData("blocks:", "blocks:\n  - {id: Far, rect: [-90, 0, -80, 10], top: 9}")]
    public void An_acceptance_outlasts_changes_that_do_not_bear_on_it(string before, string after)
    {
        var changed = Accepted("stack-at-foot-of-tower").Replace(before, after);

        var pair = Check(changed).Pairs.Single();

        Assert.Equal(Verdict.Pass, pair.Verdict);
    }

    [Fact]
    public void A_failure_cannot_be_accepted()
    {
        var site = ProjectFile.Load(Cases.Path("one-fan"));
        var acceptance = new PairOverride
        {
            Exhaust = "T",
            Intake = "AHU",
            Accepts = "true",
            Reason = Reason,
        };

        var assessment = Assessment.Of(site with { Overrides = [acceptance] });

        Assert.Equal(Verdict.Fail, assessment.Verdict);
        Assert.Null(assessment.AcceptanceKey(assessment.Pairs[0]));
    }

    [Fact]
    public void A_guess_cannot_be_accepted()
    {
        var project = Projects.Text(
            Roof,
            $"{Toilet}, at: [10, 10], height: 1, guessed: flow",
            "at: [30, 10], height: 1"
        );
        using var scratch = new Scratch();
        var path = scratch.Write("p.yaml", project);

        var run = Run.Of("accept", path, "E", "I", "--reason", Reason);

        Assert.Equal(2, run.Code);
        Assert.Contains("has a guess for flow", run.Errors);
        Assert.Equal(project, File.ReadAllText(path));
    }

    [Fact]
    public void The_command_accepts_a_review_and_the_report_lists_it_before_its_contents()
    {
        using var scratch = new Scratch();
        var path = scratch.Write("p.yaml", "# Keep this comment.\n" + Cases.Text("roof-well"));

        var accept = Run.Of("accept", path, "EF", "AHU", "--reason", Reason);
        var check = Run.Of("check", path, "--json");
        Run.Of("report", path, "-o", scratch.Path("r.html"));

        Assert.Equal(0, accept.Code);
        Assert.StartsWith("# Keep this comment.", File.ReadAllText(path));
        Assert.Equal(0, check.Code);
        Assert.Equal(Reason, (string)check.Json["accepted"][0]["reason"]);
        var firstPage = File.ReadAllText(scratch.Path("r.html")).Split(">Contents<")[0];
        Assert.Contains(Reason, firstPage);
    }

    /// <summary>The text of a case, with its one review accepted.</summary>
    private static string Accepted(string name)
    {
        var assessment = CheckCase(name);
        var pair = assessment.Pairs.Single();
        var key = assessment.AcceptanceKey(pair);
        return $$"""
            {{Cases.Text(name)}}
            overrides: [{exhaust: {{pair.Exhaust}}, intake: {{pair.Intake}}, accept: {{key}}, reason: {{Reason}}}]
            """;
    }
}
