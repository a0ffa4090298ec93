using System.Text.RegularExpressions;
using Standoff.Formats.Import;
using Standoff.Formats.Tables;
using Standoff.Quantities;

namespace Standoff.Formats.Schedules;

/// <summary>Which column of a schedule holds which value, from a header of one row or several.</summary>
internal sealed class Headings
{
    /// <summary>Words that make a column one of the many that Standoff has no use for.</summary>
    private const string Foreign =
        "motor|electrical|rpm|hp|bhp|weight|sound|sones|wheel|impeller|curb|roof opening|inlet|damper|filter size|"
        + "model|manufacturer|coil|water|gpm|entering|eat|outdoor temp\\w*|rating|rated|max(imum)? temp\\w*|"
        + "from level|offset|aff";

    /// <summary>The keys of the project file that are headed by their own names.</summary>
    private static readonly string[] Plain =
    [
        "facing",
        "rotation",
        "open_fraction",
        "dilution",
        "emission",
        "limit",
        "nox_ppm",
        "filter_efficiency",
        "powered",
        "fan_pressure",
        "max_height",
        "heat_input",
        "equipment",
        "system",
        "guessed",
        "schedule",
        "locked",
        "allowed_area",
        "kind",
        "role",
        "exported",
    ];

    // In order: a column takes the first key that it matches, and a key the first column.
    private static readonly (string Key, string Pattern)[] Names =
    [
        (
            "id",
            @"^(\w+ )?(tag|mark|symbol|designation|id|kennzeichen)( (no\.?|number|#))?$"
                + @"|^(unit|fan|item|equipment|equip\.?) (no\.?|number|#)$|^(ref\.?|reference)$"
        ),
        ("x", @"^((position|location|coordinates?) )?(x|easting)\b"),
        ("y", @"^((position|location|coordinates?) )?(y|northing)\b"),
        ("z", @"^((position|location|coordinates?) )?z\b|\b(elevation|above grade)\b"),
        ("height", @"\b(above roof|(stack|discharge|mounting|outlet) height)\b"),
        (
            "min_flow",
            @"\b(min(imum|\.)?|low)\b(?!.*\b(oa|osa|outside|outdoor)\b).*\b(air ?flow|flow|cfm|l/s|m3/h|m³/h)"
                + @"|\b(air ?flow|flow|cfm)\b.*\bmin(imum|\.)?(?![/\w])(?<!/min)"
        ),
        ("flow", @"\b(air ?flow|flow ?rate|flow|cfm|air (volume|quantity)|volumenstrom|l/s|m3/[hs]|m³/[hs])(?!\w)"),
        ("diameter", @"\b(diameter|diam|dia|durchmesser)\b|ø"),
        ("width", @"\bwidth\b"),
        ("length", @"\blength\b"),
        ("tall", @"\bheight\b"),
        ("size", @"\b(size|dimensions)\b"),
        ("temperature", @"\btemp(erature)?\b"),
        ("nox_ppm", @"\bnox\b"),
        ("source", @"^(source|((air|exhaust|exhaust air) )?class(ification)?)$"),
        ("outlet", @"^(outlet|discharge|termination)( (type|arrangement|direction))?$"),
        ("count", @"^(qty|quantity|count)\.?$"),
        ("remarks", @"^(remarks?|notes?|comments?)$"),
        (
            "text",
            @"\b(service|serves|served|serving|description|type|family|use|function|name"
                + @"|typename|application|location)\b"
        ),
    ];

    private readonly string[] words;
    private readonly Dictionary<string, (int Column, string Words)> columns = [];

    /// <param name="header">Its rows, from the top; none for a table without one.</param>
    /// <param name="byHand">For a key: a heading, letter or number, and then any unit in brackets.</param>
    public Headings(List<Row> header, IReadOnlyDictionary<string, string> byHand)
    {
        words =
        [
            .. Enumerable
                .Range(0, header.Select(row => row.Cells.Length).DefaultIfEmpty().Max())
                .Select(column => Joined(header, column)),
        ];
        foreach (var (key, choice) in byHand)
        {
            if (Chosen(header, choice) is >= 0 and var column)
            {
                var unit = choice.Contains('(') ? choice[choice.LastIndexOf('(')..] : "";
                columns[key] = (column, $"{words.ElementAtOrDefault(column)} {Header.Words(unit)}");
            }
        }

        ByHand = [.. columns.Keys];
        var flows = new List<int>();
        foreach (
            var column in Enumerable
                .Range(0, words.Length)
                .Except(columns.Values.Select(entry => entry.Column))
                .ToList()
        )
        {
            // The lowest heading decides if it can, so that "Tag" under "Exhaust fans" is still the tag.
            var own = header.Select(row => Header.Words(row[column])).LastOrDefault(cell => cell.Length > 0, "");
            var key =
                DescriptionGuesser.HasWord(words[column], Foreign) ? null
                : KeyOf(own) is { } found and not "flow" ? found
                : KeyOf(words[column]) ?? KeyOf(own);
            switch (key)
            {
                case "text" or "flow":
                    (key == "text" ? Texts : flows).Add(column);
                    break;
                case "diameter"
                or "size" when DescriptionGuesser.HasWord(words[column], "outlet|discharge") && !ByHand.Contains(key):
                    columns[key] = (column, words[column]);
                    break;
                case not null:
                    Offer(key, column);
                    break;
            }
        }

        // Of several flows, the exhaust's are the ones that matter, and those of air drawn in matter least.
        var ranked = flows
            .GroupBy(column =>
                DescriptionGuesser.HasWord(words[column], "exhaust|relief") ? 0
                : DescriptionGuesser.HasWord(words[column], "supply|return|outside|outdoor|oa|osa") ? 2
                : 1
            )
            .MinBy(rank => rank.Key);
        foreach (var (i, column) in Has("flow") || ranked is null ? [] : ranked.Index())
        {
            Offer(i == 0 ? "flow" : FormattableString.Invariant($"flow{i}"), column);
        }

        Texts.FindAll(column => words[column] is "name").ForEach(column => Offer("id", column));

        // Beside a width, "Height" is the opening's own.
        if (!Has("width") && columns.Remove("tall", out var tall))
        {
            Offer("height", tall.Column);
        }

        void Offer(string key, int column) => columns.TryAdd(key, (column, words[column]));
    }

