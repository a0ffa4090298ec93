using System.CommandLine.Parsing;
using System.Diagnostics;
using System.Text.RegularExpressions;

namespace Standoff.Tests.Release;

/// <summary>Runs each <c>sh</c> block of the manual. Each line of a <c>text</c> block straight after one must be in what it printed.</summary>
public class ManualTests
{
    private static readonly string[] All =
    [
        "README.md",
        "CONTRIBUTING.md",
        .. Directory
            .GetFiles(Repository.File("docs"), "*.md", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Repository.File(""), path)),
    ];

    public static TheoryData<string> Pages => [.. All];

    public static TheoryData<string> PagesWithCommands =>
        [.. All.Where(page => Regex.IsMatch(Text(page), "```sh\nstandoff (?!validate)"))];

    [Theory]
    [MemberData(nameof(PagesWithCommands))]
    public void Its_commands_run_and_print_what_it_says(string page)
    {
        using var scratch = new Scratch();
        foreach (var file in Directory.GetFiles(Repository.File("examples"), "*", SearchOption.AllDirectories))
        {
            var copy = scratch.Path(Path.GetRelativePath(Repository.File(""), file));
            Directory.CreateDirectory(Path.GetDirectoryName(copy));
            File.Copy(file, copy);
        }

        foreach (
            Match block in Regex.Matches(
                Text(page),
                "```sh\n(standoff .*?)\n```(\n+```text\n(.*?)\n```)?",
                RegexOptions.Singleline
            )
        )
        {
            var printed = Squeezed(
                string.Concat(block.Groups[1].Value.Split('\n').Select(line => Execute(line, scratch.Path(""))))
            );
            Assert.All(block.Groups[3].Value.Split('\n'), line => Assert.Contains(Squeezed(line), printed));
        }
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void Its_links_lead_somewhere(string page) =>
        Assert.All(Regex.Matches(Text(page), @"\]\((?!http)([^)#]*)(#([^)]*))?\)"), link =>
        {
            var target =
                link.Groups[1].Length == 0 ? page : Path.Combine(Path.GetDirectoryName(page), link.Groups[1].Value);
            Assert.True(Path.Exists(Repository.File(target)), target);
            Assert.True(
                !link.Groups[3].Success
                    || Regex
                        .Matches(Text(target), "^#+ (.*)", RegexOptions.Multiline)
                        .Any(heading =>
                            Regex.Replace(heading.Groups[1].Value.ToLowerInvariant(), @"[^\w -]", "").Replace(' ', '-')
                            == link.Groups[3].Value
                        ),
                link.Value
            );
        });

    private static string Text(string page) => File.ReadAllText(Repository.File(page)).ReplaceLineEndings("\n");

    private static string Squeezed(string text) => Regex.Replace(text, @"\s+", " ").Trim();

    private static string Execute(string line, string folder)
    {
        string[] args =
        [
            Path.Combine(AppContext.BaseDirectory, "Standoff.Cli.dll"),
            .. CommandLineParser.SplitCommandLine(line).Skip(1),
        ];
        using var process = Process.Start(
            new ProcessStartInfo("dotnet", args)
            {
                WorkingDirectory = folder,
                RedirectStandardOutput = true,
                StandardOutputEncoding = System.Text.Encoding.UTF8,
            }
        );
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Assert.True(process.ExitCode is 0 or 1, line);
        return output;
    }
}
