using Standoff.Formats;
using Standoff.Formats.Project;

namespace Standoff.Web.Editing;

/// <summary>The one folder that the workspace may touch, and in it only projects and pictures.</summary>
internal sealed class ProjectFolder(string path)
{
    public string Path { get; } = path;

    public List<string> Projects =>
        [
            .. Directory
                .EnumerateFiles(Path)
                .Select(file => System.IO.Path.GetFileName(file))
                .Where(IsProjectName)
                .Order(StringComparer.OrdinalIgnoreCase)
                .Take(200),
        ];

    public string PathOf(string name) => System.IO.Path.Combine(Path, name);

    /// <summary>For a name that came from the page.</summary>
    public string CheckedPathOf(string name) =>
        IsProjectName(name)
            ? PathOf(name)
            : throw new InputException(
                name,
                "this cannot be a project's name; give one that ends in .yaml, with no folder"
            );

    /// <returns>Null if there is no such file.</returns>
    public string? HashOf(string name) =>
        Read(name, ProjectFile.MostMegabytes) is { } bytes ? ProjectDocument.HashOf(bytes)
        : File.Exists(PathOf(name)) ? "unreadable"
        : null;

    public Picture? ReadPicture(string name) =>
        IsPlainName(name) && Read(name, Picture.MostMegabytes) is { } bytes && Picture.Of(bytes) is { } picture
            ? picture with
            {
                FileName = name,
            }
            : null;

    public void Keep(Picture picture)
    {
        if (!File.Exists(PathOf(picture.FileName)))
        {
            SafeFile.Write(PathOf(picture.FileName), picture.Bytes, overwrite: false);
        }
    }

    private static bool IsProjectName(string name) =>
        IsPlainName(name) && System.IO.Path.GetExtension(name).ToLowerInvariant() is ".yaml" or ".yml";

    private static bool IsPlainName(string name) =>
        name is [not '.', ..]
        && name.Length <= 120
        && !name.Any(letter => letter < ' ' || @"/\:*?""<>|".Contains(letter));

    private byte[]? Read(string name, int mostMegabytes)
    {
        try
        {
            return TextFile.ReadBytes(PathOf(name), mostMegabytes);
        }
        catch (InputException)
        {
            return null;
        }
    }
}
