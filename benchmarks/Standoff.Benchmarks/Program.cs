using Standoff.Benchmarks;

var benchmarks = new Dictionary<string, Action<string>>
{
    ["check"] = CheckBenchmark.Run,
    ["remedies"] = RemedyBenchmark.Run,
    ["exposure"] = ExposureBenchmark.Run,
    ["import"] = ImportBenchmark.Run,
    ["drag"] = DragBenchmark.Run,
};

var folder = Directory.CreateTempSubdirectory("standoff-benchmarks-");
Console.WriteLine(
    $"{Environment.ProcessorCount} cores, {System.Runtime.InteropServices.RuntimeInformation.FrameworkDescription}"
);
foreach (var (_, run) in benchmarks.Where(benchmark => args.Length == 0 || args.Contains(benchmark.Key)))
{
    run(folder.FullName);
}

folder.Delete(recursive: true);
