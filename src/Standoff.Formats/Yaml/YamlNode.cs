namespace Standoff.Formats.Yaml;

/// <summary>Where a node stands in its file: the line and column of its start, and its span of characters.</summary>
internal readonly record struct SourceSpan(int Line, int Column, int Start, int End);

internal abstract class YamlNode(SourceSpan place)
{
    public SourceSpan Place { get; } = place;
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

internal sealed class YamlMap(SourceSpan place, List<(YamlScalar Key, YamlNode Value)> entries) : YamlNode(place)
{
    public List<(YamlScalar Key, YamlNode Value)> Entries { get; } = entries;
}
