using System.Diagnostics;
using System.Globalization;
using System.Runtime.InteropServices;
using Standoff.Checks;
using Standoff.Exposure;
using Standoff.Formats.Project;
using Standoff.Formats.WeatherFiles;
using Standoff.Methods;

namespace Standoff.Benchmarks;

/// <summary>The kernel beside NumPy on the same inputs, and then the whole command.</summary>
internal static class ExposureBenchmark
{
    private const int Exhausts = 200;
    private const int KernelRuns = 7;
    private const int HoursInYear = 8760;

    /// <summary>The scale of the Rayleigh distribution of wind speeds, in m/s.</summary>
    private const double WindScale = 5;

    /// <summary>In m/s. The 6% of hours that are no faster than this are calm.</summary>
    private const double FastestCalm = 1.25;

    public static void Run(string folder)
    {
        var campus = Campus.Write(folder, buildings: 20, Exhausts, intakes: 100);
        var year = WriteWeather(folder, years: 1);
        var decade = WriteWeather(folder, years: 10);
        var assessment = Assessment.Of(ProjectFile.Load(campus));

        var yearsWork = Prepare(assessment, year);
        var kernelSeconds = TimeKernel("kernel, 20,000 pairs × 8,760 hours", yearsWork);
        var numpySeconds = TimeNumPy(folder, yearsWork);
        Console.WriteLine($"  the kernel is {numpySeconds / kernelSeconds:F1} times as fast");
        var decadeKernelSeconds = TimeKernel("kernel, ten years", Prepare(assessment, decade));
        Results.PrintRatio(decadeKernelSeconds, kernelSeconds);

        var yearSeconds = TimeCommand("exposure, check included, one year", campus, year);
        var decadeSeconds = TimeCommand("exposure, ten years", campus, decade);
        Results.PrintRatio(decadeSeconds, yearSeconds);
    }

    private static double TimeCommand(string title, string project, string weather) =>
        CommandTimer.Report(title, runs: 3, "exposure", project, "--weather", weather);

    private static Workload Prepare(Assessment assessment, string weather)
    {
        var grid = new HourGrid(WeatherFile.Load(weather), stationHeight: 10, Terrain.Open);
        var builder = new KernelInputBuilder(assessment.Layout, grid);
        var byIntake = assessment.Pairs.GroupBy(pair => pair.Intake);
        return new Workload(grid, [.. byIntake.Select(pairs => pairs.Select(builder.Build).ToArray())]);
    }

    private static double TimeKernel(string title, Workload work)
    {
        var runs = Enumerable.Range(0, KernelRuns).Select(_ => RunKernel(work)).ToList();
        var seconds = Results.Median(runs.Select(run => run.Seconds));
        Print(title, runs[^1] with { Seconds = seconds });
        return seconds;
    }

    private static Outcome RunKernel(Workload work)
    {
        var intakes = work.PairsByIntake.Length;
        var pairSums = new PairSums[intakes][];
        var intakeHoursOver = new int[intakes];
        var clock = Stopwatch.StartNew();
        Parallel.For(
            0,
            intakes,
            localInit: () => new VectorKernel(work.Grid),
            body: (i, _, kernel) =>
            {
                kernel.StartIntake();
                pairSums[i] = Array.ConvertAll(work.PairsByIntake[i], kernel.Add);
                intakeHoursOver[i] = kernel.IntakeSums().HoursOver;
                return kernel;
            },
            localFinally: _ => { }
        );
        var seconds = clock.Elapsed.TotalSeconds;

        var pairs = pairSums.SelectMany(sums => sums);
        return new Outcome(
            seconds,
            PairHoursOver: pairs.Sum(pair => pair.HoursOver),
            Greatest: pairs.Sum(pair => (double)pair.Greatest),
            Percentile: pairs.Sum(pair => (double)pair.Percentile),
            IntakeHoursOver: intakeHoursOver.Sum()
        );
    }

    private static double TimeNumPy(string folder, Workload work)
    {
        WriteNumPyInputs(folder, work);
        var script = Path.Combine(AppContext.BaseDirectory, "exposure_numpy.py");
        using var python = CommandTimer.Start("/usr/bin/python3", [script, folder, $"{Exhausts}"]);
        var words = python.StandardOutput.ReadToEnd().Split();
        if (words is not [var seconds, var pairHours, var greatest, var percentile, var intakeHours, var version, ..])
        {
            throw new InvalidOperationException("this benchmark needs python3-numpy");
        }

        var outcome = new Outcome(
            Parse(seconds),
            Parse(pairHours),
            Parse(greatest),
            Parse(percentile),
            Parse(intakeHours)
        );
        Print($"NumPy {version}, the same sums", outcome);
        return outcome.Seconds;

        static double Parse(string word) => double.Parse(word, CultureInfo.InvariantCulture);
    }

    private static void WriteNumPyInputs(string folder, Workload work)
    {
        var grid = work.Grid;
        var slots = Enumerable.Range(0, grid.Hour.Length).Where(slot => grid.Hour[slot] != HourGrid.Padding).ToList();
        Write("levels", slots.Select(slot => grid.LevelOfVector[slot / HourGrid.Width]));
        Write("wind_from", slots.Select(slot => grid.From[slot]));
        Write("sector_bits", slots.Select(slot => grid.SectorBit[slot]));

        var pairs = work.PairsByIntake.SelectMany(intake => intake).ToList();
        Write("level_loads", pairs.SelectMany(pair => pair.Modes[0].LevelLoads));
        Write("parameters", pairs.SelectMany(Parameters));
        Write("no_credit_bits", pairs.Select(pair => pair.Sector.NoCreditBits));

        static float[] Parameters(KernelInput pair) =>
            [pair.Sector.From, pair.Sector.HalfWidth, pair.Sector.Decay, (float)(1 / pair.Target)];

        void Write<T>(string name, IEnumerable<T> values)
            where T : struct
        {
            var bytes = MemoryMarshal.AsBytes(values.ToArray().AsSpan());
            File.WriteAllBytes(Path.Combine(folder, name + ".bin"), bytes);
        }
    }

    private static void Print(string title, Outcome outcome)
    {
        var totals = $"{outcome.PairHoursOver} {outcome.Greatest:F2} {outcome.Percentile:F2} {outcome.IntakeHoursOver}";
        Results.Print(title, $"{outcome.Seconds, 7:F3} s  totals {totals}");
    }

    // Rayleigh speeds to 0.1 m/s, from every direction.
    private static string WriteWeather(string folder, int years)
    {
        var random = new Random(Campus.Seed);
        var start = new DateTime(2001, 1, 1);
        List<string> lines = ["time,speed (m/s),direction"];
        for (var hour = 0; hour < HoursInYear * years; hour++)
        {
            var sampled = WindScale * Math.Sqrt(-Math.Log(1 - random.NextDouble()));
            var speed = sampled > FastestCalm ? sampled : 0;
            var direction = random.Next(360);
            lines.Add($"{start.AddHours(hour):yyyy-MM-dd HH:mm},{speed:F1},{direction}");
        }

        var path = Path.Combine(folder, $"wind-{years}.csv");
        File.WriteAllLines(path, lines);
        return path;
    }

    private sealed record Workload(HourGrid Grid, KernelInput[][] PairsByIntake);

    /// <summary>The time taken, and totals over all the pairs, which show that both sides did the same sums.</summary>
    private sealed record Outcome(
        double Seconds,
        double PairHoursOver,
        double Greatest,
        double Percentile,
        double IntakeHoursOver
    );
}
