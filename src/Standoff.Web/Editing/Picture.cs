using System.Security.Cryptography;

namespace Standoff.Web.Editing;

/// <summary>A PNG or JPEG of a roof plan.</summary>
internal sealed record Picture(byte[] Bytes, string MediaType)
{
    public const int MostMegabytes = 40;

    /// <summary>It is named for its content, so saving it never replaces another file.</summary>
    public string FileName { get; init; } =
        $"underlay-{Convert.ToHexStringLower(SHA256.HashData(Bytes))[..10]}.{(MediaType == "image/png" ? "png" : "jpg")}";

    /// <returns>Null if the bytes are neither.</returns>
    public static Picture? Of(byte[] bytes) =>
        bytes is [0x89, (byte)'P', (byte)'N', (byte)'G', ..] ? new(bytes, "image/png")
        : bytes is [0xFF, 0xD8, 0xFF, ..] ? new(bytes, "image/jpeg")
        : null;
}
