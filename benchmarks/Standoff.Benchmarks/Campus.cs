using System.Text;

namespace Standoff.Benchmarks;

/// <summary>A seeded campus on a 70 × 55 m grid. Each building has a parapet, a penthouse and a lower wing: three blocks.</summary>
internal static class Campus
{
    public static readonly string[] Sources =
    [
        "toilet, outlet: downblast",
        "toilet, outlet: capped",
        "class1, outlet: capped",
        "class2, outlet: vertical",
        "class3, outlet: vertical",
        "class3, outlet: capped",
        "kitchen-grease, outlet: upblast",
        "boiler, nox_ppm: 40, temperature: 150 C, outlet: capped",
        "plumbing-vent, outlet: vertical",
        "diesel, filter_efficiency: 0.8, temperature: 450 C, outlet: vertical",
    ];

    public static string Write(string folder, int buildings, int exhausts, int intakes)
    {
        var random = new Random(62);
        var columns = (int)Math.Ceiling(Math.Sqrt(buildings));
        var plots = Enumerable
            .Range(0, buildings)
            .Select(i => (X: i % columns * 70, Y: i / columns * 55, Top: random.Next(8, 25)))
            .ToArray();
        var text = new StringBuilder("standoff: 1\nunits: si\nterrain: suburban\nblocks:\n");
        foreach (var (i, (x, y, top)) in plots.Index())
        {
            Add($"id: B{i}, rect: [{x}, {y}, {x + 40}, {y + 30}], top: {top}, parapet: 1");
            Add($"id: P{i}, rect: [{x + 15}, {y + 10}, {x + 25}, {y + 20}], top: {top + 4}");
            Add($"id: W{i}, rect: [{x + 40}, {y + 5}, {x + 52}, {y + 25}], top: 5");
        }

        text.Append("exhausts:\n");
        for (var i = 0; i < exhausts; i++)
        {
            var flow = Between(0.1, 1.5);
            Add(
                $"id: E{i}, source: {Sources[random.Next(Sources.Length)]}, {OnRoof(i)}, flow: {flow:F2} m3/s, diameter: {Math.Sqrt(flow / 6):F2} m"
            );
        }

        text.Append("intakes:\n");
        for (var i = 0; i < intakes; i++)
        {
            var (x, y, top) = plots[i % buildings];
            var place =
                random.Next(2) == 0
                    ? OnRoof(i) + ", facing: west"
                    : $"at: [{x + Between(2, 38):F1}, {y + 30 * random.Next(2)}, {Between(2, top - 1):F1}]";
            Add($"id: I{i}, {place}, size: [1.2 m, 0.9 m]");
        }

        var path = Path.Combine(folder, $"campus-{buildings}-{exhausts}-{intakes}.yaml");
        File.WriteAllText(path, text.ToString());
        return path;

        void Add(string item) => text.Append("  - {").Append(item).Append("}\n");

        double Between(double low, double high) => low + (high - low) * random.NextDouble();

        string OnRoof(int i) =>
            $"at: [{plots[i % buildings].X + Between(2, 13) + 25 * random.Next(2):F1}, {plots[i % buildings].Y + Between(2, 28):F1}], height: {Between(1, 3):F1}";
    }
}
