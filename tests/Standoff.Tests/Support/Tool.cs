using System.Diagnostics;

namespace Standoff.Tests.Support;

/// <summary>Another program, used as an independent reader of what Standoff writes.</summary>
internal static class Tool
{
    public static string Run(string program, params string[] args)
    {
        Repository.Need(File.Exists(program), $"{program} is not installed");
        var start = new ProcessStartInfo(program, args) { RedirectStandardOutput = true, RedirectStandardError = true };
        using var process = Process.Start(start);

        // Both streams are read at once, so that neither pipe can fill and stall the program.
        var readingErrors = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        var errors = readingErrors.Result;

        var lacksPythonModule = errors.Contains("ModuleNotFoundError", StringComparison.Ordinal);
        Repository.Need(!lacksPythonModule, errors);
        Assert.True(process.ExitCode == 0, errors);
        return output;
    }

    /// <summary>Has LibreOffice open a file and save it as a workbook, and returns the workbook's path.</summary>
    public static string SaveWithLibreOffice(Scratch scratch, string path, params string[] options)
    {
        var profile = $"-env:UserInstallation=file://{scratch.Path("profile")}";
        var folder = scratch.Path("out");
        Run("/usr/bin/soffice", [profile, "--headless", .. options, "--convert-to", "xlsx", "--outdir", folder, path]);
        return Path.Combine(folder, $"{Path.GetFileNameWithoutExtension(path)}.xlsx");
    }
}
