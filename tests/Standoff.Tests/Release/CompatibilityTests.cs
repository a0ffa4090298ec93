using System.CommandLine;
using System.Text.Json.Nodes;
using Standoff.Cli;
using Standoff.Cli.Output;
using Standoff.Formats.Project;
using Standoff.Formats.Yaml;

namespace Standoff.Tests.Release;

/// <summary>What a release has promised. The files beside this test may gain lines, and never lose them.</summary>
public class CompatibilityTests
{
    private static readonly string Version1 = Repository.File("tests/Standoff.Tests/Release/version-1.yaml");
    private static readonly string SurfaceFile = Repository.File("tests/Standoff.Tests/Release/surface.txt");

    [Fact]
    public void A_version_1_project_opens_with_every_value()
    {
        var document = ProjectDocument.Load(Version1);
        var blank = document.WithText($"{Projects.IpHeader}\n");

        var rewritten = blank.With(document.Site).Text;

        // Written afresh from what was read, it has every key again but those that held their defaults.
        var lostKeys = YamlKeys(document.Text).Except(YamlKeys(rewritten)).Except(["blocks.kind"]);
        Assert.Equal(["$schema", "blocks.footprint", "intakes.kind"], lostKeys.Order(StringComparer.Ordinal));
        Assert.Contains("flow: 300 cfm", rewritten);
        Assert.Contains("temperature: 300 °F", rewritten);
        Assert.Contains("parapet_thickness: 12 in", rewritten);
        Assert.Contains("at: [110, 20, 36]", rewritten);
        Assert.Contains("origin: [40.692341, -73.897007]", rewritten);
    }

    [Fact]
    public void Every_released_command_flag_and_json_key_is_still_there()
    {
        using var scratch = new Scratch();
        var rootCommand = App.Commands(new Terminal(Stream.Null, TextWriter.Null, false));
        string[][] commandLines = [.. FileCommands(scratch), .. CalculatorCommands()];

        var flags = Flags(rootCommand, "standoff");
        var jsonKeys = commandLines.SelectMany(PrintedJsonKeys);
        List<string> surface = [.. flags, .. jsonKeys];
        RecordIfAsked(surface);

        var released = File.ReadAllLines(SurfaceFile);
        Assert.NotEmpty(released);
        Assert.Empty(released.Except(surface));
    }

    private static string[][] FileCommands(Scratch scratch)
    {
        var clinic = Repository.File("examples/clinic.yaml");
        var alley = Repository.File("examples/how-to/alley.yaml");
        var review = Repository.File("examples/how-to/beside-a-tower.yaml");
        var accepted = scratch.Path("a.yaml");
        var wind = Repository.File("examples/synthetic-wind.csv.gz");
        var schedule = scratch.Write("s.csv", "Tag,CFM\nEF-1,5\nTotal,5");
        return
        [
            ["check", Version1, "--compare"],
            ["check", clinic],
            ["check", clinic, "--explain", "EF-2", "AHU-1"],
            ["fix", clinic, "--apply", "-o", scratch.Path("f.yaml")],
            ["fix", alley],
            ["check", review],
            ["accept", review, "EF-1", "AHU-1", "--reason", "Tested", "-o", accepted],
            ["check", accepted],
            ["report", clinic, "-o", scratch.Path("r.svg")],
            ["wind", wind],
            ["exposure", clinic, "--weather", wind],
            ["new", scratch.Path("n.yaml")],
            ["export", Version1, "-o", scratch.Path("t.csv")],
            ["import", schedule, "-o", scratch.Path("i.yaml")],
        ];
    }

    private static IEnumerable<string[]> CalculatorCommands()
    {
        const string Stack = "--flow 2000cfm --diameter 14in --distance 40ft";
        const string Building = "--building-height 50ft --building-width 100ft";
        string[] lines =
        [
            "distance --flow 300cfm --diameter 6in --height=-1ft --outlet capped --source toilet",
            $"dilution --method all {Stack} {Building} --emission 1g/s",
            $"dilution --method handbook {Stack} {Building} --emission 1g/s",
            "calc sidewall --flow 2000cfm --stack-height 1m --building-height 15m --building-width 30m "
                + "--building-length 15m --below-roof 3m",
            "calc stack-height --building-height 15m --building-width 50m --stack-at 10m --intake-at 30m "
                + "--intake-height 1m",
        ];
        return lines.Select(line => line.Split(' '));
    }

    private static void RecordIfAsked(List<string> surface)
    {
        if (Environment.GetEnvironmentVariable("STANDOFF_RECORD") == "1")
        {
            var lines = File.ReadAllLines(SurfaceFile).Union(surface).Order(StringComparer.Ordinal).ToList();
            File.WriteAllLines(SurfaceFile, lines);
        }
    }

    /// <summary>Each flag of a command and of those beneath it, as in <c>standoff check --json</c>.</summary>
    private static IEnumerable<string> Flags(Command command, string path)
    {
        var names = command.Options.SelectMany(option => option.Aliases.Append(option.Name));
        var ownFlags = names.Select(name => $"{path} {name}");
        var innerFlags = command.Subcommands.SelectMany(inner => Flags(inner, $"{path} {inner.Name}"));
        return ownFlags.Concat(innerFlags);
    }

    private static IEnumerable<string> PrintedJsonKeys(string[] args)
    {
        var run = Run.Of([.. args, "--json"]);
        Assert.Equal("", run.Errors);
        return JsonKeys(run.Json, prefix: $"{args[0]} json ");
    }

    private static IEnumerable<string> JsonKeys(JsonNode node, string prefix) =>
        node switch
        {
            JsonObject map => map.SelectMany(entry => JsonKeysOfEntry(entry.Key, entry.Value, prefix)),
            JsonArray list => list.SelectMany(item => JsonKeys(item, prefix)),
            _ => [],
        };

    private static IEnumerable<string> JsonKeysOfEntry(string name, JsonNode value, string prefix)
    {
        // Which methods apply is a result, not a key.
        var isMethodName = prefix.EndsWith("methods.", StringComparison.Ordinal);
        var key = prefix + (isMethodName ? "NAME" : name);
        return JsonKeys(value, $"{key}.").Prepend(key);
    }

    /// <summary>Each key of a document, after those above it, as in <c>blocks.top</c>.</summary>
    private static IEnumerable<string> YamlKeys(string text) => YamlKeys(YamlLoader.Load(text, ""), prefix: "");

    private static IEnumerable<string> YamlKeys(YamlNode node, string prefix) =>
        node switch
        {
            YamlMap map => map.Entries.SelectMany(entry => YamlKeysOfEntry(prefix + entry.Key.Text, entry.Value)),
            YamlList list => list.Items.SelectMany(item => YamlKeys(item, prefix)),
            _ => [],
        };

    private static IEnumerable<string> YamlKeysOfEntry(string key, YamlNode value) =>
        YamlKeys(value, $"{key}.").Prepend(key);
}
