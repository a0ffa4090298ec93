using System.Text;
using System.Text.RegularExpressions;
using Standoff.Quantities;

namespace Standoff.Formats.Yaml;

/// <summary>Changes a document by replacing spans of its text, so that comments, order, layout and units all stay as they were.</summary>
internal sealed partial class YamlEditor(string text)
{
    private readonly List<(int Start, int End, string Text)> edits = [];
    private readonly string newline = text.Contains("\r\n", StringComparison.Ordinal) ? "\r\n" : "\n";
    private readonly bool isJson = JsonStart().IsMatch(text);

    public bool HasEdits => edits.Count > 0;

    public static (YamlScalar Key, YamlNode Value)? Find(YamlMap map, string key) =>
        map
            .Entries.Cast<(YamlScalar Key, YamlNode Value)?>()
            .FirstOrDefault(entry => Fields.Normalised(entry!.Value.Key.Text) == key);

    /// <summary>Makes a mapping that reads as <paramref name="before"/> read as <paramref name="after"/>.</summary>
    public void Update(YamlMap map, MapValue before, MapValue after)
    {
        var added = new List<string>();
        var removed = new List<(int Start, int End)>();
        foreach (
            var (key, value) in after.Entries.Where(entry =>
                !(entry.Value?.IsSame(before[entry.Key]) ?? before[entry.Key] is null)
            )
        )
        {
            // A key that is merged in from elsewhere is overridden here, and left alone there.
            if (Find(map, key) is not var (name, node) || !IsWithin(name, map))
            {
                added.AddRange(value is null ? [] : [MapValue.Entry(key, value, isJson)]);
            }
            else if (value is null)
            {
                removed.Add((name.Place.Start, EndOf(name, node)));
            }
            else if (node.Place.Start < name.Place.Start || node is YamlScalar { Text: "", IsPlain: true })
            {
                edits.Add((name.Place.End, EndOf(name, node), $": {value.Written(isJson)}"));
            }
            else
            {
                Replace(node, before[key], value);
            }
        }

        Rearrange(
            map,
            [.. Own(map).Select(entry => (entry.Key.Place.Start, EndOf(entry.Key, entry.Value)))],
            removed,
            added.ConvertAll(entry => (entry, (string?)null)),
            ""
        );
    }

