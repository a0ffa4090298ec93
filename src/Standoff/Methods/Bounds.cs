using System.Runtime.CompilerServices;
using Standoff.Quantities;

namespace Standoff.Methods;

/// <summary>The range outside which an input is refused, in SI units. Each is far wider than real use.</summary>
internal sealed record Bounds(double Lowest, double Highest, Dimension Dimension = Dimension.Number)
{
    /// <summary>As a share of a limit. It lets the limit be typed in other units.</summary>
    private const double Slack = 1e-9;

    public static readonly Bounds Dilution = new(1, 1e9);
    public static readonly Bounds Flow = new(1e-5, 1e4, Dimension.VolumeFlow);
    public static readonly Bounds Size = new(0.005, 100, Dimension.Length);
    public static readonly Bounds Height = new(0, 2000, Dimension.Length);
    public static readonly Bounds HeightDifference = new(-2000, 2000, Dimension.Length);
    public static readonly Bounds Coordinate = new(-1e8, 1e8, Dimension.Length);
    public static readonly Bounds Distance = new(0, 1e5, Dimension.Length);
    public static readonly Bounds ExhaustTemperature = new(200, 2000, Dimension.Temperature);
    public static readonly Bounds Ambient = new(210, 335, Dimension.Temperature);
    public static readonly Bounds BuoyancyConstant = new(1, Rp1635.Equations.BuoyancyConstant);
    public static readonly Bounds HeatInput = new(100, 1e9, Dimension.Power);
    public static readonly Bounds NoxPpm = new(0.5, 1e4);
    public static readonly Bounds FilterEfficiency = new(0, 0.999, Dimension.Fraction);
    public static readonly Bounds OpenFraction = new(0.01, 1, Dimension.Fraction);
    public static readonly Bounds StackLimit = new(0, 100, Dimension.Length);
    public static readonly Bounds StationHeight = new(1, 200, Dimension.Length);
    public static readonly Bounds Wind = new(0.1, 100, Dimension.Speed);
    public static readonly Bounds BuildingSize = new(0.5, 5000, Dimension.Length);
    public static readonly Bounds Roughness = new(1e-4, 5, Dimension.Length);
    public static readonly Bounds AveragingTime = new(1, 86400, Dimension.Duration);
    public static readonly Bounds JetAngle = new(0, Math.PI / 2, Dimension.Angle);
    public static readonly Bounds Factor = new(0.05, 20);
    public static readonly Bounds PeakFactor = new(1, 100);
    public static readonly Bounds Emission = new(1e-15, 1e3, Dimension.MassFlow);
    public static readonly Bounds Limit = new(1e-18, 1, Dimension.Concentration);
    public static readonly Bounds FanPressure = new(1, 1e5, Dimension.Pressure);
    public static readonly Bounds Latitude = new(-Math.PI / 2, Math.PI / 2, Dimension.Angle);
    public static readonly Bounds Bearing = new(-2 * Math.PI, 2 * Math.PI, Dimension.Angle);

    /// <returns>What is wrong with the value and what to write instead; null if it is in range or absent.</returns>
    public Sentence? Complaint(double? value)
    {
        if (value is not { } number || Contains(number))
        {
            return null;
        }

        var lowest = new Measure(Lowest, Dimension);
        var highest = new Measure(Highest, Dimension);
        return $"{Fault(number)}; write a value from {lowest} to {highest}";
    }

    public void Require(double? value, [CallerArgumentExpression(nameof(value))] string name = "")
    {
        if (Complaint(value) is { } complaint)
        {
            throw new ArgumentException($"{name} {Phrase.In(UnitSystem.SI, complaint)}");
        }
    }

    private bool Contains(double number) =>
        number >= Lowest - Slack * Math.Abs(Lowest) && number <= Highest + Slack * Math.Abs(Highest);

    private Sentence Fault(double number)
    {
        if (!double.IsFinite(number))
        {
            return $"is not a number";
        }

        var given = new Measure(number, Dimension);
        var mustBePositive = Lowest > 0 && Dimension != Dimension.Temperature;
        if (mustBePositive && number <= 0)
        {
            return $"is {given}, and must be more than zero";
        }

        return $"is {given}, which is out of range";
    }
}
