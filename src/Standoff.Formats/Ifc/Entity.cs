namespace Standoff.Formats.Ifc;

/// <summary>Part of a model cannot be read. The element that needs it is skipped, and this says why.</summary>
internal sealed class ModelFault(string cause) : Exception(cause);

/// <summary>A reference to an entity, as in #12.</summary>
internal readonly record struct Reference(long Id);

/// <summary>A value with its type, as in IFCLABEL('x').</summary>
internal sealed record Typed(string Type, object? Value);

/// <summary>One line of a STEP file. A value is null, a double, a string (enumerations too), a reference, a typed value or a list.</summary>
internal sealed record Entity(StepFile File, long Id, string Type, List<object?> Values)
{
    public object? this[int index] => index < Values.Count ? Values[index] : null;

    public string Text(int index) => Unwrapped(this[index]) as string ?? "";

    public double Number(int index) => OptionalNumber(index) ?? throw Malformed();

    public double? OptionalNumber(int index) => Unwrapped(this[index]) as double?;

    public Entity At(int index) => Optional(index) ?? throw Malformed();

    public Entity? Optional(int index) => this[index] is Reference reference ? File[reference.Id] : null;

    public List<object?> List(int index) => this[index] as List<object?> ?? [];

    public IEnumerable<Entity> All(int index) =>
        List(index).OfType<Reference>().Select(reference => File[reference.Id]);

    public List<double> Numbers(object? list) =>
        (Unwrapped(list) as List<object?> ?? throw Malformed()).ConvertAll(value =>
            Unwrapped(value) as double? ?? throw Malformed()
        );

    public ModelFault Malformed() => new($"a malformed {Type}");

    public ModelFault Unsupported() => new($"geometry that Standoff does not read ({Type})");

    private static object? Unwrapped(object? value) => value is Typed typed ? typed.Value : value;
}
