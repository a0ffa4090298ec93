using Standoff.Formats.Yaml;
using Standoff.Geometry;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Formats.Project;

/// <summary>Binds a project's nodes to a site, and traces the site's own problems back to their lines.</summary>
internal sealed class ProjectReader(Binder binder, string? folder)
{
    private readonly List<LocalCode> codes = [.. RuleFile.Shipped];
    private readonly Dictionary<object, Fields> origins = new(ReferenceEqualityComparer.Instance);

    public Layout Read(YamlNode root)
    {
        var site = Fields.Of(binder, root, "project")?.Read(Traced(ReadSite));
        var problems = new ProblemList(site?.Units ?? default);
        var layout = site is null ? null : Layout.TryOf(site, problems);
        foreach (var (item, key, message) in problems.All)
        {
            var fields = origins[item];
            if (!fields.HasFailed(key))
            {
                binder.Error(fields.NodeOf(key == "footprint" && !fields.Has(key) ? "rect" : key), message);
            }
        }

        binder.ThrowIfAny();
        return layout!;
    }

    private Func<Fields, T> Traced<T>(Func<Fields, T> read)
        where T : class =>
        fields =>
        {
            var item = read(fields);
            origins[item] = fields;
            return item;
        };

    private Site ReadSite(Fields fields)
    {
        CheckVersion(fields);
        var units = fields
            .Require("units", "write units: ip for feet, or units: si for metres")
            .Choice<UnitSystem>("units")
            ?? default;
        binder.BareLength = Units.LengthIn(units);
        var defaults = new Site { Units = units };

        // Editors find a JSON file's schema by this key.
        fields.Text("$schema");
        return defaults with
        {
            Name = fields.Text("name") ?? "",
            North = ShapeReader.Bearing(fields, "north") ?? default,
            Origin = fields.Get("origin", ReadOrigin, null),
            Basis = fields.Get("basis", ReadBasis, defaults.Basis),
            LocalCodes = codes,
            Terrain = fields.Choice<Methods.Terrain>("terrain"),
            Roughness = ShapeReader.Size(fields, "roughness"),
            DesignWind = new(fields.Quantity("design_wind", Dimension.Speed) ?? defaults.DesignWind.MetresPerSecond),
            Ambient = new(fields.Quantity("ambient", Dimension.Temperature) ?? defaults.Ambient.Kelvin),
            SnowDepth = fields.Position("snow_depth") ?? default,
            BuoyancyConstant = fields.Number("buoyancy_constant") ?? defaults.BuoyancyConstant,
            Limits = fields.Nested("limits", ReadLimits) ?? defaults.Limits,
            Underlay = fields.Nested("underlay", ReadUnderlay),
            TitleBlock = fields.Nested("title_block", ReadTitleBlock) ?? defaults.TitleBlock,
            Blocks = fields.Items("blocks", "block", Traced(ShapeReader.ReadBlock)),
            Exhausts = fields.Items("exhausts", "exhaust", Traced(OpeningReader.ReadExhaust)),
            Areas = fields.Items("areas", "area", Traced(ShapeReader.ReadArea)),
            Intakes = fields.Items("intakes", "intake", Traced(OpeningReader.ReadIntake)),
            Overrides = fields.Items("overrides", "override", Traced(ReadOverride)),
            Silenced = fields.Items("silence", "silence", Traced(ReadSilence)),
            Imported = fields.Items("imported", "stamp", stamp => new ImportStamp(
                stamp.Text("item") ?? "",
                stamp.Text("from") ?? "",
                stamp.Text("values") ?? ""
            )),
        };
    }

    // A newer file may use any key differently, so nothing more is said about it.
    private void CheckVersion(Fields fields)
    {
        var version = fields
            .Require("standoff", $"start the file with standoff: {ProjectFile.Version}, its format version")
            .Number("standoff");
        if (version > ProjectFile.Version)
        {
            fields.Error(
                "standoff",
                $"the file is in format version {Numbers.Readable(version.Value)}, and this Standoff reads up to {ProjectFile.Version}; install a newer Standoff"
            );
            binder.ThrowIfAny();
        }

        if (version < ProjectFile.Version)
        {
            fields.Error("standoff", $"there is no such format version; write standoff: {ProjectFile.Version}");
        }
    }

