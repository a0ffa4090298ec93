using Standoff.Formats.Yaml;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Formats.Project.Keys;

/// <summary>
/// One key of the project file. Reading, writing, the JSON schema, the workspace's form and the exported table all
/// follow from this declaration.
/// </summary>
internal abstract class Key(string name, ValueKind kind)
{
    public string Name { get; } = name;

    public ValueKind Kind { get; } = kind;

    /// <summary>What an editor shows beside the key, by way of the schema.</summary>
    public required string Description { get; init; }

    /// <summary>If the key must be given, what to tell the user who has left it out.</summary>
    public string? Required { get; init; }

    /// <summary>The key must be given, but it is the site's rules that say so, not the reader.</summary>
    public bool IsRequiredBySiteRules { get; init; }

    /// <summary>The key is written even when it holds its default, as a required key is.</summary>
    public bool IsAlwaysWritten { get; init; }

    /// <summary>For an opening's key that takes the word <c>missing</c>, the flag that records it.</summary>
    public OpeningKeys MissingFlag { get; init; }

    /// <summary>An earlier key. If that one cannot be read, the site's rules say nothing of this one.</summary>
    public string? DependsOn { get; init; }

    /// <summary>JSON Schema keywords to add to those of its kind, such as a minimum.</summary>
    public string? ExtraSchema { get; init; }

    /// <summary>Its name in the workspace's form. A key with no label, and no labelled parts, is not in it.</summary>
    public string? Label { get; init; }

    /// <summary>In place of a label, one for each number of a list; each then has a field of its own.</summary>
    public IReadOnlyList<string> PartLabels { get; init; } = [];

    /// <summary>What the form shows while the key is left out.</summary>
    public string Hint { get; init; } = "";

    /// <summary>Its field takes the form's whole width.</summary>
    public bool IsWide { get; init; }

    public abstract bool IsShownFor(object item);

    /// <summary>The property that the key stands for; null if it stands for no single one.</summary>
    public abstract object? ValueIn(object item);

    /// <returns>Null if there is nothing to write.</returns>
    public abstract Value? Write(object item, UnitSystem units);
}

/// <summary>A key of the mappings that describe a <typeparamref name="TItem"/>.</summary>
internal abstract class Key<TItem>(string name, ValueKind kind) : Key(name, kind)
{
    /// <summary>Which items have the key in their form; all, if this is not given.</summary>
    public Func<TItem, bool>? ShownWhen { get; init; }

    public override bool IsShownFor(object item) => ShownWhen is null || ShownWhen((TItem)item);

    /// <returns>The item, with what the key says of it.</returns>
    public abstract TItem Read(Fields fields, TItem item);
}

/// <summary>An ordinary key: one value, held in one property. Its default is the property's own.</summary>
internal sealed class Key<TItem, TValue>(string name, ValueKind<TValue> kind) : Key<TItem>(name, kind)
{
    // These are fields because a property's accessors would be compiled at start-up for every type of value.

    /// <summary>Gives a <typeparamref name="TValue"/>, or null.</summary>
    public required Func<TItem, object?> Get;

    public required Func<TItem, TValue, TItem> Set;

    public override object? ValueIn(object item) => Get((TItem)item);

    public override TItem Read(Fields fields, TItem item) =>
        kind.Read(fields, Name) is { } value ? Set(item, (TValue)value) : item;

    public override Value? Write(object item, UnitSystem units) =>
        ValueIn(item) is { } value ? kind.Write((TValue)value, units) : null;
}

/// <summary>A key that is not one property's, such as <c>at</c>, which makes a position with <c>height</c>.</summary>
internal sealed class CustomKey<TItem>(string name, ValueKind kind) : Key<TItem>(name, kind)
{
    /// <summary>Not given if another key's reader reads this one too.</summary>
    public Func<Fields, TItem, TItem>? Reader { get; init; }

    /// <summary>Not given if the key is never written.</summary>
    public Func<TItem, UnitSystem, Value?>? Writer { get; init; }

    public override object? ValueIn(object item) => null;

    public override TItem Read(Fields fields, TItem item) => Reader is null ? item : Reader(fields, item);

    public override Value? Write(object item, UnitSystem units) => Writer?.Invoke((TItem)item, units);
}
