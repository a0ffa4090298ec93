using System.Text;

namespace Standoff.Reports.Drawings;

internal static class Printable
{
    /// <summary>User text on one line, without the control characters and broken pairs that XML and DXF cannot hold.</summary>
    public static string Line(string text) =>
        text.Any(letter => char.IsControl(letter) || letter >= '\uD800')
            ? string.Concat(
                text.EnumerateRunes()
                    .Select(rune => Rune.IsControl(rune) || rune.Value is 0xFFFE or 0xFFFF ? " " : rune.ToString())
            )
            : text;
}
