using System.CommandLine;
using Standoff.Checks;
using Standoff.Cli.Output;
using Standoff.Formats.Project;
using Standoff.Methods;
using Standoff.Sites;

namespace Standoff.Cli.Commands;

internal sealed class CheckCommand : StandoffCommand
{
    private readonly Argument<string> file;
    private readonly Argument<string[]> pairIds = new("EXHAUST INTAKE")
    {
        Description = "With --compare, the one pair to show.",
        Arity = new(0, 2),
    };
    private readonly Option<bool> all,
        compare;
    private readonly Option<string[]> explain;

    public CheckCommand(Terminal terminal)
        : base("check", "Check every exhaust and intake of a project.", terminal)
    {
        file = File("The project file, in YAML or JSON.");
        all = Flag("--all", "List every pair and note, not only the worst.");
        Add(pairIds);
        compare = Flag("--compare", "Show every method that applies, for the worst pairs or for the one named.");
        explain = Added(
            new Option<string[]>("--explain")
            {
                Description = "Print every step for one pair.",
                HelpName = "EXHAUST INTAKE",
                Arity = new(2, 2),
                AllowMultipleArgumentsPerToken = true,
            }
        );
    }

    protected override int Run(Arguments arguments, Format format)
    {
        var (ids, explains, compares) = (arguments.Values(pairIds), arguments.Has(explain), arguments.Value(compare));
        arguments.ProblemIf(
            ids.Length > 0 && (ids.Length != 2 || !compares || explains),
            $"'{ids.FirstOrDefault()}' is not expected here; see 'standoff check --help'"
        );
        arguments.ThrowIfAnyProblem();
        var layout = ProjectFile.LoadLayout(arguments.Value(file));
        var (units, json) = (format.Units ?? layout.Site.Units, new AssessmentJson(explains, compares));
        if ((explains ? arguments.Value(explain) : ids) is [var exhaust, var intake])
        {
            var pair = Assessment.Explain(layout, exhaust, intake)
                ?? throw new UsageException(WhyNoPair(layout.Site, exhaust, intake));
            if (format.IsJson)
            {
                Terminal.Json(writer => json.Write(writer, pair));
            }
            else if (explains)
            {
                PairText.Write(Terminal, pair, compares ? pair.Compare() : pair.Methods, units);
            }
            else
            {
                PairText.WriteComparison(Terminal, pair, units);
            }

            return ExitCode.For(pair.Verdict);
        }

        var assessment = Assessment.Of(layout);
        if (format.IsJson)
        {
            Terminal.Json(writer => json.Write(writer, assessment), isIndented: assessment.Pairs.Count <= 500);
        }
        else
        {
            new AssessmentText(Terminal, units, arguments.Value(all)).Write(assessment, compares);
        }

        return ExitCode.For(assessment.Verdict);
    }

    private static List<string> WhyNoPair(Site site, string exhaust, string intake)
    {
        string[] sources = [.. site.Exhausts.Select(item => item.Id), .. site.Areas.Select(item => item.Id)],
            intakes = [.. site.Intakes.Select(item => item.Id)];
        var problems = new List<string>();
        if (!sources.Contains(exhaust))
        {
            problems.Add($"there is no exhaust '{exhaust}'; {Keywords.Suggest(exhaust, sources)}");
        }

        if (!intakes.Contains(intake))
        {
            problems.Add($"there is no intake '{intake}'; {Keywords.Suggest(intake, intakes)}");
        }

        return problems.Count > 0
            ? problems
            : [$"an override excludes {exhaust} and {intake}; remove it to check the pair"];
    }
}
