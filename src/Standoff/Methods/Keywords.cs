using System.Text;

namespace Standoff.Methods;

/// <summary>The words by which files, commands and results name an enumeration's members: KitchenGrease is <c>kitchen-grease</c>.</summary>
internal static class Keywords
{
    public static string Keyword<T>(this T value)
        where T : struct, Enum
    {
        var word = new StringBuilder();
        var previous = 'A';
        foreach (var letter in value.ToString())
        {
            word.Append(char.IsUpper(letter) && !char.IsUpper(previous) ? "-" : "")
                .Append(char.ToLowerInvariant(letter));
            previous = letter;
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
        var index = Array.FindIndex(Enum.GetNames<T>(), name =>
            name.Equals(letters, StringComparison.OrdinalIgnoreCase)
        );
        return index < 0 ? null : Enum.GetValues<T>()[index];
    }

    /// <summary>What to write instead of an unknown word: the nearest choice if one is near, or else all of them.</summary>
    public static string Suggest(string text, IReadOnlyCollection<string> choices)
    {
        var typed = text.ToLowerInvariant();
        var nearest =
            typed.Length > 64 ? null : choices.MinBy(choice => EditDistance(typed, choice.ToLowerInvariant()));
        return nearest is not null
            && EditDistance(typed, nearest.ToLowerInvariant()) <= Math.Max(1, (nearest.Length + 1) / 3)
                ? $"did you mean '{nearest}'?"
            : choices.Count == 0 ? "there are none"
            : $"write one of {string.Join(", ", choices.Take(30))}{(choices.Count > 30 ? ", …" : "")}";
    }

    // Insertions, deletions, substitutions and swaps of neighbours.
    private static int EditDistance(string a, string b)
    {
        var cost = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                cost[i, j] =
                    i == 0 || j == 0
                        ? i + j
                        : Math.Min(
                            Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1,
                            cost[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)
                        );
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
                }
            }
        }

        return cost[a.Length, b.Length];
    }
}
