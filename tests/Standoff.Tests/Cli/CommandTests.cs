namespace Standoff.Tests.Cli;

public class CommandTests
{
    private const string Toilet = "distance --flow 142L/s --diameter 0.15m --outlet capped --source toilet";
    private static readonly string Clinic = Repository.File("examples/clinic.yaml");

    [Fact]
    public void Distance_gives_the_contracts_JSON()
    {
        var run = Run.Line($"{Toilet} --height=-0.6m --json");
        Assert.Equal((0, 1.5, 18), (run.Code, run.Number("critical_wind_m_s"), run.Json["steps"].AsArray().Count));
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
    public void Distance_answers_in_the_units_it_was_asked_in(string line, string expected) =>
        Assert.Contains(expected, Run.Line(line).Output);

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
        Assert.Equal((2, ""), (run.Code, run.Output));
        Assert.Contains(cause, run.Errors);
    }

    [Fact]
    public void Check_gives_the_contracts_JSON()
    {
        var run = Run.Of("check", Clinic, "--json");
        Assert.Equal((1, "fail"), (run.Code, (string)run.Json["verdict"]));
        Assert.All(run.Json["pairs"].AsArray(), pair =>
        {
            Assert.Superset(
                new HashSet<string>
                {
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
                },
                pair.AsObject().Select(entry => entry.Key).ToHashSet()
            );
            Assert.All(pair["methods"].AsObject(), method =>
                Assert.True(method.Value.AsObject().ContainsKey("required_m") && method.Value["verdict"] is not null)
            );
            Assert.All(pair["path"].AsArray(), point => Assert.Equal(3, point.AsArray().Count));
        });
    }

    [Fact]
    public void Printing_in_other_units_changes_no_result() =>
        Assert.Equal(
            Run.Of("check", Clinic, "--json").Output,
            Run.Of("check", Clinic, "--json", "--units", "si").Output
        );

    [Fact]
    public void Explain_prints_the_reasons_and_every_step()
    {
        var output = Run.Of("check", Clinic, "--explain", "EF-1", "Window-2").Output;
        Assert.Contains("on a wall below that roof", output);
        Assert.Contains(" 18  Required distance", output);
        Assert.Contains("did you mean 'EF-1'?", Run.Of("check", Clinic, "--explain", "EF1", "AHU-1").Errors);
    }

    [Fact]
    public void Compare_sets_the_methods_side_by_side()
    {
        Assert.Contains("wilson-lamb", Run.Of("check", Clinic, "--compare", "EF-2", "AHU-1").Output);
        Assert.NotNull(
            Run.Of("check", "--compare", Clinic, "--json").Json["pairs"][0]["methods"]["handbook"]["dilution"]
        );
    }

    [Fact]
    public void A_large_site_prints_a_short_table_unless_asked_for_all()
    {
        using var scratch = new Scratch();
        var file = scratch.Write(
            "p.yaml",
            "standoff: 1\nunits: si\nexhausts:\n"
                + string.Concat(
                    Enumerable.Range(0, 40).Select(i => $"- {{id: E{i}, {Projects.Toilet}, at: [{i * 0.1}, 0, 2]}}\n")
                )
                + "intakes:\n"
                + string.Concat(Enumerable.Range(0, 40).Select(i => $"- {{id: I{i}, at: [{i * 0.1}, 2, 2]}}\n"))
        );
        var lines = Run.Of("check", file).Output.TrimEnd().Split('\n');
        Assert.InRange(lines.Length, 50, 90);
        Assert.StartsWith("FAIL: 1,600 pairs checked", lines[^1]);
        Assert.True(Run.Of("check", file, "--all").Output.Split('\n').Length > 1600);
    }

    [Fact]
    public void User_text_stays_text()
    {
        using var scratch = new Scratch();
        var output = Run.Of(
            "check",
            scratch.Write(
                "p.yaml",
                Projects
                    .Text("", $"{Projects.Toilet}, at: [0, 0, 2]", "at: [9, 0, 2]", "name: \"\\e[2J{0}\"")
                    .Replace("id: E", "id: 'EF-1 [roof] {0}'")
            )
        ).Output;
        Assert.Contains("EF-1 [roof] {0}", output);
        Assert.DoesNotContain('\e', output);
    }

    [Theory]
    [InlineData("ip")]
    [InlineData("si")]
    public void New_writes_a_project_that_passes_and_never_overwrites(string units)
    {
        using var scratch = new Scratch();
        Assert.Equal(0, Run.Of("new", scratch.Path("p.yaml"), "--units", units).Code);
        Assert.Equal(0, Run.Of("check", scratch.Path("p.yaml")).Code);
        Assert.Equal(2, Run.Of("new", scratch.Write("p.yaml", "mine")).Code);
        Assert.Equal("mine", File.ReadAllText(scratch.Path("p.yaml")));
    }
}
