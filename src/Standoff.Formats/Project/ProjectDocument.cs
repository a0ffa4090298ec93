using System.Security.Cryptography;
using System.Text;
using Standoff.Formats.Yaml;
using Standoff.Methods;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Formats.Project;

/// <summary>A project's text, with the site that it describes. Changing the site changes only the values concerned.</summary>
public sealed class ProjectDocument
{
    private readonly string? folder;

    internal ProjectDocument(string text, string fileName, string? folder)
    {
        (Text, FileName, this.folder) = (text, fileName, folder);
        Layout = ProjectFile.ParseLayout(text, fileName, folder);
    }

    public string Text { get; }

    public string FileName { get; }

    public Site Site => Layout.Site;

    /// <summary>The SHA-256 of the file that was read, or else of the text as UTF-8, in hexadecimal.</summary>
    public string Hash
    {
        get => field ?? HashOf(Encoding.UTF8.GetBytes(Text));
        private init;
    }

    internal Layout Layout { get; }

    /// <exception cref="InputException">The file cannot be read or has faults.</exception>
    public static ProjectDocument Load(string path)
    {
        var bytes = TextFile.ReadBytes(path, ProjectFile.MostMegabytes);
        return new(TextFile.Decode(bytes, path), path, Path.GetDirectoryName(path)) { Hash = HashOf(bytes) };
    }

    /// <summary>A project with nothing in it yet.</summary>
    public static ProjectDocument Empty(UnitSystem units) =>
        new($"standoff: {ProjectFile.Version}\nunits: {units.Keyword()}\n", "project", null);

    /// <summary>The same document describing <paramref name="site"/>, with its comments, order and units kept.</summary>
    /// <exception cref="InputException">The site has problems, or differs in its units.</exception>
    public ProjectDocument With(Site site)
    {
        ArgumentNullException.ThrowIfNull(site);
        return With(site, null);
    }

    /// <summary>Writes the text as UTF-8, whole or not at all.</summary>
    /// <exception cref="InputException">The file cannot be written; whatever was there is untouched.</exception>
    public void Save(string path) => SafeFile.Write(path, Encoding.UTF8.GetBytes(Text));

    /// <param name="site">The site to describe.</param>
    /// <param name="comments">A comment for each new item, by its list's key and its id.</param>
    internal ProjectDocument With(Site site, IReadOnlyDictionary<(string List, string Id), string>? comments)
    {
        if (site.Units != Site.Units)
        {
            throw new InputException(
                FileName,
                "a project's units cannot be changed in place, since its bare numbers are in them; start a new project"
            );
        }

        var problems = new ProblemList(site.Units);
        if (Layout.TryOf(site, problems) is null)
        {
            throw new InputException([
                .. problems.All.Select(problem => new InputError(FileName, 0, 0, problem.Message)),
            ]);
        }

        // A change to an anchored value also reaches its aliases, which a further pass then pins to what they should be.
        var document = this;
        for (var pass = 0; pass < 4; pass++)
        {
            var editor = document.EditsToward(site, comments);
            if (!editor.HasEdits)
            {
                return document;
            }

            try
            {
                document = new(editor.Apply(), FileName, folder);
            }
            catch (InputException) when (Text.Contains('&'))
            {
                // The site is sound, so the edit has taken away an anchor that is in use.
                break;
            }
        }

        throw new InputException(
            FileName,
            "the change cannot be made in place, because the value is shared through a YAML alias; write that item out in full"
        );
    }

    /// <summary>The document as it must read in another file, with the paths to its rule files put right.</summary>
    internal ProjectDocument MovedTo(string path)
    {
        var there = Path.GetFullPath(Path.GetDirectoryName(path) is { Length: > 0 } named ? named : ".");
        var moved = Site with
        {
            LocalCodes =
            [
                .. Site.LocalCodes.Select(code =>
                    code.File is null
                        ? code
                        : code with
                        {
                            File = Path.GetRelativePath(there, Path.Combine(folder!, code.File)).Replace('\\', '/'),
                        }
                ),
            ],
        };
        return new(EditsToward(moved, null).Apply(), path, there);
    }

    /// <summary>Changes the keys of one item, or of the project itself if there is no <paramref name="list"/>.</summary>
    /// <exception cref="InputException">The project would have faults.</exception>
    internal ProjectDocument WithValues(string? list, string? id, MapValue before, MapValue after)
    {
        var (editor, root) = (new YamlEditor(Text), (YamlMap)YamlLoader.Load(Text, FileName)!);
        var index = list is null
            ? -1
            : new SiteValues(Site.Units)
                .Lists(Site)
                .First(items => items.Key == list)
                .Items.FindIndex(item => item.Identity == id);
        editor.Update(
            list is null ? root : (YamlMap)((YamlList)YamlEditor.Find(root, list)!.Value.Value).Items[index],
            before,
            after
        );
        return WithText(editor.Apply());
    }

    internal ProjectDocument WithText(string text) => new(text, FileName, folder);

    internal static string HashOf(byte[] bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes));

    private YamlEditor EditsToward(Site site, IReadOnlyDictionary<(string, string), string>? comments)
    {
        var (editor, root, values) = (
            new YamlEditor(Text),
            (YamlMap)YamlLoader.Load(Text, FileName)!,
            new SiteValues(site.Units)
        );
        var lists = values
            .Lists(Site)
            .Zip(values.Lists(site), (before, after) => (before.Key, Before: before.Items, After: after.Items))
            .ToList();

        // Text added at one place goes in in the order of these calls, so what is inside the last list comes before new keys.
        foreach (var (key, before, after) in lists.OrderBy(list => YamlEditor.Find(root, list.Key) is null))
        {
            var nodes = (YamlEditor.Find(root, key)?.Value as YamlList)?.Items ?? [];
            var partners = Match(before.ConvertAll(item => item.Identity), after.ConvertAll(item => item.Identity));
            foreach (var (i, partner) in partners.Index().Where(match => match.Item >= 0))
            {
                editor.Update((YamlMap)nodes[i], before[i].Values, after[partner].Values);
            }

            var added = after
                .Index()
                .ExceptBy(partners, item => item.Index)
                .Select(item => (item.Item.Values, comments?.GetValueOrDefault((key, item.Item.Identity))));
            editor.UpdateList(
                root,
                key,
                partners.Index().Where(match => match.Item < 0).Select(match => match.Index),
                [.. added]
            );
        }

        editor.Update(root, values.Settings(Site), values.Settings(site));
        return editor;
    }

    // The index in `after` of each item of `before`, or -1. An item in the same place under a new id has been renamed.
    private static int[] Match(List<string> before, List<string> after)
    {
        var places = after
            .Index()
            .GroupBy(item => item.Item, item => item.Index)
            .ToDictionary(group => group.Key, group => new Queue<int>(group));
        int[] partners =
        [
            .. before.Select(id =>
                places.TryGetValue(id, out var queue) && queue.TryDequeue(out var index) ? index : -1
            ),
        ];
        for (var i = 0; i < partners.Length && before.Count == after.Count; i++)
        {
            partners[i] = partners[i] < 0 && !partners.Contains(i) ? i : partners[i];
        }

        return partners;
    }
}
