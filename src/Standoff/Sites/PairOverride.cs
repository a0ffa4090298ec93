using Standoff.Quantities;

namespace Standoff.Sites;

/// <summary>How much of an intake can be seen from an outlet.</summary>
public enum LineOfSight
{
    Clear,

    /// <summary>Some of the intake can be seen from the outlet.</summary>
    Partial,
    Blocked,
}

/// <summary>
/// The engineer's own finding for one pair, in place of the geometry's. Every result that uses it says so.
/// </summary>
public sealed record PairOverride
{
    /// <summary>The id of an exhaust or an area source.</summary>
    public required string Exhaust { get; init; }

    public required string Intake { get; init; }

    public required string Reason { get; init; }

    /// <summary>The pair is not checked, and is listed apart.</summary>
    public bool IsExcluded { get; init; }

    public LineOfSight? LineOfSight { get; init; }

    public bool? IsHidden { get; init; }

    public bool? IsPointedAway { get; init; }

    public Length? StackHeight { get; init; }

    /// <summary>A stretched string measured by hand.</summary>
    public Length? StringLength { get; init; }

    /// <summary>
    /// The key of a review that the engineer accepts, from <c>Assessment.AcceptanceKey</c>. The pair then passes for as
    /// long as its openings, the blocks near them and the reasons for the review stay as they are.
    /// </summary>
    public string? Accepts { get; init; }

    /// <summary>It accepts a review, and states nothing of the geometry.</summary>
    internal bool OnlyAccepts =>
        Accepts is not null
        && this
            == new PairOverride
            {
                Exhaust = Exhaust,
                Intake = Intake,
                Reason = Reason,
                Accepts = Accepts,
            };
}
