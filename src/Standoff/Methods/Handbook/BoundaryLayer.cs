using Standoff.Quantities;

namespace Standoff.Methods.Handbook;

/// <summary>The power law of the wind over one terrain, and the depth of its boundary layer.</summary>
internal readonly record struct WindProfile(double Exponent, double Depth);

/// <summary>The wind's profile and turbulence over each terrain. SI units.</summary>
internal static class BoundaryLayer
{
    public static WindProfile Profile(Terrain terrain) =>
        terrain switch
        {
            Terrain.City => new(0.33, 460),
            Terrain.Suburban => new(0.22, 370),
            Terrain.Open => new(0.14, 270),
            _ => new(0.10, 210),
        };

    /// <summary>
    /// The suburb's is that of the Handbook's example; the others are usual values, and Standoff's choice.
    /// </summary>
    public static double Roughness(Terrain terrain) =>
        terrain switch
        {
            Terrain.City => 2,
            Terrain.Suburban => 0.65,
            Terrain.Open => 0.03,
            _ => 0.01,
        };

    /// <summary>
    /// From the station up to the top of its boundary layer, and down the site's (also Eq. 2 of RP-1168).
    /// </summary>
    public static double Wind(double stationWind, double stationHeight, Terrain station, double height, Terrain site)
    {
        var atStation = Profile(station);
        var atSite = Profile(site);
        var aloft = stationWind * Math.Pow(atStation.Depth / stationHeight, atStation.Exponent);
        return aloft * Math.Pow(Math.Min(1, height / atSite.Depth), atSite.Exponent);
    }

    public static Step ExplainWind(
        double stationWind,
        double stationHeight,
        Terrain station,
        double height,
        Terrain site
    )
    {
        var atStation = Profile(station);
        var atSite = Profile(site);
        var wind = Wind(stationWind, stationHeight, station, height, site);
        Sentence numbers =
            $"{stationWind} × ({atStation.Depth}/{stationHeight})^{atStation.Exponent} × "
            + $"({height}/{atSite.Depth})^{atSite.Exponent}";
        return Step.Worked(
            "UH",
            $"By terrain: {station.Keyword()} to {site.Keyword()}",
            "Umet·(δmet/Hmet)^amet·(H/δ)^a",
            numbers,
            new(wind, Dimension.Speed),
            Publication.Handbook.At("")
        );
    }

    /// <summary>Eq. 21: the longitudinal turbulence intensity ix.</summary>
    public static double Turbulence(double height, double roughness) =>
        Exponent(roughness) * Math.Log(30 / roughness) / Math.Log(TurbulenceHeight(height, roughness) / roughness);

    public static void ExplainTurbulence(double height, double roughness, Calculation work)
    {
        var equation = Publication.Handbook.At("Eq. 21");
        var n = Exponent(roughness);
        work.AddWorked(
            "n",
            "Profile exponent",
            "0.24 + 0.096·log z0 + 0.016·(log z0)²",
            $"0.24 + 0.096 × log {roughness} + 0.016 × (log {roughness})²",
            new(n),
            equation
        );

        var heightUsed = TurbulenceHeight(height, roughness);
        work.AddWorked(
            "ix",
            "Turbulence intensity",
            "n·ln(30/z0) / ln(z/z0)",
            $"{n} × ln(30/{roughness}) / ln({heightUsed}/{roughness})",
            new(Turbulence(height, roughness)),
            equation
        );
        work.NoteIf(
            heightUsed > height,
            "turbulence-height",
            $"Near the ground the formula for turbulence grows without limit, and dilution with it, "
                + $"so Standoff takes it at ten roughness lengths: {new Length(heightUsed)}."
        );
    }

    private static double TurbulenceHeight(double height, double roughness) => Math.Max(height, 10 * roughness);

    private static double Exponent(double roughness) =>
        0.24 + 0.096 * Math.Log10(roughness) + 0.016 * Math.Pow(Math.Log10(roughness), 2);
}
