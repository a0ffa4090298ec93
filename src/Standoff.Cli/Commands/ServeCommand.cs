using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;
using System.Net;
using System.Runtime.InteropServices;
using Standoff.Cli.Output;
using Standoff.Web.Editing;
using Standoff.Web.Hosting;

namespace Standoff.Cli.Commands;

internal sealed class ServeCommand : StandoffCommand
{
    /// <summary>How often the project's file is checked for changes made outside the workspace.</summary>
    private static readonly TimeSpan WatchInterval = TimeSpan.FromSeconds(1);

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
        port = AddOption(
            new Option<int>("--port")
            {
                Description = "The port to listen on; any that is free, if left out.",
                HelpName = "N",
            }
        );
        noBrowser = AddFlag("--no-browser", "Print the address without opening it.");
    }

    protected override int Run(Arguments arguments, OutputFormat format)
    {
        // Zero, which is the default, takes any free port.
        var portNumber = arguments.Value(port);
        arguments.ProblemIf(portNumber is < 0 or > IPEndPoint.MaxPort, "--port must be from 1 to 65535");
        var path = arguments.Optional(file);
        arguments.ProblemIf(
            path is not null && !Path.Exists(path) && !CanBeNewProject(path),
            $"there is no file '{path}'; for a new project, give a name that ends in .yaml, in a folder that exists"
        );
        arguments.ThrowIfAnyProblem();

        var workspace = new Workspace(path, Environment.CurrentDirectory);
        var opensBrowser = !arguments.Value(noBrowser);
        ServeAsync(workspace, portNumber, opensBrowser, format).GetAwaiter().GetResult();
        return ExitCode.Success;
    }

    private static bool CanBeNewProject(string path)
    {
        if (Path.GetExtension(path) is not (".yaml" or ".yml"))
        {
            return false;
        }

        var folder = Path.GetDirectoryName(Path.GetFullPath(path));
        return Directory.Exists(folder);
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

    private async Task ServeAsync(Workspace workspace, int portNumber, bool opensBrowser, OutputFormat format)
    {
        await using var server = await WorkspaceServer.StartAsync(workspace, portNumber, format.Units);
        if (server is null)
        {
            throw new UsageException($"port {portNumber} cannot be used; leave out --port to take any that is free");
        }

        WriteAddress(server.Address, format.IsJson);
        await Terminal.Out.FlushAsync();
        if (opensBrowser)
        {
            OpenBrowser(server.Address);
        }

        await WatchUntilStoppedAsync(workspace);
    }

    private void WriteAddress(string address, bool isJson)
    {
        if (isJson)
        {
            Terminal.Json(json => json.WriteString("url", address), isIndented: false);
        }
        else
        {
            Terminal.Line($"Standoff is at {address}");
            Terminal.Line("Press Ctrl-C to stop.");
        }
    }

    /// <summary>Ctrl-C stops, but over unsaved work it warns first, and again after any further edit.</summary>
    private async Task WatchUntilStoppedAsync(Workspace workspace)
    {
        var stop = new TaskCompletionSource();
        string? textAtLastWarning = null;
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal =>
        {
            signal.Cancel = true;
            if (workspace.HasUnsavedWork && textAtLastWarning != workspace.Document.Text)
            {
                textAtLastWarning = workspace.Document.Text;
                WarnOfUnsavedWork();
            }
            else
            {
                stop.TrySetResult();
            }
        });
        while (await Task.WhenAny(stop.Task, Task.Delay(WatchInterval)) != stop.Task)
        {
            workspace.Watch();
        }
    }

    private void WarnOfUnsavedWork()
    {
        Terminal.Line(
            "The project has unsaved changes. Save them in the browser, or press Ctrl-C again to discard them."
        );
        Terminal.Out.Flush();
    }
}
