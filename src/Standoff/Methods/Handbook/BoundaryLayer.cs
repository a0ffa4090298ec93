using Standoff.Quantities;

namespace Standoff.Methods.Handbook;

/// <summary>The wind's profile and turbulence over each terrain. SI units.</summary>
internal static class BoundaryLayer
{
    public static (double Exponent, double Depth) Profile(Terrain terrain) =>
        terrain switch
        {
            Terrain.City => (0.33, 460),
            Terrain.Suburban => (0.22, 370),
            Terrain.Open => (0.14, 270),
            _ => (0.10, 210),
        };

    /// <summary>The suburb's is that of the Handbook's example; the others are usual values, and Standoff's choice.</summary>
    public static double Roughness(Terrain terrain) =>
        terrain switch
        {
            Terrain.City => 2,
            Terrain.Suburban => 0.65,
            Terrain.Open => 0.03,
            _ => 0.01,
        };

    /// <summary>From the station up to the top of its boundary layer, and down the site's (also Eq. 2 of RP-1168).</summary>
    public static double Wind(double stationWind, double stationHeight, Terrain station, double height, Terrain site) =>
        stationWind
        * Math.Pow(Profile(station).Depth / stationHeight, Profile(station).Exponent)
        * Math.Pow(Math.Min(1, height / Profile(site).Depth), Profile(site).Exponent);

    public static Step ExplainWind(
        double stationWind,
        double stationHeight,
        Terrain station,
        double height,
        Terrain site
    ) =>
        Step.Worked(
            "UH",
            $"By terrain: {station.Keyword()} to {site.Keyword()}",
            "Umet·(δmet/Hmet)^amet·(H/δ)^a",
            $"{stationWind} × ({Profile(station).Depth}/{stationHeight})^{Profile(station).Exponent} × ({height}/{Profile(site).Depth})^{Profile(site).Exponent}",
            new(Wind(stationWind, stationHeight, station, height, site), Dimension.Speed),
            Publication.Handbook.At("")
        );

    /// <summary>The longitudinal turbulence intensity ix.</summary>
    public static double Turbulence(double height, double roughness) =>
        Exponent(roughness) * Math.Log(30 / roughness) / Math.Log(TurbulenceHeight(height, roughness) / roughness);

    public static void ExplainTurbulence(double height, double roughness, Calculation work)
    {
        var (source, used) = (Publication.Handbook.At("Eq. 21"), TurbulenceHeight(height, roughness));
        var n = work.Add(
            Step.Worked(
                "n",
                "Profile exponent",
                "0.24 + 0.096·log z0 + 0.016·(log z0)²",
                $"0.24 + 0.096 × log {roughness} + 0.016 × (log {roughness})²",
                new(Exponent(roughness)),
                source
            )
        );
        work.Add(
            Step.Worked(
                "ix",
                "Turbulence intensity",
                "n·ln(30/z0) / ln(z/z0)",
                $"{n} × ln(30/{roughness}) / ln({used}/{roughness})",
                new(Turbulence(height, roughness)),
                source
            )
        );
        work.NoteIf(
            used > height,
            "turbulence-height",
            $"Near the ground the formula for turbulence grows without limit, and dilution with it, so Standoff takes it at ten roughness lengths: {new Length(used)}."
        );
    }

    private static double TurbulenceHeight(double height, double roughness) => Math.Max(height, 10 * roughness);

    private static double Exponent(double roughness) =>
        0.24 + 0.096 * Math.Log10(roughness) + 0.016 * Math.Pow(Math.Log10(roughness), 2);
}
