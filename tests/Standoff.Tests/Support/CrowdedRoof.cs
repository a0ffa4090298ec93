namespace Standoff.Tests.Support;

/// <summary>A seeded project: a roof with a parapet, a penthouse, a unit and a lower wing, and openings of every kind.</summary>
internal static class CrowdedRoof
{
    private static readonly string[] Kinds =
    [
        "toilet, outlet: downblast",
        "class3, outlet: capped",
        "class3, outlet: vertical",
        "kitchen-grease, outlet: upblast",
        "class2, outlet: horizontal, facing: 130",
        "boiler, nox_ppm: 40, temperature: 150 C, outlet: capped",
        "laboratory, dilution: 100, outlet: vertical",
        "diesel, filter_efficiency: 0.9, temperature: 400 C, outlet: vertical",
    ];

    public static string Text(int seed, int exhausts, int intakes)
    {
        var random = new Random(seed);
        return $$"""
            standoff: 1
            units: si
            terrain: suburban
            blocks:
              - {id: Main, rect: [0, 0, 50, 36], top: 10, parapet: 1}
              - {id: Penthouse, rect: [20, 12, 30, 24], top: 15}
              - {id: Unit, kind: equipment, rect: [8, 26, 12, 29], top: 12}
              - {id: Wing, rect: [50, 5, 66, 25], top: 5}
            exhausts: [{{string.Join(
                ",\n  ",
                Enumerable.Range(0, exhausts).Select(i =>
                    $"{{id: E{i}, source: {Kinds[random.Next(Kinds.Length)]}, {Place()}, flow: {random.Next(100, 900)} L/s, diameter: {random.Next(250, 500)} mm}}"
                )
            )}}]
            intakes: [{{string.Join(
                ",\n  ",
                Enumerable.Range(0, intakes).Select(i => $"{{id: I{i}, {Place()}, size: [1 m, 600 mm], facing: west}}")
            )}}]
            """;

        string Place() =>
            FormattableString.Invariant(
                $"at: [{random.Next(2, 17) + 30 * random.Next(2)}.3, {random.Next(2, 24)}.4], height: {1 + random.Next(15) / 10.0}"
            );
    }
}
