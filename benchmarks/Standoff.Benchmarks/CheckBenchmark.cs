namespace Standoff.Benchmarks;

internal static class CheckBenchmark
{
    public static void Run(string folder)
    {
        CommandTimer.Report(
            "distance",
            11,
            "distance",
            "--flow",
            "300cfm",
            "--diameter",
            "6in",
            "--height",
            "1ft",
            "--outlet",
            "capped",
            "--source",
            "toilet"
        );
        string campus = Campus.Write(folder, 20, 200, 100),
            denser = Campus.Write(folder, 20, 632, 317),
            wider = Campus.Write(folder, 63, 632, 317);
        var once = CommandTimer.Report("check, 60 blocks, 200 × 100 pairs", 5, "check", campus);
        CommandTimer.Report("check --json, the same", 5, "check", campus, "--json");
        Console.WriteLine(
            $"  {CommandTimer.Report("check, 60 blocks, 632 × 317 pairs", 3, "check", denser) / once:F1} times as long"
        );
        Console.WriteLine(
            $"  {CommandTimer.Report("check, 189 blocks, 632 × 317 pairs", 3, "check", wider) / once:F1} times as long"
        );
    }
}
