using System.CommandLine.Parsing;
using System.Diagnostics;
using System.Text;
using System.Text.RegularExpressions;

namespace Standoff.Tests.Release;

/// <summary>
/// Runs each <c>sh</c> block of the manual. Each line of a <c>text</c> block straight after one must be in what it
/// printed.
/// </summary>
public class ManualTests
{
    private static readonly Regex Example = new(
        "```sh\n(?<commands>standoff .*?)\n```(\n+```text\n(?<output>.*?)\n```)?",
        RegexOptions.Singleline
    );

    private static readonly Regex LocalLink = new(@"\]\((?!http)(?<file>[^)#]*)(#(?<anchor>[^)]*))?\)");
    private static readonly Regex Heading = new("^#+ (?<title>.*)", RegexOptions.Multiline);
    private static readonly string[] AllPages = ["README.md", "CONTRIBUTING.md", .. FilesUnder("docs", "*.md")];

    public static TheoryData<string> Pages => [.. AllPages];

    public static TheoryData<string> PagesWithCommands =>
        [.. AllPages.Where(page => Regex.IsMatch(TextOf(page), "```sh\nstandoff (?!validate)"))];

    [Theory]
    [MemberData(nameof(PagesWithCommands))]
    public void Its_commands_run_and_print_what_it_says(string page)
    {
        using var scratch = new Scratch();
        CopyExamplesTo(scratch);

        foreach (Match example in Example.Matches(TextOf(page)))
        {
            var commands = example.Groups["commands"].Value.Split('\n');
            var expectedLines = example.Groups["output"].Value.Split('\n');

            var outputs = commands.Select(command => Execute(command, scratch.Path("")));
            var printed = WithSingleSpaces(string.Concat(outputs));

            Assert.All(expectedLines, line => Assert.Contains(WithSingleSpaces(line), printed));
        }
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void Its_links_lead_somewhere(string page)
    {
        var links = LocalLink.Matches(TextOf(page));

        Assert.All(links, link =>
        {
            var file = link.Groups["file"].Value;
            var target = file == "" ? page : Path.Combine(Path.GetDirectoryName(page), file);
            Assert.True(Path.Exists(Repository.File(target)), target);

            var anchor = link.Groups["anchor"];
            if (anchor.Success)
            {
                Assert.Contains(anchor.Value, AnchorsOf(target));
            }
        });
    }

    /// <summary>The files under a folder of the repository, by their paths from its root.</summary>
    private static IEnumerable<string> FilesUnder(string folder, string pattern)
    {
        var paths = Directory.GetFiles(Repository.File(folder), pattern, SearchOption.AllDirectories);
        return paths.Select(path => Path.GetRelativePath(Repository.File(""), path));
    }

    private static void CopyExamplesTo(Scratch scratch)
    {
        foreach (var file in FilesUnder("examples", "*"))
        {
            var copy = scratch.Path(file);
            Directory.CreateDirectory(Path.GetDirectoryName(copy));
            File.Copy(Repository.File(file), copy);
        }
    }

    /// <summary>A heading's anchor is its title in lower case, with no punctuation, and hyphens for spaces.</summary>
    private static IEnumerable<string> AnchorsOf(string page)
    {
        foreach (Match heading in Heading.Matches(TextOf(page)))
        {
            var title = heading.Groups["title"].Value.ToLowerInvariant();
            var words = Regex.Replace(title, @"[^\w -]", "");
            yield return words.Replace(' ', '-');
        }
    }

    private static string TextOf(string page) => Repository.Text(page).ReplaceLineEndings("\n");

    private static string WithSingleSpaces(string text) => Regex.Replace(text, @"\s+", " ").Trim();

    /// <summary>Runs a <c>standoff</c> command in a process of its own, and returns what it printed.</summary>
    private static string Execute(string command, string folder)
    {
        var program = Path.Combine(AppContext.BaseDirectory, "Standoff.Cli.dll");
        var args = CommandLineParser.SplitCommandLine(command).Skip(1);
        var start = new ProcessStartInfo("dotnet", [program, .. args])
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            StandardOutputEncoding = Encoding.UTF8,
        };
        using var process = Process.Start(start);
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();

        // 1 is a project that does not pass, which many of the examples are.
        Assert.True(process.ExitCode is 0 or 1, command);
        return output;
    }
}