    /// <summary>Removes items from the list under a key of <paramref name="root"/>, and adds others, each with any comment.</summary>
    public void UpdateList(
        YamlMap root,
        string key,
        IEnumerable<int> remove,
        IReadOnlyList<(MapValue Item, string? Comment)> add
    )
    {
        var (entry, items) = (Find(root, key), add.Select(item => (item.Item.Written(isJson), item.Comment)).ToList());
        if (entry?.Value is YamlList { Items.Count: > 0 } list)
        {
            List<(int Start, int End)> spans = [.. list.Items.Select(item => (item.Place.Start, EndOf(item)))];
            Rearrange(list, spans, [.. remove.Select(index => spans[index])], items, "- ");
        }
        else if (items.Count > 0)
        {
            var indent = new string(' ', Own(root)[0].Key.Place.Column - 1);
            var written = IsFlow(root)
                ? $": [{string.Join(", ", items.Select(item => item.Item1))}]"
                : ":" + string.Concat(items.Select(item => Line(indent + "  - ", item)));
            var (last, lastValue) = Own(root)[^1];
            edits.Add(
                entry is var (name, value) ? (name.Place.End, EndOf(name, value), written)
                : IsFlow(root)
                    ? (EndOf(last, lastValue), EndOf(last, lastValue), $", {(isJson ? $"\"{key}\"" : key)}{written}")
                : (
                    LineEnd(EndOf(last, lastValue)),
                    LineEnd(EndOf(last, lastValue)),
                    $"{newline}{newline}{indent}{key}{written}"
                )
            );
        }
    }

    public string Apply()
    {
        var (result, at) = (new StringBuilder(), 0);
        foreach (var (start, end, replacement) in edits.OrderBy(edit => edit.Start).ThenBy(edit => edit.End))
        {
            result.Append(text.AsSpan(at, Math.Max(0, start - at))).Append(replacement);
            at = Math.Max(at, end);
        }

        return result.Append(text.AsSpan(at)).ToString();
    }

    [GeneratedRegex("^\\s*\\{\\s*\"")]
    private static partial Regex JsonStart();

    [GeneratedRegex(@"\G(&[^\s,\[\]{}]+\s+)?")]
    private static partial Regex AnchorPrefix();

    [GeneratedRegex(@"\G\s*:([ \t]*\*[^\s,\[\]{}]+)?")]
    private static partial Regex AliasValue();

    private static bool IsWithin(YamlNode node, YamlNode parent) =>
        node.Place.Start >= parent.Place.Start && node.Place.Start <= parent.Place.End;

    private static List<(YamlScalar Key, YamlNode Value)> Own(YamlMap map) =>
        map.Entries.FindAll(entry => IsWithin(entry.Key, map));

    private void Replace(YamlNode node, Value? before, Value after)
    {
        switch (node, before, after)
        {
            case (YamlList list, ListValue old, ListValue values)
                when list.Items.Count == values.Items.Count
                    && old.Items.Count == values.Items.Count
                    && list.Items.TrueForAll(item => item is YamlScalar && IsWithin(item, list))
                    && values.Items.All(item => item is NumberValue):
                foreach (
                    var (i, item) in list
                        .Items.Index()
                        .Where(item => !values.Items[item.Index].IsSame(old.Items[item.Index]))
                )
                {
                    Replace(item, old.Items[i], values.Items[i]);
                }

                break;
            case (YamlMap map, MapValue old, MapValue mapping):
                Update(map, old, mapping);
                break;
            default:
                var unit =
                    node is YamlScalar scalar && after is NumberValue { KeepsUnit: false } amount
                        ? QuantityParser.Parse(scalar.Text, amount.Dimension).Unit
                        : null;
                var written = (unit is null ? after : (NumberValue)after with { Unit = unit, IsBare = false }).Written(
                    isJson
                );

                // A block list may start in its key's own column, where a value may not.
                edits.Add((Body(node), EndOf(node), (node is YamlList && !IsFlow(node) ? "  " : "") + written));
                break;
        }
    }

    private void Rearrange(
        YamlNode parent,
        List<(int Start, int End)> members,
        List<(int Start, int End)> removed,
        List<(string Text, string? Comment)> added,
        string dash
    )
    {
        var lastKept = members.FindLastIndex(member => !removed.Contains(member));
        if (IsFlow(parent))
        {
            foreach (var (i, member) in members.Index().Where(member => removed.Contains(member.Item)))
            {
                edits.Add(
                    i < lastKept
                        ? (member.Start, members[i + 1].Start, "")
                        : (i > 0 ? members[i - 1].End : member.Start, member.End, "")
                );
            }

            var at = members.Count > 0 ? members[^1].End : EndOf(parent) - 1;
            edits.AddRange(
                added.Count == 0
                    ? []
                    : [(at, at, (lastKept >= 0 ? ", " : "") + string.Join(", ", added.Select(item => item.Text)))]
            );
            return;
        }

        var indent = new string(
            ' ',
            Column(dash.Length > 0 ? text.LastIndexOf('-', members[0].Start - 1) : members[0].Start)
        );
        foreach (var (i, (start, end)) in members.Index().Where(member => removed.Contains(member.Item)))
        {
            var opening = dash.Length > 0 ? text.LastIndexOf('-', start - 1) : start;
            var line = opening - Column(opening);

            // The first key of a list's item shares its line with the dash, which the next key takes over.
            edits.Add(
                text.AsSpan(line..opening).IsWhiteSpace() && line > 0
                    ? (line - newline.Length, LineEnd(end), "")
                    : (start, i + 1 < members.Count ? members[i + 1].Start : end, "")
            );
        }

        edits.AddRange(
            added.Select(item => (LineEnd(members[^1].End), LineEnd(members[^1].End), Line(indent + dash, item)))
        );
    }

    private string Line(string start, (string Text, string? Comment) item) =>
        $"{newline}{start}{item.Text}{(item.Comment is null ? "" : $"  # {string.Concat(item.Comment.Select(letter => char.IsControl(letter) || letter is '\u2028' or '\u2029' or > '\uFFFD' ? ' ' : letter))}")}";

    private int Column(int at) => at - (at == 0 ? 0 : text.LastIndexOf('\n', at - 1) + 1);

    private int LineEnd(int from) => text.IndexOfAny(['\r', '\n'], from) is >= 0 and var end ? end : text.Length;

    private int Body(YamlNode node) => node.Place.Start + AnchorPrefix().Match(text, node.Place.Start).Length;

    private bool IsFlow(YamlNode node) => text[Body(node)] is '[' or '{';

    private int EndOf(YamlScalar key, YamlNode value) =>
        value.Place.Start < key.Place.Start || value is YamlScalar { Text: "", IsPlain: true }
            ? key.Place.End + AliasValue().Match(text, key.Place.End).Length
            : EndOf(value);

    private int EndOf(YamlNode node) =>
        node switch
        {
            YamlScalar => text.AsSpan(..node.Place.End).TrimEnd().Length,
            _ when IsFlow(node) => node.Place.End + 1,
            YamlList list => EndOf(list.Items[^1]),
            _ => Own((YamlMap)node).Max(entry => EndOf(entry.Key, entry.Value)),
        };
}
