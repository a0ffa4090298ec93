using System.Diagnostics;
using Standoff.Checks;
using Standoff.Formats.Project;
using Standoff.Quantities;
using Standoff.Remedies.Maps;

namespace Standoff.Benchmarks;

internal static class RemedyBenchmark
{
    private const int MapRuns = 9;
    private const int MapCells = 250;
    private const int Exhausts = 20;

    public static void Run(string folder)
    {
        var roof = Assessment.Of(ProjectFile.Load(WriteSquareRoof(folder)));
        var seconds = Enumerable.Range(0, MapRuns).Select(_ => TimeMap(roof)).ToList();
        Results.Print(
            $"keep-out map, {MapCells} × {MapCells} cells, {Exhausts} exhausts",
            $"{Results.Median(seconds), 7:F2} s (the first, {seconds[0]:F2} s)"
        );

        var campus = Campus.Write(folder, buildings: 20, exhausts: 200, intakes: 100);
        var pdf = Path.Combine(folder, "campus.pdf");
        CommandTimer.Report("fix, 60 blocks, 200 × 100 pairs", runs: 1, "fix", campus);
        CommandTimer.Report("report as PDF, the same", runs: 1, "report", campus, "-o", pdf);
    }

    private static double TimeMap(Assessment roof)
    {
        var clock = Stopwatch.StartNew();
        var map = KeepOut.OnRoofs(roof, height: new Length(1), MapCells);
        if (map.Columns != MapCells || map.Rows != MapCells)
        {
            throw new InvalidOperationException($"the map is not {MapCells} × {MapCells}");
        }

        return clock.Elapsed.TotalSeconds;
    }

    // The roof fills the map, so every cell is judged.
    private static string WriteSquareRoof(string folder)
    {
        List<string> lines =
        [
            "standoff: 1",
            "units: si",
            "blocks:",
            "  - {id: Main, rect: [0, 0, 100, 100], top: 12, parapet: 1}",
            "  - {id: Penthouse, rect: [40, 40, 60, 55], top: 17}",
            "  - {id: Stair, rect: [15, 70, 21, 78], top: 15}",
            "  - {id: Chiller, kind: equipment, rect: [70, 20, 78, 23], top: 14.5}",
            "exhausts:",
        ];
        var random = new Random(Campus.Seed);
        for (var i = 0; i < Exhausts; i++)
        {
            lines.Add(ExhaustLine(i, random));
        }

        var path = Path.Combine(folder, "roof.yaml");
        File.WriteAllLines(path, lines);
        return path;
    }

    // Each exhaust is somewhere in its own bay of a grid, and on a half metre so that it is on no block's edge.
    private static string ExhaustLine(int index, Random random)
    {
        const int BaysInRow = 5;
        const int BayWidth = 19;
        const int BayDepth = 24;
        var flow = 0.1 + 1.4 * random.NextDouble();
        var x = index % BaysInRow * BayWidth + random.Next(4, 20) + 0.5;
        var y = index / BaysInRow * BayDepth + random.Next(4, 24) + 0.5;
        var source = Campus.Sources[index % Campus.Sources.Length];
        return $"  - {{id: E{index}, source: {source}, at: [{x}, {y}], height: 2, {Campus.FlowAndDiameter(flow)}}}";
    }
}
