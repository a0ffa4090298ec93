namespace Standoff.Benchmarks;

/// <summary>Sums up and prints what the benchmarks measure.</summary>
internal static class Results
{
    private const int TitleWidth = 58;

    /// <summary>Of an even number of values, the upper of the middle two.</summary>
    public static double Median(IEnumerable<double> values)
    {
        var sorted = values.Order().ToList();
        return sorted[sorted.Count / 2];
    }

    public static void Print(string title, string figures) => Console.WriteLine($"{title, -TitleWidth} {figures}");

    public static void PrintRatio(double seconds, double baseline) =>
        Console.WriteLine($"  {seconds / baseline:F1} times as long");
}
