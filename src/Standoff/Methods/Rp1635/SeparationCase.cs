using Standoff.Quantities;

namespace Standoff.Methods.Rp1635;

/// <summary>The inputs of the RP-1635 procedure for one exhaust and one intake.</summary>
public sealed record SeparationCase
{
    /// <summary>The paper's default: 21.1 °C, or 70 °F.</summary>
    public static Temperature DefaultAmbient { get; } = new(294.3);

    /// <summary>The dilution that the exhaust needs before it reaches the intake.</summary>
    public required double Dilution { get; init; }

    public required VolumeFlow Flow { get; init; }

    /// <summary>The lowest flow of a variable-flow fan; the whole range is checked.</summary>
    public VolumeFlow? MinimumFlow { get; init; }

    /// <summary>For a rectangular or louvered outlet, the diameter of a circle of the same free area.</summary>
    public required Length Diameter { get; init; }

    public required OutletKind Outlet { get; init; }

    /// <summary>The outlet's height above the top of the intake; negative if it is below.</summary>
    public required Length StackHeight { get; init; }

    /// <summary>
    /// Where the height is in doubt, the other end of its range; the worst value in the range is used.
    /// </summary>
    public Length? OtherStackHeight { get; init; }

    /// <summary>Null for exhaust at the ambient temperature.</summary>
    public Temperature? Temperature { get; init; }

    public Temperature Ambient { get; init; } = DefaultAmbient;

    /// <summary>The intake is on a wall below the outlet's roof, or behind a significant obstacle.</summary>
    public bool IsHidden { get; init; }

    /// <summary>A horizontal outlet faces within 45° of directly away from the intake.</summary>
    public bool IsPointedAway { get; init; }

    /// <summary>
    /// The constant k of the heated-exhaust factor: 30.5 by Eq. 31, or the more cautious 10 of Eq. 38.
    /// </summary>
    public double BuoyancyConstant { get; init; } = Equations.BuoyancyConstant;

    /// <summary>The dilution that Table 1 asks for.</summary>
    /// <param name="source">What the exhaust carries.</param>
    /// <param name="noxPpm">A boiler's NOx.</param>
    /// <param name="filterEfficiency">That of a diesel's odour filter, from 0 to 1.</param>
    /// <returns>Null for laboratory or industrial exhaust, and for a boiler with no NOx.</returns>
    public static double? TargetFor(SourceKind source, double? noxPpm = null, double filterEfficiency = 0)
    {
        Bounds.NoxPpm.Require(noxPpm);
        Bounds.FilterEfficiency.Require(filterEfficiency);
        return DilutionTargets.For(source, noxPpm, filterEfficiency);
    }
}
