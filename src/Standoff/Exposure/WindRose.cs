namespace Standoff.Exposure;

/// <summary>Hours by the sixteen points of the compass that the wind blows from.</summary>
internal static class WindRose
{
    public const int Sectors = 16;

    public static readonly string[] Names =
    [
        "N",
        "NNE",
        "NE",
        "ENE",
        "E",
        "ESE",
        "SE",
        "SSE",
        "S",
        "SSW",
        "SW",
        "WSW",
        "W",
        "WNW",
        "NW",
        "NNW",
    ];

    /// <returns><see cref="Sectors"/> for an hour with no direction.</returns>
    public static int SectorOf(WindHour hour)
    {
        if (hour.Kind != WindKind.Steady)
        {
            return Sectors;
        }

        // The mask wraps it round the compass, for negative angles too.
        var nearestPoint = (int)Math.Floor(hour.From.Degrees * Sectors / 360 + 0.5);
        return nearestPoint & (Sectors - 1);
    }

    /// <summary>The hours from each point with a speed, in m/s, below <paramref name="below"/>.</summary>
    public static int[] Count(Weather weather, double below = double.PositiveInfinity)
    {
        var counts = new int[Sectors];
        foreach (var hour in weather.Hours)
        {
            if (hour.Kind == WindKind.Steady && hour.Speed.MetresPerSecond < below)
            {
                counts[SectorOf(hour)]++;
            }
        }

        return counts;
    }
}
