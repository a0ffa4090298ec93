using static Standoff.Tests.Support.Projects;

namespace Standoff.Tests.Remedies;

/// <summary>What <c>standoff fix --apply</c> does to a project file.</summary>
public class ApplyTests
{
    [Theory]
    [InlineData("clinic")]
    [InlineData("restaurant")]
    [InlineData("house")]
    public void Apply_writes_a_project_that_passes_with_its_comments(string example)
    {
        using var scratch = new Scratch();
        var original = Repository.File($"examples/{example}.yaml");
        var output = scratch.Path("out.yaml");

        var fix = Run.Of("fix", original, "--apply", "-o", output);
        var check = Run.Of("check", output);

        Assert.Equal(0, fix.Code);
        Assert.Equal(0, check.Code);
        var before = File.ReadAllLines(original);
        var after = File.ReadAllLines(output);
        Assert.Equal(Comments(before), Comments(after));
        var changedLines = after.Except(before).Count();
        Assert.InRange(changedLines, 1, 6);
    }

    [Fact]
    public void Apply_leaves_the_file_alone_when_no_remedy_passes()
    {
        var project = $$"""
            {{FlatRoof}}
            exhausts:
              - {id: E, source: class3, outlet: capped, flow: 500 L/s, diameter: 300 mm,
                 at: [20, 20], height: 1, locked: true}
            intakes:
              - {id: I, at: [28, 20], height: 1, locked: true}
            """;
        using var scratch = new Scratch();
        var path = scratch.Write("p.yaml", project);

        var run = Run.Of("fix", path, "--apply", "-o", path, "--json");

        Assert.Equal(1, run.Code);
        Assert.Equal(project, File.ReadAllText(path));
        Assert.Equal("I", (string)run.Json["fixes"][0]["prevented_by"]);
    }

    private static IEnumerable<string> Comments(string[] lines) =>
        lines.Where(line => line.Contains('#')).Select(line => line[line.IndexOf('#')..]);
}
