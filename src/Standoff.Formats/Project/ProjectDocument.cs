using System.Security.Cryptography;
using System.Text;
using Standoff.Formats.Yaml;
using Standoff.Methods;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Formats.Project;

/// <summary>
/// A project's text, with the site that it describes. Changing the site changes only the values concerned.
/// </summary>
public sealed class ProjectDocument
{
    private const int MostPasses = 4;

    private readonly string? folder;

    internal ProjectDocument(string text, string fileName, string? folder)
    {
        Text = text;
        FileName = fileName;
        this.folder = folder;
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

    /// <summary>The same document describing <paramref name="site"/>, keeping its comments, order and units.</summary>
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
        ThrowUnlessWritable(site);

        // A change to an anchored value also reaches its aliases, which a further pass then pins to their own values.
        var document = this;
        for (var pass = 0; pass < MostPasses; pass++)
        {
            var edits = document.EditsToward(site, comments);
            if (!edits.HasEdits)
            {
                return document;
            }

            try
            {
                document = WithText(edits.Apply());
            }
            catch (InputException) when (Text.Contains('&'))
            {
                // The site is sound, so the edit has taken away an anchor that is in use.
                break;
            }
        }

        throw new InputException(
            FileName,
            "the change cannot be made in place, because the value is shared through a YAML alias; "
                + "write that item out in full"
        );
    }

    /// <summary>The document as it must read in another file, with the paths to its rule files put right.</summary>
    internal ProjectDocument MovedTo(string path)
    {
        var named = Path.GetDirectoryName(path);
        var newFolder = Path.GetFullPath(string.IsNullOrEmpty(named) ? "." : named);
        var codes = Site.LocalCodes.Select(code => SeenFrom(newFolder, code));
        var moved = Site with { LocalCodes = [.. codes] };
        return new(EditsToward(moved, null).Apply(), path, newFolder);
    }

    /// <summary>Changes the keys of one item or, with no <paramref name="list"/>, of the project itself.</summary>
    /// <exception cref="InputException">The project would have faults.</exception>
    internal ProjectDocument WithValues(string? list, string? id, MapValue before, MapValue after)
    {
        var root = LoadRoot();
        var editor = new YamlEditor(Text);
        editor.Update(list is null ? root : FindItem(root, list, id), before, after);
        return WithText(editor.Apply());
    }

    internal ProjectDocument WithText(string text) => new(text, FileName, folder);

    internal static string HashOf(byte[] bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes));

    private void ThrowUnlessWritable(Site site)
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
            var errors = problems.All.Select(problem => new InputError(FileName, 0, 0, problem.Message));
            throw new InputException([.. errors]);
        }
    }

    private LocalCode SeenFrom(string newFolder, LocalCode code)
    {
        if (code.File is null)
        {
            return code;
        }

        var path = Path.GetRelativePath(newFolder, Path.Combine(folder!, code.File));
        return code with { File = path.Replace('\\', '/') };
    }

    // The text has been read as a project, so it is a mapping.
    private YamlMap LoadRoot() => (YamlMap)YamlLoader.Load(Text, FileName)!;

    private YamlMap FindItem(YamlMap root, string key, string? id)
    {
        var list = new SiteValues(Site.Units).Lists(Site).First(list => list.Key == key);
        var index = list.Items.FindIndex(item => item.Identity == id);
        return (YamlMap)root.ItemsOf(key)[index];
    }

    private YamlEditor EditsToward(Site site, IReadOnlyDictionary<(string List, string Id), string>? comments)
    {
        var root = LoadRoot();
        var editor = new YamlEditor(Text);
        var values = new SiteValues(site.Units);
        var changes = values.Lists(Site).Zip(values.Lists(site), (before, after) => new ListChange(before, after));

        // Text added at one place goes in in the order of these calls, so what is inside the last list must come
        // before new keys.
        foreach (var change in changes.OrderBy(change => root.Find(change.Key) is null))
        {
            change.Edit(editor, root, comments);
        }

        editor.Update(root, values.Settings(Site), values.Settings(site));
        return editor;
    }
}
