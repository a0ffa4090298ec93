using System.Diagnostics;

namespace Standoff.Cli.Output;

/// <summary>One line that is rewritten while a long run goes on, and erased after it. With no writer, it shows nothing.</summary>
internal sealed class ProgressLine(TextWriter? writer, string stage, TimeSpan delay) : IProgress<double>, IDisposable
{
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Lock gate = new();
    private TimeSpan next = delay;
    private bool isShown;

    public string Stage { get; set; } = stage;

    public void Report(double value)
    {
        lock (gate)
        {
            if (writer is not null && clock.Elapsed >= next)
            {
                (next, isShown) = (clock.Elapsed + TimeSpan.FromSeconds(0.2), true);
                writer.Write(FormattableString.Invariant($"\r{$"{Stage}: {100 * value:0}%", -40}"));
                writer.Flush();
            }
        }
    }

    public void Dispose()
    {
        if (isShown)
        {
            writer?.Write($"\r{"", 40}\r");
            writer?.Flush();
        }
    }
}
