using System.Buffers;
using System.Text;

namespace Standoff.Formats.Ifc;

/// <summary>
/// An ISO 10303-21 file. One pass notes where each entity starts, and an entity is parsed only when it is asked for,
/// so most of a model is never more than bytes.
/// </summary>
internal sealed class StepFile
{
    private static readonly SearchValues<byte> Marks = SearchValues.Create(";'/"u8);

    private readonly byte[] bytes;
    private readonly Dictionary<long, (int Start, string Type)> index = [];
    private readonly Dictionary<string, List<long>> byType = [];

    public StepFile(byte[] bytes, string file)
    {
        this.bytes = bytes;
        var (names, hasEnd) = (byType.GetAlternateLookup<ReadOnlySpan<char>>(), false);
        Span<char> name = stackalloc char[80];
        for (
            var parser = new StepParser(bytes, bytes is [0xEF, 0xBB, 0xBF, ..] ? 3 : 0);
            parser.SkipBlanks() && !hasEnd;
            parser.Position = EndOfStatement(parser.Position)
        )
        {
            hasEnd =
                bytes.AsSpan(parser.Position).StartsWith("END-ISO"u8)
                || bytes.AsSpan(parser.Position).StartsWith("end-iso"u8);
            var (start, id) = (parser.Position, parser.Label());
            var type = name[..parser.Name(name)];
            if (id is null)
            {
                Schema = type is "FILE_SCHEMA"
                    ? Encoding
                        .ASCII.GetString(
                            bytes,
                            parser.Position,
                            Math.Min(60, EndOfStatement(parser.Position) - parser.Position)
                        )
                        .Split('\'')
                        .ElementAtOrDefault(1)
                        ?? ""
                    : Schema;
                continue;
            }

            if (!names.TryGetValue(type, out var known, out var ids))
            {
                byType[known = type.ToString()] = ids = [];
            }

            ids.Add(id.Value);
            if (!index.TryAdd(id.Value, (parser.Position, known)))
            {
                throw new InputException(
                    new InputError(
                        file,
                        bytes.AsSpan(..start).Count((byte)'\n') + 1,
                        1,
                        $"#{id} is defined twice; export the model again"
                    )
                );
            }
        }

        if (!hasEnd)
        {
            throw new InputException(
                file,
                "the file is cut short, or a quote or comment in it is never closed; export the model again"
            );
        }
    }

    public string Schema { get; } = "";

    /// <exception cref="ModelFault">There is no such entity, or it cannot be parsed.</exception>
    public Entity this[long id] =>
        index.TryGetValue(id, out var entry)
            ? new(this, id, entry.Type, new StepParser(bytes, entry.Start).Arguments())
            : throw new ModelFault("a reference to an entity that is not in the file");

    public IEnumerable<long> IdsOf(params string[] types) =>
        types.SelectMany(type => byType.GetValueOrDefault(type) ?? []);

    /// <summary>Those that can be parsed.</summary>
    public IEnumerable<Entity> All(params string[] types) =>
        IdsOf(types).Select(id => Attempt(() => this[id])).OfType<Entity>();

    /// <summary>For what a model can do without.</summary>
    public static T? Attempt<T>(Func<T?> read)
    {
        try
        {
            return read();
        }
        catch (ModelFault)
        {
            return default;
        }
    }

    private int EndOfStatement(int at)
    {
        while (bytes.AsSpan(at).IndexOfAny(Marks) is >= 0 and var offset)
        {
            at += offset + 1;
            if (bytes[at - 1] == ';')
            {
                return at;
            }

            var closing =
                bytes[at - 1] == '\'' ? "'"u8
                : bytes.AsSpan(at).StartsWith("*"u8) ? "*/"u8
                : [];
            at = bytes.AsSpan(at).IndexOf(closing) is >= 0 and var length ? at + length + closing.Length : bytes.Length;
        }

        return bytes.Length;
    }
}
