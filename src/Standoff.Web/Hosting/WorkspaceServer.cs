using System.Net;
using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.DataProtection.KeyManagement;
using Microsoft.AspNetCore.DataProtection.Repositories;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Standoff.Formats.Schedules;
using Standoff.Methods;
using Standoff.Reports;
using Standoff.Reports.Writers;
using Standoff.Web.Components;
using Standoff.Web.Editing;

namespace Standoff.Web.Hosting;

/// <summary>The workspace's web server, on loopback only. It reads no configuration, so nothing in the environment can widen that.</summary>
internal sealed class WorkspaceServer : IAsyncDisposable
{
    private readonly WebApplication app;

    private WorkspaceServer(Workspace workspace, int port)
    {
        Workspace = workspace;
        var builder = WebApplication.CreateEmptyBuilder(
            new()
            {
                ContentRootPath = AppContext.BaseDirectory,
                ApplicationName = typeof(WorkspaceServer).Assembly.GetName().Name,
            }
        );
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, port));
        builder
            .Logging.AddSimpleConsole()
            .AddFilter(
                (category, level) =>
                    level >= LogLevel.Error
                    && category?.StartsWith("Microsoft.Extensions.Hosting", StringComparison.Ordinal) != true
            );
        builder
            .Services.AddRouting()
            .AddSingleton(workspace)
            .AddSingleton<Editor>()
            .AddSingleton<QuickCase>()
            .AddSingleton<IHostLifetime, OwnedLifetime>()
            .Configure<HostOptions>(host => host.ShutdownTimeout = TimeSpan.FromSeconds(1));

        // Keys would otherwise be written to the user's home folder.
        builder.Services.AddDataProtection().UseEphemeralDataProtectionProvider();
        builder.Services.Configure<KeyManagementOptions>(keys => keys.XmlRepository = new KeysInMemory());
        builder
            .Services.AddRazorComponents()
            .AddInteractiveServerComponents()
            .AddHubOptions(hub => hub.MaximumReceiveMessageSize = 16 << 20);
        app = builder.Build();
        app.Use(LocalRequestFilter.Guard);
        app.UseRouting().UseAntiforgery();
        MapFiles();
        app.MapRazorComponents<Root>()
            .AddInteractiveServerRenderMode(circuit => circuit.ContentSecurityFrameAncestorsPolicy = null);
    }

    public Workspace Workspace { get; }

    public string Address => app.Urls.First() + "/";

    /// <param name="workspace">The project to work on.</param>
    /// <param name="port">0 for any that is free.</param>
    /// <param name="units">Those to show; null for the project's.</param>
    /// <returns>Null if the port is taken, or is not allowed.</returns>
    public static async Task<WorkspaceServer?> StartAsync(
        Workspace workspace,
        int port,
        Quantities.UnitSystem? units = null
    )
    {
        var server = new WorkspaceServer(workspace, port);
        if (units is { } shown)
        {
            server.app.Services.GetRequiredService<Editor>().Units = shown;
        }

        try
        {
            await server.app.StartAsync();
            return server;
        }
        catch (Exception error) when (error is IOException or System.Net.Sockets.SocketException)
        {
            await server.app.DisposeAsync();
            return null;
        }
    }

    public async ValueTask DisposeAsync()
    {
        await app.StopAsync();
        await app.DisposeAsync();
    }

    private void MapFiles()
    {
        foreach (
            var (name, type) in new[]
            {
                ("blazor.web.js", "text/javascript"),
                ("workspace.js", "text/javascript"),
                ("workspace.css", "text/css"),
                ("icon.svg", "image/svg+xml"),
            }
        )
        {
            app.MapGet($"/{name}", () => Results.Bytes(Asset.Bytes(name), type));
        }

        app.MapGet("/fonts.css", () => Results.Text(HtmlWriter.FontFaces(), "text/css"));
        app.MapGet("/underlay", () =>
            Workspace.Picture is { } picture ? Results.Bytes(picture.Bytes, picture.MediaType) : Results.NotFound()
        );
        app.MapGet("/download/{ending}", (string ending, Editor editor) =>
            Download(ending, editor) is var (name, bytes)
                ? Results.File(bytes, "application/octet-stream", name)
                : Results.NotFound()
        );
    }

    private (string Name, byte[] Bytes)? Download(string ending, Editor editor)
    {
        var (document, assessment) = Workspace.State;
        var name = Workspace.FileName ?? "project.yaml";
        var options = new ReportOptions
        {
            Units = editor.Units,
            Input = (
                Workspace.IsSaved ? name : $"{name} (not saved)",
                Workspace.IsSaved ? Workspace.SavedHash! : document.Hash
            ),
        };
        return ending switch
        {
            "yaml" => (name, Encoding.UTF8.GetBytes(document.Text)),
            "schedule" => (
                $"{Path.GetFileNameWithoutExtension(name)}-schedule.xlsx",
                ScheduleExport.Bytes(document.Site, ".xlsx")
            ),
            _ when Keywords.Find<ReportFormat>(ending) is { } format => (
                Path.ChangeExtension(name, format.Keyword()),
                Report.Write(
                    assessment,
                    format,
                    options with
                    {
                        Exposure = format is ReportFormat.Pdf or ReportFormat.Html ? editor.StudyOf(assessment) : null,
                    }
                )
            ),
            _ => null,
        };
    }

    /// <summary>The command decides when to stop, since it must first ask about unsaved work.</summary>
    private sealed class OwnedLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }

    private sealed class KeysInMemory : IXmlRepository
    {
        private readonly List<System.Xml.Linq.XElement> keys = [];

        public IReadOnlyCollection<System.Xml.Linq.XElement> GetAllElements() => keys;

        public void StoreElement(System.Xml.Linq.XElement element, string friendlyName) => keys.Add(element);
    }
}
