using Standoff.Formats.Import;

namespace Standoff.Formats.Ifc;

/// <summary>The equipment that can be an exhaust or an intake.</summary>
internal enum EquipmentKind
{
    Fan,
    Terminal,
    Stack,
    AirHandler,
}

/// <summary>Tells what kind of equipment an element is.</summary>
internal static class EquipmentKinds
{
    /// <summary>The entities that are looked at. Some are here only to be reported as left out.</summary>
    public static readonly string[] EntityTypes =
    [
        "IFCFAN",
        "IFCAIRTERMINAL",
        "IFCSTACKTERMINAL",
        "IFCUNITARYEQUIPMENT",
        "IFCCOOLINGTOWER",
        "IFCCHIMNEY",
        "IFCFLOWMOVINGDEVICE",
        "IFCFLOWTERMINAL",
        "IFCENERGYCONVERSIONDEVICE",
        "IFCBUILDINGELEMENTPROXY",
        "IFCAIRTOAIRHEATRECOVERY",
        "IFCBOILER",
        "IFCBURNER",
        "IFCENGINE",
        "IFCELECTRICGENERATOR",
    ];

    /// <param name="element">The element.</param>
    /// <param name="typeObject">Its type object, if it has one.</param>
    /// <param name="names">The names and descriptions of both.</param>
    /// <returns>Null for any other equipment.</returns>
    public static EquipmentKind? Of(Entity element, Entity? typeObject, string names)
    {
        // IFC2x3 has only the general entities, whose type object says what they are. Failing that, the name must.
        var entityType = IsGeneral(element) ? typeObject?.Type.Replace("TYPE", "") : element.Type;
        return entityType switch
        {
            "IFCFAN" => EquipmentKind.Fan,
            "IFCAIRTERMINAL" => EquipmentKind.Terminal,
            "IFCSTACKTERMINAL" or "IFCCHIMNEY" or "IFCCOOLINGTOWER" => EquipmentKind.Stack,
            "IFCAIRTOAIRHEATRECOVERY" => EquipmentKind.AirHandler,
            "IFCUNITARYEQUIPMENT" when !IsSplitSystem(names) => EquipmentKind.AirHandler,
            null or "IFCBUILDINGELEMENTPROXY" or "IFCDISTRIBUTIONELEMENT" => FromNames(names),
            _ => null,
        };
    }

    private static bool IsGeneral(Entity element) =>
        element.Type.Contains("FLOW", StringComparison.Ordinal)
        || element.Type is "IFCENERGYCONVERSIONDEVICE" or "IFCBUILDINGELEMENTPROXY";

    private static bool IsSplitSystem(string names) => DescriptionGuesser.HasWord(names, @"split ?system|condens\w+");

    private static EquipmentKind? FromNames(string names)
    {
        if (DescriptionGuesser.IsAirHandler(names))
        {
            return EquipmentKind.AirHandler;
        }

        if (DescriptionGuesser.IsFan(names))
        {
            return EquipmentKind.Fan;
        }

        var isTerminal = DescriptionGuesser.IsExhaust(names) || DescriptionGuesser.HasWord(names, "louve?re?|intake");
        return isTerminal ? EquipmentKind.Terminal : null;
    }
}
