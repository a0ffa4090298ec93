using Standoff.Formats.Project.Keys;
using Standoff.Formats.Yaml;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Formats.Project;

/// <summary>One item of a project's list. Its identity is what ties it to its lines in the file.</summary>
internal sealed record ItemValues(string Identity, MapValue Values);

/// <summary>One of a project's lists, such as its exhausts.</summary>
internal sealed record ItemList(string Key, List<ItemValues> Items);

/// <summary>A site's parts as the keys and values of a project file. Defaults are left out.</summary>
internal sealed class SiteValues(UnitSystem units)
{
    /// <summary>The keys that are not lists of items.</summary>
    public MapValue Settings(Site site)
    {
        var keys = ProjectKeys.Section.Keys.Where(key => key.Kind.Items is null);
        return ProjectKeys.Section.Write(keys, site, units);
    }

    public ItemList[] Lists(Site site)
    {
        var lists = new List<ItemList>();
        foreach (var key in ProjectKeys.Section.Keys)
        {
            if (key.Kind.Items is { } section && key.ValueIn(site) is IEnumerable<object> items)
            {
                var values = items.Select(item => new ItemValues(section.IdentityOf(item), section.Write(item, units)));
                lists.Add(new(key.Name, [.. values]));
            }
        }

        return [.. lists];
    }

    public MapValue Of(Block block) => BlockKeys.Section.Write(block, units);

    public MapValue Of(Opening opening) =>
        opening is Exhaust ? ExhaustKeys.Section.Write(opening, units) : IntakeKeys.Section.Write(opening, units);
}
