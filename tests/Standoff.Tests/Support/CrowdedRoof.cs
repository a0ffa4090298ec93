namespace Standoff.Tests.Support;

/// <summary>
/// A seeded project: a roof with a parapet, a penthouse, a unit and a lower wing, and openings of every kind.
/// </summary>
internal static class CrowdedRoof
{
    /// <summary>The distance in metres from the strip west of the penthouse to the strip east of it.</summary>
    private const int StripSpacing = 30;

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
        var exhaustLines = Enumerable.Range(0, exhausts).Select(i => ExhaustLine(i, random)).ToList();
        var intakeLines = Enumerable.Range(0, intakes).Select(i => IntakeLine(i, random)).ToList();
        return $$"""
            standoff: 1
            units: si
            terrain: suburban
            blocks:
              - {id: Main, rect: [0, 0, 50, 36], top: 10, parapet: 1}
              - {id: Penthouse, rect: [20, 12, 30, 24], top: 15}
              - {id: Unit, kind: equipment, rect: [8, 26, 12, 29], top: 12}
              - {id: Wing, rect: [50, 5, 66, 25], top: 5}
            exhausts:
            {{string.Join('\n', exhaustLines)}}
            intakes:
            {{string.Join('\n', intakeLines)}}
            """;
    }

    private static string ExhaustLine(int number, Random random)
    {
        var kind = Kinds[random.Next(Kinds.Length)];
        var place = Place(random);
        var flow = random.Next(100, 900);
        var diameter = random.Next(250, 500);
        return $"  - {{id: E{number}, source: {kind}, {place}, flow: {flow} L/s, diameter: {diameter} mm}}";
    }

    private static string IntakeLine(int number, Random random) =>
        $$"""  - {id: I{{number}}, {{Place(random)}}, size: [1 m, 600 mm], facing: west}""";

    /// <summary>A place on the main roof, on either side of the penthouse.</summary>
    private static string Place(Random random)
    {
        var xInStrip = random.Next(2, 17);
        var x = xInStrip + StripSpacing * random.Next(2);
        var y = random.Next(2, 24);
        var height = 1 + random.Next(15) / 10.0;
        return FormattableString.Invariant($"at: [{x}.3, {y}.4], height: {height}");
    }
}
