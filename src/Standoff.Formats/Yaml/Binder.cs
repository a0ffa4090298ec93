using Standoff.Methods;
using Standoff.Quantities;

namespace Standoff.Formats.Yaml;

/// <summary>
/// Turns nodes into values. A bad node adds an error and gives a stand-in (NaN for a number), so that reading goes on
/// and the user sees every fault at once.
/// </summary>
internal sealed class Binder(string file)
{
    private const int MostErrors = 200;
    private const int LongestQuotation = 60;

    public List<InputError> Errors { get; } = [];

    /// <summary>The unit of positions and heights written as bare numbers.</summary>
    public Unit BareLength { get; set; } = Units.Metres;

    /// <summary>The folder that paths in the file start from; null if the text is not from a file.</summary>
    public string? Folder { get; set; }

    /// <summary>The mapping that each item was read from.</summary>
    public Dictionary<object, Fields> Origins { get; } = new(ReferenceEqualityComparer.Instance);

    /// <summary>The keys that each kind of mapping takes, as they have been asked for.</summary>
    public Dictionary<string, List<string>> KeysBySection { get; } = [];

    public void Error(YamlNode node, string message)
    {
        Errors.Add(new(file, node.Place.Line, node.Place.Column, message));
        if (Errors.Count >= MostErrors)
        {
            throw new InputException([.. Sorted(), new(file, 0, 0, $"stopped after {MostErrors} errors")]);
        }
    }

    public void ThrowIfAny()
    {
        if (Errors.Count > 0)
        {
            throw new InputException([.. Sorted()]);
        }
    }

    public string? Text(YamlNode node, string label)
    {
        if (node is YamlScalar scalar)
        {
            return scalar.Text.Trim();
        }

        Error(node, $"{label} takes one value, not a list or mapping; put text that holds brackets in quotes");
        return null;
    }

    public double Quantity(YamlNode node, string label, Dimension dimension, Unit? bare = null)
    {
        if (Text(node, label) is not { } text)
        {
            return double.NaN;
        }

        var reading = QuantityParser.Parse(text, dimension, bare);
        if (reading.Error is not null)
        {
            Error(node, $"{label}: {reading.Error}");
        }

        return reading.Value;
    }

    public double Position(YamlNode node, string label) => Quantity(node, label, Dimension.Length, BareLength);

    public T? Choice<T>(YamlNode node, string label)
        where T : struct, Enum
    {
        if (Text(node, label) is not { } text)
        {
            return null;
        }

        var choice = Keywords.Find<T>(text);
        if (choice is null)
        {
            Error(node, $"{label}: '{Shortened(text)}' is not known; {Keywords.Suggest(text, Keywords.All<T>())}");
        }

        return choice;
    }

    /// <returns>
    /// The items, if the node is a list of the right length. Otherwise null, after an error that shows the
    /// <paramref name="form"/> to write.
    /// </returns>
    public List<YamlNode>? List(YamlNode node, string label, string form, int fewest = 0, int most = int.MaxValue)
    {
        if (node is not YamlList list)
        {
            Error(node, $"{label} is not a list; write {form}");
            return null;
        }

        if (list.Items.Count < fewest || list.Items.Count > most)
        {
            Error(node, $"{label} has {list.Items.Count} values; write {form}");
            return null;
        }

        return list.Items;
    }

    /// <summary>A <see cref="List"/> of positions, in metres.</summary>
    public List<double>? Positions(YamlNode node, string label, string form, int fewest, int most) =>
        List(node, label, form, fewest, most)?.ConvertAll(item => Position(item, label));

    public static string Shortened(string text) =>
        text.Length > LongestQuotation ? text[..LongestQuotation] + "…" : text;

    // The file's own errors come before those of the files that it names.
    private IEnumerable<InputError> Sorted() =>
        Errors.Distinct().OrderBy(error => (error.File != file, error.Line, error.Column));
}
