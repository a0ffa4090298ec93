using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Standoff.Formats.Yaml;

/// <summary>Parses YAML or JSON into nodes that know their place, within limits that keep a hostile file cheap to refuse.</summary>
internal sealed class YamlLoader
{
    public const int DeepestNesting = 16;
    public const int MostAliases = 20_000;
    public const int MostValues = 500_000;

    private readonly Parser parser;
    private readonly string file;
    private readonly Dictionary<AnchorName, (YamlNode Node, int Values)> anchors = [];
    private int aliases;
    private int values;

    private YamlLoader(string text, string file) => (parser, this.file) = (new(new StringReader(text)), file);

    /// <returns>Null if the text holds nothing.</returns>
    public static YamlNode? Load(string text, string file)
    {
        var loader = new YamlLoader(text, file);
        loader.RefuseDeepBrackets(text);
        try
        {
            return loader.Document();
        }
        catch (YamlException error)
        {
            var hint = error.Message.Contains("tab", StringComparison.Ordinal)
                ? "indent with spaces"
                : "check the indentation, brackets and commas here, and put quotes round text that holds : , [ ] { } or #";
            throw loader.Fault(error.End, $"this is not valid YAML ({error.Message.TrimEnd('.')}); {hint}");
        }
        catch (InvalidOperationException)
        {
            // The scanner fails this way on a bracket that is never closed.
            throw loader.Fault(
                loader.parser.Current?.End ?? Mark.Empty,
                "this is not valid YAML; check that each bracket and quote from here on is closed"
            );
        }
    }

    private static SourceSpan PlaceOf(Mark start, Mark end) =>
        new((int)start.Line, (int)start.Column, (int)start.Index, (int)end.Index);

    // The scanner looks ahead through open brackets in quadratic time, so count them before it starts.
    private void RefuseDeepBrackets(string text)
    {
        var (depth, line) = (0, 1);
        foreach (var letter in text)
        {
            line += letter == '\n' ? 1 : 0;
            depth = Math.Max(
                0,
                depth
                    + letter switch
                    {
                        '[' or '{' => 1,
                        ']' or '}' => -1,
                        _ => 0,
                    }
            );
            if (depth > 50 * DeepestNesting)
            {
                throw TooDeep(new(0, line, 1));
            }
        }
    }

    private YamlNode? Document()
    {
        parser.Consume<StreamStart>();
        YamlNode? root = null;
        while (parser.TryConsume<DocumentStart>(out var start))
        {
            var node = Node(0);
            if (node is not YamlScalar { IsNull: true })
            {
                root = root is null
                    ? node
                    : throw Fault(
                        start.Start,
                        "a second document starts here; remove the --- line, or put the rest in a file of its own"
                    );
            }

            parser.Consume<DocumentEnd>();
        }

        return root;
    }

    private YamlNode Node(int depth)
    {
        if (parser.TryConsume<AnchorAlias>(out var alias))
        {
            if (!anchors.TryGetValue(alias.Value, out var anchored))
            {
                throw Fault(
                    alias.Start,
                    $"the alias *{alias.Value} has no anchor before it; define &{alias.Value} first, or put the text in quotes"
                );
            }

            Count(alias.Start, anchored.Values);
            return ++aliases <= MostAliases
                ? anchored.Node
                : throw Fault(
                    alias.Start,
                    $"there are more than {MostAliases} aliases, which is the limit; write the values out"
                );
        }

        var (start, before) = (parser.Consume<NodeEvent>(), values);
        Count(start.Start, 1);
        YamlNode node = start switch
        {
            Scalar scalar => new YamlScalar(
                PlaceOf(scalar.Start, scalar.End),
                scalar.Value,
                scalar.Style == ScalarStyle.Plain
            ),
            _ when depth >= DeepestNesting => throw TooDeep(start.Start),
            SequenceStart => List(start, depth),
            _ => Map(start, depth),
        };
        if (!start.Anchor.IsEmpty)
        {
            anchors[start.Anchor] = (node, values - before);
        }

        return node;
    }

    private YamlList List(NodeEvent start, int depth)
    {
        var items = new List<YamlNode>();
        while (!parser.Accept<SequenceEnd>(out _))
        {
            items.Add(Node(depth + 1));
        }

        return new(PlaceOf(start.Start, parser.Consume<SequenceEnd>().End), items);
    }

    private YamlMap Map(NodeEvent start, int depth)
    {
        List<(YamlScalar Key, YamlNode Value)> entries = [],
            merged = [];
        while (!parser.Accept<MappingEnd>(out _))
        {
            var at = parser.Current!.Start;
            var key = Node(depth + 1) as YamlScalar ?? throw Fault(at, "a key must be a word; write key: value");
            var value = Node(depth + 1);
            if (key is { Text: "<<", IsPlain: true })
            {
                merged.AddRange(
                    (value is YamlList list ? list.Items : [value]).SelectMany(source =>
                        (source as YamlMap ?? throw Fault(at, "<< merges only mappings; write <<: *name")).Entries
                    )
                );
            }
            else if (entries is [.., (var lastKey, YamlScalar last)] && IsSplitNumber(last, key, value))
            {
                entries[^1] = (
                    lastKey,
                    new YamlScalar(last.Place with { End = key.Place.End }, $"{last.Text},{key.Text}", isPlain: true)
                );
            }
            else
            {
                entries.Add((key, value));
            }
        }

        var own = merged.Count == 0 ? [] : entries.Select(entry => entry.Key.Text).ToHashSet();
        entries.AddRange(merged.Where(entry => own.Add(entry.Key.Text)));
        return new(PlaceOf(start.Start, parser.Consume<MappingEnd>().End), entries);
    }

    // Between braces, YAML reads "flow: 1,250 cfm" as a flow of 1 and a key "250 cfm".
    private static bool IsSplitNumber(YamlScalar before, YamlScalar key, YamlNode value) =>
        before is { IsPlain: true, Text: [.., >= '0' and <= '9'] }
        && key is { IsPlain: true, Text: [>= '0' and <= '9', ..] }
        && value is YamlScalar { Text: "" }
        && key.Place.Start == before.Place.End + 1;

    private void Count(Mark at, int more)
    {
        if ((values += more) > MostValues)
        {
            throw Fault(
                at,
                $"the file holds more than {MostValues} values, counting each use of an alias, which is the limit; split it into several projects"
            );
        }
    }

    private InputException TooDeep(Mark at) =>
        Fault(at, $"the nesting is deeper than the limit of {DeepestNesting}; check for brackets that are not closed");

    private InputException Fault(Mark at, string message) =>
        new(new InputError(file, (int)at.Line, (int)at.Column, message));
}
