using System.Security.Cryptography;

namespace Standoff.Web.Editing;

/// <summary>A PNG or JPEG of a roof plan.</summary>
internal sealed record Picture(byte[] Bytes, string MediaType)
{
    public const int MostMegabytes = 40;

    private const string Png = "image/png";
    private const string Jpeg = "image/jpeg";
    private const int HashDigitsInName = 10;

    /// <summary>It is named for its content, so saving it never replaces another file.</summary>
    public string FileName { get; init; } = NameFor(Bytes, MediaType);

    private static ReadOnlySpan<byte> PngSignature => [0x89, (byte)'P', (byte)'N', (byte)'G'];

    private static ReadOnlySpan<byte> JpegSignature => [0xFF, 0xD8, 0xFF];

    /// <returns>Null if the bytes are neither.</returns>
    public static Picture? Of(byte[] bytes)
    {
        if (bytes.AsSpan().StartsWith(PngSignature))
        {
            return new Picture(bytes, Png);
        }

        return bytes.AsSpan().StartsWith(JpegSignature) ? new Picture(bytes, Jpeg) : null;
    }

    private static string NameFor(byte[] bytes, string mediaType)
    {
        var hash = Convert.ToHexStringLower(SHA256.HashData(bytes));
        var extension = mediaType == Png ? "png" : "jpg";
        return $"underlay-{hash[..HashDigitsInName]}.{extension}";
    }
}
