using System.CommandLine;
using Standoff.Cli.Commands;
using Standoff.Cli.Output;
using Standoff.Formats;

namespace Standoff.Cli;

/// <summary>The <c>standoff</c> command: parses the arguments, runs a subcommand, and turns bad input into exit code 2.</summary>
internal static class App
{
    public static Command Commands(Terminal terminal) =>
        new("standoff", "Checks that a building's exhausts are far enough from its air intakes.")
        {
            new System.CommandLine.Help.HelpOption(),
            new VersionOption(),
            new ServeCommand(terminal),
            new CheckCommand(terminal),
            new FixCommand(terminal),
            new ReportCommand(terminal),
            new ImportCommand(terminal),
            new ExportCommand(terminal),
            new WindCommand(terminal),
            new ExposureCommand(terminal),
            new DistanceCommand(terminal),
            new DilutionCommand(terminal),
            CalcCommand.Group(terminal),
            new ValidateCommand(terminal),
            new NewCommand(terminal),
        };

    public static int Run(string[] args, Terminal terminal)
    {
        var root = Commands(terminal);
        try
        {
            // An id or file name may start with @, which would otherwise name a file of arguments.
            var parsed = root.Parse(args.Length == 0 ? ["--help"] : args, new() { ResponseFileTokenReplacer = null });
            if (parsed.Action is System.CommandLine.Invocation.ParseErrorAction)
            {
                var help =
                    parsed.CommandResult.Command == root
                        ? "standoff --help"
                        : $"standoff {string.Join(' ', args.TakeWhile(IsCommandName))} --help";
                throw new UsageException([
                    .. parsed.Errors.Take(3).Select(error => $"{error.Message.TrimEnd('.')}; see '{help}'"),
                ]);

                bool IsCommandName(string word) =>
                    parsed.Tokens.Any(token =>
                        token.Type == System.CommandLine.Parsing.TokenType.Command && token.Value == word
                    );
            }

            return parsed.Invoke(new() { Output = terminal.Out, EnableDefaultExceptionHandler = false });
        }
        catch (InputException bad)
        {
            return terminal.Refuse(bad.Errors.Select(error => error.ToString()));
        }
        catch (UsageException bad)
        {
            return terminal.Refuse(bad.Problems.Select(problem => $"standoff: {problem}"));
        }
        catch (OperationCanceledException)
        {
            terminal.Refuse(["standoff: stopped; nothing was written"]);
            return ExitCode.Interrupted;
        }
        finally
        {
            terminal.Out.Flush();
        }
    }
}
