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

    public static void Run(string folder)
    {
        string campus = Campus.Write(folder, 20, Exhausts, 100),
            year = WriteWeather(folder, 1),
            decade = WriteWeather(folder, 10);
        var assessment = Assessment.Of(ProjectFile.Load(campus));
        var (grid, streams) = Prepare(assessment, year);
        var ours = TimeKernel("kernel, 20,000 pairs × 8,760 hours", grid, streams);
        var numpy = TimeNumPy(folder, grid, [.. streams.SelectMany(intake => intake)]);
        Console.WriteLine($"  the kernel is {numpy / ours:F1} times as fast");
        (grid, streams) = Prepare(assessment, decade);
        Console.WriteLine($"  {TimeKernel("kernel, ten years", grid, streams) / ours:F1} times as long");
        var once = CommandTimer.Report("exposure, check included, one year", 3, "exposure", campus, "--weather", year);
        Console.WriteLine(
            $"  {CommandTimer.Report("exposure, ten years", 3, "exposure", campus, "--weather", decade) / once:F1} times as long"
        );
    }

    private static (HourGrid, KernelInput[][]) Prepare(Assessment assessment, string weather)
    {
        var grid = new HourGrid(WeatherFile.Load(weather), 10, Terrain.Open);
        var builder = new KernelInputBuilder(assessment.Layout, grid);
        return (
            grid,
            [.. assessment.Pairs.GroupBy(pair => pair.Intake).Select(pairs => pairs.Select(builder.Build).ToArray())]
        );
    }

    private static double TimeKernel(string title, HourGrid grid, KernelInput[][] streams)
    {
        var (sums, over) = (new PairSums[streams.Length][], new int[streams.Length]);
        var seconds = Enumerable
            .Range(0, 7)
            .Select(_ =>
            {
                var clock = Stopwatch.StartNew();
                Parallel.For(
                    0,
                    streams.Length,
                    () => new VectorKernel(grid),
                    (i, _, kernel) =>
                    {
                        kernel.StartIntake();
                        sums[i] = Array.ConvertAll(streams[i], kernel.Add);
                        over[i] = kernel.IntakeSums().HoursOver;
                        return kernel;
                    },
                    _ => { }
                );
                return clock.Elapsed.TotalSeconds;
            })
            .Order()
            .ElementAt(3);
        List<PairSums> all = [.. sums.SelectMany(intake => intake)];
        Console.WriteLine(
            $"{title, -58} {seconds, 7:F3} s  totals {all.Sum(pair => pair.HoursOver)} {all.Sum(pair => (double)pair.Greatest):F2} {all.Sum(pair => (double)pair.Percentile):F2} {over.Sum()}"
        );
        return seconds;
    }

    private static double TimeNumPy(string folder, HourGrid grid, KernelInput[] streams)
    {
        int[] slots = [.. Enumerable.Range(0, grid.Hour.Length).Where(slot => grid.Hour[slot] >= 0)];
        Dump("levels", slots.Select(slot => grid.LevelOfBlock[slot / HourGrid.Width]));
        Dump("from", slots.Select(slot => grid.From[slot]));
        Dump("sectors", slots.Select(slot => grid.SectorBit[slot]));
        Dump("tables", streams.SelectMany(pair => pair.Duties[0].Loads));
        Dump(
            "aims",
            streams.SelectMany(pair =>
                new[] { pair.Aim.From, pair.Aim.HalfWidth, pair.Aim.Decay, (float)(1 / pair.Target) }
            )
        );
        Dump("everywhere", streams.Select(pair => pair.Aim.Everywhere));
        using var python = Process.Start(
            new ProcessStartInfo(
                "/usr/bin/python3",
                [Path.Combine(AppContext.BaseDirectory, "exposure_numpy.py"), folder, $"{Exhausts}"]
            )
            {
                RedirectStandardOutput = true,
            }
        )!;
        var words = python.StandardOutput.ReadToEnd().Split();
        double[] figures =
            words.Length > 5
                ? [.. words[..5].Select(word => double.Parse(word, CultureInfo.InvariantCulture))]
                : throw new InvalidOperationException("this benchmark needs python3-numpy");
        Console.WriteLine(
            $"{$"NumPy {words[5]}, the same sums", -58} {figures[0], 7:F3} s  totals {figures[1]} {figures[2]:F2} {figures[3]:F2} {figures[4]}"
        );
        return figures[0];

        void Dump<T>(string name, IEnumerable<T> values)
            where T : struct =>
            File.WriteAllBytes(Path.Combine(folder, name + ".bin"), MemoryMarshal.AsBytes(values.ToArray().AsSpan()));
    }

    // Rayleigh speeds to 0.1 m/s, with 6% calm, from every direction.
    private static string WriteWeather(string folder, int years)
    {
        var (random, path) = (new Random(62), Path.Combine(folder, $"wind-{years}.csv"));
        File.WriteAllLines(
            path,
            Enumerable
                .Range(0, 8760 * years)
                .Select(hour =>
                    $"{new DateTime(2001, 1, 1).AddHours(hour):yyyy-MM-dd HH:mm},{(5 * Math.Sqrt(-Math.Log(1 - random.NextDouble())) is > 1.25 and var speed ? speed : 0):F1},{random.Next(360)}"
                )
                .Prepend("time,speed (m/s),direction")
        );
        return path;
    }
}
