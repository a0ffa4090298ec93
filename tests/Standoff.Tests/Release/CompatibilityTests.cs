using System.CommandLine;
using System.Text.Json.Nodes;
using Standoff.Formats.Project;
using Standoff.Formats.Yaml;

namespace Standoff.Tests.Release;

/// <summary>What a release has promised. The files beside this test may gain lines, and never lose them.</summary>
public class CompatibilityTests
{
    private static readonly string Project = Repository.File("tests/Standoff.Tests/Release/version-1.yaml");

    [Fact]
    public void A_version_1_project_opens_with_every_value()
    {
        // Written afresh from what was read, it has every key again but those that held their defaults.
        var document = ProjectDocument.Load(Project);
        var fresh = document.WithText("standoff: 1\nunits: ip\n").With(document.Site).Text;
        Assert.Equal(
            ["$schema", "blocks.footprint", "intakes.kind"],
            Keys(YamlLoader.Load(document.Text, ""))
                .Except(Keys(YamlLoader.Load(fresh, "")))
                .Except(["blocks.kind"])
                .Order(StringComparer.Ordinal)
        );
        Assert.All(
            [
                "flow: 300 cfm",
                "temperature: 300 °F",
                "parapet_thickness: 12 in",
                "at: [110, 20, 36]",
                "origin: [40.692341, -73.897007]",
            ],
            value => Assert.Contains(value, fresh)
        );

        static IEnumerable<string> Keys(YamlNode node, string path = "") =>
            node switch
            {
                YamlMap map => map.Entries.SelectMany(entry =>
                    Keys(entry.Value, $"{path}{entry.Key.Text}.").Prepend(path + entry.Key.Text)
                ),
                YamlList list => list.Items.SelectMany(item => Keys(item, path)),
                _ => [],
            };
    }

    [Fact]
    public void Every_released_command_flag_and_json_key_is_still_there()
    {
        using var scratch = new Scratch();
        string clinic = Repository.File("examples/clinic.yaml"),
            wind = Repository.File("examples/synthetic-wind.csv.gz");
        string[][] runs =
        [
            ["check", Project, "--compare"],
            ["check", clinic],
            ["check", clinic, "--explain", "EF-2", "AHU-1"],
            ["fix", clinic, "--apply", "-o", scratch.Path("f.yaml")],
            ["fix", Repository.File("examples/how-to/alley.yaml")],
            ["report", clinic, "-o", scratch.Path("r.svg")],
            ["wind", wind],
            ["exposure", clinic, "--weather", wind],
            ["new", scratch.Path("n.yaml")],
            ["export", Project, "-o", scratch.Path("t.csv")],
            ["import", scratch.Write("s.csv", "Tag,CFM\nEF-1,5\nTotal,5"), "-o", scratch.Path("i.yaml")],
            ["distance", .. "--flow 300cfm --diameter 6in --height=-1ft --outlet capped --source toilet".Split(' ')],
            .. "all handbook"
                .Split(' ')
                .Select(method =>
                    $"dilution --method {method} --flow 2000cfm --diameter 14in --distance 40ft --building-height 50ft --building-width 100ft --emission 1g/s".Split(
                        ' '
                    )
                ),
            "calc sidewall --flow 2000cfm --stack-height 1m --building-height 15m --building-width 30m --building-length 15m --below-roof 3m".Split(
                ' '
            ),
            "calc stack-height --building-height 15m --building-width 50m --stack-at 10m --intake-at 30m --intake-height 1m".Split(
                ' '
            ),
        ];
        var surface = Flags(Standoff.Cli.App.Commands(new(Stream.Null, TextWriter.Null, false)), "standoff")
            .Concat(runs.SelectMany(args => Keys(Json(args), $"{args[0]} json ")))
            .ToList();
        var path = Repository.File("tests/Standoff.Tests/Release/surface.txt");
        if (Environment.GetEnvironmentVariable("STANDOFF_RECORD") == "1")
        {
            File.WriteAllLines(path, [.. File.ReadAllLines(path).Union(surface).Order(StringComparer.Ordinal)]);
        }

        Assert.NotEmpty(File.ReadAllLines(path));
        Assert.Empty(File.ReadAllLines(path).Except(surface));

        static JsonNode Json(string[] args)
        {
            var run = Run.Of([.. args, "--json"]);
            Assert.Equal("", run.Errors);
            return run.Json;
        }

        static IEnumerable<string> Flags(Command command, string path) =>
            [
                .. command
                    .Options.SelectMany(option => option.Aliases.Append(option.Name))
                    .Select(name => $"{path} {name}"),
                .. command.Subcommands.SelectMany(inner => Flags(inner, $"{path} {inner.Name}")),
            ];

        // Which methods apply is a result, not a key.
        static IEnumerable<string> Keys(JsonNode node, string path) =>
            node switch
            {
                JsonObject map => map.SelectMany(entry =>
                    (path + (path.EndsWith("methods.", StringComparison.Ordinal) ? "NAME" : entry.Key)) is var key
                        ? Keys(entry.Value, key + ".").Prepend(key)
                        : []
                ),
                JsonArray list => list.SelectMany(item => Keys(item, path)),
                _ => [],
            };
    }
}
