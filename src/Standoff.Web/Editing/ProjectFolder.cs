using Standoff.Formats;
using Standoff.Formats.Project;

namespace Standoff.Web.Editing;

/// <summary>The one folder that the workspace may touch, and in it only projects and pictures.</summary>
internal sealed class ProjectFolder(string fullName)
{
    private const int MostListedProjects = 200;
    private const int LongestName = 120;
    private const string ReservedCharacters = @"/\:*?""<>|";

    /// <summary>Stands for the hash of a file that cannot be read, and so equals no real one.</summary>
    private const string UnreadableHash = "unreadable";

    public string FullName { get; } = fullName;

    public static bool HasProjectExtension(string name) =>
        Path.GetExtension(name).ToLowerInvariant() is ".yaml" or ".yml";

    public List<string> ListProjects()
    {
        var names = Directory.EnumerateFiles(FullName).Select(file => Path.GetFileName(file));
        var projects = names.Where(IsProjectName).Order(StringComparer.OrdinalIgnoreCase);
        return [.. projects.Take(MostListedProjects)];
    }

    public string PathOf(string name) => Path.Combine(FullName, name);

    /// <summary>For a name that came from the page.</summary>
    public string CheckedPathOf(string name)
    {
        if (!IsProjectName(name))
        {
            throw new InputException(
                name,
                "this cannot be a project's name; give one that ends in .yaml, with no folder"
            );
        }

        return PathOf(name);
    }

    /// <returns>Null if there is no such file.</returns>
    public string? HashOf(string name)
    {
        if (TryRead(name, ProjectFile.MostMegabytes) is { } bytes)
        {
            return ProjectDocument.HashOf(bytes);
        }

        return File.Exists(PathOf(name)) ? UnreadableHash : null;
    }

    /// <returns>Null unless the name is that of a picture in this folder.</returns>
    public Picture? ReadPicture(string name)
    {
        var bytes = IsPlainName(name) ? TryRead(name, Picture.MostMegabytes) : null;
        if (bytes is null || Picture.Of(bytes) is not { } picture)
        {
            return null;
        }

        return picture with
        {
            FileName = name,
        };
    }

    public void SaveIfNew(Picture picture)
    {
        var path = PathOf(picture.FileName);
        if (!File.Exists(path))
        {
            SafeFile.Write(path, picture.Bytes, overwrite: false);
        }
    }

    private static bool IsProjectName(string name) => IsPlainName(name) && HasProjectExtension(name);

    // It names no other folder, and no hidden file.
    private static bool IsPlainName(string name) =>
        name.Length is > 0 and <= LongestName && !name.StartsWith('.') && !name.Any(IsForbiddenInName);

    private static bool IsForbiddenInName(char character) => character < ' ' || ReservedCharacters.Contains(character);

    private byte[]? TryRead(string name, int mostMegabytes)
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
