using System.Diagnostics;

namespace Standoff.Cli.Output;

/// <summary>
/// One line that is rewritten while a long run goes on, and erased after it. With no writer, it shows nothing.
/// </summary>
internal sealed class ProgressLine(TextWriter? writer, string stage, TimeSpan delay) : IProgress<double>, IDisposable
{
    private const int Width = 40;

    private static readonly TimeSpan UpdateInterval = TimeSpan.FromSeconds(0.2);

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Lock writeLock = new();
    private TimeSpan nextUpdate = delay;
    private bool isShown;

    public string Stage { get; set; } = stage;

    public void Report(double value)
    {
        lock (writeLock)
        {
            if (writer is null || clock.Elapsed < nextUpdate)
            {
                return;
            }

            nextUpdate = clock.Elapsed + UpdateInterval;
            isShown = true;
            var text = $"{Stage}: {100 * value:0}%";
            writer.Write($"\r{text.PadRight(Width)}");
            writer.Flush();
        }
    }

    public void Dispose()
    {
        if (isShown && writer is not null)
        {
            var blank = new string(' ', Width);
            writer.Write($"\r{blank}\r");
            writer.Flush();
        }
    }
}
