using System.Text.Json.Nodes;

namespace Standoff.Tests.Cli;

public class CommandTests
{
    private const string Toilet = "distance --flow 142L/s --diameter 0.15m --outlet capped --source toilet";
    private static readonly string Clinic = Repository.File("examples/clinic.yaml");

    [Fact]
    public void Distance_gives_the_contracts_JSON()
    {
        var run = Run.Line($"{Toilet} --height=-0.6m --json");

        Assert.Equal(0, run.Code);
        Assert.Equal(1.5, run.Number("critical_wind_m_s"));
        Assert.Equal(18, run.Json["steps"].AsArray().Count);
        Assert.Equal(0.93, run.Number("required_m"), 0.005);
        Assert.Equal("intake-above-outlet", (string)run.Json["notes"][0]["code"]);
    }

    [Theory]
    [InlineData($"{Toilet} --height 0.31m", "at least 3.11 m")]
    [InlineData($"{Toilet} --height 0.31m --units ip", "at least 10.3 ft")]
    [InlineData("distance --flow 300cfm --diameter 6in --height 1ft --outlet capped --dilution 10", "at least 10.3 ft")]
    [InlineData($"{Toilet} --height 0 --temperature 75F --ambient 0F", "cold-ambient")]
    [InlineData("distance --diameter 3in --height 0 --outlet capped --source plumbing-vent", "assumed-flow")]
    [InlineData(
        "distance --flow 0.945m3/s --diameter 0.36m --height 2.9m --outlet vertical --source kitchen-grease",
        "sensitive"
    )]
    public void Distance_answers_in_the_units_it_was_asked_in(string line, string expected)
    {
        var run = Run.Line(line);

        Assert.Contains(expected, run.Output);
    }

    [Theory]
    [InlineData($"{Toilet} --height 3", "has no unit")]
    [InlineData($"{Toilet} --height 1m --pointed-away", "only a horizontal outlet")]
    [InlineData($"{Toilet} --height 1m --units metric", "ip")]
    [InlineData($"{Toilet} --height 1m --nonsense", "standoff distance --help")]
    [InlineData("distance --flow 1m3/s --diameter 1m --height 1m --outlet capped", "--source or --dilution")]
    [InlineData("distance --flow 1m3/s --diameter 1m --height 1m --outlet capped --source boiler", "--nox-ppm")]
    [InlineData(
        "distance --flow 1m3/s --diameter 1m --height 1m --outlet capped --source laboratory",
        "does not cover"
    )]
    [InlineData("distance --flow 0cfm --diameter NaN", "--outlet is missing")]
    [InlineData("check", "standoff check --help")]
    [InlineData("check no-such.yaml", "no-such.yaml: there is no such file")]
    [InlineData("chekc", "standoff --help")]
    public void Bad_usage_exits_2_with_the_cause_and_no_output(string line, string cause)
    {
        var run = Run.Line(line);

        Assert.Equal(2, run.Code);
        Assert.Equal("", run.Output);
        Assert.Contains(cause, run.Errors);
    }

    [Fact]
    public void Check_gives_the_contracts_JSON()
    {
        HashSet<string> pairKeys =
        [
            "exhaust",
            "intake",
            "verdict",
            "string_m",
            "path",
            "hidden",
            "pointed_away",
            "stack_height_m",
            "notes",
            "methods",
        ];

        var run = Run.Of("check", Clinic, "--json");

        Assert.Equal(1, run.Code);
        Assert.Equal("fail", (string)run.Json["verdict"]);
        Assert.All(run.Json["pairs"].AsArray(), pair =>
        {
            Assert.Superset(pairKeys, KeysOf(pair));
            var methods = pair["methods"].AsObject().Select(entry => entry.Value).ToList();
            Assert.All(methods, method => Assert.Contains("required_m", KeysOf(method)));
            Assert.All(methods, method => Assert.NotNull(method["verdict"]));
            Assert.All(pair["path"].AsArray(), point => Assert.Equal(3, point.AsArray().Count));
        });
    }

