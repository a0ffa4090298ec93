using System.IO.Compression;
using System.Text;
using Standoff.Formats.GbXml;
using Standoff.Formats.GeoJson;
using Standoff.Formats.Ifc;
using Standoff.Formats.Project;
using Standoff.Formats.Schedules;
using Standoff.Methods;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Formats.Import;

/// <summary>A project built from schedules, gbXML, IFC and GeoJSON files, or merged with them. The content of each decides its format.</summary>
public sealed class ProjectImport
{
    internal const int MostIfcMegabytes = 400;
    internal const int MostTextMegabytes = 100;

    private const string Preamble = """
        # Complete each value that says "missing". Confirm each that "guessed" lists, and then remove that key.
        # Until then, the item's pairs cannot pass. Check the blocks against the drawings: standoff report FILE -o plan.svg

        """;

    private readonly ImportFindings haul;
    private readonly IfcReader models;
    private readonly List<GeoJsonReader> maps = [];

    internal ProjectImport(
        IEnumerable<(string Name, Func<byte[]> Read)> files,
        ProjectDocument? into,
        ImportOptions options
    )
    {
        haul = new(options, into?.Site.Units ?? options.Units);
        models = new(haul);
        var (names, errors) = (new List<string>(), new List<InputError>());
        foreach (var (name, read) in files)
        {
            try
            {
                names.Add(name);
                Read(read(), name);
            }
            catch (InputException bad)
            {
                errors.AddRange(bad.Errors);
            }
        }

        if (errors.Count > 0 || names.Count == 0)
        {
            throw errors.Count > 0
                ? new InputException(errors)
                : new ArgumentException("name at least one file", nameof(files));
        }

        models.AddMassing();
        var document = into
            ?? new(
                $"# Imported from {ImportFindings.Id(string.Join(", ", names.Select(Path.GetFileName)))}.\n{Preamble.ReplaceLineEndings("\n")}{ProjectDocument.Empty(haul.Units ??= UnitSystem.SI).Text}",
                names[0],
                null
            );
        var site = WithMaps(
            Oriented(document.Site, names[0]) with
            {
                Name = into is null ? ImportFindings.Id(Path.GetFileNameWithoutExtension(names[0])) : into.Site.Name,
            }
        );

        // The settings go in first, so that they stand above the lists.
        document = document.With(site);
        ImportCleaner.Fit(haul, site);
        var merger = new Merger(site, haul);
        site = merger.Merge();
        Document = document.With(site, merger.Comments.Where(entry => entry.Value.Length > 0).ToDictionary());
        (Notes, Skipped) = (haul.Notes, haul.Skipped);
    }

    /// <summary>The project, not yet saved.</summary>
    public ProjectDocument Document { get; }

    /// <summary>What was guessed, changed, kept and left out, grouped by cause.</summary>
    public IReadOnlyList<Note> Notes { get; }

    /// <summary>Every item that was left out.</summary>
    public IReadOnlyList<SkippedItem> Skipped { get; }

    /// <param name="paths">The files.</param>
    /// <param name="into">A project to merge them into; null for a new one.</param>
    /// <param name="options">Null for the defaults.</param>
    /// <exception cref="InputException">A file cannot be read, or what it gives contradicts the project.</exception>
    public static ProjectImport Of(
        IEnumerable<string> paths,
        ProjectDocument? into = null,
        ImportOptions? options = null
    ) =>
        new(
            paths.Select(path => (path, (Func<byte[]>)(() => TextFile.ReadBytes(path, MostIfcMegabytes)))),
            into,
            options ?? new()
        );

    private static void Limit(byte[] bytes, int megabytes, string file)
    {
        if (bytes.Length > megabytes << 20)
        {
            throw new InputException(
                file,
                $"the file is larger than the limit of {megabytes} MB for its kind; check that it is the right one, or export less"
            );
        }
    }

