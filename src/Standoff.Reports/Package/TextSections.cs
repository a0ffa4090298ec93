using Standoff.Checks;
using Standoff.Methods;
using Standoff.Quantities;
using Standoff.Remedies;
using Standoff.Reports.Documents;

namespace Standoff.Reports.Package;

/// <summary>The sections of the package that are in words.</summary>
internal sealed class TextSections(ReportContext subject)
{
    private const int MostCases = 12;

    private readonly Assessment assessment = subject.Assessment;

    public IEnumerable<Part> Remedies()
    {
        List<Cell[]> rows =
        [
            .. from fix in Fixes.Of(assessment).All
            from option in fix
                .Options.Select(remedy =>
                    (Kind: remedy.Kind.Keyword(), Text: remedy.Describe(subject.Units), remedy.Notes)
                )
                .DefaultIfEmpty(("none", Texts(fix.Notes), []))
                .Index()
            select (Cell[])
                [
                    new(option.Index == 0 ? fix.Item : "", IsBold: true),
                    option.Item.Kind,
                    new(option.Item.Text, option.Item.Notes.Count == 0 ? null : Texts(option.Item.Notes)),
                ],
        ];
        return rows.Count == 0
            ? []
            :
            [
                new Paragraph(
                    "Each option is the smallest of its kind that makes every pair of the item pass, and is enough by itself. The least troublesome is first. None is part of the design as checked.",
                    IsMinor: true
                ),
                new Table([new("Item", 2.4), new("Remedy", 2.2), new("Change", 15)], rows),
            ];
    }

    public IEnumerable<Part> DesignReview() =>
        assessment.Advice.Count == 0
            ? []
            :
            [
                new Paragraph("Advice from the literature. It is no part of the verdict.", IsMinor: true),
                new Table(
                    [new("Advice", 1.15), new("Where", 1)],
                    [
                        .. assessment.Advice.Select(advice =>
                            (Cell[])
                                [
                                    new(advice.Summary, advice.Citation.ToString()),
                                    string.Join(" ", advice.Lines(subject.Units, MostCases)),
                                ]
                        ),
                    ]
                ),
            ];

    public IEnumerable<Part> Assumptions()
    {
        var site = assessment.Site;
        yield return new Table(
            [new("", 1), new("", 4.5)],
            [
                Fact(
                    "Geometry",
                    "Level ground. A string is the shortest path through open air between the nearest points of two openings, to within 1 cm + 0.1%. Screens are porous."
                ),
                Fact(
                    "Air",
                    subject.Say(
                        $"Ambient {site.Ambient}; terrain {site.Terrain?.Keyword() ?? "not given"}; snow depth {site.SnowDepth}; k = {site.BuoyancyConstant} for heated exhaust."
                    )
                ),
                Fact(
                    "Readings",
                    "Where a publication is silent or ambiguous, Standoff takes the reading that asks for more distance. Such readings are Standoff's, not the authors'."
                ),
                Fact(
                    "Rounding",
                    "Required distances are rounded up, and provided ones down. Verdicts use the unrounded figures."
                ),
            ]
        );

        var notes = assessment
            .Pairs.SelectMany(pair => pair.Notes.Select(note => (Pair: pair, Note: note)))
            .Where(entry => entry.Note.Code is not ("overridden" or "dilution"))
            .GroupBy(entry => entry.Note.Code)
            .ToList();
        if (notes.Count > 0)
        {
            yield return new Heading("Notes on the pairs, each with its worst case", 3);
            yield return new Table(
                [new("Note", 3.6), new("Pairs", 1, Drawings.Anchor.End), new("Example", 15)],
                notes.ConvertAll(kind =>
                    (Cell[])
                        [
                            kind.Key,
                            subject.Say($"{kind.Count():N0}"),
                            $"{kind.First().Pair.Exhaust} to {kind.First().Pair.Intake}: {kind.First().Note.Text(subject.Units)}",
                        ]
                )
            );
        }

        yield return new Heading("Overrides by the engineer", 3);
        yield return site.Overrides.Count == 0
            ? new Paragraph("None.")
            : new Table(
                [new("Pair", 3), new("Override", 4), new("Reason", 6)],
                [
                    .. site.Overrides.Select(change =>
                        (Cell[])[$"{change.Exhaust} to {change.Intake}", Describe(change), change.Reason]
                    ),
                ]
            );

        static Cell[] Fact(string label, string text) => [new(label, IsBold: true), text];
    }

    public Table References(IEnumerable<PairResult> worked)
    {
        var cited = worked
            .SelectMany(pair => pair.Methods)
            .SelectMany(method => method.Steps)
            .Select(step => step.Citation)
            .Concat(assessment.Advice.Select(advice => advice.Citation))
            .Select(citation => citation.Source);
        return new(
            [new("", 1), new("", 3)],
            [
                .. cited
                    .Append(Publication.Standoff)
                    .Distinct()
                    .Select(source => (Cell[])[new(source.ShortName, IsBold: true), source.Reference]),
            ]
        );
    }

    private string Texts(IEnumerable<Note> notes) => string.Join(" ", notes.Select(note => note.Text(subject.Units)));

    private string Describe(Sites.PairOverride change) =>
        string.Join(
            "; ",
            new[]
            {
                change.IsExcluded ? "excluded, and not checked" : null,
                change.LineOfSight is { } sight ? $"line of sight {sight.Keyword()}" : null,
                change.IsHidden is { } isHidden ? (isHidden ? "hidden" : "not hidden") : null,
                change.IsPointedAway is { } isAway ? (isAway ? "pointed away" : "not pointed away") : null,
                change.StackHeight is { } height ? subject.Say($"stack height {height}") : null,
                change.StringLength is { } length ? $"string {Distances.Available(length, subject.Units)}" : null,
            }.OfType<string>()
        );
}
