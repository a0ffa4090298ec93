using System.Text.RegularExpressions;
using Standoff.Methods;
using Standoff.Sites;

namespace Standoff.Formats.Import;

/// <summary>Guesses what an item is from its tag and description. Where words disagree, the source that needs more distance comes first.</summary>
internal static class DescriptionGuesser
{
    private static readonly (SourceKind Source, string Pattern)[] Sources =
    [
        (SourceKind.Laboratory, "lab|laboratory|fume|perchloric|biosafety|lef"),
        (SourceKind.Industrial, "industrial|paint|spray|weld\\w*|process|solvent"),
        (SourceKind.Diesel, "diesel|generator|genset"),
        (SourceKind.KitchenWood, "wood|charcoal|solid fuel|smoker"),
        (SourceKind.KitchenGrease, "grease|kitchen|küche|type (i|1) hood|kef"),
        (SourceKind.Class4, "class ?(4|iv)"),
        (SourceKind.Boiler, "boiler|flue|furnace|water heater|chimney"),
        (SourceKind.Garage, "garage|parking|car park"),
        (SourceKind.Class3, "class ?(3|iii)|janitor\\w*|trash|soiled|dryer|isolation|chemical"),
        (SourceKind.CoolingTower, "cooling ?tower"),
        (SourceKind.PlumbingVent, "plumbing|vtr|sanitary"),
        (SourceKind.Toilet, "toilets?|restrooms?|bathrooms?|washrooms?|wc|tef"),
        (SourceKind.Class2, "class ?(2|ii)|locker|general exhaust"),
        (SourceKind.Class1, "class ?(1|i)|relief"),
    ];

    private static readonly (OutletKind Outlet, string Pattern)[] Outlets =
    [
        (OutletKind.Downblast, "down ?blast|mushroom|goose ?neck"),
        (OutletKind.Capped, "cap|capped|cowl"),
        (OutletKind.Horizontal, "louve?re?|side ?wall|horizontal"),
        (OutletKind.Upblast, "up ?blast"),
        (OutletKind.Vertical, "vertical|uncapped|plume"),
    ];

    public static SourceKind? Source(string text) =>
        Array.FindIndex(Sources, entry => Has(text, entry.Pattern)) is >= 0 and var i ? Sources[i].Source : null;

    /// <summary>Toilet exhaust is Class 2, so the one does not contradict the other.</summary>
    public static bool IsStricter(SourceKind first, SourceKind second) =>
        Array.FindIndex(Sources, entry => entry.Source == first)
            < Array.FindIndex(Sources, entry => entry.Source == second)
        && (first, second) != (SourceKind.Toilet, SourceKind.Class2);

    public static OutletKind? Outlet(string text) =>
        Array.FindIndex(Outlets, entry => Has(text, entry.Pattern)) is >= 0 and var i ? Outlets[i].Outlet : null;

    public static bool IsExhaust(string text) =>
        Has(text, "exhausts?|extract|relief|flue|abluft|fortluft|[kltg]?ef|exh|ea|eha|vtr|up ?blast|down ?blast|fume")
        || Has(text, "(ahu|rtu|air)[ \\d]*discharge|discharge (air|louve?re?)");

    public static bool IsIntake(string text) =>
        Has(text, "intakes?|(outdoor|outside|fresh|make ?up) air|außenluft|oai?|osa");

    /// <summary>These words also name the rooms and plant that an exhaust serves.</summary>
    public static bool MayBeIntake(string text) =>
        Has(text, "supply|sf|windows?|doors?|skylights?") || IsAirHandler(text);

    public static bool IsAirHandler(string text) =>
        Has(text, "ahu|rtu|doas|mau|mua|[eh]rv|air ?handl\\w+|roof ?top ?units?");

    public static bool RecoversHeat(string text) => Has(text, "[eh]rv|(heat|energy) ?recovery");

    public static bool IsFan(string text) => Has(text, "fans?|ventilator");

    public static bool IsIndoorFan(string text) =>
        Has(text, "return|transfer|ceiling fan|fan coil|destratification|circulat\\w+");

    public static IntakeKind Kind(string text) =>
        Has(text, "window") ? IntakeKind.Window
        : Has(text, "door") ? IntakeKind.Door
        : Has(text, "skylight") ? IntakeKind.Skylight
        : IntakeKind.Mechanical;

    /// <summary>Whole words only. A digit, hyphen or underscore ends a word, as in EF1 and M_Fan.</summary>
    public static bool Has(string text, string pattern) =>
        Regex.IsMatch(
            text.Replace('_', ' ').Replace('-', ' '),
            $@"(?<!\p{{L}})({pattern})(?!\p{{L}})",
            RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
        );
}
