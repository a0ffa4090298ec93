using Standoff.Methods;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Checks.Review;

/// <summary>
/// One point of good practice that the design departs from, with everywhere that it does. It is no part of the verdict.
/// </summary>
/// <param name="Kind">What the point is.</param>
/// <param name="Summary">Why it matters, and what to do.</param>
/// <param name="Citation">Where it comes from.</param>
/// <param name="Cases">Each exhaust, intake or pair concerned.</param>
public sealed record Advice(AdviceKind Kind, string Summary, Citation Citation, IReadOnlyList<AdviceCase> Cases)
{
    /// <summary>One line for the open cases, and then one for each reason that others were set aside.</summary>
    /// <param name="units">The reader's units.</param>
    /// <param name="most">The most cases that a line names; the rest are counted.</param>
    internal IEnumerable<string> Lines(UnitSystem units, int most)
    {
        var byReason = Cases.GroupBy(item => item.SilencedBecause);
        foreach (var group in byReason.OrderBy(group => group.Key is not null))
        {
            var named = string.Join("; ", group.Take(most).Select(item => Describe(item, units)));
            var unnamed = group.Count() - most;
            var rest = unnamed > 0 ? Phrase.In(units, $"; and {unnamed:N0} more") : "";
            yield return group.Key is { } reason ? $"Set aside for {named}{rest}: {reason}" : $"{named}{rest}.";
        }
    }

    private static string Describe(AdviceCase item, UnitSystem units)
    {
        var ids = string.Join(" to ", item.Items);
        return item.SilencedBecause is null ? $"{ids} ({item.Detail.Text(units)})" : ids;
    }
}

/// <summary>One place where a piece of advice applies.</summary>
/// <param name="Items">The id of an exhaust or an intake, or of both.</param>
/// <param name="Detail">The figures for this case.</param>
/// <param name="SilencedBecause">The project's reason for setting it aside; null if it has not.</param>
public sealed record AdviceCase(IReadOnlyList<string> Items, Note Detail, string? SilencedBecause);
