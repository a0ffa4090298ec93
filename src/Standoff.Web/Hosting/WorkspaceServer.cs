using System.Net;
using System.Net.Sockets;
using System.Xml.Linq;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.DataProtection.KeyManagement;
using Microsoft.AspNetCore.DataProtection.Repositories;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Standoff.Quantities;
using Standoff.Reports.Writers;
using Standoff.Web.Components;
using Standoff.Web.Editing;

namespace Standoff.Web.Hosting;

/// <summary>
/// The workspace's web server, on loopback only. It reads no configuration, so nothing in the environment can widen
/// that.
/// </summary>
internal sealed class WorkspaceServer : IAsyncDisposable
{
    private const int MostMessageBytes = 16 * 1024 * 1024;

    private static readonly TimeSpan ShutdownTimeout = TimeSpan.FromSeconds(1);

    private readonly WebApplication app;

    private WorkspaceServer(Workspace workspace, int port)
    {
        Workspace = workspace;
        var builder = CreateBuilder(port);
        AddServices(builder.Services, workspace);

        app = builder.Build();
        app.Use(LocalRequestFilter.Guard);
        app.UseRouting();
        app.UseAntiforgery();
        MapFiles();
        MapPage();
    }

    public Workspace Workspace { get; }

    public string Address => app.Urls.First() + "/";

    /// <param name="workspace">The project to work on.</param>
    /// <param name="port">0 for any that is free.</param>
    /// <param name="units">Those to show; null for the project's.</param>
    /// <returns>Null if the port is taken, or is not allowed.</returns>
    public static async Task<WorkspaceServer?> StartAsync(Workspace workspace, int port, UnitSystem? units = null)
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
        catch (Exception error) when (error is IOException or SocketException)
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

    private static WebApplicationBuilder CreateBuilder(int port)
    {
        var options = new WebApplicationOptions
        {
            ContentRootPath = AppContext.BaseDirectory,
            ApplicationName = typeof(WorkspaceServer).Assembly.GetName().Name,
        };
        var builder = WebApplication.CreateEmptyBuilder(options);
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, port));
        builder.Logging.AddSimpleConsole().AddFilter(IsWorthLogging);
        return builder;
    }

    // The host's own error is a failure to start, which the command reports in words.
    private static bool IsWorthLogging(string? category, LogLevel level)
    {
        var isFromHost = category?.StartsWith("Microsoft.Extensions.Hosting", StringComparison.Ordinal) == true;
        return level >= LogLevel.Error && !isFromHost;
    }

    private static void AddServices(IServiceCollection services, Workspace workspace)
    {
        services.AddRouting();
        services.AddSingleton(workspace);
        services.AddSingleton<Editor>();
        services.AddSingleton<QuickCase>();
        services.AddSingleton<IHostLifetime, OwnedLifetime>();
        services.Configure<HostOptions>(host => host.ShutdownTimeout = ShutdownTimeout);

        // Keys would otherwise be written to the user's home folder.
        services.AddDataProtection().UseEphemeralDataProtectionProvider();
        services.Configure<KeyManagementOptions>(keys => keys.XmlRepository = new KeysInMemory());

        var blazor = services.AddRazorComponents().AddInteractiveServerComponents();
        blazor.AddHubOptions(hub => hub.MaximumReceiveMessageSize = MostMessageBytes);
    }

    private void MapFiles()
    {
        MapAsset("blazor.web.js", "text/javascript");
        MapAsset("workspace.js", "text/javascript");
        MapAsset("icon.svg", "image/svg+xml");
        foreach (var styleSheet in Asset.StyleSheets)
        {
            MapAsset(styleSheet, "text/css");
        }

        app.MapGet("/fonts.css", () => Results.Text(HtmlWriter.FontFaces(), "text/css"));
        app.MapGet("/underlay", RespondWithUnderlay);
        app.MapGet("/download/{kind}", Downloads.Respond);
    }

    private void MapAsset(string name, string mediaType) =>
        app.MapGet($"/{name}", () => Results.Bytes(Asset.Bytes(name), mediaType));

    // The request filter has set a stricter policy on frames than Blazor's own.
    private void MapPage() =>
        app.MapRazorComponents<Root>()
            .AddInteractiveServerRenderMode(circuit => circuit.ContentSecurityFrameAncestorsPolicy = null);

    private IResult RespondWithUnderlay() =>
        Workspace.Picture is { } picture ? Results.Bytes(picture.Bytes, picture.MediaType) : Results.NotFound();

    /// <summary>The command decides when to stop, since it must first ask about unsaved work.</summary>
    private sealed class OwnedLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }

    private sealed class KeysInMemory : IXmlRepository
    {
        private readonly List<XElement> keys = [];

        public IReadOnlyCollection<XElement> GetAllElements() => keys;

        public void StoreElement(XElement element, string friendlyName) => keys.Add(element);
    }
}