    [Fact]
    public void Printing_in_other_units_changes_no_result()
    {
        var inProjectUnits = Run.Of("check", Clinic, "--json");
        var inSi = Run.Of("check", Clinic, "--json", "--units", "si");

        Assert.Equal(inProjectUnits.Output, inSi.Output);
    }

    [Fact]
    public void Explain_prints_the_reasons_and_every_step()
    {
        var run = Run.Of("check", Clinic, "--explain", "EF-1", "Window-2");

        Assert.Contains("on a wall below that roof", run.Output);
        Assert.Contains(" 18  Required distance", run.Output);
    }

    [Fact]
    public void Explain_suggests_the_id_that_was_meant()
    {
        var run = Run.Of("check", Clinic, "--explain", "EF1", "AHU-1");

        Assert.Contains("did you mean 'EF-1'?", run.Errors);
    }

    [Fact]
    public void Compare_sets_the_methods_side_by_side()
    {
        var run = Run.Of("check", Clinic, "--compare", "EF-2", "AHU-1");

        Assert.Contains("wilson-lamb", run.Output);
    }

    [Fact]
    public void Compare_adds_the_other_methods_to_the_JSON()
    {
        var run = Run.Of("check", "--compare", Clinic, "--json");

        var methods = run.Json["pairs"][0]["methods"];
        Assert.NotNull(methods["handbook"]["dilution"]);
    }

    [Fact]
    public void A_large_site_prints_a_short_table_unless_asked_for_all()
    {
        var numbers = Enumerable.Range(0, 40).ToList();
        var exhausts = numbers.Select(i => $"- {{id: E{i}, {Projects.Toilet}, at: [{i * 0.1}, 0, 2]}}");
        var intakes = numbers.Select(i => $"- {{id: I{i}, at: [{i * 0.1}, 2, 2]}}");
        var project = $"""
            {Projects.SiHeader}
            exhausts:
            {string.Join('\n', exhausts)}
            intakes:
            {string.Join('\n', intakes)}
            """;
        using var scratch = new Scratch();
        var path = scratch.Write("p.yaml", project);

        var shortTable = Run.Of("check", path).Output.TrimEnd().Split('\n');
        var wholeTable = Run.Of("check", path, "--all").Output.Split('\n');

        Assert.InRange(shortTable.Length, 50, 90);
        Assert.StartsWith("FAIL: 1,600 pairs checked", shortTable[^1]);
        Assert.True(wholeTable.Length > 1600);
    }

    [Fact]
    public void User_text_stays_text()
    {
        // The name has a terminal's escape sequence, and the id has console markup and a format item.
        var project = $$"""
            {{Projects.SiHeader}}
            name: "\e[2J{0}"
            exhausts:
              - {id: 'EF-1 [roof] {0}', {{Projects.Toilet}}, at: [0, 0, 2]}
            intakes:
              - {id: I, at: [9, 0, 2]}
            """;
        using var scratch = new Scratch();
        var path = scratch.Write("p.yaml", project);

        var run = Run.Of("check", path);

        Assert.Contains("EF-1 [roof] {0}", run.Output);
        Assert.DoesNotContain('\e', run.Output);
    }

    [Theory]
    [InlineData("ip")]
    [InlineData("si")]
    public void New_writes_a_project_that_passes(string units)
    {
        using var scratch = new Scratch();
        var path = scratch.Path("p.yaml");

        var creation = Run.Of("new", path, "--units", units);
        var check = Run.Of("check", path);

        Assert.Equal(0, creation.Code);
        Assert.Equal(0, check.Code);
    }

    [Fact]
    public void New_never_overwrites()
    {
        using var scratch = new Scratch();
        var path = scratch.Write("p.yaml", "mine");

        var run = Run.Of("new", path);

        Assert.Equal(2, run.Code);
        Assert.Equal("mine", File.ReadAllText(path));
    }

    private static HashSet<string> KeysOf(JsonNode node) => [.. node.AsObject().Select(entry => entry.Key)];
}
