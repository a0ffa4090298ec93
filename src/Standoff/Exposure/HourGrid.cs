using System.Numerics;
using Standoff.Methods;
using Standoff.Methods.Handbook;

namespace Standoff.Exposure;

/// <summary>
/// The usable hours, laid out for the kernel: grouped into levels of one speed, with each level padded to whole vectors.
/// A pair's dilution is then worked out once for each level, and not for each hour.
/// </summary>
internal sealed class HourGrid
{
    /// <summary>The wind directions for which recirculation is found: one bit each.</summary>
    public const int Sectors = 24;

    /// <summary>The bit of an hour with no direction.</summary>
    public const int Undirected = 1 << Sectors;

    /// <summary>A record with more distinct speeds than this has them put into bands.</summary>
    private const int MostLevels = 200;

    public HourGrid(Weather weather, double stationHeight, Terrain station)
    {
        // The wind at the top of the boundary layer is the same over the station and the site.
        var aloft = weather
            .Hours.Index()
            .Where(hour => hour.Item.IsUsable)
            .Select(hour =>
                (
                    hour.Index,
                    Wind: hour.Item.Kind != WindKind.Steady
                        ? 0
                        : BoundaryLayer.Wind(
                            hour.Item.Speed.MetresPerSecond,
                            hour.Item.Height?.Metres ?? stationHeight,
                            station,
                            double.PositiveInfinity,
                            station
                        )
                )
            )
            .OrderBy(hour => hour.Wind)
            .ToList();
        var isBanded = aloft.DistinctBy(hour => hour.Wind).Count() > MostLevels;
        var levels = aloft
            .GroupBy(hour => isBanded ? Math.Floor(Math.Log(hour.Wind) / Math.Log(1.02)) : hour.Wind)
            .ToList();
        Levels = [.. levels.Select(level => (level.First().Wind, level.Last().Wind))];
        var blocks = levels
            .SelectMany((level, i) => level.Chunk(Width).Select(block => (Level: i, Hours: block)))
            .ToList();
        LevelOfBlock = [.. blocks.Select(block => block.Level)];
        Hour =
        [
            .. blocks.SelectMany(block =>
                Enumerable.Range(0, Width).Select(lane => lane < block.Hours.Length ? block.Hours[lane].Index : -1)
            ),
        ];
        Weather = weather;
        From = Map(hour => (float)Turns(hour.From.Radians));
        SectorBit = Map(hour =>
            hour.Kind == WindKind.Steady ? 1 << (int)(Turns(hour.From.Radians) * Sectors) % Sectors : Undirected
        );
        RoseSector = Map(WindRose.SectorOf);
    }

    public static int Width => Vector<float>.Count;

    public Weather Weather { get; }

    /// <summary>The slowest and fastest wind aloft in each level, in m/s. Calm and variable hours have 0.</summary>
    public (double Low, double High)[] Levels { get; }

    public int[] LevelOfBlock { get; }

    /// <summary>For each slot, its index in the weather's hours; -1 for padding.</summary>
    public int[] Hour { get; }

    /// <summary>Where the wind blows from, in turns clockwise from true north.</summary>
    public float[] From { get; }

    public int[] SectorBit { get; }

    public int[] RoseSector { get; }

    /// <summary>An angle from 0 to 1.</summary>
    public static double Turns(double radians) => radians / Math.Tau - Math.Floor(radians / Math.Tau);

    /// <summary>1 in each slot whose hour of the week is on, and 0 in the rest and the padding.</summary>
    public float[] Mask(bool[] week) => Map(hour => week[hour.HourOfWeek] ? 1f : 0f);

    private T[] Map<T>(Func<WindHour, T> value)
        where T : struct => Array.ConvertAll(Hour, index => index < 0 ? default : value(Weather.Hours[index]));
}
