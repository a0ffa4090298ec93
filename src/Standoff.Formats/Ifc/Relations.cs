namespace Standoff.Formats.Ifc;

/// <summary>What a model's relationship entities say of its elements.</summary>
internal sealed class Relations(StepFile model)
{
    private ILookup<long, long> Types => field ??= Links("IFCRELDEFINESBYTYPE", 4, 5);

    private ILookup<long, long> Sets => field ??= Links("IFCRELDEFINESBYPROPERTIES", 4, 5);

    private ILookup<long, long> Voids => field ??= Links("IFCRELVOIDSELEMENT", 4, 5);

    private ILookup<long, long> Fillings => field ??= Links("IFCRELFILLSELEMENT", 4, 5);

    private ILookup<long, long> Parts => field ??= Links("IFCRELAGGREGATES", 4, 5);

    public Entity? TypeOf(Entity element) => Types[element.Id].Select(id => model[id]).FirstOrDefault();

    public IEnumerable<long> PartsOf(long element) => Parts[element];

    /// <summary>The openings in an element that no window or door fills.</summary>
    public IEnumerable<Entity> OpenVoidsOf(Entity element) =>
        Voids[element.Id].Where(id => !Fillings.Contains(id)).Select(id => model[id]);

    /// <summary>The element's single values, and then its type's.</summary>
    public List<Entity> PropertiesOf(Entity element) =>
        [
            .. Sets[element.Id]
                .Select(id => model[id])
                .Concat(TypeOf(element)?.All(5) ?? [])
                .Where(set => set.Type == "IFCPROPERTYSET")
                .SelectMany(set => set.All(4))
                .Where(property => property.Type == "IFCPROPERTYSINGLEVALUE"),
        ];

    private static IEnumerable<long> Ids(object? value) =>
        value switch
        {
            Reference reference => [reference.Id],
            List<object?> list => list.OfType<Reference>().Select(reference => reference.Id),
            Typed typed => Ids(typed.Value),
            _ => [],
        };

    private ILookup<long, long> Links(string type, int key, int value) =>
        (
            from link in model.All(type)
            from first in Ids(link[key])
            from second in Ids(link[value]).Take(link[key] is Reference ? int.MaxValue : 16)
            select (first, second)
        ).ToLookup(link => link.first, link => link.second);
}