    public static string[] Keys =>
        [.. Names.Select(name => name.Key).Concat(Plain).Except(["tall", "text", "exported", "count", "remarks"])];

    /// <summary>The keys whose columns were named by the user, and found.</summary>
    public string[] ByHand { get; }

    /// <summary>The columns that describe an item in words.</summary>
    public List<int> Texts { get; } = [];

    /// <summary>It has figures, and is not just a list of everything in a building.</summary>
    public bool HasFigures => Has("flow") || Has("x") || Has("diameter") || Has("size") || Has("source") || Has("role");

    public static string? KeyOf(string words) =>
        Array.Find(Plain, key =>
            Header.WordsAfter(words, key.Replace('_', ' ')) is { } rest
            && (
                rest.Length == 0
                || Enum.GetValues<Dimension>().Any(dimension => Header.UnitOf(rest, dimension) is not null)
            )
        ) ?? Array.Find(Names, name => Regex.IsMatch(words, name.Pattern, RegexOptions.CultureInvariant)).Key;

    public bool Has(string key) => columns.ContainsKey(key);

    /// <summary>The keys of the columns that could each be the flow: low and high speed, say.</summary>
    public IEnumerable<string> FlowKeys => columns.Keys.Where(key => key.StartsWith("flow", StringComparison.Ordinal));

    public bool Says(string key, string pattern) =>
        columns.TryGetValue(key, out var entry) && DescriptionGuesser.HasWord(entry.Words, pattern);

    public int ColumnOf(string key) => columns.TryGetValue(key, out var entry) ? entry.Column : -1;

    /// <summary>The last unit in the heading: the lowest row's, or the one given by hand.</summary>
    public Unit? UnitOf(string key, Dimension dimension)
    {
        var tokens = columns.GetValueOrDefault(key).Words?.Split(' ', StringSplitOptions.RemoveEmptyEntries) ?? [];
        return (
            from end in Enumerable.Range(1, tokens.Length).Reverse()
            from count in (int[])[3, 2, 1]
            where count <= end
            select Header.UnitOf(string.Join(' ', tokens[(end - count)..end]), dimension)
        ).FirstOrDefault(unit => unit is not null);
    }

    // A heading that spans columns is written only over the first of them.
    private static string Joined(List<Row> header, int column) =>
        string.Join(
            ' ',
            header
                .Select(
                    (row, i) =>
                    {
                        var start = column;
                        while (
                            start > 0
                            && row[start].Length == 0
                            && header.Skip(i + 1).Any(lower => lower[start].Length > 0 && lower[start] != row[start])
                            && header
                                .Skip(i + 1)
                                .Any(lower => lower[start - 1].Length > 0 && lower[start - 1] != row[start - 1])
                        )
                        {
                            start--;
                        }

                        // A span ends where a heading above it changes.
                        return Header.Words(
                            row[
                                header.Take(i).Any(upper => upper[column].Length > 0 && upper[column] != upper[start])
                                    ? column
                                    : start
                            ]
                        );
                    }
                )
                .Where(part => part.Length > 0)
                .Distinct()
        );

    private int Chosen(List<Row> header, string choice)
    {
        var name = (choice.LastIndexOf('(') is > 0 and var bracket ? choice[..bracket] : choice).Trim();
        var named = Enumerable
            .Range(0, words.Length)
            .Where(column =>
                header
                    .Select(row => Header.Words(row[column]))
                    .Append(words[column])
                    .Any(cell => cell == Header.Words(choice) || cell == Header.Words(name))
            );
        return named.FirstOrDefault(
            int.TryParse(name, out var number) ? number - 1
            : name.Length is 1 or 2 && name.All(char.IsAsciiLetterUpper)
                ? name.Aggregate(0, (sum, letter) => 26 * sum + letter - 'A' + 1) - 1
            : -1
        );
    }
}
