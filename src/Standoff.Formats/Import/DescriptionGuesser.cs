using System.Text.RegularExpressions;
using Standoff.Methods;
using Standoff.Sites;

namespace Standoff.Formats.Import;

/// <summary>Guesses what an item is from its tag and description.</summary>
internal static class DescriptionGuesser
{
    /// <summary>The first match is taken, so a source that needs more distance comes first.</summary>
    private static readonly SourceWords[] Sources =
    [
        new(SourceKind.Laboratory, "lab|laboratory|fume|perchloric|biosafety|lef"),
        new(SourceKind.Industrial, "industrial|paint|spray|weld\\w*|process|solvent"),
        new(SourceKind.Diesel, "diesel|generator|genset"),
        new(SourceKind.KitchenWood, "wood|charcoal|solid fuel|smoker"),
        new(SourceKind.KitchenGrease, "grease|kitchen|küche|type (i|1) hood|kef"),
        new(SourceKind.Class4, "class ?(4|iv)"),
        new(SourceKind.Boiler, "boiler|flue|furnace|water heater|chimney"),
        new(SourceKind.Garage, "garage|parking|car park"),
        new(SourceKind.Class3, "class ?(3|iii)|janitor\\w*|trash|soiled|dryer|isolation|chemical"),
        new(SourceKind.CoolingTower, "cooling ?tower"),
        new(SourceKind.PlumbingVent, "plumbing|vtr|sanitary"),
        new(SourceKind.Toilet, "toilets?|restrooms?|bathrooms?|washrooms?|wc|tef"),
        new(SourceKind.Class2, "class ?(2|ii)|locker|general exhaust"),
        new(SourceKind.Class1, "class ?(1|i)|relief"),
    ];

    private static readonly OutletWords[] Outlets =
    [
        new(OutletKind.Downblast, "down ?blast|mushroom|goose ?neck"),
        new(OutletKind.Capped, "cap|capped|cowl"),
        new(OutletKind.Horizontal, "louve?re?|side ?wall|horizontal"),
        new(OutletKind.Upblast, "up ?blast"),
        new(OutletKind.Vertical, "vertical|uncapped|plume"),
    ];

    public static SourceKind? Source(string text) => Array.Find(Sources, entry => HasWord(text, entry.Pattern))?.Source;

    /// <summary>Whether the first source needs more distance than the second.</summary>
    public static bool IsStricter(SourceKind first, SourceKind second)
    {
        // Toilet exhaust is Class 2, so the one does not contradict the other.
        if (first == SourceKind.Toilet && second == SourceKind.Class2)
        {
            return false;
        }

        return RankOf(first) < RankOf(second);
    }

    public static OutletKind? Outlet(string text) => Array.Find(Outlets, entry => HasWord(text, entry.Pattern))?.Outlet;

    public static bool IsExhaust(string text) =>
        HasWord(
            text,
            "exhausts?|extract|relief|flue|abluft|fortluft|[kltg]?ef|exh|ea|eha|vtr|up ?blast|down ?blast|fume"
        ) || HasWord(text, "(ahu|rtu|air)[ \\d]*discharge|discharge (air|louve?re?)");

    public static bool IsIntake(string text) =>
        HasWord(text, "intakes?|(outdoor|outside|fresh|make ?up) air|außenluft|oai?|osa");

    /// <summary>These words also name the rooms and plant that an exhaust serves.</summary>
    public static bool MayBeIntake(string text) =>
        HasWord(text, "supply|sf|windows?|doors?|skylights?") || IsAirHandler(text);

    public static bool IsAirHandler(string text) =>
        HasWord(text, "ahu|rtu|doas|mau|mua|[eh]rv|air ?handl\\w+|roof ?top ?units?");

    public static bool RecoversHeat(string text) => HasWord(text, "[eh]rv|(heat|energy) ?recovery");

    public static bool IsFan(string text) => HasWord(text, "fans?|ventilator");

    public static bool IsIndoorFan(string text) =>
        HasWord(text, "return|transfer|ceiling fan|fan coil|destratification|circulat\\w+");

    public static IntakeKind IntakeKindOf(string text)
    {
        if (HasWord(text, "window"))
        {
            return IntakeKind.Window;
        }

        if (HasWord(text, "door"))
        {
            return IntakeKind.Door;
        }

        return HasWord(text, "skylight") ? IntakeKind.Skylight : IntakeKind.Mechanical;
    }

    /// <summary>Whole words only. A digit, hyphen or underscore ends a word, as in EF1 and M_Fan.</summary>
    public static bool HasWord(string text, string pattern)
    {
        var spaced = text.Replace('_', ' ').Replace('-', ' ');
        var wholeWord = $@"(?<!\p{{L}})({pattern})(?!\p{{L}})";
        return Regex.IsMatch(spaced, wholeWord, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
    }

    private static int RankOf(SourceKind source) => Array.FindIndex(Sources, entry => entry.Source == source);

    private sealed record SourceWords(SourceKind Source, string Pattern);

    private sealed record OutletWords(OutletKind Outlet, string Pattern);
}
