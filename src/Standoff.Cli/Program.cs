using System.Runtime.InteropServices;
using System.Text;
using Standoff.Cli;
using Standoff.Cli.Output;

var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
if (OperatingSystem.IsWindows())
{
    Console.OutputEncoding = utf8;
}

using var output = Console.OpenStandardOutput();
using var errors = new StreamWriter(Console.OpenStandardError(), utf8);
var isColoured =
    !Console.IsOutputRedirected
    && Environment.GetEnvironmentVariable("NO_COLOR") is null
    && Environment.GetEnvironmentVariable("TERM") != "dumb"
    && (!OperatingSystem.IsWindows() || Environment.GetEnvironmentVariable("WT_SESSION") is not null);

// A long run stops at its next pair. One that is not listening is ended as usual, a moment later; files are written whole or not at all.
using var interrupt = new CancellationTokenSource();
using var signal = PosixSignalRegistration.Create(PosixSignal.SIGINT, _ =>
{
    interrupt.Cancel();
    Thread.Sleep(500);
});
return App.Run(
    args,
    new Terminal(output, errors, isColoured)
    {
        ProgressDelay = Console.IsErrorRedirected ? null : TimeSpan.FromSeconds(0.7),
        Interrupt = interrupt.Token,
    }
);
