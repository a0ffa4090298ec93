using System.Text;
using Microsoft.AspNetCore.Components.Forms;
using Standoff.Formats;
using Standoff.Formats.Import;
using Standoff.Formats.WeatherFiles;
using Standoff.Geometry;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Web.Editing;

/// <summary>What becomes of the files that the user drops or picks.</summary>
internal static class Uploads
{
    public const int MostFiles = 20;

    /// <exception cref="InputException">It is too large.</exception>
    public static async Task<(string Name, byte[] Bytes)> ReadAsync(IBrowserFile file)
    {
        var bytes =
            file.Size <= (long)ProjectImport.MostIfcMegabytes << 20
                ? new byte[file.Size]
                : throw new InputException(
                    file.Name,
                    $"the file is larger than the limit of {ProjectImport.MostIfcMegabytes} MB"
                );
        await using var stream = file.OpenReadStream(file.Size);
        await stream.ReadExactlyAsync(bytes);
        return (Path.GetFileName(file.Name), bytes);
    }

    /// <summary>A picture is traced, weather is loaded, a project is opened, and anything else is imported.</summary>
    public static void Take(
        Editor editor,
        (string Name, byte[] Bytes)[] files,
        double heightOverWidth,
        ImportOptions options
    )
    {
        var (name, bytes) =
            files.Length <= MostFiles
                ? files[0]
                : throw new InputException(files[0].Name, $"give at most {MostFiles} files at a time");
        switch (files.Length > 1 ? "" : Path.GetExtension(name).ToLowerInvariant())
        {
            case ".png" or ".jpg" or ".jpeg":
                Trace(
                    editor,
                    heightOverWidth > 0
                    && bytes.Length <= Picture.MostMegabytes << 20
                    && Picture.Of(bytes) is { } picture
                        ? picture
                        : throw new InputException(
                            name,
                            $"this is not a PNG or JPEG of up to {Picture.MostMegabytes} MB; save the plan as one"
                        ),
                    heightOverWidth
                );
                break;
            case var _ when files.Length == 1 && WeatherFile.IsWeather(bytes, name):
                LoadWeather(editor, name, bytes);
                break;
            case ".yaml" or ".yml":
                editor.Workspace.OpenCopy(
                    editor.Workspace.HasUnsavedWork
                        ? throw new InputException(name, "the open project has unsaved changes; save it first")
                        : bytes,
                    name
                );
                editor.Reset();
                break;
            default:
                Import(editor, files, options);
                break;
        }
    }

    public static void LoadWeather(Editor editor, string name, byte[] bytes, TimeSpan? offset = null) =>
        (editor.Weather, editor.View, editor.Dialog) = (
            WeatherFile.Parse(bytes, name, offset),
            View.Exposure,
            Dialog.None
        );

    private static void Import(Editor editor, IEnumerable<(string Name, byte[] Bytes)> files, ImportOptions options)
    {
        var (before, import) = (editor.Site, default(ProjectImport));
        editor.Workspace.Edit(document =>
            (
                import = new(files.Select(file => (file.Name, (Func<byte[]>)(() => file.Bytes))), document, options)
            ).Document
        );
        var site = editor.Site;
        var counts = FormattableString.Invariant(
            $"Imported: {site.Blocks.Count - before.Blocks.Count} new blocks, {site.Exhausts.Count - before.Exhausts.Count} exhausts and {site.Intakes.Count - before.Intakes.Count} intakes."
        );
        editor.Message = (
            false,
            [
                counts + (site.Unconfirmed.Count > 0 ? " Items marked ? need values before they can pass." : ""),
                .. import!.Notes.Select(note => note.Text(editor.Units)),
            ]
        );
        (editor.View, editor.Dialog) = (View.Plan, Dialog.None);
        editor.Plan.Viewport.Fit();
    }

    public static void Paste(Editor editor, string rows, ImportOptions options) =>
        Import(editor, [("pasted rows", Encoding.UTF8.GetBytes(rows))], options);

    /// <summary>Lays a picture across the view, and asks for the two points that give it its scale.</summary>
    private static void Trace(Editor editor, Picture picture, double heightOverWidth)
    {
        var (view, size) = (editor.Plan.Viewport.View, editor.Plan.Viewport.Size);
        var width = 0.9 * Math.Min(size.X, size.Y / heightOverWidth) / view.Scale;
        var (centre, half) = (view.FromPaper(size * 0.5), new Point2(width, width * heightOverWidth) * 0.5);
        editor.Workspace.Keep(picture);
        editor.Change(site => site with { Underlay = new(picture.FileName, centre - half, centre + half) });
        (editor.View, editor.Dialog) = (View.Plan, Dialog.None);
        editor.Plan.Use(Tool.Scale);
    }

    /// <summary>Scales the underlay about the first picked point, so that the second is the given distance from it.</summary>
    public static void Scale(Editor editor, string distance)
    {
        var reading = QuantityParser.Parse(distance, Dimension.Length, Units.LengthIn(editor.Units));
        if (
            reading.Value is not (>= 0.1 and <= 10_000)
            || editor.Plan.Picked is not [var first, var second]
            || editor.Site.Underlay is not { } underlay
        )
        {
            throw new InputException("Distance", reading.Error ?? "give one from 0.1 m to 10 km");
        }

        var factor = reading.Value / (second - first).Length;
        editor.Change(site =>
            site with
            {
                Underlay = new Underlay(
                    underlay.File,
                    first + (underlay.Min - first) * factor,
                    first + (underlay.Max - first) * factor
                ),
            }
        );
        editor.Plan.Reset();
    }
}
