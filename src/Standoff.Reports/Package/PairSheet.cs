using Standoff.Checks;
using Standoff.Methods;
using Standoff.Quantities;
using Standoff.Reports.Charts;
using Standoff.Reports.Documents;
using Standoff.Reports.Drawings;
using Standoff.Reports.Figures;
using Standoff.Sites;

namespace Standoff.Reports.Package;

/// <summary>
/// One pair's calculation: its section, its curve, the findings from the geometry, and the worked steps.
/// </summary>
internal static class PairSheet
{
    // In points.
    private const double FigureHeight = 152;
    private const double StackedWidth = 300;
    private const double SectionWidth = 293;
    private const double CurveWidth = 205;

    // In characters: a publication's name this long is too wide for a title, and a calculation for one line.
    private const int LongName = 22;
    private const int LongCalculation = 56;

    /// <param name="layout">The site.</param>
    /// <param name="pair">The pair.</param>
    /// <param name="units">The reader's.</param>
    /// <param name="isStacked">For a narrow panel, in which nothing stands side by side.</param>
    public static IEnumerable<Part> Of(Layout layout, PairResult pair, UnitSystem units, bool isStacked = false)
    {
        yield return new Banner(pair.Verdict, Conclusion(pair, units));
        var figures = isStacked ? StackedFigures(layout, pair, units) : [WideFigure(layout, pair, units)];
        foreach (var figure in figures)
        {
            yield return figure;
        }

        var worked = pair.Methods.Where(method => IsWorked(method, pair)).ToList();
        yield return Table.OfFacts(
            textShare: isStacked ? 2.6 : 5.4,
            [.. Answers(layout.Site, pair, units), .. Facts(pair, worked, units)]
        );
        foreach (var method in worked.Where(method => method.Steps.Count > 1))
        {
            yield return Worked(method.Title, method.Steps, units, isStacked);
        }
    }

    /// <summary>Steps as a table. A citation of the table's main publication is given by its place alone.</summary>
    public static Table Worked(string title, IReadOnlyList<Step> steps, UnitSystem units, bool isNarrow = false)
    {
        var mainSource = steps.CountBy(step => step.Citation.Source).MaxBy(count => count.Value).Key;
        if (isNarrow)
        {
            return new([new(title, 3), new("Value", 2, Anchor.End)], [.. steps.Select(NarrowRow)]);
        }

        var sourceTitle = mainSource.ShortName.Length < LongName ? mainSource.ShortName : "Source";
        Column[] columns =
        [
            new(title, 4.1),
            new("Calculation, in SI units", 9.3),
            new("Value", 4.9, Anchor.End),
            new(sourceTitle, 3.3, Anchor.End),
        ];
        return new(columns, [.. steps.Select(WideRow)]);

        Cell[] NarrowRow(Step step) => [new Cell(step.Title, $"{OnOneLine(step)} [{Cite(step)}]"), ValueCell(step)];

        Cell[] WideRow(Step step) => [step.Title, CalculationCell(step), ValueCell(step), Cite(step)];

        Cell ValueCell(Step step) =>
            new($"{step.Symbol} = {step.Value.InBoth(units)}", IsBold: ReferenceEquals(step, steps[^1]));

        string Cite(Step step) => step.Citation.Source == mainSource ? step.Citation.Place : step.Citation.ToString();
    }

    private static string OnOneLine(Step step) =>
        step.Substituted.Length == 0 ? step.Formula : $"{step.Formula} = {step.Substituted}";

    private static Cell CalculationCell(Step step)
    {
        var isLong = step.Substituted.Length > 0 && step.Formula.Length + step.Substituted.Length >= LongCalculation;
        return isLong ? new Cell(step.Formula, $"= {step.Substituted}") : new Cell(OnOneLine(step));
    }

