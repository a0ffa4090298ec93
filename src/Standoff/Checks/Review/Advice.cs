using Standoff.Methods;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Checks.Review;

/// <summary>One point of good practice that the design departs from, with everywhere that it does. It is no part of the verdict.</summary>
/// <param name="Kind">What the point is.</param>
/// <param name="Summary">Why it matters, and what to do.</param>
/// <param name="Citation">Where it comes from.</param>
/// <param name="Cases">Each exhaust, intake or pair concerned.</param>
public sealed record Advice(AdviceKind Kind, string Summary, Citation Citation, IReadOnlyList<AdviceCase> Cases)
{
    /// <summary>The open cases in one line, of which at most <paramref name="most"/> are named, then a line for each reason for silence.</summary>
    internal IEnumerable<string> Lines(UnitSystem units, int most) =>
        Cases
            .GroupBy(item => item.SilencedBecause)
            .OrderBy(group => group.Key is not null)
            .Select(group =>
            {
                var named = string.Join(
                    "; ",
                    group
                        .Take(most)
                        .Select(item =>
                            string.Join(" to ", item.Items) + (group.Key is null ? $" ({item.Detail.Text(units)})" : "")
                        )
                );
                var rest = group.Count() > most ? Phrase.In(units, $"; and {group.Count() - most:N0} more") : "";
                return group.Key is null ? $"{named}{rest}." : $"Set aside for {named}{rest}: {group.Key}";
            });
}

/// <summary>One place where a piece of advice applies.</summary>
/// <param name="Items">The id of an exhaust or an intake, or of both.</param>
/// <param name="Detail">The figures for this case.</param>
/// <param name="SilencedBecause">The project's reason for setting it aside; null if it has not.</param>
public sealed record AdviceCase(IReadOnlyList<string> Items, Note Detail, string? SilencedBecause);
