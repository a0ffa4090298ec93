using Standoff.Checks;
using Standoff.Methods;
using Standoff.Methods.Rp1635;
using Standoff.Reports.Documents;
using Standoff.Sites;

namespace Standoff.Reports.Package;

/// <summary>The package's first sheet: the project, its verdict, the key pairs, the contents and the seal.</summary>
internal static class CoverPage
{
    private const int MostPairs = 10;

    private const string Purpose =
        "Whether each exhaust is far enough from each air intake, by a string stretched over a model of the site.";

    public static IEnumerable<Part> Of(ReportContext context)
    {
        var assessment = context.Assessment;
        yield return new Heading("Exhaust and intake separation", HeadingLevel.Title);
        yield return new Paragraph(Purpose);
        yield return ProjectFacts(context);

        var notes = assessment.Notes.Select(note => note.Text(context.Units));
        yield return new Banner(assessment.Verdict, string.Join(" ", notes.Prepend(assessment.Summary)));
        if (assessment.Accepted.Count > 0)
        {
            yield return new Heading("Reviews that the engineer has accepted", HeadingLevel.Table);
            Column[] columns = [new("Pair", 3), new("For review because", 8), new("Accepted because", 6)];
            yield return new Table(columns, [.. assessment.Accepted.Select(pair => AcceptedRow(pair, context))]);
        }

        if (context.KeyPairs.Count > 0)
        {
            var showsAll = context.KeyPairs.Count <= MostPairs;
            var title = showsAll ? "Each pair that does not pass, and each other source's tightest" : "The worst pairs";
            yield return new Heading(title, HeadingLevel.Table);
            yield return PairTables.List(context.KeyPairs.Take(MostPairs), context.Units);
        }

        yield return new Heading("Contents", HeadingLevel.Table);
        yield return new Contents();
        yield return new Paragraph(Disclaimer(assessment.Site), IsMinor: true);
        yield return new SealBox();
    }

    private static Cell[] AcceptedRow(PairResult pair, ReportContext context)
    {
        var reasons = pair.Notes.Where(note => note.NextStep is not null).Select(note => note.Text(context.Units));
        return [$"{pair.Exhaust} to {pair.Intake}", string.Join(" ", reasons), pair.AcceptedBecause ?? ""];
    }

    private static Table ProjectFacts(ReportContext context)
    {
        var site = context.Assessment.Site;
        var facts = new List<Cell[]>();
        AddIfGiven("Project", context.Title);
        AddIfGiven("Address", site.TitleBlock.Address);
        AddIfGiven("Client", site.TitleBlock.Client);
        AddIfGiven("Firm", site.TitleBlock.Firm);
        foreach (var question in Enum.GetValues<Question>())
        {
            AddIfGiven(Answer.TitleOf(question), DescribeAnswer(context.Assessment, question));
        }

        return Table.OfFacts(textShare: 6, facts);

        void AddIfGiven(string label, string? text)
        {
            if (text is not null)
            {
                facts.Add(Table.Fact(label, text));
            }
        }
    }

    /// <returns>Null if the basis has no method for the question, and none has answered it.</returns>
    private static string? DescribeAnswer(Assessment assessment, Question question)
    {
        var titles = string.Join("; ", Answer.MethodTitles(assessment, question));
        if (assessment.VerdictOn(question) is not { } verdict)
        {
            return titles.Length > 0 ? $"No pair is covered. Basis: {titles}" : null;
        }

        return $"{Cell.Word(verdict)}. Basis: {titles}";
    }

    private static string Disclaimer(Site site)
    {
        const string General =
            "This calculation is not a code approval, nor a substitute for a wind-tunnel study of a hazardous exhaust.";
        return site.Basis.Contains(MethodNames.Rp1635) ? $"{Separation.Status} {General}" : General;
    }
}
