using System.Diagnostics;
using Standoff.Checks;
using Standoff.Formats.Project;
using Standoff.Remedies.Maps;

namespace Standoff.Benchmarks;

internal static class RemedyBenchmark
{
    public static void Run(string folder)
    {
        var roof = Assessment.Of(ProjectFile.Load(SquareRoof(folder)));
        var seconds = Enumerable.Range(0, 9).Select(_ => TimeMap(roof)).ToList();
        Console.WriteLine(
            $"{"keep-out map, 250 × 250 cells, 20 exhausts", -58} {seconds.Order().ElementAt(4), 7:F2} s (the first, {seconds[0]:F2} s)"
        );
        var campus = Campus.Write(folder, 20, 200, 100);
        CommandTimer.Report("fix, 60 blocks, 200 × 100 pairs", 1, "fix", campus);
        CommandTimer.Report("report as PDF, the same", 1, "report", campus, "-o", Path.Combine(folder, "campus.pdf"));
    }

    private static double TimeMap(Assessment roof)
    {
        var clock = Stopwatch.StartNew();
        var map = KeepOut.OnRoofs(roof, new(1), 250);
        return map is { Columns: 250, Rows: 250 }
            ? clock.Elapsed.TotalSeconds
            : throw new InvalidOperationException("the map is not 250 × 250");
    }

    // The roof fills the map, so every cell is judged.
    private static string SquareRoof(string folder)
    {
        var random = new Random(62);
        var exhausts = Enumerable
            .Range(0, 20)
            .Select(i => (Index: i, Flow: 0.1 + 1.4 * random.NextDouble()))
            .Select(fan =>
                $"  - {{id: E{fan.Index}, source: {Campus.Sources[fan.Index % 10]}, at: [{fan.Index % 5 * 19 + random.Next(4, 20)}.5, {fan.Index / 5 * 24 + random.Next(4, 24)}.5], height: 2, flow: {fan.Flow:F2} m3/s, diameter: {Math.Sqrt(fan.Flow / 6):F2} m}}"
            );
        var path = Path.Combine(folder, "roof.yaml");
        File.WriteAllLines(
            path,
            [
                "standoff: 1",
                "units: si",
                "blocks:",
                "  - {id: Main, rect: [0, 0, 100, 100], top: 12, parapet: 1}",
                "  - {id: Penthouse, rect: [40, 40, 60, 55], top: 17}",
                "  - {id: Stair, rect: [15, 70, 21, 78], top: 15}",
                "  - {id: Chiller, kind: equipment, rect: [70, 20, 78, 23], top: 14.5}",
                "exhausts:",
                .. exhausts,
            ]
        );
        return path;
    }
}
