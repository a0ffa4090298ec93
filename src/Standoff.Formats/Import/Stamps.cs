using System.Security.Cryptography;
using System.Text;
using Standoff.Formats.Yaml;

namespace Standoff.Formats.Import;

/// <summary>Short hashes of an item's values, by which a later import knows which of them have been changed since.</summary>
internal static class Stamps
{
    /// <summary>Keys that make one value between them are taken or kept together, under the name of the first.</summary>
    public static string GroupOf(string key) =>
        key switch
        {
            "height" => "at",
            "size" => "diameter",
            "footprint" or "holes" => "rect",
            _ => key,
        };

    /// <summary>A hash for each group that has a value.</summary>
    public static Dictionary<string, string> Of(MapValue values) =>
        values
            .Entries.Where(entry => entry is { Value: not null, Key: not "id" })
            .GroupBy(entry => GroupOf(entry.Key))
            .ToDictionary(
                group => group.Key,
                group =>
                    Convert.ToHexStringLower(
                        SHA256.HashData(
                            Encoding.UTF8.GetBytes(string.Concat(group.Select(entry => entry.Value!.Written())))
                        )
                    )[..6]
            );

    public static string Write(Dictionary<string, string> hashes) =>
        string.Join(' ', hashes.Select(entry => $"{entry.Key}/{entry.Value}"));

    public static Dictionary<string, string> Read(string? text) =>
        (text ?? "")
            .Split(' ')
            .Select(part => part.Split('/'))
            .Where(parts => parts.Length == 2)
            .DistinctBy(parts => parts[0])
            .ToDictionary(parts => parts[0], parts => parts[1]);
}
