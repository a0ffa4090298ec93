using System.Reflection;

namespace Standoff.Tests.Release;

public class ArchitectureTests
{
    private static readonly string[] Folders =
    [
        "Quantities",
        "Methods",
        "Geometry",
        "Sites",
        "Checks",
        "Remedies",
        "Exposure",
    ];

    [Theory]
    [InlineData("Standoff", "")]
    [InlineData("Standoff.Formats", "Standoff")]
    [InlineData("Standoff.Reports", "Standoff")]
    [InlineData("Standoff.Web", "Standoff Standoff.Formats Standoff.Reports")]
    public void A_project_refers_only_to_those_below_it(string project, string allowed)
    {
        var references = Assembly.Load(project).GetReferencedAssemblies().Select(reference => reference.Name);

        var ownReferences = references.Where(name => name.StartsWith("Standoff", StringComparison.Ordinal));

        Assert.Empty(ownReferences.Except(allowed.Split(' ')));
    }

    [Theory]
    [InlineData("Quantities", "")]
    [InlineData("Geometry", "")]
    [InlineData("Methods", "Quantities")]
    [InlineData("Sites", "Quantities Methods Geometry")]
    [InlineData("Checks", "Quantities Methods Geometry Sites")]
    [InlineData("Remedies", "Quantities Methods Geometry Sites Checks")]
    [InlineData("Exposure", "Quantities Methods Geometry Sites Checks")]
    public void A_folder_of_the_library_refers_only_to_those_below_it_and_to_no_file_or_console(
        string folder,
        string allowed
    )
    {
        var barred = string.Join('|', Folders.Except([folder, .. allowed.Split(' ')]));
        var fullName = $@"Standoff\.({barred})\b";
        var relativeName = $@"(?<![\w.])({barred})\.[A-Z]";
        var fileOrConsole = @"(?<![\w.])(File|Directory|Console)\.[A-Z]";
        var forbidden = $"{fullName}|{relativeName}|{fileOrConsole}";

        var paths = Directory.GetFiles(Repository.File($"src/Standoff/{folder}"), "*.cs", SearchOption.AllDirectories);

        Assert.All(paths, path => Assert.DoesNotMatch(forbidden, File.ReadAllText(path)));
    }
}
