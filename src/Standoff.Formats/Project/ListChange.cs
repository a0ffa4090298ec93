using Standoff.Formats.Yaml;

namespace Standoff.Formats.Project;

/// <summary>One of a project's lists, as it is in the file and as it is to be.</summary>
internal sealed class ListChange(ItemList before, ItemList after)
{
    private const int Removed = -1;

    public string Key => before.Key;

    /// <summary>Updates the items that stay, removes those that go, and adds new ones with their comments.</summary>
    public void Edit(YamlEditor editor, YamlMap root, IReadOnlyDictionary<(string List, string Id), string>? comments)
    {
        var nodes = root.ItemsOf(Key);
        var newIndexes = NewIndexes();
        var removed = new List<int>();
        for (var i = 0; i < newIndexes.Length; i++)
        {
            if (newIndexes[i] == Removed)
            {
                removed.Add(i);
            }
            else
            {
                editor.Update((YamlMap)nodes[i], before.Items[i].Values, after.Items[newIndexes[i]].Values);
            }
        }

        var added = new List<NewItem>();
        foreach (var index in Enumerable.Range(0, after.Items.Count).Except(newIndexes))
        {
            var item = after.Items[index];
            added.Add(new(item.Values, comments?.GetValueOrDefault((Key, item.Identity))));
        }

        editor.UpdateList(root, Key, removed, added);
    }

    /// <summary>For each item that is in the file, its index in the new list, or <see cref="Removed"/>.</summary>
    private int[] NewIndexes()
    {
        var newIndexes = MatchByIdentity();
        if (before.Items.Count != after.Items.Count)
        {
            return newIndexes;
        }

        // An item in the same place under a new id has been renamed.
        for (var i = 0; i < newIndexes.Length; i++)
        {
            if (newIndexes[i] == Removed && !newIndexes.Contains(i))
            {
                newIndexes[i] = i;
            }
        }

        return newIndexes;
    }

    // Items that share an identity are matched in their order.
    private int[] MatchByIdentity()
    {
        var unmatched = Enumerable
            .Range(0, after.Items.Count)
            .GroupBy(index => after.Items[index].Identity)
            .ToDictionary(group => group.Key, group => new Queue<int>(group));
        return [.. before.Items.Select(TakeMatch)];

        int TakeMatch(ItemValues item) =>
            unmatched.TryGetValue(item.Identity, out var indexes) && indexes.TryDequeue(out var index)
                ? index
                : Removed;
    }
}
