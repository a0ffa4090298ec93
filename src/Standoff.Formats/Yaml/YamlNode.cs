namespace Standoff.Formats.Yaml;

/// <summary>Where a node stands in its file: the line and column of its start, and its span of characters.</summary>
internal readonly record struct SourceSpan(int Line, int Column, int Start, int End);

internal abstract class YamlNode(SourceSpan place)
{
    public SourceSpan Place { get; } = place;

    /// <summary>A list's items, or else this node alone: where a list is wanted, one value may stand for it.</summary>
    public List<YamlNode> AsList() => this is YamlList list ? list.Items : [this];

    /// <summary>Whether the node is written inside this one, and not merged or aliased from elsewhere.</summary>
    public bool Encloses(YamlNode node) => node.Place.Start >= Place.Start && node.Place.Start <= Place.End;
}

internal sealed class YamlScalar(SourceSpan place, string text, bool isPlain) : YamlNode(place)
{
    public string Text { get; } = text;

    /// <summary>Written without quotes.</summary>
    public bool IsPlain { get; } = isPlain;

    public bool IsNull => IsPlain && Text is ("" or "~" or "null" or "Null" or "NULL");
}

internal sealed class YamlList(SourceSpan place, List<YamlNode> items) : YamlNode(place)
{
    public List<YamlNode> Items { get; } = items;
}

internal sealed record YamlEntry(YamlScalar Key, YamlNode Value)
{
    /// <summary>Whether no value is written out after the key: it is blank, or an alias of an earlier one.</summary>
    public bool IsBlankOrAlias =>
        Value.Place.Start < Key.Place.Start || Value is YamlScalar { Text: "", IsPlain: true };

    public static implicit operator YamlEntry((YamlScalar Key, YamlNode Value) pair) => new(pair.Key, pair.Value);
}

internal sealed class YamlMap(SourceSpan place, List<YamlEntry> entries) : YamlNode(place)
{
    public List<YamlEntry> Entries { get; } = entries;

    /// <summary>The entries that are written in the mapping, without those that are merged in.</summary>
    public List<YamlEntry> OwnEntries() => Entries.FindAll(entry => Encloses(entry.Key));

    public YamlEntry? Find(string key) => Entries.Find(entry => Fields.Normalised(entry.Key.Text) == key);

    /// <summary>The items of the list under a key; none, if there is no such list.</summary>
    public List<YamlNode> ItemsOf(string key) => Find(key)?.Value is YamlList list ? list.Items : [];
}
