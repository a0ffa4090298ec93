using Standoff.Formats.Yaml;
using Standoff.Geometry;
using Standoff.Methods;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Formats.Project;

/// <summary>Reads exhausts and intakes.</summary>
internal static class OpeningReader
{
    /// <summary>The word that stands for a value which is not known yet.</summary>
    public const string Missing = "missing";

    private static readonly string Sources = $"write one of {string.Join(", ", Keywords.All<SourceKind>())}";
    private static readonly string Outlets = $"write one of {string.Join(", ", Keywords.All<OutletKind>())}";

    public static Exhaust ReadExhaust(Fields fields)
    {
        var exhaust = WithShape(
            fields,
            new Exhaust
            {
                Missing = Withhold(fields, "source", "outlet", "at", "height", "flow", "diameter", "size", "nox_ppm"),
                Id = ShapeReader.Id(fields),
                Source = fields.Require("source", Sources).Choice<SourceKind>("source") ?? default,
                Outlet = fields.Require("outlet", Outlets).Choice<OutletKind>("outlet") ?? OutletKind.Capped,
                At = ReadPlacement(fields),
                Flow = Flow(fields, "flow"),
                MinimumFlow = Flow(fields, "min_flow"),
                HeatInput = fields.Quantity("heat_input", Dimension.Power) is { } watts ? new(watts) : null,
                OpenFraction = fields.Fraction("open_fraction") ?? 1,
                Temperature = fields.Quantity("temperature", Dimension.Temperature) is { } kelvin ? new(kelvin) : null,
                Dilution = fields.Number("dilution"),
                Emission = fields.Quantity("emission", Dimension.MassFlow) is { } rate ? new(rate) : null,
                Limit = fields.Quantity("limit", Dimension.Concentration) is { } limit ? new(limit) : null,
                FanPressure = fields.Quantity("fan_pressure", Dimension.Pressure) is { } pascals ? new(pascals) : null,
                NoxPpm = fields.Number("nox_ppm"),
                FilterEfficiency = fields.Fraction("filter_efficiency") ?? 0,
                MaxHeight = fields.Position("max_height"),
                IsPowered = fields.Flag("powered"),
            }
        );

        // Without the source, nothing can be said of the keys that depend on it.
        foreach (
            var key in fields.HasFailed("source")
                ? ["nox_ppm", "heat_input", "filter_efficiency", "emission"]
                : Array.Empty<string>()
        )
        {
            fields.MarkFailed(key);
        }

        return exhaust;
    }

    public static Intake ReadIntake(Fields fields) =>
        WithShape(
            fields,
            new Intake
            {
                Missing = Withhold(fields, "at", "height", "diameter", "size"),
                Id = ShapeReader.Id(fields),
                Kind = fields.Choice<IntakeKind>("kind") ?? default,
                At = ReadPlacement(fields),
            }
        );

    private static OpeningKeys Withhold(Fields fields, params string[] keys) =>
        keys.Where(key => fields.Withhold(key, Missing))
            .Aggregate(OpeningKeys.None, (all, key) => all | (Keywords.Find<OpeningKeys>(key) ?? OpeningKeys.Size));

    private static OpeningKeys ReadGuessed(Binder binder, YamlNode node) =>
        (node is YamlList list ? list.Items : [node]).Aggregate(OpeningKeys.None, (keys, item) =>
            keys
            | (
                item is YamlScalar { Text: "diameter" }
                    ? OpeningKeys.Size
                    : binder.Choice<OpeningKeys>(item, "guessed") ?? default
            )
        );

    private static VolumeFlow? Flow(Fields fields, string key) =>
        fields.Quantity(key, Dimension.VolumeFlow) is { } flow ? new(flow) : null;

    private static T WithShape<T>(Fields fields, T opening)
        where T : Opening =>
        opening with
        {
            Diameter = ShapeReader.Size(fields, "diameter"),
            Size = fields.Get<RectangleSize?>("size", node => ReadSize(fields.Binder, node), null),
            Facing = fields.Get<Facing?>("facing", node => ReadFacing(fields.Binder, node), null),
            Rotation = ShapeReader.Bearing(fields, "rotation"),
            Equipment = fields.Text("equipment"),
            System = fields.Text("system"),
            Schedule = fields.Items("schedule", "period", PeriodReader.Read),
            Guessed = fields.Get("guessed", node => ReadGuessed(fields.Binder, node), OpeningKeys.None),
            Locks = fields.Get("locked", node => ReadLocks(fields.Binder, node), Locks.None),
            AllowedArea = fields.Get<Footprint?>(
                "allowed_area",
                node => new(ShapeReader.Outline(fields.Binder, node, "allowed_area")),
                null
            ),
        };

    private static Locks ReadLocks(Binder binder, YamlNode node) =>
        (node as YamlScalar)?.Text.ToLowerInvariant() switch
        {
            "true" or "yes" => Locks.All,
            "false" or "no" => Locks.None,
            _ => (node is YamlList list ? list.Items : [node]).Aggregate(Locks.None, (locks, item) =>
                locks | (binder.Choice<Locks>(item, "locked") ?? Locks.None)
            ),
        };

    private static Facing ReadFacing(Binder binder, YamlNode node) =>
        (node as YamlScalar)?.Text.ToLowerInvariant() is "up" or "down"
            ? Facing.Up
            : new(ShapeReader.Bearing(binder, node, "facing"));

    private static RectangleSize ReadSize(Binder binder, YamlNode node) =>
        binder.List(node, "size", "[width, height] with units, as in [48 in, 36 in]", 2, 2) is [var width, var height]
            ? new(
                new(binder.Quantity(width, "size", Dimension.Size)),
                new(binder.Quantity(height, "size", Dimension.Size))
            )
            : new(new(double.NaN), new(double.NaN));

    private static Placement ReadPlacement(Fields fields)
    {
        const string Form = "at: [x, y, z] with z above grade, or at: [x, y] with a height above the roof";
        var at = fields
            .Require("at", $"write {Form}")
            .Get(
                "at",
                node =>
                    fields.Binder.List(node, "at", Form, 2, 3)?.ConvertAll(item => fields.Binder.Position(item, "at")),
                null
            );
        var height = fields.Position("height");
        if (fields.Withhold("at", Missing))
        {
            return height is { } known ? Placement.Above(0, 0, known.Metres) : default;
        }

        if (at is [var x, var y])
        {
            fields.Require("height", $"write {Form}");
            return Placement.Above(x, y, height?.Metres ?? (fields.Withhold("height", Missing) ? 0 : double.NaN));
        }

        if (at is not null && fields.Has("height"))
        {
            fields.Error("height", $"both z and height are given; write {Form}");
        }

        return at is null ? Placement.At(double.NaN, 0, 0) : Placement.At(at[0], at[1], at[2]);
    }
}
