using System.Security.Cryptography;
using System.Text;
using Standoff.Formats.Project;
using Standoff.Formats.Yaml;

namespace Standoff.Formats.Import;

/// <summary>Short hashes of an item's values, by which a later import knows which have been changed since.</summary>
internal static class Stamps
{
    private const int HashLength = 6;

    /// <summary>Keys that make one value between them are taken or kept together, under the first one's name.</summary>
    public static string GroupOf(string key) =>
        key switch
        {
            "height" => "at",
            "size" => "diameter",
            "footprint" or "holes" => "rect",
            _ => key,
        };

    /// <summary>Whether a value is written as "missing", as opposed to given or left out.</summary>
    public static bool IsMissing(Value? value) => value is TextValue { Text: OpeningReader.Missing };

    /// <summary>A hash for each group that has a value.</summary>
    public static Dictionary<string, string> Of(MapValue values)
    {
        var given = values.Entries.Where(entry => entry.Value is not null && entry.Key != "id");
        var groups = given.GroupBy(entry => GroupOf(entry.Key), entry => entry.Value?.Written());
        return groups.ToDictionary(group => group.Key, group => Hash(string.Concat(group)));
    }

    /// <summary>As in <c>at/1a2b3c flow/4d5e6f</c>.</summary>
    public static string Write(Dictionary<string, string> hashes) =>
        string.Join(' ', hashes.Select(entry => $"{entry.Key}/{entry.Value}"));

    /// <summary>Skips what is malformed, and takes the first hash of a group that comes twice.</summary>
    public static Dictionary<string, string> Read(string? text)
    {
        var hashes = new Dictionary<string, string>();
        foreach (var entry in (text ?? "").Split(' '))
        {
            if (entry.Split('/') is [var group, var hash])
            {
                hashes.TryAdd(group, hash);
            }
        }

        return hashes;
    }

    private static string Hash(string text)
    {
        var hash = SHA256.HashData(Encoding.UTF8.GetBytes(text));
        return Convert.ToHexStringLower(hash)[..HashLength];
    }
}
