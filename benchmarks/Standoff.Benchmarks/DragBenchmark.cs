using System.Diagnostics;
using Microsoft.Playwright;

namespace Standoff.Benchmarks;

/// <summary>Drags a fan in Chromium, and times each move from the pointer's event to the page's change.</summary>
internal static class DragBenchmark
{
    private const string Watch = """
        () => {
          window.waits = [];
          let moved;
          document.addEventListener("pointermove", () => (moved = performance.now()), true);
          new MutationObserver(() => moved && (waits.push(performance.now() - moved), (moved = 0))).observe(document.querySelector(".pairs"), { subtree: true, childList: true, characterData: true });
        }
        """;

    public static void Run(string folder) => RunAsync(Campus.Write(folder, 1, 20, 10)).GetAwaiter().GetResult();

    private static async Task RunAsync(string project)
    {
        using var server = Process.Start(
            new ProcessStartInfo(
                "dotnet",
                [Path.Combine(AppContext.BaseDirectory, "Standoff.Cli.dll"), "serve", "--no-browser", project]
            )
            {
                RedirectStandardOutput = true,
            }
        )!;
        try
        {
            using var playwright = await Playwright.CreateAsync();
            await using var browser = await playwright.Chromium.LaunchAsync(
                new()
                {
                    ExecutablePath = Environment.GetEnvironmentVariable("STANDOFF_CHROMIUM") ?? "/usr/bin/chromium",
                }
            );
            var page = await browser.NewPageAsync(
                new()
                {
                    ViewportSize = new() { Width = 1280, Height = 720 },
                }
            );
            await page.GotoAsync((await server.StandardOutput.ReadLineAsync())!.Split(' ')[^1]);
            await page.Locator(".canvas[data-ready]").WaitForAsync();
            var fan = (await page.Locator(".canvas .exhausts circle").First.BoundingBoxAsync())!;
            await page.Mouse.MoveAsync(fan.X + fan.Width / 2, fan.Y + fan.Height / 2);
            await page.Mouse.DownAsync();
            await page.EvaluateAsync(Watch);
            for (var i = 0; i < 100; i++)
            {
                await page.Mouse.MoveAsync(480 + 120 * MathF.Cos(i / 6f), 280 + 100 * MathF.Sin(i / 6f));
                await Task.Delay(150);
            }

            double[] waits = [.. (await page.EvaluateAsync<double[]>("waits")).Order()];
            Console.WriteLine(
                $"{"drag among 20 exhausts and 10 intakes", -58} {waits[waits.Length / 2], 7:F0} ms (95% within {waits[waits.Length * 95 / 100]:F0} ms, of {waits.Length} moves)"
            );
        }
        finally
        {
            server.Kill();
        }
    }
}
