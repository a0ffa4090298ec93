using System.CommandLine;
using Standoff.Checks;
using Standoff.Cli.Output;
using Standoff.Formats.Project;
using Standoff.Remedies;

namespace Standoff.Cli.Commands;

internal sealed class FixCommand : StandoffCommand
{
    private readonly Argument<string> file;
    private readonly Option<bool> apply,
        partial;
    private readonly Option<string> output;

    public FixCommand(Terminal terminal)
        : base("fix", "Find the smallest changes that make a project pass.", terminal)
    {
        file = File("The project file.");
        apply = Flag("--apply", "Make the least troublesome change for each item, and write the project that passes.");
        partial = Flag("--partial", "With --apply, write the project even if some item has no remedy.");
        output = Output("With --apply, the project to write. It may be FILE itself.");
    }

    protected override int Run(Arguments arguments, Format format)
    {
        var (applies, path) = (arguments.Value(apply), arguments.Value(output));
        arguments.ProblemIf(applies && path is null, "--apply needs a file to write; add -o OUT.yaml");
        arguments.ProblemIf(!applies && arguments.HasAny(output, partial), "-o and --partial go with --apply; add it");
        arguments.ThrowIfAnyProblem();
        var document = ProjectDocument.Load(arguments.Value(file));
        var assessment = Assessment.Of(document.Layout);
        var printer = new FixOutput(Terminal, format.IsJson, format.Units ?? document.Site.Units);
        var fixes = Fixes.Of(assessment);
        if (!applies)
        {
            printer.Write(assessment, fixes);
            return ExitCode.Success;
        }

        // The verdict is that of the text as it will be read again, rounding and all.
        var (result, applied) = fixes.Apply();
        var changed = document.With(result.Site).MovedTo(path!);
        result = Assessment.Of(changed.Layout);
        var writes = result.Verdict == Verdict.Pass || arguments.Value(partial);
        if (writes)
        {
            changed.Save(path!);
        }

        printer.WriteApplied(fixes, applied, result, writes ? path : null);
        return ExitCode.For(result.Verdict);
    }
}
