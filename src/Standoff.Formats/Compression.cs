using System.IO.Compression;

namespace Standoff.Formats;

/// <summary>Opens gzipped content, and stops as soon as it passes a limit.</summary>
internal static class Compression
{
    private static readonly byte[] GzippedEndMark = Gzipped(EndMark);

    private static ReadOnlySpan<byte> EndMark => "the end of the file"u8;

    public static bool IsZip(ReadOnlySpan<byte> bytes) => bytes is [(byte)'P', (byte)'K', 3, 4, ..];

    /// <returns>The bytes themselves, if they are not gzipped.</returns>
    public static byte[] Expanded(byte[] bytes, string name, int mostMegabytes)
    {
        if (IsZip(bytes))
        {
            throw new InputException(name, "this is a zip archive or a workbook; unpack it, or save the sheet as CSV");
        }

        if (!IsGzip(bytes))
        {
            return bytes;
        }

        try
        {
            return Gunzipped(bytes, name, mostMegabytes);
        }
        catch (InvalidDataException)
        {
            throw new InputException(name, "the gzip file is damaged or cut short; download it again");
        }
    }

    private static bool IsGzip(ReadOnlySpan<byte> bytes) => bytes is [0x1F, 0x8B, _, _, ..];

    private static byte[] Gunzipped(byte[] bytes, string name, int mostMegabytes)
    {
        // The stream ends quietly where a download did. So a known gzip member is put after the file, and must come
        // out whole.
        var marked = new MemoryStream([.. bytes, .. GzippedEndMark]);
        using var stream = new GZipStream(marked, CompressionMode.Decompress);
        var content = TextFile.ReadAll(stream, name, mostMegabytes);
        if (!content.EndsWith(EndMark))
        {
            throw new InvalidDataException();
        }

        return content[..^EndMark.Length];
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
