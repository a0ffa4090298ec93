using System.Diagnostics;

namespace Standoff.Tests.Support;

/// <summary>Another program, used as an independent reader of what Standoff writes.</summary>
internal static class Tool
{
    public static string Run(string program, params string[] args)
    {
        Repository.Need(File.Exists(program), $"{program} is not installed");
        using var process = Process.Start(
            new ProcessStartInfo(program, args) { RedirectStandardOutput = true, RedirectStandardError = true }
        );
        var errors = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Repository.Need(!errors.Result.Contains("ModuleNotFoundError", StringComparison.Ordinal), errors.Result);
        Assert.True(process.ExitCode == 0, errors.Result);
        return output;
    }
}
