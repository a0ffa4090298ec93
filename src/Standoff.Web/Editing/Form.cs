using System.Text.RegularExpressions;
using Standoff.Formats;
using Standoff.Formats.Project;
using Standoff.Formats.Yaml;
using Standoff.Methods;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Web.Editing;

/// <summary>One property in the inspector.</summary>
/// <param name="Key">Its key in the project file; a dot goes into a mapping or a list.</param>
/// <param name="Label">What it is called.</param>
/// <param name="Dimension">What it measures; null for text or a choice.</param>
internal sealed record Field(string Key, string Label, Dimension? Dimension = null)
{
    public (string Value, string Text)[]? Choices { get; init; }

    public string Hint { get; init; } = "";

    public bool IsWide { get; init; }
}

/// <summary>The properties of the selected item, or of the project, shown in either unit system and written back into the project's text.</summary>
internal sealed partial class Form(Site site, Selection? item, UnitSystem units)
{
    private readonly object? subject = item is { } selected ? ItemEdits.Find(site, selected) : null;

    public IEnumerable<Field> Fields =>
        subject switch
        {
            Block block =>
            [
                new("id", "Name"),
                new("kind", "Kind") { Choices = PlainWords.Of<BlockKind>() },
                Position("top", "Top above grade"),
                Position("base", "Base", "0"),
                Position("parapet", "Parapet", "none"),
                .. Corners(),
                Position("slope.rises_to", "Slopes up to", "level"),
                .. block.Slope is null ? [] : (Field[])[new("slope.toward", "Uphill toward, °", Dimension.Number)],
            ],
            AreaSource =>
            [
                new("id", "Name"),
                new("kind", "Kind") { Choices = PlainWords.Of<AreaKind>() },
                Position("elevation", "Elevation", "0"),
                .. Corners(),
            ],
            Exhaust exhaust =>
            [
                new("id", "Tag") { IsWide = true },
                new("source", "What it carries") { Choices = PlainWords.Sources, IsWide = true },
                new("outlet", "Outlet") { Choices = PlainWords.Outlets, IsWide = true },
                new("flow", "Flow", Dimension.VolumeFlow),
                new("size", "Diameter, or W × H", Dimension.Size),
                .. SourceFields(exhaust),
                .. Place(exhaust),
                new("temperature", "Temperature", Dimension.Temperature) { Hint = "ambient" },
                new("min_flow", "Least flow", Dimension.VolumeFlow) { Hint = "constant" },
                new("dilution", "Dilution target", Dimension.Number) { Hint = "by source" },
                .. Tags(),
            ],
            Intake intake =>
            [
                new("id", "Tag"),
                new("kind", "Kind") { Choices = PlainWords.Of<IntakeKind>() },
                new("size", "Diameter, or W × H", Dimension.Size) { Hint = "a point" },
                .. Place(intake),
                .. Tags(),
            ],
            _ =>
            [
                new("name", "Project name") { IsWide = true },
                new("terrain", "Terrain") { Choices = [("", "Not known"), .. PlainWords.Of<Terrain>()] },
                new("north", "True north, ° from up", Dimension.Number) { Hint = "0" },
                new("basis", "Basis") { IsWide = true, Hint = "rp1635, ashrae-62.1" },
                Position("snow_depth", "Snow depth", "0"),
                Position("limits.stack_height", "Tallest stack", "usual"),
                .. ((string[])["project_number", "client", "firm", "engineer", "date", "revision"]).Select(
                    key => new Field($"title_block.{key}", PlainWords.Sentence(key))
                ),
            ],
        };

    private MapValue Values =>
        field ??=
            new SiteValues(site.Units) is var values && subject is null
                ? values.Settings(site)
                : values
                    .Lists(site)
                    .First(list => list.Key == item!.Value.List)
                    .Items.First(entry => entry.Identity == item!.Value.Id)
                    .Values;

    public bool IsGuessed(Field field) => subject is Opening opening && (opening.Guessed & KeyOf(field)) != 0;

