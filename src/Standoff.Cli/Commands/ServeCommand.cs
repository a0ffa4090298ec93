using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;
using Standoff.Cli.Output;
using Standoff.Web.Editing;
using Standoff.Web.Hosting;

namespace Standoff.Cli.Commands;

internal sealed class ServeCommand : StandoffCommand
{
    private readonly Argument<string?> file = new("FILE")
    {
        Description = "A project to open, or the name for a new one.",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private readonly Option<int> port;
    private readonly Option<bool> noBrowser;

    public ServeCommand(Terminal terminal)
        : base("serve", "Open the workspace: draw, check, fix and print in a browser.", terminal)
    {
        Add(file);
        port = Added(
            new Option<int>("--port")
            {
                Description = "The port to listen on; any that is free, if left out.",
                HelpName = "N",
            }
        );
        noBrowser = Flag("--no-browser", "Print the address without opening it.");
    }

    protected override int Run(Arguments arguments, Format format)
    {
        arguments.ProblemIf(arguments.Value(port) is < 0 or > 65535, "--port must be from 1 to 65535");
        var path = arguments.Optional(file);
        arguments.ProblemIf(
            path is not null
                && !Path.Exists(path)
                && (
                    Path.GetExtension(path) is not (".yaml" or ".yml")
                    || !Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path)))
                ),
            $"there is no file '{path}'; for a new project, give a name that ends in .yaml, in a folder that exists"
        );
        arguments.ThrowIfAnyProblem();
        return ServeAsync(
                new(path, Environment.CurrentDirectory),
                arguments.Value(port),
                !arguments.Value(noBrowser),
                format
            )
            .GetAwaiter()
            .GetResult();
    }

    private static void OpenBrowser(string address)
    {
        try
        {
            Process.Start(new ProcessStartInfo(address) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
            // There is no browser to open, and the address is printed.
        }
    }

    private async Task<int> ServeAsync(Workspace workspace, int number, bool opensBrowser, Format format)
    {
        await using var server = await WorkspaceServer.StartAsync(workspace, number, format.Units)
            ?? throw new UsageException([$"port {number} cannot be used; leave out --port to take any that is free"]);
        if (format.IsJson)
        {
            Terminal.Json(json => json.WriteString("url", server.Address), isIndented: false);
        }
        else
        {
            Terminal.Line($"Standoff is at {server.Address}");
            Terminal.Line("Press Ctrl-C to stop.");
        }

        await Terminal.Out.FlushAsync();
        if (opensBrowser)
        {
            OpenBrowser(server.Address);
        }

        var (stop, warnedOf) = (new TaskCompletionSource(), default(string));
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal =>
        {
            signal.Cancel = true;
            if (workspace.HasUnsavedWork && warnedOf != workspace.Document.Text)
            {
                warnedOf = workspace.Document.Text;
                Terminal.Line(
                    "The project has unsaved changes. Save them in the browser, or press Ctrl-C again to discard them."
                );
                Terminal.Out.Flush();
                return;
            }

            stop.TrySetResult();
        });
        while (await Task.WhenAny(stop.Task, Task.Delay(1000)) != stop.Task)
        {
            workspace.Watch();
        }

        return ExitCode.Success;
    }
}
