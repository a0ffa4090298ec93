using Standoff.Checks;
using Standoff.Quantities;

namespace Standoff.Exposure;

/// <summary>
/// One pair over the weather. Where an emission sets the target, dilutions are referred to the exhaust's full flow.
/// </summary>
public sealed class PairExposure
{
    internal PairExposure(PairResult check) => Check = check;

    public string Exhaust => Check.Exhaust;

    public string Intake => Check.Intake;

    /// <summary>The pair's check, whose verdict no exposure changes.</summary>
    public PairResult Check { get; }

    public double Target { get; internal init; }

    /// <summary>The usable hours in which both fans run.</summary>
    public int RunningHours { get; internal init; }

    public int HoursBelowTarget { get; internal init; }

    public double LowestDilution { get; internal init; }

    /// <summary>The dilution is this or less in 1% of the running hours.</summary>
    public double FirstPercentileDilution { get; internal init; }

    /// <summary>The winds of the hours below target, the commonest first.</summary>
    public IReadOnlyList<WindCause> Winds { get; internal init; } = [];

    /// <summary>The sum of the hours' loads.</summary>
    internal double Total { get; init; }
}

/// <summary>The hours below target in the winds from one point of the compass.</summary>
/// <param name="From">N, NNE and so on, from true north; or <c>calm</c>, which includes variable.</param>
/// <param name="Hours">How many.</param>
/// <param name="Slowest">The least of their speeds, at the station.</param>
/// <param name="Fastest">The greatest.</param>
public sealed record WindCause(string From, int Hours, Speed Slowest, Speed Fastest);

/// <summary>
/// All of one intake's sources together. A source's load is its target over its dilution, and the loads add.
/// </summary>
public sealed class IntakeExposure
{
    internal IntakeExposure(string intake) => Intake = intake;

    public string Intake { get; }

    /// <summary>The usable hours in which it runs.</summary>
    public int RunningHours { get; internal init; }

    /// <summary>The hours in which the loads add up to more than 1.</summary>
    public int HoursBelowTarget { get; internal init; }

    public double GreatestLoad { get; internal init; }

    /// <summary>The least dilution of all the exhaust together, whatever its kind.</summary>
    public double LowestDilution { get; internal init; }

    /// <summary>Each source's part of the load over all the hours, the greatest first.</summary>
    public IReadOnlyList<SourceShare> Shares { get; internal init; } = [];
}

/// <summary>One exhaust's part of an intake's load.</summary>
/// <param name="Exhaust">Its id.</param>
/// <param name="Share">From 0 to 1.</param>
public sealed record SourceShare(string Exhaust, double Share);
