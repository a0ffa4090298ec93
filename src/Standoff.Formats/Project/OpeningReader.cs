using Standoff.Formats.Project.Keys;
using Standoff.Formats.Yaml;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Formats.Project;

/// <summary>Reads exhausts and intakes, and the values that only they have.</summary>
internal static class OpeningReader
{
    /// <summary>The word that stands for a value which is not known yet.</summary>
    public const string Missing = "missing";

    public const string AskForPlace = $"write {PlaceForm}";

    private const string PlaceForm = "at: [x, y, z] with z above grade, or at: [x, y] with a height above the roof";

    public static Exhaust ReadExhaust(Fields fields) => ExhaustKeys.Section.Read(fields);

    public static Intake ReadIntake(Fields fields) => IntakeKeys.Section.Read(fields);

    /// <summary>Reads <c>at</c> and <c>height</c>, which make one position between them.</summary>
    public static Placement ReadPlacement(Fields fields)
    {
        var at = fields.Get("at", node => fields.Binder.Positions(node, "at", PlaceForm, fewest: 2, most: 3), null);
        var height = fields.Position("height");
        if (fields.IsWithheld("at"))
        {
            return height is { } known ? Placement.Above(0, 0, known.Metres) : default;
        }

        if (at is null)
        {
            return Placement.At(double.NaN, 0, 0);
        }

        if (at is [var x, var y])
        {
            fields.Require("height", AskForPlace);
            var standIn = fields.IsWithheld("height") ? 0 : double.NaN;
            return Placement.Above(x, y, height?.Metres ?? standIn);
        }

        if (fields.Has("height"))
        {
            fields.Error("height", $"both z and height are given; {AskForPlace}");
        }

        return Placement.At(at[0], at[1], at[2]);
    }

    public static RectangleSize ReadSize(Binder binder, YamlNode node, string key)
    {
        var sides = binder.List(node, key, "[width, height] with units, as in [48 in, 36 in]", fewest: 2, most: 2);
        if (sides is null)
        {
            return new(new(double.NaN), new(double.NaN));
        }

        var width = binder.Quantity(sides[0], key, Dimension.Size);
        var height = binder.Quantity(sides[1], key, Dimension.Size);
        return new(new(width), new(height));
    }

    public static Facing ReadFacing(Binder binder, YamlNode node, string key) =>
        LowerCaseWord(node) is "up" or "down" ? Facing.Up : new(ShapeReader.Bearing(binder, node, key));

    public static OpeningKeys ReadGuessed(Binder binder, YamlNode node, string key)
    {
        var guessed = OpeningKeys.None;
        foreach (var item in node.AsList())
        {
            if (item is YamlScalar { Text: "diameter" })
            {
                guessed |= OpeningKeys.Size;
            }
            else
            {
                guessed |= binder.Choice<OpeningKeys>(item, key) ?? OpeningKeys.None;
            }
        }

        return guessed;
    }

    public static Locks ReadLocks(Binder binder, YamlNode node, string key)
    {
        var word = LowerCaseWord(node);
        if (word is "true" or "yes")
        {
            return Locks.All;
        }

        if (word is "false" or "no")
        {
            return Locks.None;
        }

        var locks = Locks.None;
        foreach (var item in node.AsList())
        {
            locks |= binder.Choice<Locks>(item, key) ?? Locks.None;
        }

        return locks;
    }

    private static string? LowerCaseWord(YamlNode node) => (node as YamlScalar)?.Text.ToLowerInvariant();
}
