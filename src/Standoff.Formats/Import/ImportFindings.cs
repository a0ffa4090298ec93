using Standoff.Geometry;
using Standoff.Methods;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Formats.Import;

/// <summary>A block or an opening, with the file that it came from and a comment for the project.</summary>
internal sealed record FoundItem<T>(T Item, string File, string Comment)
{
    /// <summary>For a row of Standoff's own table, the hashes of its values when it was exported.</summary>
    public string? Stamp { get; init; }

    /// <summary>The values that its table has a column for, so that a blank one means "not known" and not "not told".</summary>
    public OpeningKeys Covers { get; init; }

    /// <summary>A unit in a model that is an exhaust as well as an intake, if it proves to be outdoors.</summary>
    public bool HasExhaustToo { get; init; }

    public bool IsFromMap { get; init; }

    /// <summary>For equipment in a model, all that it takes up. It counts only if some of that is outdoors.</summary>
    public Box? Extent { get; init; }

    /// <summary>Without a building to judge by, whether it is of a kind that stands outdoors.</summary>
    public bool IsUsuallyOutdoors { get; init; } = true;
}

/// <summary>What the readers have found, in metres, with what they have to say of it.</summary>
internal sealed class ImportFindings(ImportOptions options, UnitSystem? units)
{
    private const int MostExamples = 8;

    private readonly List<(string Code, string File, string Cause, string Item)> remarks = [];

    public ImportOptions Options { get; } = options;

    /// <summary>The project's or, for a new one, those of the first file that has any.</summary>
    public UnitSystem? Units { get; set; } = units;

    public Angle? North { get; set; }

    /// <summary>The ground's height in the models' coordinates.</summary>
    public double? Grade { get; set; } = options.Grade?.Metres;

    public List<FoundItem<Block>> Blocks { get; } = [];

    public List<FoundItem<Opening>> Openings { get; } = [];

    /// <summary>Every item that was left out, one to a line, which <see cref="Notes"/> only samples.</summary>
    public IReadOnlyList<SkippedItem> Skipped =>
        [
            .. remarks
                .Where(remark => remark.Code == "left-out")
                .Select(remark => new SkippedItem(remark.File, remark.Item, remark.Cause)),
        ];

    /// <summary>One for each cause in each file.</summary>
    public IReadOnlyList<Note> Notes =>
        [
            .. from remark in remarks
            group remark.Item by (remark.Code, remark.File, remark.Cause) into kind
            let items = kind.Where(item => item.Length > 0).Distinct().ToList()
            let list = string.Join(", ", items.Take(MostExamples))
                + (
                    items.Count > MostExamples
                        ? FormattableString.Invariant($" and {items.Count - MostExamples:N0} more")
                        : ""
                )
            select new Note(kind.Key.Code, $"{kind.Key.File}: {kind.Key.Cause}{(items.Count > 0 ? $": {list}" : "")}."),
        ];

    public void Say(string code, string file, string cause, string item = "") =>
        remarks.Add((code, Path.GetFileName(file), cause, item));

    public void LeaveOut(string file, string cause, string item) => Say("left-out", file, cause, item);

    /// <summary>Adds the exhaust of a unit that is an intake too. Nothing says where on the unit it is.</summary>
    public void AddUnitExhaust(string unit, VolumeFlow? flow, string file) =>
        Openings.Add(
            new(
                new Exhaust
                {
                    Id = $"{unit} exhaust",
                    Source = default,
                    Outlet = OutletKind.Capped,
                    At = default,
                    Flow = flow,
                    Missing =
                        OpeningKeys.Source
                        | OpeningKeys.Outlet
                        | OpeningKeys.At
                        | OpeningKeys.Size
                        | (flow is null ? OpeningKeys.Flow : 0),
                },
                file,
                $"remove this if {unit} has no exhaust"
            )
        );

    /// <summary>A coordinate to a thousandth of the project's unit, which keeps the file readable.</summary>
    public double Rounded(double metres) =>
        Quantities.Units.LengthIn(Units ?? UnitSystem.SI) is var unit
            ? unit.ToSI(Math.Round(unit.FromSI(metres), 3)) + 0.0
            : 0;

    public Point2 Rounded(Point2 point) => new(Rounded(point.X), Rounded(point.Y));

    /// <summary>A name that can be an id: one line, and not too long.</summary>
    public static string Id(string name) =>
        string.Join(
            ' ',
            name.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries)
                .Select(word => string.Concat(word.Where(letter => !char.IsControl(letter))))
        )
            is var line
        && line.Length > 90
            ? line[..(char.IsHighSurrogate(line[89]) ? 89 : 90)].TrimEnd()
            : line;
}
