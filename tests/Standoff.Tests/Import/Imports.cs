using System.Text;
using Standoff.Formats;
using Standoff.Formats.Import;
using Standoff.Formats.Project;
using Standoff.Geometry;
using Standoff.Sites;

namespace Standoff.Tests.Import;

internal static class Imports
{
    public static ProjectImport Of(byte[] bytes, ImportOptions options = null, ProjectDocument into = null) =>
        new([("f", () => bytes)], into, options ?? new());

    public static ProjectImport Of(string text, ImportOptions options = null, ProjectDocument into = null) =>
        Of(Encoding.UTF8.GetBytes(text), options, into);

    public static Site SiteOf(string text, ImportOptions options = null) => Of(text, options).Document.Site;

    public static string Refusal(string text, ImportOptions options = null) =>
        Assert.Throws<InputException>(() => Of(text, options)).Message;

    /// <summary>Each block as its bounds, base and top, to the millimetre.</summary>
    public static string Boxes(this Site site) =>
        string.Join(
            "; ",
            site.Blocks.Select(block =>
                    Box.Around(block.Footprint.Outline.Select(corner => corner.At(0))) is var (min, max)
                        ? string.Join(
                            ' ',
                            new[] { min.X, min.Y, max.X, max.Y, block.Base.Metres, block.Top.Metres }.Select(value =>
                                (Math.Round(value, 3) + 0.0).ToString(System.Globalization.CultureInfo.InvariantCulture)
                            )
                        )
                        : ""
                )
                .Order(StringComparer.Ordinal)
        );
}
