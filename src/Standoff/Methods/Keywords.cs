using System.Text;

namespace Standoff.Methods;

/// <summary>
/// The words by which files, commands and results name an enumeration's members: KitchenGrease is
/// <c>kitchen-grease</c>.
/// </summary>
internal static class Keywords
{
    /// <summary>Longer text is no misspelling, and would be slow to compare.</summary>
    private const int LongestTypo = 64;

    private const int MostChoicesListed = 30;

    public static string Keyword<T>(this T value)
        where T : struct, Enum
    {
        var word = new StringBuilder();
        var followsLowerCase = false;
        foreach (var letter in value.ToString())
        {
            if (char.IsUpper(letter) && followsLowerCase)
            {
                word.Append('-');
            }

            word.Append(char.ToLowerInvariant(letter));
            followsLowerCase = !char.IsUpper(letter);
        }

        return word.ToString();
    }

    public static string[] All<T>()
        where T : struct, Enum => Array.ConvertAll(Enum.GetValues<T>(), value => value.Keyword());

    /// <summary>Ignores letter case, spaces, hyphens and underscores.</summary>
    public static T? Find<T>(string text)
        where T : struct, Enum
    {
        var letters = string.Concat(text.Where(letter => letter is not (' ' or '-' or '_')));
        var names = Enum.GetNames<T>();
        var index = Array.FindIndex(names, name => name.Equals(letters, StringComparison.OrdinalIgnoreCase));
        return index < 0 ? null : Enum.GetValues<T>()[index];
    }

    /// <summary>
    /// What to write instead of an unknown word: the nearest choice if one is near, or else all of them.
    /// </summary>
    public static string Suggest(string text, IReadOnlyCollection<string> choices)
    {
        if (choices.Count == 0)
        {
            return "there are none";
        }

        if (NearChoice(text.ToLowerInvariant(), choices) is { } near)
        {
            return $"did you mean '{near}'?";
        }

        var listed = string.Join(", ", choices.Take(MostChoicesListed));
        return choices.Count > MostChoicesListed ? $"write one of {listed}, …" : $"write one of {listed}";
    }

    /// <summary>The nearest choice, if no more than about a third of its letters are mistyped.</summary>
    private static string? NearChoice(string typed, IReadOnlyCollection<string> choices)
    {
        if (typed.Length > LongestTypo || choices.MinBy(EditsTo) is not { } nearest)
        {
            return null;
        }

        var mostEdits = Math.Max(1, (nearest.Length + 1) / 3);
        return EditsTo(nearest) <= mostEdits ? nearest : null;

        int EditsTo(string choice) => EditDistance(typed, choice.ToLowerInvariant());
    }

    // Insertions, deletions, substitutions and swaps of neighbours.
    private static int EditDistance(string from, string to)
    {
        // cost[i, j] is that of turning the first i letters of one into the first j of the other.
        var cost = new int[from.Length + 1, to.Length + 1];
        for (var i = 0; i <= from.Length; i++)
        {
            for (var j = 0; j <= to.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    cost[i, j] = i + j;
                    continue;
                }

                var byInsertionOrDeletion = Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1;
                var bySubstitution = cost[i - 1, j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1);
                cost[i, j] = Math.Min(byInsertionOrDeletion, bySubstitution);

                var isSwap = i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1];
                if (isSwap)
                {
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
                }
            }
        }

        return cost[from.Length, to.Length];
    }
}
