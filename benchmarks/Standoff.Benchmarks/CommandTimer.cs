using System.Diagnostics;

namespace Standoff.Benchmarks;

/// <summary>Times whole runs of the command, start-up and output included, as a user would meet them.</summary>
internal static class CommandTimer
{
    private const int PollMilliseconds = 25;
    private const int BytesPerMegabyte = 1 << 20;

    /// <summary>1 means only that the site does not pass.</summary>
    private const int HighestNormalExitCode = 1;

    /// <summary>Prints and returns the median of several runs, in seconds.</summary>
    public static double Report(string title, int runs, params string[] args)
    {
        var measured = Enumerable.Range(0, runs).Select(_ => RunOnce(args)).ToList();
        var seconds = Results.Median(measured.Select(run => run.Seconds));
        var megabytes = measured.Max(run => run.PeakBytes) / BytesPerMegabyte;
        Results.Print(title, $"{seconds, 7:F2} s {megabytes, 6} MB");
        return seconds;
    }

    /// <summary>Starts the tool, with its output left for the caller to read.</summary>
    public static Process StartTool(params string[] args) =>
        Start("dotnet", [Path.Combine(AppContext.BaseDirectory, "Standoff.Cli.dll"), .. args]);

    /// <summary>The same for any program.</summary>
    public static Process Start(string program, string[] args) =>
        Process.Start(new ProcessStartInfo(program, args) { RedirectStandardOutput = true })!;

    private static Measurement RunOnce(string[] args)
    {
        var clock = Stopwatch.StartNew();
        using var process = StartTool(args);
        var drained = process.StandardOutput.BaseStream.CopyToAsync(Stream.Null);
        var peakBytes = WatchMemoryUntilExit(process);
        drained.Wait();
        if (process.ExitCode > HighestNormalExitCode)
        {
            throw new InvalidOperationException($"standoff {string.Join(' ', args)} failed");
        }

        return new Measurement(clock.Elapsed.TotalSeconds, peakBytes);
    }

    /// <returns>The peak, in bytes.</returns>
    private static long WatchMemoryUntilExit(Process process)
    {
        var peak = 0L;
        while (!process.WaitForExit(PollMilliseconds))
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

        return peak;
    }

    private sealed record Measurement(double Seconds, long PeakBytes);
}
