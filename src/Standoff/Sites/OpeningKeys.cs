using Standoff.Methods;

namespace Standoff.Sites;

/// <summary>The values of an opening that can be marked as missing or as guessed.</summary>
[Flags]
public enum OpeningKeys
{
    None = 0,
    Source = 1,
    Outlet = 2,
    At = 4,
    Height = 8,
    Flow = 16,

    /// <summary>The diameter, or the width and height.</summary>
    Size = 32,
    NoxPpm = 64,

    /// <summary>Whether it is an exhaust or an intake. This can be guessed, but not missing.</summary>
    Role = 128,
}

internal static class OpeningKeysExtensions
{
    /// <summary>Each flag that is set, as the project file spells it.</summary>
    public static IEnumerable<string> Names(this OpeningKeys keys)
    {
        var setFlags = Enum.GetValues<OpeningKeys>().Where(key => (keys & key) != 0);
        return setFlags.Select(key => key.Keyword().Replace('-', '_'));
    }
}
