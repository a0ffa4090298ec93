namespace Standoff.Benchmarks;

/// <summary>Imports a large IFC.</summary>
internal static class ImportBenchmark
{
    public static void Run(string folder)
    {
        var model = CampusIfc.Write(folder);
        var megabytes = new FileInfo(model).Length / 1e6;
        var project = Path.Combine(folder, "imported.yaml");
        CommandTimer.Report($"import, an IFC of {megabytes:F0} MB", runs: 3, "import", model, "-o", project);
    }
}