    /// <returns>Null for a workbook.</returns>
    private static byte[]? Unzipped(byte[] bytes, string file)
    {
        try
        {
            using var archive = new ZipArchive(new MemoryStream(bytes));
            if (archive.GetEntry("[Content_Types].xml") is not null)
            {
                return null;
            }

            var entry = archive
                .Entries.Where(entry =>
                    Path.GetExtension(entry.Name).ToLowerInvariant()
                        is ".ifc"
                            or ".xml"
                            or ".gbxml"
                            or ".geojson"
                            or ".csv"
                    && !entry.Name.StartsWith('.')
                    && !entry.FullName.StartsWith("META-INF", StringComparison.Ordinal)
                )
                .ToList()
                is [var only]
                ? only
                : throw new InputException(
                    file,
                    "this archive does not hold exactly one model; unpack it, or save a spreadsheet as XLSX"
                );
            using var stream =
                entry.Length > (long)MostIfcMegabytes << 20
                    ? throw new InputException(
                        file,
                        $"it unpacks to more than the limit of {MostIfcMegabytes} MB; export less"
                    )
                    : entry.Open();
            return TextFile.ReadAll(stream, file, MostIfcMegabytes);
        }
        catch (Exception error) when (error is InvalidDataException or NotSupportedException or IOException)
        {
            throw new InputException(file, "the archive is damaged or locked; save it again");
        }
    }

    private void Read(byte[] bytes, string file)
    {
        if (
            (Compression.IsZip(bytes) ? Unzipped(bytes, file) : Compression.Expanded(bytes, file, MostIfcMegabytes))
            is not { } content
        )
        {
            Limit(bytes, Sheets.MostMegabytes, file);
            new EquipmentSchedule(file, haul).Read(Sheets.FromWorkbook(bytes, file));
            return;
        }

        // The first letters are the same in any encoding, once its marks and padding are taken out.
        var start = string.Concat(
            content.Take(4000).Where(letter => letter is > 32 and < 127).Select(letter => (char)letter)
        );
        if (content is [0xD0, 0xCF, 0x11, 0xE0, ..])
        {
            throw new InputException(
                file,
                "this is an old or locked workbook, or a Revit file; save it as XLSX, or export IFC or gbXML"
            );
        }

        if (start.Contains("ISO-10303-21;", StringComparison.OrdinalIgnoreCase) && start[0] != '<')
        {
            models.Read(
                content.AsSpan(0, 20).Contains((byte)0)
                    ? Encoding.UTF8.GetBytes(TextFile.Decode(content, file))
                    : content,
                file
            );
            return;
        }

        Limit(content, start is ['<' or '{', ..] ? MostTextMegabytes : Sheets.MostMegabytes, file);
        var declared = System.Text.RegularExpressions.Regex.Match(start, """^<\?xml[^>]*encoding=["']([\w-]+)""");
        var text = TextFile.Decode(
            content,
            file,
            declared.Success ? CodePagesEncodingProvider.Instance.GetEncoding(declared.Groups[1].Value) : null
        );
        switch (start)
        {
            case "":
                throw new InputException(file, "the file is empty; export it again");
            case ['<', ..]:
                GbXmlReader.Read(text, file, haul);
                break;
            case ['{', ..]:
                maps.Add(new(text, file, haul));
                break;
            default:
                new EquipmentSchedule(file, haul).Read([Sheets.FromText(text, file)]);
                break;
        }
    }

    private Site Oriented(Site site, string file)
    {
        if (haul.Grade is { } grade and not 0)
        {
            haul.Say(
                "grade",
                file,
                Phrase.In(
                    site.Units,
                    $"the ground is taken as {new Length(grade)} in the model's coordinates; --grade changes that"
                )
            );
        }

        return site with
        {
            North = site.North == default && site.Blocks.Count == 0 ? haul.North ?? default : site.North,
            Origin = haul.Options.Origin ?? site.Origin,
        };
    }

    // A map can choose the origin only if nothing is drawn yet that it would have to line up with.
    private Site WithMaps(Site site)
    {
        var isBlank =
            site.Blocks.Count + haul.Blocks.Count == 0
            && !site.Openings.Any(opening => opening.HasPlace)
            && haul.Openings.TrueForAll(found => found.Extent is null);
        site = site with
        {
            Origin = site.Origin
                ?? (isBlank ? maps.Select(map => map.Middle).FirstOrDefault(middle => middle is not null) : null),
        };
        maps.ForEach(map => map.AddTo(haul, site.Origin is { } origin ? new(origin, site.North) : null));
        return site;
    }
}
