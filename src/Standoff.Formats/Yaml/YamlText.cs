using System.Text.RegularExpressions;

namespace Standoff.Formats.Yaml;

/// <summary>The characters of a text from <paramref name="Start"/> up to <paramref name="End"/>.</summary>
internal readonly record struct TextSpan(int Start, int End);

/// <summary>Finds where nodes start and end in a document's text, and how they are laid out.</summary>
internal sealed partial class YamlText(string text)
{
    public string Newline { get; } = text.Contains("\r\n", StringComparison.Ordinal) ? "\r\n" : "\n";

    public bool IsJson { get; } = JsonStart().IsMatch(text);

    /// <summary>The number of characters before this one on its line.</summary>
    public int Column(int at)
    {
        var lineStart = at == 0 ? 0 : text.LastIndexOf('\n', at - 1) + 1;
        return at - lineStart;
    }

    public int LineEnd(int from)
    {
        var end = text.IndexOfAny(['\r', '\n'], from);
        return end >= 0 ? end : text.Length;
    }

    public bool IsBlank(int start, int end) => text.AsSpan(start..end).IsWhiteSpace();

    /// <summary>Where the dash is that leads the list's item that starts here.</summary>
    public int DashBefore(int itemStart) => text.LastIndexOf('-', itemStart - 1);

    /// <summary>Where the node starts, after any anchor.</summary>
    public int BodyStart(YamlNode node) => node.Place.Start + AnchorPrefix().Match(text, node.Place.Start).Length;

    /// <summary>Whether the node is written between brackets or braces (YAML's flow style).</summary>
    public bool IsFlow(YamlNode node) => text[BodyStart(node)] is '[' or '{';

    public TextSpan SpanOf(YamlEntry entry) => new(entry.Key.Place.Start, EndOf(entry));

    public TextSpan SpanOf(YamlNode node) => new(node.Place.Start, EndOf(node));

    public int EndOf(YamlEntry entry)
    {
        if (!entry.IsBlankOrAlias)
        {
            return EndOf(entry.Value);
        }

        var keyEnd = entry.Key.Place.End;
        return keyEnd + ColonAndAlias().Match(text, keyEnd).Length;
    }

    public int EndOf(YamlNode node) =>
        node switch
        {
            YamlScalar => text.AsSpan(..node.Place.End).TrimEnd().Length,
            _ when IsFlow(node) => node.Place.End + 1,
            YamlList list => EndOf(list.Items[^1]),
            _ => ((YamlMap)node).OwnEntries().Max(EndOf),
        };

    [GeneratedRegex("^\\s*\\{\\s*\"")]
    private static partial Regex JsonStart();

    [GeneratedRegex(@"\G(&[^\s,\[\]{}]+\s+)?")]
    private static partial Regex AnchorPrefix();

    [GeneratedRegex(@"\G\s*:([ \t]*\*[^\s,\[\]{}]+)?")]
    private static partial Regex ColonAndAlias();
}
