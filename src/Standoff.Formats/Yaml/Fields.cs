using Standoff.Methods;
using Standoff.Quantities;

namespace Standoff.Formats.Yaml;

/// <summary>
/// Reads one mapping by key. A reader asks for every key it knows, so that any other can be reported as unknown.
/// </summary>
internal sealed class Fields
{
    private readonly YamlMap map;
    private readonly string section;
    private readonly List<string> asked = [];
    private readonly List<AbsentKey> absentKeys = [];
    private readonly HashSet<string> failed = [];
    private readonly HashSet<string> withheld = [];
    private readonly Dictionary<string, YamlEntry> entries = [];

    private Fields(Binder binder, YamlMap map, string section)
    {
        Binder = binder;
        this.map = map;
        this.section = section;
        foreach (var entry in map.Entries)
        {
            if (!entries.TryAdd(Normalised(entry.Key.Text), entry))
            {
                binder.Error(entry.Key, $"the key '{Binder.Shortened(entry.Key.Text)}' is given twice; keep one");
            }
        }
    }

    public Binder Binder { get; }

    public static Fields? Of(Binder binder, YamlNode node, string section)
    {
        if (node is YamlMap map)
        {
            return new(binder, map, section);
        }

        var article = section[0] is 'a' or 'e' or 'i' or 'o' ? "an" : "a";
        binder.Error(
            node,
            $"this is not {article} {section}; write it as keys and values, as in {{key: value, key: value}}"
        );
        return null;
    }

    public static string Normalised(string key) => key.Trim().ToLowerInvariant().Replace('-', '_');

    /// <summary>Whether an error has already been reported for the key.</summary>
    public bool HasFailed(string key) => failed.Contains(key);

    public void MarkFailed(string key) => failed.Add(key);

    public bool Has(string key) => entries.ContainsKey(key);

    /// <summary>
    /// Whether the key's value is <paramref name="word"/>. If so, it then reads as absent, though it counts as given.
    /// </summary>
    public bool Withhold(string key, string word)
    {
        if (NodeOf(key) is YamlScalar scalar && scalar.Text.Trim().Equals(word, StringComparison.OrdinalIgnoreCase))
        {
            withheld.Add(key);
        }

        return IsWithheld(key);
    }

    public bool IsWithheld(string key) => withheld.Contains(key);

    /// <summary>The key's value or, if it is absent, the mapping.</summary>
    public YamlNode NodeOf(string key) => entries.TryGetValue(key, out var entry) ? entry.Value : map;

    public void Error(string key, string message)
    {
        failed.Add(key);
        Binder.Error(NodeOf(key), message);
    }

    /// <summary>Reports the key if it is absent; <paramref name="hint"/> says what to write.</summary>
    public void Require(string key, string hint)
    {
        if (!Has(key))
        {
            absentKeys.Add(new(key, hint));
            failed.Add(key);
        }
    }

    /// <summary>Reads a key with <paramref name="bind"/>, or else gives <paramref name="absent"/>.</summary>
    public T Get<T>(string key, Func<YamlNode, T> bind, T absent)
    {
        asked.Add(key);
        if (!entries.TryGetValue(key, out var entry) || IsWithheld(key))
        {
            return absent;
        }

        if (entry.Value is YamlScalar { IsNull: true })
        {
            failed.Add(key);
            Binder.Error(entry.Key, $"{key} has no value; give it one, or remove the key");
            return absent;
        }

        var errorsBefore = Binder.Errors.Count;
        var value = bind(entry.Value);
        if (Binder.Errors.Count > errorsBefore)
        {
            failed.Add(key);
        }

        return value;
    }

    /// <summary>Free text; a key left blank is the same as none.</summary>
    public string? Text(string key)
    {
        asked.Add(key);
        return IsBlank(key) ? null : Binder.Text(NodeOf(key), key);
    }

    public double? Number(string key) => Quantity(key, Dimension.Number);

    public double? Quantity(string key, Dimension dimension) =>
        Get<double?>(key, node => Binder.Quantity(node, key, dimension), null);

    /// <summary>A position or height, which may be a bare number in the project's units.</summary>
    public Length? Position(string key) => Get<Length?>(key, node => new Length(Binder.Position(node, key)), null);

    /// <summary>A share from 0 to 1, or a percentage with its sign.</summary>
    public double? Fraction(string key) =>
        Get<double?>(key, node => Binder.Quantity(node, key, Dimension.Fraction, Units.None), null);

    public T? Choice<T>(string key)
        where T : struct, Enum => Get(key, node => Binder.Choice<T>(node, key), null);

    public bool? Flag(string key) =>
        Choice<Answer>(key) switch
        {
            null => null,
            Answer.True or Answer.Yes => true,
            _ => false,
        };

    /// <summary>A list of mappings. Left without a value, it is empty.</summary>
    public List<T> Items<T>(string key, string itemSection, Func<Fields, T> read)
        where T : class
    {
        asked.Add(key);
        var items = new List<T>();
        if (IsBlank(key))
        {
            return items;
        }

        var nodes = Binder.List(NodeOf(key), key, $"each {itemSection} on its own line, after a dash") ?? [];
        foreach (var node in nodes)
        {
            if (Of(Binder, node, itemSection) is { } fields)
            {
                items.Add(fields.Read(read));
            }
        }

        return items;
    }

    public T? Nested<T>(string key, string innerSection, Func<Fields, T> read)
        where T : class => Get(key, node => Of(Binder, node, innerSection)?.Read(read), null);

    /// <summary>Runs a reader, then reports the keys that it did not know or did not find.</summary>
    public T Read<T>(Func<Fields, T> read)
        where T : class
    {
        var item = read(this);
        Binder.Origins[item] = this;
        Binder.KeysBySection[section] = asked;
        foreach (var (name, entry) in entries)
        {
            if (!asked.Contains(name))
            {
                ReportUnknown(name, entry.Key);
            }
        }

        foreach (var absent in absentKeys)
        {
            Binder.Error(map, $"this {section} has no {absent.Key}; {absent.Hint}");
        }

        return item;
    }

    private bool IsBlank(string key) => !Has(key) || NodeOf(key) is YamlScalar { IsNull: true };

    private void ReportUnknown(string name, YamlScalar written)
    {
        var suggestion = Keywords.Suggest(name, asked);
        var advice = name.Contains(':') ? "put a space after the colon" : suggestion;
        Binder.Error(written, $"unknown key '{Binder.Shortened(written.Text)}' in this {section}; {advice}");

        // One slip should give one message, not a second about the key that was meant.
        var meant = asked.Find(key => suggestion == $"did you mean '{key}'?" && !Has(key));
        if (meant is not null)
        {
            failed.Add(meant);
            absentKeys.RemoveAll(absent => absent.Key == meant);
        }
    }

    /// <summary>A required key that is not there, with what to write.</summary>
    private sealed record AbsentKey(string Key, string Hint);

    private enum Answer
    {
        True,
        False,
        Yes,
        No,
    }
}