    private (Angle, Angle)? ReadOrigin(YamlNode node) =>
        binder.List(node, "origin", "[latitude, longitude] in degrees", 2, 2) is [var latitude, var longitude]
            ? (
                Angle.FromDegrees(binder.Quantity(latitude, "origin", Dimension.Number)),
                Angle.FromDegrees(binder.Quantity(longitude, "origin", Dimension.Number))
            )
            : null;

    private IReadOnlyList<string> ReadBasis(YamlNode node) =>
        [.. (node is YamlList list ? list.Items : [node]).Distinct().Select(ReadMethod).OfType<string>().Distinct()];

    private string? ReadMethod(YamlNode node)
    {
        var name = binder.Text(node, "basis");
        if (name is null || Path.GetExtension(name).ToLowerInvariant() is not (".yaml" or ".yml" or ".json"))
        {
            return name?.ToLowerInvariant();
        }

        if (folder is null)
        {
            binder.Error(
                node,
                "a rule file can be named only by a project that is read from a file; save the project first"
            );
            return null;
        }

        try
        {
            codes.Add(RuleFile.Load(Path.Combine(folder, name.Replace('\\', '/'))) with { File = name });
            return codes[^1].Name;
        }
        catch (InputException bad)
        {
            binder.Error(node, $"the rule file {name} cannot be used; its errors are listed with these");
            binder.Errors.AddRange(bad.Errors);
            return null;
        }
    }

    private static Silence ReadSilence(Fields fields) =>
        new(
            fields.Require("advice", "give the code that the design review prints").Choice<AdviceKind>("advice")
                ?? default,
            fields.Text("item"),
            fields.Text("reason") ?? ""
        );

    private RemedyLimits ReadLimits(Fields fields)
    {
        var defaults = new RemedyLimits();
        return new()
        {
            StackHeight = fields.Position("stack_height") ?? defaults.StackHeight,
            ExitVelocity = new(
                fields.Quantity("exit_velocity", Dimension.Speed) ?? defaults.ExitVelocity.MetresPerSecond
            ),
            Setback = fields.Position("setback") ?? defaults.Setback,
            AllowedAreas = fields.Get<List<Footprint>>(
                "allowed_areas",
                node =>
                    binder
                        .List(node, "allowed_areas", "a list of rects or outlines")
                        ?.ConvertAll(area => new Footprint(ShapeReader.Outline(binder, area, "an allowed area")))
                    ?? [],
                []
            ),
        };
    }

    private Underlay ReadUnderlay(Fields fields)
    {
        var file = fields.Require("file", "give the picture's name").Text("file") ?? "";
        var corners = fields
            .Require("rect", "give its corners, as in rect: [0, 0, 120, 80]")
            .Get("rect", node => ShapeReader.Outline(binder, node, "rect"), []);
        var box = Box.Around(corners.DefaultIfEmpty().Select(corner => corner.At(0)));
        return new(file, box.Min.Plan, box.Max.Plan);
    }

    private static TitleBlock ReadTitleBlock(Fields fields) =>
        new()
        {
            ProjectNumber = fields.Text("project_number"),
            Client = fields.Text("client"),
            Address = fields.Text("address"),
            Firm = fields.Text("firm"),
            Engineer = fields.Text("engineer"),
            Checker = fields.Text("checker"),
            Date = fields.Text("date"),
            Revision = fields.Text("revision"),
        };

    private static PairOverride ReadOverride(Fields fields) =>
        new()
        {
            Exhaust = fields.Require("exhaust", "give the id of an exhaust or area").Text("exhaust") ?? "",
            Intake = fields.Require("intake", "give the id of an intake").Text("intake") ?? "",
            Reason = fields.Text("reason") ?? "",
            IsExcluded = fields.Flag("exclude") ?? false,
            LineOfSight = fields.Choice<LineOfSight>("line_of_sight"),
            IsHidden = fields.Flag("hidden"),
            IsPointedAway = fields.Flag("pointed_away"),
            StackHeight = fields.Position("stack_height"),
            StringLength = fields.Position("string"),
        };
}
