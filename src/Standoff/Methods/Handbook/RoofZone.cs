using Standoff.Methods.Rp1168;

namespace Standoff.Methods.Handbook;

/// <summary>The Handbook's recirculation zone on a block's roof. The width faces the wind.</summary>
internal static class RoofZone
{
    /// <summary>R, with the larger dimension counting for at most eight times the smaller.</summary>
    public static double Scale(double height, double width) =>
        Sidewall.ScalingLength(Math.Min(height, 8 * width), Math.Min(width, 8 * height));

    public static double Height(double height, double width) => 0.22 * Scale(height, width);

    /// <summary>Lc: how far the zone reaches from the upwind edge.</summary>
    public static double Length(double height, double width) => 0.9 * Scale(height, width);
}
