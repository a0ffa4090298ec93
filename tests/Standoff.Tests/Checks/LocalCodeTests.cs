using Standoff.Checks;
using static Standoff.Tests.Support.Projects;

namespace Standoff.Tests.Checks;

public class LocalCodeTests
{
    private const string Rules = """
        standoff_rules: 1
        name: town
        rules:
          - {sources: all, distance: 2 m, measure: string}
          - {sources: [toilet], intakes: [window], distance: 12 m, measure: string}
        """;

    [Theory]
    [InlineData("at: [10.5, 0, 20]", Verdict.Pass)]
    [InlineData("at: [10.4, 0, 20]", Verdict.Fail)]
    [InlineData("at: [5, 0, 90]", Verdict.Fail)]
    [InlineData("at: [5, 0, 17]", Verdict.Pass)]
    [InlineData("at: [5, 0, 17], size: [1 ft, 1 ft], facing: west", Verdict.Fail)]
    public void IMC_asks_for_10_ft_horizontally_or_an_intake_3_ft_below(string intake, Verdict expected)
    {
        var project = $$"""
            {{IpHeader}}
            basis: [imc-401.4]
            exhausts:
              - {id: E, source: toilet, outlet: capped, flow: 300 cfm, diameter: 1 ft, at: [0, 0, 20]}
            intakes:
              - {id: I, {{intake}}}
            """;

        var pair = CheckPair(project);

        Assert.Equal(expected, pair.Verdict);
    }

    [Theory]
    [InlineData(24, Verdict.Fail)]
    [InlineData(25, Verdict.Pass)]
    public void IMC_lets_an_intake_be_nearer_a_street_if_25_ft_above_it(double intakeZ, Verdict expected)
    {
        var project = $$"""
            {{IpHeader}}
            basis: imc-401.4
            areas:
              - {id: A, kind: driveway, line: [[-9, 0], [9, 0]]}
            intakes:
              - {id: I, at: [0, 4, {{intakeZ}}]}
            """;

        var assessment = Check(project);

        Assert.Equal(expected, assessment.Verdict);
    }

    [Theory]
    [InlineData("window", 1, 12)]
    [InlineData("mechanical", 0, 2)]
    public void A_project_names_a_rule_file_beside_it_and_the_strictest_rule_governs(
        string intakeKind,
        int exitCode,
        double required
    )
    {
        var run = CheckToiletAgainst(Rules, intakeKind);

        Assert.Equal(exitCode, run.Code);
        var byTown = run.Json["pairs"][0]["methods"]["town"];
        Assert.Equal(required, (double)byTown["required_m"]);
    }

    [Fact]
    public void A_pair_that_no_rule_covers_is_for_review()
    {
        var rules = Rules.Replace("all", "[boiler]");

        var run = CheckToiletAgainst(rules, intakeKind: "door");

        Assert.Equal("review", (string)run.Json["verdict"]);
    }

    [Theory]
    [InlineData("12 m", "12", "town.yaml:5:54: distance: '12' has no unit")]
    [InlineData("[toilet]", "[toilets]", "did you mean 'toilet'?")]
    [InlineData("name: town", "name: rp1635", "two methods are named")]
    public void A_fault_in_a_rule_file_is_placed(string before, string after, string expected)
    {
        var rules = Rules.Replace(before, after);

        var run = CheckToiletAgainst(rules, intakeKind: "door");

        Assert.Contains(expected, run.Errors);
    }

    private static Run CheckToiletAgainst(string rules, string intakeKind)
    {
        var project = $$"""
            {{SiHeader}}
            basis: [town.yaml]
            exhausts:
              - {id: E, {{Toilet}}, at: [0, 0, 2]}
            intakes:
              - {id: I, kind: {{intakeKind}}, at: [9, 0, 2]}
            """;
        using var scratch = new Scratch();
        scratch.Write("town.yaml", rules);
        var path = scratch.Write("p.yaml", project);
        return Run.Of("check", path, "--json");
    }
}
