using System.Diagnostics;
using Deque.AxeCore.Playwright;

namespace Standoff.Browser.Tests;

/// <summary>One run of <c>standoff serve</c>, open in Chromium at the smallest size that it supports. CI names the installed tool in STANDOFF_TOOL.</summary>
internal sealed class Visit : IAsyncDisposable
{
    private readonly List<string> errors = [];
    private Process server;
    private IPlaywright playwright;
    private IBrowser browser;

    public IPage Page { get; private set; }

    public string Address { get; private set; }

    public ILocator Verdict => Page.GetByRole(AriaRole.Status, new() { Name = "Verdict" });

    public ILocator Canvas => Page.Locator(".canvas");

    public static async Task<Visit> StartAsync(Scratch folder, params string[] args)
    {
        var chromium = Environment.GetEnvironmentVariable("STANDOFF_CHROMIUM") ?? "/usr/bin/chromium";
        Repository.Need(File.Exists(chromium), $"{chromium} is not installed; STANDOFF_CHROMIUM names another");
        string[] command =
        [
            .. Environment.GetEnvironmentVariable("STANDOFF_TOOL") is { } tool
                ? [tool]
                : (string[])["dotnet", Path.Combine(AppContext.BaseDirectory, "Standoff.Cli.dll")],
            "serve",
            "--no-browser",
            .. args,
        ];
        var visit = new Visit
        {
            server = Process.Start(
                new ProcessStartInfo(command[0], command[1..])
                {
                    WorkingDirectory = folder.Path(""),
                    RedirectStandardOutput = true,
                }
            ),
        };
        visit.Address = (await visit.server.StandardOutput.ReadLineAsync()).Split(' ')[^1];
        visit.playwright = await Playwright.CreateAsync();
        visit.browser = await visit.playwright.Chromium.LaunchAsync(new() { ExecutablePath = chromium });
        visit.Page = await visit.browser.NewPageAsync(
            new()
            {
                ViewportSize = new() { Width = 1280, Height = 720 },
            }
        );
        visit.Page.SetDefaultTimeout(20_000);
        SetDefaultExpectTimeout(15_000);
        visit.Page.PageError += (_, error) => visit.errors.Add(error);
        visit.Page.Request += (_, request) =>
            visit.errors.AddRange(
                request.Url.StartsWith(visit.Address, StringComparison.Ordinal) ? [] : [$"fetched {request.Url}"]
            );
        await visit.Page.GotoAsync(visit.Address);
        await visit.ReadyAsync();
        return visit;
    }

    public Task ReadyAsync() => Page.Locator("body[data-ready]:not(:has(.canvas:not([data-ready])))").WaitForAsync();

    public ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    public ILocator Field(string label) => Page.GetByLabel(label, new() { Exact = true });

    public Task SelectAsync(string id) =>
        Page.Locator(".items .row", new() { Has = Page.GetByText(id, new() { Exact = true }) }).ClickAsync();

    public async Task TypeAsync(string label, string text)
    {
        await Field(label).FillAsync(text);
        await Field(label).PressAsync("Enter");
    }

    public async Task UseAsync(string tool)
    {
        await Button(tool).ClickAsync();
        await Expect(Button(tool)).ToHaveAttributeAsync("aria-pressed", "true");
        await ReadyAsync();
    }

    public Task ClickAsync(float x, float y) =>
        Canvas.ClickAsync(
            new()
            {
                Position = new() { X = x, Y = y },
            }
        );

    public async Task DragAsync(float x0, float y0, float x1, float y1, Func<Task> beforeLettingGo = null)
    {
        var box = await Canvas.BoundingBoxAsync();
        await Page.Mouse.MoveAsync(box.X + x0, box.Y + y0);
        await Page.Mouse.DownAsync();
        await Page.Mouse.MoveAsync(box.X + x1, box.Y + y1, new() { Steps = 6 });
        await (beforeLettingGo?.Invoke() ?? Task.CompletedTask);
        await Page.Mouse.UpAsync();
    }

    /// <summary>Checks the page's accessibility, and keeps a picture of it if STANDOFF_SCREENSHOTS names a folder.</summary>
    public async Task LookAsync(string name)
    {
        if (Environment.GetEnvironmentVariable("STANDOFF_SCREENSHOTS") is { } folder)
        {
            await Page.ScreenshotAsync(new() { Path = Path.Combine(folder, $"{name}.png") });
        }

        var faults = (await Page.RunAxe()).Violations.Where(fault => fault.Impact is "serious" or "critical");
        Assert.Empty(faults.Select(fault => $"{fault.Id}: {fault.Nodes[0].Html}"));
    }

    public async ValueTask DisposeAsync()
    {
        await browser.DisposeAsync();
        playwright.Dispose();
        server.Kill();
        var logged = await server.StandardOutput.ReadToEndAsync();
        server.Dispose();
        Assert.Empty(errors);
        Assert.True(!logged.Contains("Exception", StringComparison.Ordinal), logged);
    }
}
