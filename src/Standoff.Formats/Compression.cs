using System.IO.Compression;

namespace Standoff.Formats;

/// <summary>Opens gzipped content, and stops as soon as it passes a limit.</summary>
internal static class Compression
{
    private static readonly byte[] Sentinel = Gzipped(Mark);

    private static ReadOnlySpan<byte> Mark => "the end of the file"u8;

    public static bool IsZip(ReadOnlySpan<byte> bytes) => bytes is [(byte)'P', (byte)'K', 3, 4, ..];

    /// <returns>The bytes themselves, if they are not gzipped.</returns>
    public static byte[] Expanded(byte[] bytes, string name, int mostMegabytes)
    {
        if (bytes is not [0x1F, 0x8B, _, _, ..])
        {
            return IsZip(bytes)
                ? throw new InputException(
                    name,
                    "this is a zip archive or a workbook; unpack it, or save the sheet as CSV"
                )
                : bytes;
        }

        try
        {
            // The stream ends quietly where a download did. So a known member is put after the file, and must come out whole.
            using var stream = new GZipStream(new MemoryStream([.. bytes, .. Sentinel]), CompressionMode.Decompress);
            var content = TextFile.ReadAll(stream, name, mostMegabytes);
            return content.EndsWith(Mark) ? content[..^Mark.Length] : throw new InvalidDataException();
        }
        catch (InvalidDataException)
        {
            throw new InputException(name, "the gzip file is damaged or cut short; download it again");
        }
    }

    private static byte[] Gzipped(ReadOnlySpan<byte> content)
    {
        using var bytes = new MemoryStream();
        using (var stream = new GZipStream(bytes, CompressionLevel.Fastest))
        {
            stream.Write(content);
        }

        return bytes.ToArray();
    }
}
