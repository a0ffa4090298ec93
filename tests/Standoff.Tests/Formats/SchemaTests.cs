using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;
using Standoff.Formats.Project;
using Standoff.Formats.Project.Keys;
using Standoff.Formats.Yaml;
using Standoff.Methods;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Tests.Formats;

public class SchemaTests
{
    private const string EveryKeyFile = "tests/Standoff.Tests/Formats/every-key.yaml";

    private static readonly string Generated = ProjectSchema.Generate();
    private static readonly JsonNode Root = JsonNode.Parse(Generated);
    private static readonly JsonSchema Schema = JsonSchema.FromText(Generated);
    private static readonly string EveryKey = File.ReadAllText(Repository.File(EveryKeyFile));
    private static readonly string Manual = File.ReadAllText(Repository.File("docs/project-file.md"));

    public static TheoryData<string> Files =>
        [
            .. Examples(),
            "src/Standoff.Formats/Project/starter-ip.yaml",
            "src/Standoff.Formats/Project/starter-si.yaml",
            EveryKeyFile,
        ];

    public static TheoryData<string, string, string[]> Choices =>
        new()
        {
            { "project", "units", Keywords.All<UnitSystem>() },
            { "project", "terrain", Keywords.All<Terrain>() },
            { "block", "kind", Keywords.All<BlockKind>() },
            { "exhaust", "source", Keywords.All<SourceKind>() },
            { "exhaust", "outlet", Keywords.All<OutletKind>() },
            { "area", "kind", Keywords.All<AreaKind>() },
            { "intake", "kind", Keywords.All<IntakeKind>() },
            { "override", "line_of_sight", Keywords.All<LineOfSight>() },
            { "silence", "advice", Keywords.All<AdviceKind>() },
        };

    [Fact]
    public void The_committed_schema_is_the_generated_one()
    {
        var path = Repository.File("schema/standoff.schema.json");
        if (Environment.GetEnvironmentVariable("STANDOFF_RECORD") == "1")
        {
            File.WriteAllText(path, Generated);
        }

        var committed = File.ReadAllText(path).ReplaceLineEndings("\n");

        Assert.True(committed == Generated, "The schema is out of date; run the tests with STANDOFF_RECORD=1.");
    }

    [Fact]
    public void The_schema_and_the_reader_have_the_same_keys()
    {
        var binder = ReadEveryKey();
        var mappings = Root["$defs"].AsObject().Where(definition => definition.Value["properties"] is not null);
        var sections = mappings.Select(definition => definition.Key).Append("project");

        Assert.Equal(sections.Order(), binder.KeysBySection.Keys.Order());
        foreach (var (section, keys) in binder.KeysBySection)
        {
            var schemaKeys = PropertiesOf(section).Select(property => property.Key);
            Assert.Equal(schemaKeys.Order(), keys.Order());
        }
    }

    [Fact]
    public void Every_declared_key_is_in_the_example_and_in_the_manual()
    {
        var keys = ProjectKeys.AllSections.SelectMany(section => section.DeclaredKeys).ToList();

        Assert.All(keys, key => Assert.Contains($"{key.Name}:", EveryKey));
        Assert.All(keys, key => Assert.Contains($"`{key.Name}`", Manual));
    }

    [Theory]
    [MemberData(nameof(Choices))]
    public void The_schema_lists_the_readers_words(string section, string key, string[] words)
    {
        var listed = PropertiesOf(section)[key]["enum"].AsArray().Select(word => (string)word);

        Assert.Equal(words.Order(), listed.Where(word => word != "missing").Order());
    }

    [Theory]
    [MemberData(nameof(Files))]
    public void Every_shipped_project_meets_the_schema(string file)
    {
        var project = File.ReadAllText(Repository.File(file));

        Assert.True(IsValid(project));
    }

    [Theory]
    [InlineData("flow: 300 cfm", "flow: 300")]
    [InlineData("flow: 300 cfm", "flwo: 300 cfm")]
    [InlineData("source: toilet, ", "")]
    public void The_schema_refuses_what_the_reader_does(string before, string after)
    {
        var broken = EveryKey.Replace(before, after);

        Assert.False(IsValid(broken));
        Assert.NotEmpty(Projects.Errors(broken));
    }

    private static IEnumerable<string> Examples()
    {
        var paths = Directory.GetFiles(Repository.File("examples"), "*.yaml");
        return paths.Select(path => $"examples/{Path.GetFileName(path)}");
    }

    private static Binder ReadEveryKey()
    {
        var binder = new Binder("every-key.yaml");
        ProjectFile.ParseLayout(EveryKey, "every-key.yaml", binder: binder);
        return binder;
    }

    private static JsonObject PropertiesOf(string section)
    {
        var schema = section == "project" ? Root : Root["$defs"][section];
        return schema["properties"].AsObject();
    }

    private static bool IsValid(string yaml)
    {
        var json = ToJson(YamlLoader.Load(yaml, ""));
        return Schema.Evaluate(JsonSerializer.SerializeToElement(json)).IsValid;
    }

    private static JsonNode ToJson(YamlNode node) =>
        node switch
        {
            YamlMap map => new JsonObject(map.Entries.Select(ToProperty)),
            YamlList list => new JsonArray([.. list.Items.Select(ToJson)]),
            _ => ToJsonValue((YamlScalar)node),
        };

    private static KeyValuePair<string, JsonNode> ToProperty(YamlEntry entry) =>
        new(entry.Key.Text, ToJson(entry.Value));

    private static JsonNode ToJsonValue(YamlScalar scalar)
    {
        var text = scalar.Text;
        if (scalar.IsPlain && bool.TryParse(text, out var flag))
        {
            return flag;
        }

        if (scalar.IsPlain && double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number))
        {
            return number;
        }

        return text;
    }
}
