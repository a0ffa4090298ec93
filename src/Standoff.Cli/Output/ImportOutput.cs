using System.Text.Json;
using Standoff.Formats.Import;
using Standoff.Formats.Project;
using Standoff.Geometry;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Cli.Output;

internal static class ImportOutput
{
    private const int MostRows = 20;

    public static void WriteJson(Utf8JsonWriter json, ProjectImport import, string path)
    {
        var (site, extent) = (import.Document.Site, Extent(import));
        json.WriteString("file", path);
        json.WriteNumber("blocks", site.Blocks.Count);
        json.WriteNumber("exhausts", site.Exhausts.Count);
        json.WriteNumber("intakes", site.Intakes.Count);
        json.WriteNumber("max_top_m", extent?.Max.Z);
        json.WritePropertyName("bounds_m");
        if (extent is var (min, max))
        {
            json.WriteValues(min.X, min.Y, max.X, max.Y);
        }
        else
        {
            json.WriteNullValue();
        }

        json.WriteUnconfirmed(site.Unconfirmed);
        json.WriteNotes(import.Notes);
        json.WriteObjects("left_out", import.Skipped, item =>
        {
            json.WriteString("file", item.File);
            json.WriteString("item", item.Item);
            json.WriteString("cause", item.Cause);
        });
    }

    public static void WriteText(
        Terminal terminal,
        ProjectImport import,
        ProjectDocument? before,
        string path,
        UnitSystem units,
        bool listsAll
    )
    {
        var site = import.Document.Site;
        StepText.WriteNotes(terminal, import.Notes, units);
        foreach (var item in listsAll ? import.Skipped : [])
        {
            terminal.Line($"  {item.File}: {item.Item}: {item.Cause}");
        }

        if (site.Unconfirmed.Count > 0)
        {
            terminal.Line();
            WriteUnconfirmed(terminal, site, listsAll ? int.MaxValue : MostRows);
        }

        terminal.Line();
        var size = Extent(import) is { } box
            ? Phrase.In(
                units,
                $" The blocks cover {new Length(box.Size.X)} by {new Length(box.Size.Y)}, and reach {new Length(box.Max.Z)}."
            )
            : "";
        var counts =
            $"{Count(site.Blocks.Count, before?.Site.Blocks.Count, "block")}, {Count(site.Exhausts.Count, before?.Site.Exhausts.Count, "exhaust")} and {Count(site.Intakes.Count, before?.Site.Intakes.Count, "intake")}";
        terminal.Heading(
            $"{(before is null ? "Wrote" : before.Text == import.Document.Text ? "No change to" : "Merged into")} {path}: {counts}.{size}"
        );
    }

    public static void WriteUnconfirmed(Terminal terminal, Site site, int most)
    {
        var (table, openings) = (new Table("Item", "Missing", "Guessed"), site.Unconfirmed);
        terminal.Heading("Still needed before these can pass");
        openings
            .Take(most)
            .ToList()
            .ForEach(opening =>
                table.Add(
                    opening.Id,
                    string.Join(", ", opening.Missing.Names()),
                    string.Join(", ", opening.Guessed.Names())
                )
            );
        table.Write(terminal);
        if (openings.Count > most)
        {
            terminal.Line(
                FormattableString.Invariant($"… and {openings.Count - most:N0} more. Add --all to list them.")
            );
        }
    }

    private static string Count(int count, int? before, string noun) =>
        FormattableString.Invariant($"{count:N0} {noun}{(count == 1 ? "" : "s")}")
        + (count > before ? FormattableString.Invariant($" ({count - before:N0} new)") : "");

    private static Box? Extent(ProjectImport import) =>
        import.Document.Layout.Massing.All is { Count: > 0 } masses
            ? Box.Around(
                masses.SelectMany(mass => mass.Prism.Footprint.Outline.Select(corner => corner.At(mass.HighestTop)))
            )
            : null;
}
