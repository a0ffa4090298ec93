using Standoff.Methods.Rp1168;
using Standoff.Methods.Rp1635;
using Standoff.Quantities;

namespace Standoff.Methods.Dilutions;

/// <summary>The building beneath a stack. Its width faces the wind.</summary>
public readonly record struct BuildingSize(Length Height, Length? Width = null, Length? Length = null);

/// <summary>
/// What a building does to the approaching wind at one stack, as ratios from a wind-tunnel study (RP-1168, Eq. 11 and
/// 12).
/// </summary>
/// <param name="Wind">Wind at the stack top over the approach wind.</param>
/// <param name="Lateral">Lateral turbulence over the approach's longitudinal turbulence.</param>
/// <param name="Vertical">Vertical turbulence over the same.</param>
public readonly record struct FlowFactors(double Wind, double Lateral, double Vertical);

/// <summary>An exhaust and a point downwind. Each method uses the inputs that it has a term for.</summary>
public sealed record DilutionCase
{
    public required VolumeFlow Flow { get; init; }

    public required Length Diameter { get; init; }

    public required OutletKind Outlet { get; init; }

    /// <summary>The stretched string; for the Gaussian and Handbook models, the distance downwind.</summary>
    public required Length Distance { get; init; }

    /// <summary>The wind at the roof; null for the one that gives the least dilution.</summary>
    public Speed? Wind { get; init; }

    /// <summary>The outlet's height above the roof that the intake is on.</summary>
    public Length StackHeight { get; init; }

    public Temperature? Temperature { get; init; }

    public Temperature Ambient { get; init; } = SeparationCase.DefaultAmbient;

    /// <summary>For RP-1635: the intake is hidden, which doubles the dilution.</summary>
    public bool IsHidden { get; init; }

    /// <summary>
    /// For Wilson and Chui: the time over which concentrations are averaged; null for their 10 minutes.
    /// </summary>
    public Duration? AveragingTime { get; init; }

    /// <summary>
    /// For Wilson's models: the jet's angle to the surface; null for 90° if it is an open stack, and otherwise 0°.
    /// </summary>
    public Angle? JetAngle { get; init; }

    /// <summary>For Wilson's models: the outlet is on the lower third of the upwind wall.</summary>
    public bool IsLowOnUpwindWall { get; init; }

    /// <summary>The wind meets the building at about 45°.</summary>
    public bool IsWindOblique { get; init; }

    public BuildingSize? Building { get; init; }

    /// <summary>The roughness length of the ground upwind; null for a suburb's.</summary>
    public Length? Roughness { get; init; }

    /// <summary>
    /// For the Handbook: the highest intake or obstacle above the roof. The recirculation zone is added if the
    /// building's width is known.
    /// </summary>
    public Length? TopHeight { get; init; }

    /// <summary>
    /// For an intake on the downwind wall, its depth below the roof; <see cref="Distance"/> is then to the roof's edge.
    /// </summary>
    public Length? BelowRoof { get; init; }

    public FlowFactors? FlowFactors { get; init; }

    /// <summary>For the Gaussian models: the z_ref of RP-1168's turbulence fits, which are then used.</summary>
    public Length? ReferenceHeight { get; init; }

    /// <summary>
    /// The ratio of a short peak to the average concentration; the Fundamentals chapter gives 2 to 5.
    /// </summary>
    public double? PeakFactor { get; init; }

    public MassFlow? Emission { get; init; }

    internal double Velocity => Outlets.Velocity(Flow.CubicMetresPerSecond, Diameter.Metres);

    /// <summary>
    /// What RP-1168's sidewall factors need; null without the intake's depth and the building's size.
    /// </summary>
    internal Sidewall? ToSidewall()
    {
        if (BelowRoof is not { } depth || Building is not { } building)
        {
            return null;
        }

        if (building.Width is not { } width || building.Length is not { } length)
        {
            return null;
        }

        return new(
            Flow.CubicMetresPerSecond,
            StackHeight.Metres,
            building.Height.Metres,
            width.Metres,
            length.Metres,
            depth.Metres
        );
    }
}
