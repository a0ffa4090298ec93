namespace Standoff.Formats.Ifc;

/// <summary>Part of a model cannot be read. The element that needs it is skipped, and this says why.</summary>
internal sealed class ModelFault(string cause) : Exception(cause);

/// <summary>A reference to an entity, as in #12.</summary>
internal readonly record struct Reference(long Id);

/// <summary>A value with its type, as in IFCLABEL('x').</summary>
internal sealed record TypedValue(string Type, object? Value);

/// <summary>
/// One line of a STEP file. A value is null, a double, a string (enumerations too), a reference, a typed value or a
/// list. An attribute is asked for by its position, such as <see cref="IfcElement.Name"/>.
/// </summary>
internal sealed record Entity(StepFile File, long Id, string Type, List<object?> Values)
{
    public object? this[int attribute] => attribute < Values.Count ? Values[attribute] : null;

    /// <summary>Empty if the attribute is not text.</summary>
    public string Text(int attribute) => Unwrapped(this[attribute]) as string ?? "";

    public double Number(int attribute) => OptionalNumber(attribute) ?? throw Malformed();

    public double? OptionalNumber(int attribute) => Unwrapped(this[attribute]) as double?;

    /// <summary>The entity that an attribute refers to.</summary>
    public Entity Child(int attribute) => OptionalChild(attribute) ?? throw Malformed();

    public Entity? OptionalChild(int attribute) => this[attribute] is Reference reference ? File[reference.Id] : null;

    /// <summary>The entities that a list refers to. Each is parsed only when it is reached.</summary>
    public IEnumerable<Entity> Children(int attribute) =>
        List(attribute).OfType<Reference>().Select(reference => File[reference.Id]);

    /// <summary>Empty if the attribute is not a list.</summary>
    public List<object?> List(int attribute) => this[attribute] as List<object?> ?? [];

    /// <param name="list">One of this entity's values, or a list within one.</param>
    public List<double> Numbers(object? list)
    {
        var values = Unwrapped(list) as List<object?> ?? throw Malformed();
        return values.ConvertAll(value => Unwrapped(value) as double? ?? throw Malformed());
    }

    public ModelFault Malformed() => new($"a malformed {Type}");

    public ModelFault Unsupported() => new($"geometry that Standoff does not read ({Type})");

    private static object? Unwrapped(object? value) => value is TypedValue typed ? typed.Value : value;
}
