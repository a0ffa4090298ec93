using System.Buffers;
using System.Text;

namespace Standoff.Formats;

/// <summary>
/// Decodes text whose bytes are not all UTF-8. Those that are not are Windows-1252, unless they run together as no
/// western language's accents do.
/// </summary>
internal static class WesternText
{
    private const int WindowsCodePage = 1252;
    private const int MostAccentsInARow = 3;

    /// <exception cref="InputException">The text is in some other code page.</exception>
    public static string Decode(ReadOnlySpan<byte> bytes, string name)
    {
        var western = CodePagesEncodingProvider.Instance.GetEncoding(WindowsCodePage)!;
        var text = new StringBuilder(bytes.Length);
        var accentsInARow = 0;
        var position = 0;
        while (position < bytes.Length)
        {
            var status = Rune.DecodeFromUtf8(bytes[position..], out var rune, out var length);
            accentsInARow = rune.IsAscii ? 0 : accentsInARow + 1;
            if (rune.IsAscii)
            {
                text.Append((char)rune.Value);
                position += length;
            }
            else if (status == OperationStatus.Done)
            {
                text.Append(rune.ToString());
                position += length;
            }
            else if (accentsInARow <= MostAccentsInARow && IsUsedInWesternText(bytes[position]))
            {
                text.Append(western.GetString(bytes.Slice(position, 1)));
                position++;
            }
            else
            {
                throw UnknownCodePage(bytes[..position], name);
            }
        }

        return text.ToString();
    }

    // Windows-1252 has no character for these, except the florin sign at 0x83.
    private static bool IsUsedInWesternText(byte code) => code is not (0x81 or 0x83 or 0x8D or 0x8F or 0x90 or 0x9D);

    private static InputException UnknownCodePage(ReadOnlySpan<byte> beforeFault, string name)
    {
        const string Message = "the text is in a code page that Standoff cannot identify; save the file as UTF-8";
        var line = beforeFault.Count((byte)'\n') + 1;
        var column = beforeFault.Length - beforeFault.LastIndexOf((byte)'\n');
        return new(new InputError(name, line, column, Message));
    }
}
