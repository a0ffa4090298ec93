using Standoff.Checks;
using Standoff.Methods;
using Standoff.Quantities;
using Standoff.Reports.Charts;
using Standoff.Reports.Documents;
using Standoff.Reports.Drawings;
using Standoff.Reports.Figures;
using Standoff.Sites;

namespace Standoff.Reports.Package;

/// <summary>One pair's calculation: its section, its curve, the findings from the geometry, and the worked steps.</summary>
internal static class PairSheet
{
    private const double FigureHeight = 152;

    public static IEnumerable<Part> Of(Layout layout, PairResult pair, UnitSystem units, bool isStacked = false)
    {
        var others = pair
            .Methods.Where(method => method != pair.Governing && method.Required is not null)
            .Select(method =>
                $"{method.Method}{(method.IsInBasis ? "" : " (not in the basis)")} {Distances.Required(method.Required!.Value, units)}, {method.Verdict.Keyword()}"
            )
            .ToList();
        yield return new Banner(
            pair.Verdict,
            pair.Governing is { Required: { } required } governing
                ? $"{governing.Title} requires {Distances.Required(required, units)}, and {Distances.Available(governing.Actual, units)} is provided{(governing.Measure == DistanceKind.Horizontal ? " in plan" : "")}."
                : "No method in the basis gives a distance for this pair."
        );

        var curve = WindChart.Draw(pair, units, isStacked ? 300 : 205, FigureHeight);
        var section = SectionFigure.Draw(
            layout,
            pair,
            units,
            isStacked ? 300
                : curve is null ? Document.Width
                : 293,
            FigureHeight
        );
        foreach (
            var drawings in curve is null
                ?
                [
                    [section],
                ]
            : isStacked
                ?
                [
                    [section],
                    [curve],
                ]
            : (Drawing[][])
                [
                    [section, curve],
                ]
        )
        {
            yield return new Figure(null, drawings);
        }

        var worked = pair
            .Methods.Where(method =>
                method.IsInBasis
                && (method == pair.Governing || method.Method is MethodNames.Rp1635 or MethodNames.Handbook)
            )
            .ToList();
        List<Cell[]> facts =
        [
            .. worked
                .Where(method => method.Steps.Count == 1)
                .Select(method => method.Steps[0])
                .Select(step =>
                    (Cell[])
                        [
                            new("Governing rule", IsBold: true),
                            $"{step.Formula}: {step.Value.InBoth(units)} ({step.Citation}).",
                        ]
                ),
            .. pair
                .Reasons.Where(reason =>
                    reason.Code != "pointed-away" || pair.Pair!.Exhaust.Outlet == OutletKind.Horizontal
                )
                .Concat(pair.Notes)
                .Select(note =>
                    (Cell[])
                        [
                            new(char.ToUpperInvariant(note.Code[0]) + note.Code[1..].Replace('-', ' '), IsBold: true),
                            note.Text(units),
                        ]
                ),
            .. others.Count == 0
                ? []
                : (Cell[][])
                    [
                        [new("Other methods", IsBold: true), string.Join("; ", others) + "."],
                    ],
        ];
        yield return new Table([new("", 1), new("", isStacked ? 2.6 : 5.4)], facts);
        foreach (var method in worked.Where(method => method.Steps.Count > 1))
        {
            yield return Worked(method.Title, method.Steps, units, isStacked);
        }
    }

    /// <summary>Steps as a table. A citation of the table's main publication is given by its place alone.</summary>
    public static Table Worked(string title, IReadOnlyList<Step> steps, UnitSystem units, bool isNarrow = false)
    {
        var main = steps.CountBy(step => step.Citation.Source).MaxBy(entry => entry.Value).Key;
        return isNarrow
            ? new(
                [new(title, 3), new("Value", 2, Anchor.End)],
                [
                    .. steps.Select(step =>
                        (Cell[])
                            [
                                new(
                                    step.Title,
                                    $"{step.Formula}{(step.Substituted.Length == 0 ? "" : $" = {step.Substituted}")} [{Place(step)}]"
                                ),
                                Value(step),
                            ]
                    ),
                ]
            )
            : new(
                [
                    new(title, 4.1),
                    new("Calculation, in SI units", 9.3),
                    new("Value", 4.9, Anchor.End),
                    new(main.ShortName.Length < 22 ? main.ShortName : "Source", 3.3, Anchor.End),
                ],
                [.. steps.Select(step => (Cell[])[step.Title, Calculation(step), Value(step), Place(step)])]
            );

        Cell Value(Step step) =>
            new($"{step.Symbol} = {step.Value.InBoth(units)}", IsBold: ReferenceEquals(step, steps[^1]));

        string Place(Step step) => step.Citation.Source == main ? step.Citation.Place : step.Citation.ToString();

        static Cell Calculation(Step step) =>
            step.Substituted.Length == 0 ? step.Formula
            : step.Formula.Length + step.Substituted.Length < 56 ? $"{step.Formula} = {step.Substituted}"
            : new Cell(step.Formula, $"= {step.Substituted}");
    }
}
