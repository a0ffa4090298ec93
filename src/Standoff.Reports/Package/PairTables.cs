using Standoff.Checks;
using Standoff.Quantities;
using Standoff.Reports.Documents;
using Standoff.Reports.Drawings;

namespace Standoff.Reports.Package;

/// <summary>Tables of pairs: as a list, and as sources against intakes.</summary>
internal static class PairTables
{
    private const int MostColumns = 7;

    /// <summary>A larger matrix keeps only the sources and intakes that have a pair which does not pass.</summary>
    private const int MostCells = 1500;

    public static Table List(IEnumerable<PairResult> pairs, UnitSystem units) =>
        new(
            [
                new("Source", 3),
                new("Intake", 3),
                new("Governed by", 5),
                new("Required", 2, Anchor.End),
                new("Provided", 2, Anchor.End),
                new("Margin", 2, Anchor.End),
                new("Verdict", 1.8, Anchor.Middle),
            ],
            [
                .. pairs.Select(pair =>
                    (Cell[])
                        [
                            pair.Exhaust,
                            pair.Intake,
                            pair.Governing?.Title ?? "–",
                            .. Figures(pair.Governing, units),
                            Cell.Of(pair.Verdict),
                        ]
                ),
            ]
        );

    public static Cell[] Figures(MethodResult? method, UnitSystem units) =>
        [
            method?.Required is { } required ? Distances.Required(required, units) : "–",
            method is null ? "–" : Distances.Available(method.Actual, units),
            method?.Margin is { } margin ? Distances.Margin(margin, units) : "–",
        ];

    public static IEnumerable<Part> Of(ReportContext subject)
    {
        var (assessment, site) = (subject.Assessment, subject.Assessment.Site);
        var pairs = assessment.Pairs.ToDictionary(pair => (pair.Exhaust, pair.Intake));
        var isWhole = pairs.Count <= MostCells;
        List<string> sources = [.. site.Exhausts.Select(exhaust => exhaust.Id), .. site.Areas.Select(area => area.Id)];
        var kept = assessment
            .Pairs.TakeWhile(pair => pair.Verdict != Verdict.Pass)
            .Take(MostCells / MostColumns)
            .ToLookup(pair => pair.Intake, pair => pair.Exhaust);
        List<string> intakes = [.. site.Intakes.Select(intake => intake.Id).Where(id => isWhole || kept.Contains(id))];
        yield return new Paragraph(
            "Each cell gives the distance provided, over the distance that the governing method requires."
                + (
                    isWhole
                        ? ""
                        : " On a site this large, only the sources and intakes of the worst pairs that do not pass are shown; the XLSX report has them all."
                ),
            IsMinor: true
        );
        var tables = (intakes.Count + MostColumns - 1) / MostColumns;
        foreach (
            var group in pairs.Count == 0 || tables == 0 ? [] : intakes.Chunk((intakes.Count + tables - 1) / tables)
        )
        {
            var rows = sources.Where(source => isWhole || group.Any(intake => kept[intake].Contains(source)));
            yield return new Table(
                [new("Source", 1.15), .. group.Select(intake => new Column(intake, 1, Anchor.Middle))],
                [
                    .. rows.Select(source =>
                        (Cell[])
                            [
                                new(source, IsBold: true),
                                .. group.Select(intake =>
                                    CellOf(pairs.GetValueOrDefault((source, intake)), subject.Units)
                                ),
                            ]
                    ),
                ]
            );
        }
    }

    private static Cell CellOf(PairResult? pair, UnitSystem units) =>
        pair is null
            ? "excluded"
            : new Cell(
                (pair.Verdict == Verdict.Pass ? "" : Cell.Word(pair.Verdict) + " ")
                    + (pair.IsLowerBound ? "≥ " : "")
                    + Distances.Available(pair.Governing?.Actual ?? pair.StringLength, units),
                pair.Governing?.Required is { } required ? $"needs {Distances.Required(required, units)}"
                    : pair.IsUnfinished ? "needs a value"
                    : "not covered",
                pair.Verdict != Verdict.Pass,
                pair.Verdict == Verdict.Pass ? null : pair.Verdict
            );
}
