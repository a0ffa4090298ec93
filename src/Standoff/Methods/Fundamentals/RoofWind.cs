using Standoff.Methods.Handbook;
using Standoff.Quantities;

namespace Standoff.Methods.Fundamentals;

/// <summary>The wind at roof height, from that at a weather station.</summary>
internal static class RoofWind
{
    public const double StationHeight = 10;

    /// <summary>Eq. 13.</summary>
    public static double ByQuarterPower(double wind, double stationHeight, double height) =>
        wind * Math.Pow(height / stationHeight, 0.25);

    /// <param name="wind">At the station.</param>
    /// <param name="stationHeight">The anemometer's height.</param>
    /// <param name="height">The roof's height.</param>
    /// <param name="site">The site's terrain; without it only Eq. 13 can be given.</param>
    /// <param name="station">The station's terrain.</param>
    public static Calculation Calculate(
        double wind,
        double stationHeight,
        double height,
        Terrain? site,
        Terrain station
    )
    {
        var work = new Calculation("Wind at roof height");
        var quarterPower = ByQuarterPower(wind, stationHeight, height);
        work.AddWorked(
            "UH",
            "By the quarter-power law",
            "Uref·(H/Zref)^0.25",
            $"{wind} × ({height}/{stationHeight})^0.25",
            new(quarterPower, Dimension.Speed),
            Publication.Fundamentals.At("Eq. 13"),
            key: "quarter_power_wind_m_s"
        );
        if (site is { } terrain)
        {
            work.Add(BoundaryLayer.ExplainWind(wind, stationHeight, station, height, terrain), key: "wind_m_s");
        }
        else
        {
            work.Results.Add(new("wind_m_s", quarterPower));
            work.AddNote(
                "terrain-unknown",
                $"Eq. 13 takes the site to be as open as the station. Give the terrain for a better figure."
            );
        }

        return work;
    }
}
