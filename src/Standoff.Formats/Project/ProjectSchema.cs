using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Standoff.Formats.Project.Keys;
using Standoff.Sites;

namespace Standoff.Formats.Project;

/// <summary>Generates <c>schema/standoff.schema.json</c> from the declared keys.</summary>
internal static class ProjectSchema
{
    /// <summary>The definitions that the kinds of value refer to.</summary>
    private static readonly string ValueDefinitions = $$"""
        {
          "position": {
            "type": ["number", "string"],
            "description": "A bare number in the project's units, or a length with its unit."
          },
          "quantity": {
            "type": "string",
            "pattern": "[0-9¼½¾⅛⅜⅝⅞].*[^0-9.,\\s]",
            "description": "A number with its unit, in either system."
          },
          "fraction": {"anyOf": [{"type": "number", "minimum": 0, "maximum": 1}, {"type": "string", "pattern": "%$"}]},
          "bearing": {"type": ["number", "string"]},
          "point": {"type": "array", "items": {"$ref": "#/$defs/position"}, "minItems": 2, "maxItems": 2},
          "rect": {"type": "array", "items": {"$ref": "#/$defs/position"}, "minItems": 4, "maxItems": 4},
          "ring": {
            "type": "array",
            "items": {"$ref": "#/$defs/point"},
            "minItems": 3,
            "maxItems": {{ShapeRules.MostCorners}}
          }
        }
        """;

    private static readonly JsonSerializerOptions Layout = new()
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static string Generate()
    {
        var definitions = Parse(ValueDefinitions);
        foreach (var section in ProjectKeys.AllSections.Where(section => section != ProjectKeys.Section))
        {
            definitions.Add(section.Name, OfSection(section));
        }

        var schema = new JsonObject
        {
            ["$schema"] = "https://json-schema.org/draft/2020-12/schema",
            ["title"] = $"Standoff project, format version {ProjectFile.Version}",
        };
        AddAll(schema, OfSection(ProjectKeys.Section));
        schema["$defs"] = definitions;
        return schema.ToJsonString(Layout) + "\n";
    }

    private static JsonObject OfSection(Section section)
    {
        var schema = new JsonObject { ["type"] = "object", ["additionalProperties"] = false };
        var required = section
            .DeclaredKeys.Where(key => key.Required is not null || key.IsRequiredBySiteRules)
            .ToList();
        if (required.Count > 0)
        {
            schema["required"] = Strings(required.Select(key => key.Name));
        }

        var properties = new JsonObject();
        foreach (var key in section.DeclaredKeys)
        {
            properties.Add(key.Name, OfKey(key));
        }

        schema["properties"] = properties;
        if (section.OneOf.Count > 0)
        {
            var alternatives = section.OneOf.Select(name => new JsonObject { ["required"] = Strings([name]) });
            schema["oneOf"] = new JsonArray([.. alternatives]);
        }

        return schema;
    }

    private static JsonObject OfKey(Key key)
    {
        var schema = OfKind(key.Kind);
        if (key.ExtraSchema is { } extra)
        {
            AddAll(schema, Parse(extra));
        }

        if (key.MissingFlag != OpeningKeys.None)
        {
            schema = AllowingMissing(schema);
        }

        schema["description"] = key.Description;
        return schema;
    }

    private static JsonObject OfKind(ValueKind kind) =>
        kind switch
        {
            { Words: { } words } => new() { ["enum"] = Strings(words()) },
            { Mapping: { } section } => ReferenceTo(section),
            { Items: { } section } => new() { ["type"] = Strings(["array", "null"]), ["items"] = ReferenceTo(section) },
            _ => Parse(kind.Schema),
        };

    private static JsonObject AllowingMissing(JsonObject schema)
    {
        if (schema["enum"] is JsonArray words)
        {
            words.Add((JsonNode)OpeningReader.Missing);
            return schema;
        }

        var missing = new JsonObject { ["const"] = OpeningReader.Missing };
        return new() { ["anyOf"] = new JsonArray(schema, missing) };
    }

    private static JsonObject ReferenceTo(Section section) => new() { ["$ref"] = $"#/$defs/{section.Name}" };

    private static JsonArray Strings(IEnumerable<string> words) => new([.. words.Select(word => (JsonNode)word)]);

    private static JsonObject Parse(string json) =>
        JsonNode.Parse(json) as JsonObject ?? throw new ArgumentException("A schema must be an object.", nameof(json));

    private static void AddAll(JsonObject schema, JsonObject more)
    {
        foreach (var (keyword, value) in more)
        {
            schema.Add(keyword, value?.DeepClone());
        }
    }
}
