using Standoff.Checks;
using Standoff.Formats;
using Standoff.Formats.Project;
using Standoff.Methods;

namespace Standoff.Tests.Support;

/// <summary>Small SI projects, written as a user would.</summary>
internal static class Projects
{
    public const string Roof = "{id: Main, rect: [0, 0, 60, 40], top: 10}";

    /// <summary>The paper's toilet exhaust: 3.588 m with the intake level, since 13.6 × 10 × 0.142 / 1.5 = 12.875.</summary>
    public const string Toilet = "source: toilet, outlet: capped, flow: 142 L/s, diameter: 150 mm";

    public static string Text(string blocks, string exhaust, string intake, string more = "", string units = "si") =>
        $"standoff: 1\nunits: {units}\nblocks: [{blocks}]\nexhausts: [{{id: E, {exhaust}}}]\nintakes: [{{id: I, {intake}}}]\n{more}";

    public static Assessment Check(string text) => Assessment.Of(ProjectFile.Parse(text));

    public static PairResult Pair(
        string blocks,
        string exhaust,
        string intake,
        string more = "",
        string units = "si"
    ) => Check(Text(blocks, exhaust, intake, more, units)).Pairs.Single(pair => pair.Exhaust == "E");

    public static IReadOnlyList<InputError> Errors(string text) =>
        Assert.Throws<InputException>(() => ProjectFile.Parse(text, "p.yaml")).Errors;

    public static MethodResult By(this PairResult pair, string method) =>
        pair.Methods.Single(result => result.Method == method);

    public static double Needs(this PairResult pair, string method = MethodNames.Rp1635) =>
        pair.By(method).Required.Value.Metres;

    public static string[] Codes(this IEnumerable<Note> notes) => [.. notes.Select(note => note.Code)];
}
