namespace Standoff.Formats;

/// <summary>Writes a file whole or not at all.</summary>
internal static class SafeFile
{
    /// <exception cref="InputException">The file cannot be written; whatever was there is untouched.</exception>
    public static void Write(string path, ReadOnlySpan<byte> content, bool overwrite = true)
    {
        if (path.Length == 0 || Directory.Exists(path))
        {
            throw new InputException(path, "this is not a file name; name a file to write");
        }

        if (!overwrite && File.Exists(path))
        {
            throw new InputException(path, "the file already exists; choose another name");
        }

        string? draft = null;
        try
        {
            var target = FinalTarget(path);
            draft = Path.Combine(Path.GetDirectoryName(target)!, $".{Path.GetRandomFileName()}.tmp");
            WriteToDisk(draft, content);
            if (File.Exists(target) && !OperatingSystem.IsWindows())
            {
                File.SetUnixFileMode(draft, File.GetUnixFileMode(target));
            }

            File.Move(draft, target, overwrite);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }

            throw new InputException(path, MessageFor(error));
        }
    }

    /// <summary>A link is written through, rather than replaced.</summary>
    private static string FinalTarget(string path)
    {
        var file = new FileInfo(path);
        if (file.LinkTarget is null)
        {
            return Path.GetFullPath(path);
        }

        return file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
    }

    private static void WriteToDisk(string path, ReadOnlySpan<byte> content)
    {
        using var stream = new FileStream(path, FileMode.CreateNew);
        stream.Write(content);
        stream.Flush(flushToDisk: true);
    }

    private static string MessageFor(Exception error)
    {
        if (error is DirectoryNotFoundException)
        {
            return "the folder does not exist; create it first";
        }

        return "the file cannot be written; check that it is not open elsewhere and that the folder is writable "
            + $"({error.Message})";
    }
}
