using Standoff.Formats.Yaml;
using Standoff.Quantities;

namespace Standoff.Formats.Project.Keys;

/// <summary>What the schema and the form need to know of a key's value.</summary>
internal record ValueKind
{
    /// <summary>Its JSON Schema. That of a choice, a mapping or a list of mappings is worked out instead.</summary>
    public string Schema { get; init; } = "{}";

    /// <summary>What a number that is typed into the form measures; null for text or a choice.</summary>
    public Dimension? Dimension { get; init; }

    /// <summary>For a choice, gives its keywords.</summary>
    public Func<string[]>? Words { get; init; }

    /// <summary>For a nested mapping, its keys.</summary>
    public Section? Mapping { get; init; }

    /// <summary>For a list of mappings, the keys of each.</summary>
    public Section? Items { get; init; }
}

/// <summary>A kind of value that is read and written on its own. The usual ones are in <see cref="Kinds"/>.</summary>
internal sealed record ValueKind<T> : ValueKind
{
    // These are fields because a property's accessors would be compiled at start-up for every type of value.

    /// <summary>Reads the named key as a <typeparamref name="T"/>; null leaves the property as it is.</summary>
    public required Func<Fields, string, object?> Read;

    /// <summary>Null leaves the key out.</summary>
    public required Func<T, UnitSystem, Value?> Write;
}