    public bool IsMissing(Field field) => subject is Opening opening && (opening.Missing & KeyOf(field)) != 0;

    public string Read(Field field) =>
        field.Key == "size"
            ? Text(Values["diameter"] ?? Values["size"], " × ")
            : Text(
                At(Values, field.Key.Split('.'))
                    ?? (field.Key == "kind" ? new TextValue(field.Choices![0].Value) : null),
                ", "
            );

    /// <exception cref="InputException">The text is not a value for the field, or would make the project unsound.</exception>
    public ProjectDocument Write(ProjectDocument document, Field field, string text)
    {
        text = text.Trim();
        if (field.Key == "id")
        {
            return document.With(ItemEdits.Rename(site, item!.Value, text));
        }

        var parts =
            field.Key == "size" ? Times().Split(text)
            : field.Key == "basis" ? text.Split(',')
            : [text];
        List<Value> values = text.Length == 0 ? [] : [.. parts.Select(part => Parse(field, part.Trim(), parts[^1]))];
        var after =
            field.Key == "size"
                ? Set(
                    Set(Values, ["diameter"], values is [var diameter] ? diameter : null),
                    ["size"],
                    values.Count > 1 ? new ListValue(values) : null
                )
                : Set(
                    Values,
                    field.Key.Split('.'),
                    field.Key == "basis" && values.Count > 0 ? new ListValue(values) : values.FirstOrDefault()
                );
        var changed = document.WithValues(item?.List, item?.Id, Values, Followed(after, field, text));
        return changed.With(Moves.WithoutStaleOverrides(site, changed.Site));
    }

    private static OpeningKeys KeyOf(Field field) =>
        Keywords.Find<OpeningKeys>(field.Key.Split('.')[0]) ?? OpeningKeys.None;

    private static Value? At(Value? value, string[] path) =>
        path.Length == 0
            ? value
            : At(
                value switch
                {
                    MapValue map => map[path[0]],
                    ListValue list => list.Items.ElementAtOrDefault(path[0][0] - '0'),
                    _ => null,
                },
                path[1..]
            );

    private static MapValue Set(MapValue map, string[] path, Value? value)
    {
        var changed = (path, map[path[0]]) switch
        {
            ([_], _) => value,
            (_, ListValue list) => new ListValue([
                .. list.Items.Select((old, i) => i == path[1][0] - '0' ? value ?? new TextValue("") : old),
            ]),
            (_, var inner) => Set(inner as MapValue ?? new([]), path[1..], value) is var nested
            && nested.Entries.Any(entry => entry.Value is not null)
                ? nested
                : null,
        };
        return new([.. map.Entries.Where(entry => entry.Key != path[0]), (path[0], changed)]);
    }

    private static Field[] SourceFields(Exhaust exhaust) =>
        exhaust.Source switch
        {
            SourceKind.Boiler =>
            [
                new("nox_ppm", "NOx, ppm", Dimension.Number),
                new("heat_input", "Heat input", Dimension.Power),
            ],
            SourceKind.Diesel => [new("filter_efficiency", "Odour filter", Dimension.Fraction) { Hint = "none" }],
            _ => exhaust.Outlet == OutletKind.Horizontal
                ? [new("open_fraction", "Open share", Dimension.Fraction) { Hint = "100%" }]
                : [],
        };

    private static Field[] Tags() =>
        [
            new("system", "Air system"),
            new("locked", "Remedies may")
            {
                Choices =
                [
                    ("", "Change anything"),
                    ("position", "Not move it"),
                    ("height", "Not raise it"),
                    ("outlet", "Keep its outlet"),
                    ("true", "Change nothing"),
                ],
            },
        ];

    [GeneratedRegex(@"\s*[xX×]\s*")]
    private static partial Regex Times();

    private Field Position(string key, string label, string hint = "") =>
        new(key, $"{label}, {Units.LengthIn(units).Symbol}", Dimension.Length) { Hint = hint };

