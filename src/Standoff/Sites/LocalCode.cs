using Standoff.Methods;
using Standoff.Quantities;

namespace Standoff.Sites;

/// <summary>How a distance is measured.</summary>
public enum DistanceKind
{
    /// <summary>The stretched string between the nearest points.</summary>
    StretchedString,

    /// <summary>The distance between the nearest points as seen from above.</summary>
    Horizontal,
}

/// <summary>One distance of a local code.</summary>
public sealed record CodeRule
{
    public required string Title { get; init; }

    public IReadOnlyList<SourceKind> Sources { get; init; } = [];

    public IReadOnlyList<AreaKind> Areas { get; init; } = [];

    /// <summary>The intakes that the rule protects; all of them if empty.</summary>
    public IReadOnlyList<IntakeKind> Intakes { get; init; } = [];

    public required Length Distance { get; init; }

    public required DistanceKind Measure { get; init; }

    /// <summary>The rule is waived for an intake wholly this far below the source.</summary>
    public Length? UnlessIntakeBelow { get; init; }

    /// <summary>The rule is waived for an intake wholly this far above the source.</summary>
    public Length? UnlessIntakeAbove { get; init; }
}

/// <summary>
/// A code given as data. It gives the verdict if the site's basis has its name; a pair must then meet every rule that
/// covers it.
/// </summary>
/// <param name="Name">Its name as a method.</param>
/// <param name="Title">Its name for a reader, with the edition.</param>
/// <param name="Reference">Where its figures were read.</param>
/// <param name="Rules">Its distances.</param>
public sealed record LocalCode(string Name, string Title, string Reference, IReadOnlyList<CodeRule> Rules)
{
    /// <summary>The rule file that it was read from, as the project names it.</summary>
    internal string? File { get; init; }
}
