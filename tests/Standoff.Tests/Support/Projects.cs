using Standoff.Checks;
using Standoff.Formats;
using Standoff.Formats.Project;
using Standoff.Methods;

namespace Standoff.Tests.Support;

/// <summary>The parts that small projects share, and ways to check them. The exhaust under test is named E.</summary>
internal static class Projects
{
    public const string SiHeader = """
        standoff: 1
        units: si
        """;

    public const string IpHeader = """
        standoff: 1
        units: ip
        """;

    public const string Roof = "{id: Main, rect: [0, 0, 60, 40], top: 10}";

    /// <summary>The start of an SI project whose only block is <see cref="Roof"/>.</summary>
    public const string FlatRoof = $"""
        {SiHeader}
        blocks:
          - {Roof}
        """;

    /// <summary>
    /// The paper's toilet exhaust: 3.588 m with the intake level, since 13.6 × 10 × 0.142 / 1.5 = 12.875.
    /// </summary>
    public const string Toilet = "source: toilet, outlet: capped, flow: 142 L/s, diameter: 150 mm";

    public const double MetresPerFoot = 0.3048;

    /// <summary>A project with one exhaust, E, and one intake, I, each given as the rest of its keys.</summary>
    public static string Text(string blocks, string exhaust, string intake, string more = "", string units = "si") =>
        $$"""
            standoff: 1
            units: {{units}}
            blocks: [{{blocks}}]
            exhausts: [{id: E, {{exhaust}}}]
            intakes: [{id: I, {{intake}}}]
            {{more}}
            """;

    public static Assessment Check(string text) => Assessment.Of(ProjectFile.Parse(text));

    /// <summary>Checks a project, and returns the only pair of its exhaust E.</summary>
    public static PairResult CheckPair(string text) => Check(text).Pairs.Single(pair => pair.Exhaust == "E");

    public static PairResult Pair(
        string blocks,
        string exhaust,
        string intake,
        string more = "",
        string units = "si"
    ) => CheckPair(Text(blocks, exhaust, intake, more, units));

    /// <summary>The faults of a project that must be refused.</summary>
    public static IReadOnlyList<InputError> Errors(string text) =>
        Assert.Throws<InputException>(() => ProjectFile.Parse(text, "p.yaml")).Errors;

    public static MethodResult By(this PairResult pair, string method) =>
        pair.Methods.Single(result => result.Method == method);

    /// <summary>The distance in metres that a method requires.</summary>
    public static double Needs(this PairResult pair, string method = MethodNames.Rp1635) =>
        pair.By(method).Required.Value.Metres;

    public static string[] Codes(this IEnumerable<Note> notes) => [.. notes.Select(note => note.Code)];
}