    private static string Conclusion(PairResult pair, UnitSystem units)
    {
        var comparison = Comparison(pair.Governing, units);
        if (pair.AcceptedBecause is not null)
        {
            return $"{comparison} It passes because the engineer has accepted its review.";
        }

        return pair.NextStep is { } nextStep
            ? $"{comparison} To settle the review: {nextStep.Text(units)}"
            : comparison;
    }

    private static string Comparison(MethodResult? method, UnitSystem units)
    {
        if (method?.Required is null)
        {
            return "No method in the basis gives a distance for this pair.";
        }

        var figures = ResultFigures.Of(method, units);
        if (figures.AreDilutions)
        {
            return $"{method.Title} gives a dilution of {figures.Provided}, against a target of {figures.Required}.";
        }

        var howMeasured = method.Measure == DistanceKind.Horizontal ? " in plan" : "";
        return $"{method.Title} requires {figures.Required}, and {figures.Provided} is provided{howMeasured}.";
    }

    private static List<Figure> StackedFigures(Layout layout, PairResult pair, UnitSystem units)
    {
        var curve = WindChart.Draw(pair, units, StackedWidth, FigureHeight);
        var section = SectionFigure.Draw(layout, pair, units, StackedWidth, FigureHeight);
        return curve is null ? [new Figure(null, section)] : [new Figure(null, section), new Figure(null, curve)];
    }

    private static Figure WideFigure(Layout layout, PairResult pair, UnitSystem units)
    {
        var curve = WindChart.Draw(pair, units, CurveWidth, FigureHeight);
        var sectionWidth = curve is null ? Document.Width : SectionWidth;
        var section = SectionFigure.Draw(layout, pair, units, sectionWidth, FigureHeight);
        return curve is null ? new Figure(null, section) : new Figure(null, section, curve);
    }

    private static bool IsWorked(MethodResult method, PairResult pair) =>
        method.IsInBasis && (method == pair.Governing || method.Method is MethodNames.Rp1635 or MethodNames.Handbook);

    private static IEnumerable<Cell[]> Answers(Site site, PairResult pair, UnitSystem units)
    {
        foreach (var question in Enum.GetValues<Question>())
        {
            if (
                Answer.Of(site, pair, question) is { Governing: { } method } answer
                && answer.Required(units) is { } required
            )
            {
                yield return Table.Fact(
                    Answer.TitleOf(question),
                    $"{Cell.Word(answer.Verdict)}: {method.Title} requires {required}."
                );
            }
        }
    }

    private static IEnumerable<Cell[]> Facts(PairResult pair, List<MethodResult> worked, UnitSystem units)
    {
        // A method of one step is a rule, and needs no table of its own.
        foreach (var method in worked.Where(method => method.Steps.Count == 1))
        {
            var rule = method.Steps[0];
            yield return Table.Fact("Governing rule", $"{rule.Formula}: {rule.Value.InBoth(units)} ({rule.Citation}).");
        }

        // Only a horizontal outlet can point away.
        var isHorizontal = pair.Pair?.Exhaust.Outlet == OutletKind.Horizontal;
        var reasons = pair.Reasons.Where(reason => isHorizontal || reason.Code != "pointed-away");
        foreach (var note in reasons.Concat(pair.Notes))
        {
            yield return Table.Fact(LabelFor(note.Code), note.Text(units));
        }

        var others = DescribeOtherMethods(pair, units).ToList();
        if (others.Count > 0)
        {
            yield return Table.Fact("Other methods", string.Join("; ", others) + ".");
        }
    }

    /// <summary>"pointed-away" becomes "Pointed away".</summary>
    private static string LabelFor(string code) => char.ToUpperInvariant(code[0]) + code[1..].Replace('-', ' ');

    private static IEnumerable<string> DescribeOtherMethods(PairResult pair, UnitSystem units)
    {
        foreach (var method in pair.Methods)
        {
            if (method != pair.Governing && ResultFigures.Of(method, units).Required is { } required)
            {
                var name = method.IsInBasis ? method.Method : $"{method.Method} (not in the basis)";
                yield return $"{name} {required}, {method.Verdict.Keyword()}";
            }
        }
    }
}
