using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace Standoff.Formats.Ifc;

/// <summary>Decodes the strings of a STEP file, with the escapes of ISO 10303-21.</summary>
internal static partial class StepString
{
    private const string Backslash = @"\\\\";
    private const string Utf16Codes = @"\\X2\\(?<utf16>[0-9A-F]{4})*\\X0\\";
    private const string Utf32Codes = @"\\X4\\(?<utf32>[0-9A-F]{8})*\\X0\\";
    private const string Latin1Code = @"\\X\\(?<utf16>[0-9A-F]{2})";
    private const string ShiftedCharacter = @"\\S\\(?<shifted>.)";
    private const string CodePageSwitch = @"\\P[A-I]\\";

    /// <summary>A shifted character stands for the one this far on, in the upper half of the code page.</summary>
    private const int Shift = 128;

    /// <param name="raw">What is between the outer quotes.</param>
    public static string Decode(ReadOnlySpan<byte> raw)
    {
        // The standard allows only ASCII, and exporters write UTF-8 and Latin-1 all the same.
        var encoding = Utf8.IsValid(raw) ? Encoding.UTF8 : Encoding.Latin1;
        var text = encoding.GetString(raw).Replace("''", "'");
        if (!text.Contains('\\'))
        {
            return text;
        }

        // An escape can give half a surrogate pair, which the trip through UTF-8 replaces.
        var unescaped = Escape().Replace(text, Unescaped);
        return Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(unescaped));
    }

    [GeneratedRegex(
        $"{Backslash}|{Utf16Codes}|{Utf32Codes}|{Latin1Code}|{ShiftedCharacter}|{CodePageSwitch}",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Escape();

    private static string Unescaped(Match escape)
    {
        if (escape.Value == @"\\")
        {
            return @"\";
        }

        var shifted = escape.Groups["shifted"];
        if (shifted.Success)
        {
            return ((char)(shifted.Value[0] + Shift)).ToString();
        }

        // A switch of code page has no codes, so it gives nothing.
        var fromUtf16 = string.Concat(escape.Groups["utf16"].Captures.Select(FromUtf16));
        var fromUtf32 = string.Concat(escape.Groups["utf32"].Captures.Select(FromUtf32));
        return fromUtf16 + fromUtf32;
    }

    private static char FromUtf16(Capture hex) => (char)Convert.ToInt32(hex.Value, fromBase: 16);

    private static string FromUtf32(Capture hex)
    {
        var code = Convert.ToUInt32(hex.Value, fromBase: 16);
        return Rune.TryCreate(code, out var rune) ? rune.ToString() : "?";
    }
}
