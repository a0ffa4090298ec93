using Standoff.Formats.Yaml;
using Standoff.Methods;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Formats.Project;

/// <summary>Reads a local code from its rule file.</summary>
internal static class RuleFile
{
    private const int MostRules = 200;
    private const int LongestName = 40;

    public static IReadOnlyList<LocalCode> Shipped { get; } =
    [Parse(TextFile.ReadEmbedded("imc-401.4.yaml"), "imc-401.4")];

    public static LocalCode Load(string path) => Parse(TextFile.Read(path, mostMegabytes: 1), path);

    private static LocalCode Parse(string text, string file)
    {
        var binder = new Binder(file);
        var root = YamlLoader.Load(text, file)
            ?? throw new InputException(file, "the file is empty; start it with standoff_rules: 1");
        var code = Fields.Of(binder, root, "rule file")?.Read(ReadCode);
        binder.ThrowIfAny();
        return code!;
    }

    private static LocalCode ReadCode(Fields fields)
    {
        CheckVersion(fields);
        var name = ReadName(fields);
        var title = fields.Text("title") ?? name;
        var reference = fields.Text("reference") ?? $"{title}, as entered by the user.";
        var rules = fields.Items("rules", "rule", ReadRule);
        if (rules.Count is 0 or > MostRules)
        {
            fields.Error("rules", $"there are {rules.Count} rules; list from 1 to {MostRules} under rules:");
        }

        return new(name, title, reference, rules);
    }

    private static void CheckVersion(Fields fields)
    {
        fields.Require("standoff_rules", "start the file with standoff_rules: 1, its format version");
        if (fields.Number("standoff_rules") is { } version && version != 1 && !double.IsNaN(version))
        {
            fields.Error("standoff_rules", "this Standoff reads rule files of version 1; install a newer Standoff");
        }
    }

    private static string ReadName(Fields fields)
    {
        fields.Require("name", "give a short name, as in name: city-code");
        var name = fields.Text("name")?.ToLowerInvariant() ?? "";
        var isUsable = name.Length is > 0 and <= LongestName && name.All(IsAllowedInName);
        if (fields.Has("name") && !isUsable)
        {
            fields.Error(
                "name",
                $"the name cannot be used; write up to {LongestName} letters, digits, hyphens and dots"
            );
        }

        return name;
    }

    private static bool IsAllowedInName(char letter) => char.IsLetterOrDigit(letter) || letter is '-' or '.' or '_';

    private static CodeRule ReadRule(Fields fields)
    {
        if (!fields.Has("areas"))
        {
            fields.Require("sources", "list the sources or areas that it applies to");
        }

        fields.Require("distance", "give it with its unit, as in distance: 10 ft");
        fields.Require("measure", "write measure: horizontal or measure: string");
        return new()
        {
            Title = fields.Text("title") ?? "rule",
            Sources = ReadKinds<SourceKind>(fields, "sources"),
            Areas = ReadKinds<AreaKind>(fields, "areas"),
            Intakes = ReadKinds<IntakeKind>(fields, "intakes"),
            Distance = ReadDistance(fields, "distance") ?? default,
            Measure = ReadMeasure(fields),
            UnlessIntakeBelow = ReadDistance(fields, "unless_intake_below"),
            UnlessIntakeAbove = ReadDistance(fields, "unless_intake_above"),
        };
    }

    private static DistanceKind ReadMeasure(Fields fields)
    {
        var isHorizontal = fields.Choice<Measured>("measure") == Measured.Horizontal;
        return isHorizontal ? DistanceKind.Horizontal : DistanceKind.StretchedString;
    }

    /// <summary>One keyword, a list of them, or <c>all</c>.</summary>
    private static T[] ReadKinds<T>(Fields fields, string key)
        where T : struct, Enum
    {
        return fields.Get(key, Bind, []);

        T[] Bind(YamlNode node)
        {
            if (node is YamlScalar { Text: "all" })
            {
                return Enum.GetValues<T>();
            }

            var kinds = node.AsList().Select(item => fields.Binder.Choice<T>(item, key));
            return [.. kinds.OfType<T>()];
        }
    }

    private static Length? ReadDistance(Fields fields, string key)
    {
        var distance = fields.Quantity(key, Dimension.Length);
        if (!fields.HasFailed(key) && Bounds.Distance.Complaint(distance) is { } complaint)
        {
            fields.Error(key, $"{key} {Phrase.In(UnitSystem.SI, complaint)}");
        }

        return distance is { } metres ? new(metres) : null;
    }

    private enum Measured
    {
        Horizontal,
        String,
    }
}
