using Standoff.Sites;

namespace Standoff.Formats.Project.Keys;

/// <summary>The keys by which an import remembers what it wrote.</summary>
internal static class StampKeys
{
    public static readonly Section<ImportStamp> Section = new("stamp")
    {
        NewItem = () => new(Item: "", From: "", Values: ""),
        Identity = stamp => stamp.Item,
        Keys =
        [
            new Key<ImportStamp, string>("item", Kinds.StrictText)
            {
                Description = "The block or opening that was imported.",
                Get = stamp => stamp.Item,
                Set = (stamp, item) => stamp with { Item = item },
            },
            new Key<ImportStamp, string>("from", Kinds.StrictText)
            {
                Description = "The file that it came from.",
                Get = stamp => stamp.From,
                Set = (stamp, file) => stamp with { From = file },
            },
            new Key<ImportStamp, string>("values", Kinds.StrictText)
            {
                Description = "A short hash of each value that the file gave.",
                Get = stamp => stamp.Values,
                Set = (stamp, hashes) => stamp with { Values = hashes },
            },
        ],
    };
}
