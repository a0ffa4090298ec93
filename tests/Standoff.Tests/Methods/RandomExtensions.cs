namespace Standoff.Tests.Methods;

internal static class RandomExtensions
{
    /// <summary>A value whose logarithm is uniform, so that every order of magnitude is tried as often.</summary>
    public static double LogUniform(this Random random, double low, double high) =>
        low * Math.Pow(high / low, random.NextDouble());
}
