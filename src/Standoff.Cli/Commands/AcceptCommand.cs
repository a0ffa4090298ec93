using System.CommandLine;
using Standoff.Checks;
using Standoff.Cli.Output;
using Standoff.Formats.Project;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Cli.Commands;

internal sealed class AcceptCommand : StandoffCommand
{
    private readonly Argument<string> file;
    private readonly Argument<string> exhaust = new("EXHAUST") { Description = "The id of the exhaust or area." };
    private readonly Argument<string> intake = new("INTAKE") { Description = "The id of the intake." };
    private readonly Option<string> reason;
    private readonly Option<string> output;

    public AcceptCommand(Terminal terminal)
        : base("accept", "Accept the review of one pair, with your reason.", terminal)
    {
        file = AddFile("The project file.");
        Add(exhaust);
        Add(intake);
        reason = AddText("--reason", "Why the pair is acceptable. The report prints it on its first page.", "TEXT");
        output = AddOutput("The project to write, if not FILE itself.");
    }

    protected override int Run(Arguments arguments, OutputFormat format)
    {
        var why = arguments.Value(reason)?.Trim() ?? "";
        arguments.ProblemIf(why.Length == 0, "say why the pair is acceptable, with --reason \"…\"");
        arguments.ThrowIfAnyProblem();

        var document = ProjectDocument.Load(arguments.Value(file));
        var units = format.Units ?? document.Site.Units;
        var pair = NamedPair.Check(document.Layout, arguments.Value(exhaust), arguments.Value(intake));
        var key = Acceptance.KeyOf(document.Layout, pair) ?? throw new UsageException([WhyNot(pair, units)]);
        var path = arguments.Value(output) ?? arguments.Value(file);
        document.With(WithAcceptance(document.Layout, pair, key, why)).MovedTo(path).Save(path);

        var accepted = pair.Notes.Where(note => note.NextStep is not null).ToList();
        if (format.IsJson)
        {
            Terminal.Json(json =>
            {
                json.WriteString("file", path);
                json.WriteString("acceptance_key", key);
                json.WriteNotes(accepted);
            });
        }
        else
        {
            Terminal.Heading($"Accepted the review of {pair.Exhaust} to {pair.Intake}, in {path}");
            StepText.WriteNotes(Terminal, accepted, units);
            Terminal.Line("The acceptance lapses if either opening, or a block near them, is changed.");
        }

        return ExitCode.Success;
    }

    private static string WhyNot(PairResult pair, UnitSystem units)
    {
        var name = $"{pair.Exhaust} to {pair.Intake}";
        return pair.Verdict switch
        {
            Verdict.Fail => $"{name} fails, and only a review can be accepted; see 'standoff fix'",
            Verdict.Pass when pair.AcceptedBecause is not null =>
                $"{name} is accepted already; edit its override to change the reason",
            Verdict.Pass => $"{name} passes, so there is no review to accept",
            _ => $"{name} needs more than an acceptance. {Acceptance.Obstacle(pair)?.Text(units)}",
        };
    }

    // A pair has one override. The reason for what it already states is kept, and that of a lapsed acceptance is not.
    private static Site WithAcceptance(Layout layout, PairResult pair, string key, string why)
    {
        var site = layout.Site;
        if (layout.OverrideFor(pair.Exhaust, pair.Intake) is not { } before)
        {
            var added = new PairOverride
            {
                Exhaust = pair.Exhaust,
                Intake = pair.Intake,
                Accepts = key,
                Reason = why,
            };
            return site with { Overrides = [.. site.Overrides, added] };
        }

        var keepsReason = !before.OnlyAccepts && before.Reason != why;
        var after = before with { Accepts = key, Reason = keepsReason ? $"{before.Reason}; {why}" : why };
        return site with { Overrides = [.. site.Overrides.Select(change => change == before ? after : change)] };
    }
}