    private Field[] Corners() =>
        Values["rect"] is null
            ? []
            :
            [
                Position("rect.0", "Left x"),
                Position("rect.1", "Bottom y"),
                Position("rect.2", "Right x"),
                Position("rect.3", "Top y"),
            ];

    private Field[] Place(Opening opening) =>
        opening.Missing.HasFlag(OpeningKeys.At)
            ? []
            :
            [
                Position("at.0", "x"),
                Position("at.1", "y"),
                opening.At.IsAboveSurface ? Position("height", "Above the roof") : Position("at.2", "Above grade"),
                .. opening is Exhaust { Outlet: not OutletKind.Horizontal }
                    ? []
                    : (Field[])[new("facing", "Faces, ° from up") { Hint = "any, or its wall's" }],
            ];

    private string Text(Value? value, string separator) =>
        value switch
        {
            null or TextValue { Text: OpeningReader.Missing } => "",
            TextValue word => word.Text,
            NumberValue { Dimension: Dimension.Length, IsBare: true } length => Numbers.Trimmed(
                Units.LengthIn(units).FromSI(length.Number),
                3
            ),
            NumberValue { IsBare: false } amount when Shown(amount.Dimension) is var unit =>
                $"{Numbers.Working(unit.FromSI(amount.Number), 5)} {unit.Symbol}",
            ListValue list => string.Join(separator, list.Items.Select(part => Text(part, separator))),
            _ => value.Written(),
        };

    // One unit for each kind of value, whatever its size, so that a bare number cannot be misread.
    private Unit Shown(Dimension dimension) => Units.ForDisplay(dimension, units, 0.1);

    // A bare number is in the unit that is shown or, for a width, in that of its height.
    private Value Parse(Field field, string text, string last)
    {
        if (field.Dimension is not { } dimension)
        {
            return field.Key is "locked" && text == "true" ? new FlagValue(true) : new TextValue(text);
        }

        var usual = QuantityParser.Parse(last, dimension).Unit
            ?? (dimension is Dimension.Number or Dimension.Fraction ? Units.None : Shown(dimension));
        var reading = QuantityParser.Parse(text, dimension, usual);
        var isBare = dimension is Dimension.Number or Dimension.Fraction or Dimension.Length;
        return reading.Error is { } error
            ? throw new InputException(field.Label, error)
            : new NumberValue(
                reading.Value,
                dimension,
                dimension == Dimension.Length ? Units.LengthIn(site.Units)
                    : isBare ? Units.None
                    : reading.Unit ?? usual,
                isBare
            )
            {
                KeepsUnit = !isBare,
            };
    }

    // A value that the user has typed is no longer a guess, and some choices rule other keys in or out.
    private MapValue Followed(MapValue after, Field field, string text)
    {
        var guesses = (subject as Opening)?.Guessed & ~KeyOf(field) ?? 0;
        after =
            subject is Opening
                ? Set(
                    after,
                    ["guessed"],
                    guesses == 0 ? null : new ListValue([.. guesses.Names().Select(name => new TextValue(name))])
                )
                : after;
        string[] dropped = field.Key switch
        {
            "source" when text is "laboratory" or "industrial" => ["nox_ppm", "heat_input", "filter_efficiency"],
            "source" => ["nox_ppm", "heat_input", "filter_efficiency", "emission", "limit"],
            "outlet" => ["facing", "open_fraction"],
            "slope.rises_to" when text.Length == 0 => ["slope"],
            _ => [],
        };
        after = dropped.Aggregate(after, (map, key) => Set(map, [key], null));
        return field.Key switch
        {
            "source" => Set(
                text == "boiler" ? Set(after, ["nox_ppm"], OpeningReader.Missing) : after,
                ["flow"],
                after["flow"] ?? (text == "plumbing-vent" ? null : new TextValue(OpeningReader.Missing))
            ),
            "slope.rises_to" when text.Length > 0 && At(after, ["slope", "toward"]) is null => Set(
                after,
                ["slope", "toward"],
                "north"
            ),
            _ => after,
        };
    }
}
