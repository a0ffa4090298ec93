namespace Standoff.Reports.Drawings;

/// <summary>Where the figures and charts set their text, in points.</summary>
internal static class Baselines
{
    /// <summary>From the top of a figure down to the baseline of its title.</summary>
    public const double Title = 8;

    /// <summary>From a line or symbol down to the baseline of small text that is level with it.</summary>
    public const double SmallDrop = 2.3;
}
