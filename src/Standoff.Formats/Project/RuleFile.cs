using Standoff.Formats.Yaml;
using Standoff.Methods;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Formats.Project;

/// <summary>Reads a local code from its rule file.</summary>
internal static class RuleFile
{
    private const int MostRules = 200;

    public static IReadOnlyList<LocalCode> Shipped { get; } = [Parse(TextFile.Embedded("imc-401.4.yaml"), "imc-401.4")];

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
        if (
            fields
                .Require("standoff_rules", "start the file with standoff_rules: 1, its format version")
                .Number("standoff_rules")
                is { } version
            && version != 1
            && !double.IsNaN(version)
        )
        {
            fields.Error("standoff_rules", "this Standoff reads rule files of version 1; install a newer Standoff");
        }

        var name = fields.Require("name", "give a short name, as in name: city-code").Text("name")?.ToLowerInvariant()
            ?? "";
        if (
            fields.Has("name")
            && (
                name.Length is 0 or > 40
                || !name.All(letter => char.IsLetterOrDigit(letter) || letter is '-' or '.' or '_')
            )
        )
        {
            fields.Error("name", "the name cannot be used; write up to 40 letters, digits, hyphens and dots");
        }

        var title = fields.Text("title") ?? name;
        var code = new LocalCode(
            name,
            title,
            fields.Text("reference") ?? $"{title}, as entered by the user.",
            fields.Items("rules", "rule", ReadRule)
        );
        if (code.Rules.Count is 0 or > MostRules)
        {
            fields.Error("rules", $"there are {code.Rules.Count} rules; list from 1 to {MostRules} under rules:");
        }

        return code;
    }

    private static CodeRule ReadRule(Fields fields)
    {
        if (!fields.Has("areas"))
        {
            fields.Require("sources", "list the sources or areas that it applies to");
        }

        return new()
        {
            Title = fields.Text("title") ?? "rule",
            Sources = Kinds<SourceKind>(fields, "sources"),
            Areas = Kinds<AreaKind>(fields, "areas"),
            Intakes = Kinds<IntakeKind>(fields, "intakes"),
            Distance = Distance(fields.Require("distance", "give it with its unit, as in distance: 10 ft"), "distance")
                ?? default,
            Measure =
                fields.Require("measure", "write measure: horizontal or measure: string").Choice<Measured>("measure")
                == Measured.Horizontal
                    ? DistanceKind.Horizontal
                    : DistanceKind.StretchedString,
            UnlessIntakeBelow = Distance(fields, "unless_intake_below"),
            UnlessIntakeAbove = Distance(fields, "unless_intake_above"),
        };
    }

    private static T[] Kinds<T>(Fields fields, string key)
        where T : struct, Enum =>
        fields.Get<T[]>(
            key,
            node =>
                node is YamlScalar { Text: "all" }
                    ? Enum.GetValues<T>()
                    :
                    [
                        .. (node is YamlList list ? list.Items : [node])
                            .Select(item => fields.Binder.Choice<T>(item, key))
                            .OfType<T>(),
                    ],
            []
        );

    private static Length? Distance(Fields fields, string key)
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
