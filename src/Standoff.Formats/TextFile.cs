using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace Standoff.Formats;

/// <summary>The one place where files are opened and their bytes become text, however they were saved.</summary>
internal static class TextFile
{
    public static string Read(string path, int mostMegabytes) => Decode(ReadBytes(path, mostMegabytes), path);

    public static string Embedded(string name)
    {
        using var reader = new StreamReader(typeof(TextFile).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }

    public static byte[] ReadBytes(string path, int mostMegabytes)
    {
        if (Directory.Exists(path))
        {
            throw new InputException(path, "this is a folder; name a file");
        }

        try
        {
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            return ReadAll(stream, path, mostMegabytes);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException(
                path,
                error is FileNotFoundException or DirectoryNotFoundException or ArgumentException
                    ? "there is no such file; check the name and folder"
                    : $"the file cannot be read: {error.Message}"
            );
        }
    }

    /// <summary>A pipe or an archive has no length to trust, so this counts while it copies.</summary>
    public static byte[] ReadAll(Stream stream, string name, int mostMegabytes)
    {
        var (limit, length) = ((long)mostMegabytes << 20, stream.CanSeek ? stream.Length : 0);
        using var bytes = new MemoryStream(length > limit ? 0 : (int)length);
        var buffer = new byte[1 << 16];
        for (int count; (count = stream.Read(buffer)) > 0; )
        {
            bytes.Write(buffer, 0, count);
            if (Math.Max(length, bytes.Length) > limit)
            {
                throw new InputException(
                    name,
                    $"the content is larger than the limit of {mostMegabytes} MB; check that it is the right file, or split it"
                );
            }
        }

        return bytes.Length == bytes.Capacity ? bytes.GetBuffer() : bytes.ToArray();
    }

    /// <summary>The lines that are not blank, numbered from 1.</summary>
    public static IEnumerable<(int Number, string Text)> Lines(string text)
    {
        using var reader = new StringReader(text);
        for (var number = 1; reader.ReadLine() is { } line; number++)
        {
            if (!string.IsNullOrWhiteSpace(line))
            {
                yield return (number, line);
            }
        }
    }

    /// <param name="bytes">The file.</param>
    /// <param name="name">Its name, for errors.</param>
    /// <param name="codePage">What it is in if it is not Unicode, where that is known or does not matter.</param>
    public static string Decode(ReadOnlySpan<byte> bytes, string name, Encoding? codePage = null)
    {
        var encoding = bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => Utf8.IsValid(bytes) || bytes.Contains((byte)0) ? Encoding.UTF8 : codePage,
        };
        var text = (encoding?.GetString(bytes) ?? DecodeWestern(bytes, name))
            .TrimStart('\uFEFF')
            .TrimEnd('\u001A', '\0');

        // No-break spaces come from pasting, and look like the spaces that were meant.
        return text.Contains('\0')
            ? throw new InputException(name, "this is not a text file; check that it is the right one")
            : text.Replace('\u00A0', ' ');
    }

    // Bytes that are not UTF-8 are Windows-1252, unless they run together as no western language's accents do.
    private static string DecodeWestern(ReadOnlySpan<byte> bytes, string name)
    {
        var western = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
        var text = new StringBuilder(bytes.Length);
        for (var (at, run) = (0, 0); at < bytes.Length; )
        {
            var isUtf8 = Rune.DecodeFromUtf8(bytes[at..], out var rune, out var length) == OperationStatus.Done;
            run = rune.IsAscii ? 0 : run + 1;
            if (!isUtf8 && (run > 3 || bytes[at] is 0x81 or 0x83 or 0x8D or 0x8F or 0x90 or 0x9D))
            {
                throw new InputException(
                    new InputError(
                        name,
                        bytes[..at].Count((byte)'\n') + 1,
                        at - bytes[..at].LastIndexOf((byte)'\n'),
                        "the text is in a code page that Standoff cannot identify; save the file as UTF-8"
                    )
                );
            }

            _ = rune.IsAscii
                ? text.Append((char)rune.Value)
                : text.Append(isUtf8 ? rune.ToString() : western.GetString(bytes.Slice(at, 1)));
            at += isUtf8 ? length : 1;
        }

        return text.ToString();
    }
}
