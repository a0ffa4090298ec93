using Standoff.Formats.Yaml;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Formats.Project.Keys;

/// <summary>One kind of mapping in the project file, such as an exhaust or the title block, with its keys.</summary>
internal abstract class Section(string name)
{
    /// <summary>What messages and the schema call it.</summary>
    public string Name { get; } = name;

    /// <summary>Keys of which the schema asks for exactly one.</summary>
    public IReadOnlyList<string> OneOf { get; init; } = [];

    public abstract IReadOnlyList<Key> DeclaredKeys { get; }

    /// <summary>An item that holds every default.</summary>
    public abstract object Defaults { get; }

    /// <summary>What ties an item of a list to its lines in the file.</summary>
    public abstract string IdentityOf(object item);

    /// <summary>Every key in order, with null for those that are left out.</summary>
    public virtual MapValue Write(object item, UnitSystem units) => Write(DeclaredKeys, item, units);

    public MapValue Write(IEnumerable<Key> keys, object item, UnitSystem units) =>
        new([.. keys.Select(key => (key.Name, IsLeftOut(key, item) ? null : key.Write(item, units)))]);

    private bool IsLeftOut(Key key, object item)
    {
        if (key.Required is not null || key.IsAlwaysWritten)
        {
            return false;
        }

        return key.ValueIn(Defaults) is { } usual && usual.Equals(key.ValueIn(item));
    }
}

/// <summary>The mapping that describes a <typeparamref name="TItem"/>.</summary>
internal class Section<TItem>(string name) : Section(name)
    where TItem : class
{
    /// <summary>Makes the item that reading starts from, with a stand-in for each required value.</summary>
    public required Func<TItem> NewItem { get; init; }

    /// <summary>In the order in which they are written.</summary>
    public required IReadOnlyList<Key<TItem>> Keys { get; init; }

    /// <summary>
    /// The keys to read before the rest, with spaces between their names. Messages list keys in the order in which
    /// they are read. A new key need not be named here.
    /// </summary>
    public string ReadFirst { get; init; } = "";

    /// <summary>Without it, the items of a list are tied to their lines by their order alone.</summary>
    public Func<TItem, string>? Identity { get; init; }

    public override IReadOnlyList<Key> DeclaredKeys => Keys;

    public override object Defaults => field ??= NewItem();

    private List<Key<TItem>> ReadingOrder => field ??= SortForReading();

    public override string IdentityOf(object item) => Identity?.Invoke((TItem)item) ?? "";

    public virtual TItem Read(Fields fields)
    {
        var item = NewItem();
        foreach (var key in ReadingOrder)
        {
            if (key.Required is { } hint)
            {
                fields.Require(key.Name, hint);
            }

            item = key.Read(fields, item);
            if (key.DependsOn is { } other && fields.HasFailed(other))
            {
                fields.MarkFailed(key.Name);
            }
        }

        return item;
    }

    private List<Key<TItem>> SortForReading()
    {
        var names = ReadFirst.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var first = names.Select(keyName => Keys.First(key => key.Name == keyName));
        return [.. first.Union(Keys)];
    }
}

/// <summary>The mapping of an exhaust or intake, in which some values may be the word <c>missing</c>.</summary>
internal sealed class OpeningSection<TOpening>(string name) : Section<TOpening>(name)
    where TOpening : Opening
{
    public override TOpening Read(Fields fields)
    {
        var missing = OpeningKeys.None;
        foreach (var key in Keys)
        {
            if (key.MissingFlag != OpeningKeys.None && fields.Withhold(key.Name, OpeningReader.Missing))
            {
                missing |= key.MissingFlag;
            }
        }

        return base.Read(fields) with
        {
            Missing = missing,
        };
    }

    public override MapValue Write(object item, UnitSystem units)
    {
        var entries = base.Write(item, units).Entries.ToArray();
        var missing = ((TOpening)item).Missing;
        for (var i = 0; i < Keys.Count; i++)
        {
            if ((Keys[i].MissingFlag & missing) != 0)
            {
                // Diameter and size share a flag, and one word says it for both.
                entries[i].Value = Keys[i].Name == "size" ? null : new TextValue(OpeningReader.Missing);
            }
        }

        return new(entries);
    }
}
