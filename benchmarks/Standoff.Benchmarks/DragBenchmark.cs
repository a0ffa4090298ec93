using Microsoft.Playwright;

namespace Standoff.Benchmarks;

/// <summary>Drags a fan in Chromium, and times each move from the pointer's event to the page's change.</summary>
internal static class DragBenchmark
{
    private const int Moves = 100;
    private const int PauseMilliseconds = 150;

    /// <summary>
    /// Records in <c>waits</c> the milliseconds from each move to the next change in the list of pairs.
    /// </summary>
    private const string RecordWaits = """
        () => {
          window.waits = [];
          let movedAt;
          document.addEventListener("pointermove", () => (movedAt = performance.now()), true);
          const observer = new MutationObserver(() => {
            if (movedAt) {
              waits.push(performance.now() - movedAt);
              movedAt = 0;
            }
          });
          observer.observe(document.querySelector(".pairs"), { subtree: true, childList: true, characterData: true });
        }
        """;

    public static void Run(string folder)
    {
        var project = Campus.Write(folder, buildings: 1, exhausts: 20, intakes: 10);
        RunAsync(project).GetAwaiter().GetResult();
    }

    private static async Task RunAsync(string project)
    {
        using var server = CommandTimer.StartTool("serve", "--no-browser", project);
        try
        {
            var chromium = Environment.GetEnvironmentVariable("STANDOFF_CHROMIUM") ?? "/usr/bin/chromium";
            using var playwright = await Playwright.CreateAsync();
            await using var browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = chromium });
            var viewport = new ViewportSize { Width = 1280, Height = 720 };
            var page = await browser.NewPageAsync(new() { ViewportSize = viewport });

            // The server's first line ends with its address.
            var firstLine = await server.StandardOutput.ReadLineAsync();
            await page.GotoAsync(firstLine!.Split(' ')[^1]);
            await page.Locator(".canvas[data-ready]").WaitForAsync();

            await GrabFirstFanAsync(page);
            await page.EvaluateAsync(RecordWaits);
            await DragRoundEllipseAsync(page);
            Print(await page.EvaluateAsync<double[]>("waits"));
        }
        finally
        {
            server.Kill();
        }
    }

    private static async Task GrabFirstFanAsync(IPage page)
    {
        var fan = (await page.Locator(".canvas .exhausts circle").First.BoundingBoxAsync())!;
        await page.Mouse.MoveAsync(fan.X + fan.Width / 2, fan.Y + fan.Height / 2);
        await page.Mouse.DownAsync();
    }

    private static async Task DragRoundEllipseAsync(IPage page)
    {
        // In pixels.
        const int CentreX = 480;
        const int CentreY = 280;
        const int RadiusX = 120;
        const int RadiusY = 100;
        const float MovesPerRadian = 6;
        for (var i = 0; i < Moves; i++)
        {
            var angle = i / MovesPerRadian;
            await page.Mouse.MoveAsync(CentreX + RadiusX * MathF.Cos(angle), CentreY + RadiusY * MathF.Sin(angle));
            await Task.Delay(PauseMilliseconds);
        }
    }

    private static void Print(double[] waits)
    {
        var median = Results.Median(waits);
        var percentile95 = waits.Order().ElementAt(waits.Length * 95 / 100);
        Results.Print(
            "drag among 20 exhausts and 10 intakes",
            $"{median, 7:F0} ms (95% within {percentile95:F0} ms, of {waits.Length} moves)"
        );
    }
}
