using Standoff.Exposure;
using Standoff.Quantities;
using static Standoff.Tests.Support.Projects;

namespace Standoff.Tests.Exposure;

/// <summary>The project and the weather that the exposure tests share.</summary>
internal static class Studies
{
    public const int HoursInAWeek = 168;

    /// <summary>
    /// The dilution for each m/s of wind in <see cref="LevelPair"/>. On open ground at 10 m, the wind is the station's,
    /// and D = U·s²/(13.6·Q).
    /// </summary>
    public const double DilutionPerWind = 64 / (13.6 * 0.5);

    public const string Fan = "source: class3, outlet: capped, flow: 500 L/s, diameter: 300 mm";

    /// <summary>A fan, and an intake that is level with it and 8 m east of its rim.</summary>
    public const string LevelPair = $$"""
        {{SiHeader}}
        terrain: open
        exhausts:
          - {id: E, {{Fan}}, at: [0, 0, 10]}
        intakes:
          - {id: I, at: [8.15, 0, 10]}
        """;

    private static readonly DateTime FirstMonday = new(2024, 1, 1);

    public static ExposureStudy Study(string project, Weather weather) => ExposureStudy.Of(Check(project), weather);

    /// <summary>A week of one wind, given in m/s and in degrees.</summary>
    public static Weather SteadyWind(double speed, double from)
    {
        var direction = Angle.FromDegrees(from);
        var starts = Enumerable.Range(0, HoursInAWeek).Select(hour => FirstMonday.AddHours(hour));
        return new(starts.Select(start => new WindHour(start, WindKind.Steady, new(speed), direction)));
    }

    /// <summary>Winds of any speed and direction, of which about one in 150 is of a random kind.</summary>
    public static Weather RandomWind(int seed, int hours)
    {
        var random = new Random(seed);
        var kinds = Enum.GetValues<WindKind>();
        var winds = new List<WindHour>();
        for (var hour = 0; hour < hours; hour++)
        {
            // The first hour is steady, so that even one hour of weather is usable.
            var isUnusual = hour > 0 && random.Next(150) == 0;
            var kind = isUnusual ? kinds[random.Next(kinds.Length)] : WindKind.Steady;
            var speed = new Speed(0.2 + 14 * random.NextDouble());
            var from = new Angle(Math.Tau * random.NextDouble());
            winds.Add(new(FirstMonday.AddHours(hour), kind, speed, from));
        }

        return new(winds);
    }
}
