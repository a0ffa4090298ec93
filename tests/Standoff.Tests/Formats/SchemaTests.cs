using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;
using Standoff.Formats.Project;
using Standoff.Formats.Yaml;
using Standoff.Methods;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Tests.Formats;

public class SchemaTests
{
    private static readonly string Text = File.ReadAllText(Repository.File("schema/standoff.schema.json"));
    private static readonly JsonNode Root = JsonNode.Parse(Text);
    private static readonly JsonSchema Schema = JsonSchema.FromText(Text);
    private static readonly string EveryKey = File.ReadAllText(
        Repository.File("tests/Standoff.Tests/Formats/every-key.yaml")
    );

    public static TheoryData<string> Files =>
        [
            .. Directory
                .GetFiles(Repository.File("examples"), "*.yaml")
                .Select(path => $"examples/{Path.GetFileName(path)}"),
            "src/Standoff.Formats/Project/starter-ip.yaml",
            "src/Standoff.Formats/Project/starter-si.yaml",
            "tests/Standoff.Tests/Formats/every-key.yaml",
        ];

    [Fact]
    public void The_schema_the_reader_and_the_manual_have_the_same_keys()
    {
        var (binder, manual) = (
            new Binder("every-key.yaml"),
            File.ReadAllText(Repository.File("docs/project-file.md"))
        );
        ProjectFile.ParseLayout(EveryKey, "every-key.yaml", binder: binder);
        Assert.Equal(
            Root["$defs"]
                .AsObject()
                .Where(entry => entry.Value["properties"] is not null)
                .Select(entry => entry.Key)
                .Append("project")
                .Order(),
            binder.KeysBySection.Keys.Order()
        );
        foreach (var (section, keys) in binder.KeysBySection)
        {
            Assert.Equal(Section(section)["properties"].AsObject().Select(entry => entry.Key).Order(), keys.Order());
            Assert.All(keys, key => Assert.Contains($"{key}:", EveryKey));
            Assert.All(keys, key => Assert.Contains($"`{key}`", manual));
        }
    }

    [Fact]
    public void The_schema_lists_the_readers_words()
    {
        foreach (
            var (section, key, words) in new[]
            {
                ("project", "units", Keywords.All<UnitSystem>()),
                ("project", "terrain", Keywords.All<Terrain>()),
                ("block", "kind", Keywords.All<BlockKind>()),
                ("exhaust", "source", Keywords.All<SourceKind>()),
                ("exhaust", "outlet", Keywords.All<OutletKind>()),
                ("area", "kind", Keywords.All<AreaKind>()),
                ("intake", "kind", Keywords.All<IntakeKind>()),
                ("override", "line_of_sight", Keywords.All<LineOfSight>()),
                ("silence", "advice", Keywords.All<AdviceKind>()),
            }
        )
        {
            Assert.Equal(
                words.Order(),
                Section(section)["properties"]
                    [key]["enum"]
                    .AsArray()
                    .Select(word => (string)word)
                    .Where(word => word != "missing")
                    .Order()
            );
        }
    }

    [Theory]
    [MemberData(nameof(Files))]
    public void Every_shipped_project_meets_the_schema(string file) =>
        Assert.True(IsValid(File.ReadAllText(Repository.File(file))));

    [Theory]
    [InlineData("flow: 300 cfm", "flow: 300")]
    [InlineData("flow: 300 cfm", "flwo: 300 cfm")]
    [InlineData("source: toilet, ", "")]
    public void The_schema_refuses_what_the_reader_does(string before, string after)
    {
        Assert.False(IsValid(EveryKey.Replace(before, after)));
        Assert.NotEmpty(Projects.Errors(EveryKey.Replace(before, after)));
    }

    private static JsonNode Section(string name) => name == "project" ? Root : Root["$defs"][name];

    private static bool IsValid(string yaml) =>
        Schema.Evaluate(JsonSerializer.SerializeToElement(ToJson(YamlLoader.Load(yaml, "")))).IsValid;

    private static JsonNode ToJson(YamlNode node) =>
        node switch
        {
            YamlMap map => new JsonObject(
                map.Entries.Select(entry => KeyValuePair.Create(entry.Key.Text, ToJson(entry.Value)))
            ),
            YamlList list => new JsonArray([.. list.Items.Select(ToJson)]),
            YamlScalar { IsPlain: true } scalar when bool.TryParse(scalar.Text, out var flag) => flag,
            YamlScalar { IsPlain: true } scalar
                when double.TryParse(scalar.Text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) =>
                number,
            _ => ((YamlScalar)node).Text,
        };
}
