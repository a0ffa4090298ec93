using System.Text;

namespace Standoff.Reports.Drawings;

internal static class Printable
{
    private const char FirstSurrogate = '\uD800';

    /// <summary>
    /// User text on one line, without the control characters and broken pairs that XML and DXF cannot hold.
    /// </summary>
    public static string Line(string text)
    {
        var needsChecking = text.Any(letter => char.IsControl(letter) || letter >= FirstSurrogate);
        if (!needsChecking)
        {
            return text;
        }

        // Enumerating runes replaces each broken pair.
        var letters = text.EnumerateRunes().Select(rune => IsForbidden(rune) ? " " : rune.ToString());
        return string.Concat(letters);
    }

    private static bool IsForbidden(Rune rune) => Rune.IsControl(rune) || rune.Value is 0xFFFE or 0xFFFF;
}
