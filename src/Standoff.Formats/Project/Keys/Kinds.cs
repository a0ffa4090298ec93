using Standoff.Formats.Yaml;
using Standoff.Geometry;
using Standoff.Methods;
using Standoff.Quantities;

namespace Standoff.Formats.Project.Keys;

/// <summary>The usual kinds of value, each with how it is read, written and described in the schema.</summary>
internal static class Kinds
{
    public const string StringSchema = """{"type": "string"}""";
    public const string OutlineSchema = """{"anyOf": [{"$ref": "#/$defs/ring"}, {"$ref": "#/$defs/rect"}]}""";
    public const string OutlinesSchema = $$"""{"type": "array", "items": {{OutlineSchema}} }""";

    /// <summary>Free text, which may look like a number. It is left out when empty.</summary>
    public static readonly ValueKind<string> Text = new()
    {
        Schema = """{"type": ["string", "number"]}""",
        Read = (fields, key) => fields.Text(key),
        Write = (text, _) => text.Length == 0 ? null : new TextValue(text),
    };

    /// <summary>Text that the schema does not let be a number.</summary>
    public static readonly ValueKind<string> StrictText = Text with { Schema = StringSchema };

    /// <summary>Text that names something, and is written even when empty.</summary>
    public static readonly ValueKind<string> Name = Text with { Write = (text, _) => new TextValue(text) };

    public static readonly ValueKind<bool> Flag = new()
    {
        Schema = """{"type": "boolean"}""",
        Read = (fields, key) => fields.Flag(key),
        Write = (isOn, _) => new FlagValue(isOn),
    };

    public static readonly ValueKind<double> Number = new()
    {
        Schema = """{"type": "number"}""",
        Dimension = Dimension.Number,
        Read = (fields, key) => fields.Number(key),
        Write = (number, _) => ValueWriter.Number(number),
    };

    /// <summary>A share from 0 to 1, or a percentage with its sign.</summary>
    public static readonly ValueKind<double> Fraction = new()
    {
        Schema = """{"$ref": "#/$defs/fraction"}""",
        Dimension = Dimension.Fraction,
        Read = (fields, key) => fields.Fraction(key),
        Write = (share, _) => ValueWriter.Number(share, Dimension.Fraction),
    };

    /// <summary>A position, height or distance, which may be a bare number in the project's units.</summary>
    public static readonly ValueKind<Length> Position = new()
    {
        Schema = """{"$ref": "#/$defs/position"}""",
        Dimension = Dimension.Length,
        Read = (fields, key) => fields.Position(key),
        Write = ValueWriter.Position,
    };

    /// <summary>A small length, which needs its unit, and is written in millimetres or inches.</summary>
    public static readonly ValueKind<Length> Size = Quantity(Dimension.Size, metres => new Length(metres)) with
    {
        Write = ValueWriter.Size,
    };

    public static readonly ValueKind<VolumeFlow> Flow = Quantity(Dimension.VolumeFlow, si => new VolumeFlow(si));

    public static readonly ValueKind<Speed> Speed = Quantity(Dimension.Speed, si => new Speed(si));

    public static readonly ValueKind<Temperature> Temperature = Quantity(Dimension.Temperature, si => new Temperature(
        si
    ));

    public static readonly ValueKind<Power> Power = Quantity(Dimension.Power, si => new Power(si));

    public static readonly ValueKind<Pressure> Pressure = Quantity(Dimension.Pressure, si => new Pressure(si));

    public static readonly ValueKind<MassFlow> MassFlow = Quantity(Dimension.MassFlow, si => new MassFlow(si));

    public static readonly ValueKind<Concentration> Concentration = Quantity(
        Dimension.Concentration,
        si => new Concentration(si)
    );

    /// <summary>Degrees, or a compass word.</summary>
    public static readonly ValueKind<Angle> Bearing = new()
    {
        Schema = """{"$ref": "#/$defs/bearing"}""",
        Dimension = Dimension.Number,
        Read = FromNode(ShapeReader.Bearing),
        Write = (angle, _) => ValueWriter.Degrees(angle),
    };

    /// <summary>A rect, or a list of corners.</summary>
    public static readonly ValueKind<Footprint> Outline = new()
    {
        Schema = OutlineSchema,
        Read = FromNode((binder, node, key) => new Footprint(ShapeReader.Outline(binder, node, key))),
        Write = (area, units) => ValueWriter.Outline(area.Outline, units),
    };

    /// <summary>A number with its unit; <paramref name="fromSI"/> makes the quantity from its value in SI.</summary>
    public static ValueKind<T> Quantity<T>(Dimension dimension, Func<double, T> fromSI)
        where T : struct, IQuantity =>
        new()
        {
            Schema = """{"$ref": "#/$defs/quantity"}""",
            Dimension = dimension,
            Read = (fields, key) => fields.Quantity(key, dimension) is { } value ? fromSI(value) : null,
            Write = (quantity, units) => ValueWriter.Quantity(quantity.Measure, units),
        };

    /// <summary>The keyword of one of an enumeration's members.</summary>
    public static ValueKind<T> Choice<T>()
        where T : struct, Enum =>
        new()
        {
            Words = Keywords.All<T>,
            Read = (fields, key) => fields.Choice<T>(key),
            Write = (choice, _) => new TextValue(choice.Keyword()),
        };

    /// <summary>A nested mapping, which is left out when all its keys are.</summary>
    public static ValueKind<T> Mapping<T>(Section<T> section)
        where T : class =>
        new()
        {
            Mapping = section,
            Read = (fields, key) => fields.Nested(key, section.Name, section.Read),
            Write = (item, units) => section.Write(item, units).UnlessEmpty(),
        };

    /// <summary>A list of mappings, which is left out when empty.</summary>
    public static ValueKind<IReadOnlyList<T>> ListOf<T>(Section<T> section)
        where T : class =>
        new()
        {
            Items = section,
            Read = (fields, key) => fields.Items(key, section.Name, section.Read),
            Write = (items, units) => ValueWriter.ListUnlessEmpty(items.Select(item => section.Write(item, units))),
        };

    /// <summary>Makes a kind's reader from a method that is given the key's node and name, if it is there.</summary>
    public static Func<Fields, string, object?> FromNode<T>(Func<Binder, YamlNode, string, T> bind) =>
        (fields, key) => fields.Get<object?>(key, node => bind(fields.Binder, node, key), null);

    /// <summary>What to tell the user who has left out a choice.</summary>
    public static string WriteOneOf<T>()
        where T : struct, Enum => $"write one of {string.Join(", ", Keywords.All<T>())}";
}
