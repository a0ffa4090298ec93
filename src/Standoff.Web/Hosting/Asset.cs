namespace Standoff.Web.Hosting;

/// <summary>The files that are built into the assembly.</summary>
internal static class Asset
{
    /// <summary>In the order that the page links them, since a later rule overrides an earlier one.</summary>
    public static readonly string[] StyleSheets =
    [
        "base.css",
        "controls.css",
        "header.css",
        "welcome.css",
        "project.css",
        "tables.css",
    ];

    public static byte[] Bytes(string name)
    {
        using var stream = typeof(Asset).Assembly.GetManifestResourceStream(name)!;
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }
}
