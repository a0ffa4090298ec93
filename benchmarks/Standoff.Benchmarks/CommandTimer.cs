using System.Diagnostics;

namespace Standoff.Benchmarks;

/// <summary>Times whole runs of the command, start-up and output included, as a user would meet them.</summary>
internal static class CommandTimer
{
    /// <summary>Prints and returns the median of several runs, in seconds.</summary>
    public static double Report(string title, int runs, params string[] args)
    {
        var results = Enumerable.Range(0, runs).Select(_ => Once(args)).OrderBy(result => result.Seconds).ToList();
        Console.WriteLine(
            $"{title, -58} {results[runs / 2].Seconds, 7:F2} s {results.Max(result => result.Bytes) >> 20, 6} MB"
        );
        return results[runs / 2].Seconds;
    }

    private static (double Seconds, long Bytes) Once(string[] args)
    {
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(
            new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, "Standoff.Cli.dll"), .. args])
            {
                RedirectStandardOutput = true,
            }
        )!;
        var drained = process.StandardOutput.BaseStream.CopyToAsync(Stream.Null);
        var peak = 0L;
        while (!process.WaitForExit(25))
        {
            try
            {
                process.Refresh();
                peak = Math.Max(peak, process.PeakWorkingSet64);
            }
            catch (InvalidOperationException)
            {
                // It ended between the two calls.
            }
        }

        drained.Wait();
        return process.ExitCode <= 1
            ? (clock.Elapsed.TotalSeconds, peak)
            : throw new InvalidOperationException($"standoff {string.Join(' ', args)} failed");
    }
}
