using Standoff.Methods;
using Standoff.Quantities;

namespace Standoff.Sites;

/// <summary>Something in a site that stops it from being checked.</summary>
/// <param name="Item">The site, or the block, opening, area or override in it, that is at fault.</param>
/// <param name="Key">The project-file key of the value at fault.</param>
/// <param name="Message">What is wrong, and what to write instead.</param>
public sealed record SiteProblem(object Item, string Key, string Message);

/// <summary>The site cannot be checked; <see cref="Problems"/> has every reason.</summary>
public sealed class InvalidSiteException : ArgumentException
{
    internal InvalidSiteException(IReadOnlyList<SiteProblem> problems)
        : base(string.Join(Environment.NewLine, problems.Select(problem => problem.Message))) => Problems = problems;

    public IReadOnlyList<SiteProblem> Problems { get; }
}

/// <summary>Gathers problems, so that the user sees them all at once.</summary>
internal sealed class ProblemList(UnitSystem units)
{
    private readonly HashSet<object> faulty = new(ReferenceEqualityComparer.Instance);

    public List<SiteProblem> All { get; } = [];

    public bool IsValid(object item) => !faulty.Contains(item);

    public void Add(object item, string key, Sentence message)
    {
        var id = item switch
        {
            Block block => block.Id,
            Opening opening => opening.Id,
            AreaSource area => area.Id,
            _ => null,
        };
        var prefix = string.IsNullOrEmpty(id) ? "" : $"{id}: ";
        faulty.Add(item);
        All.Add(new SiteProblem(item, key, prefix + Phrase.In(units, message)));
    }

    /// <returns>Whether all the values are in range.</returns>
    public bool Check(object item, string key, Bounds bounds, params IEnumerable<double?> values)
    {
        var complaint = values.Select(bounds.Complaint).FirstOrDefault(found => found is not null);
        if (complaint is not null)
        {
            Add(item, key, $"{key} {complaint}");
        }

        return complaint is null;
    }
}
