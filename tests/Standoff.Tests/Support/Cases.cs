using Standoff.Checks;
using Standoff.Formats.Project;

namespace Standoff.Tests.Support;

/// <summary>The small projects in Checks/Cases, each of which stands for a kind of false pass.</summary>
internal static class Cases
{
    public static string Path(string name) => Repository.File($"tests/Standoff.Tests/Checks/Cases/{name}.yaml");

    public static string Text(string name) => File.ReadAllText(Path(name));

    public static Assessment CheckCase(string name) => Assessment.Of(ProjectFile.Load(Path(name)));

    public static PairResult Of(this Assessment assessment, string exhaust, string intake) =>
        assessment.Pairs.Single(pair => pair.Exhaust == exhaust && pair.Intake == intake);
}
