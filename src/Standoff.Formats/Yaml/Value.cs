using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using Standoff.Quantities;

namespace Standoff.Formats.Yaml;

/// <summary>A value on its way into a file. Two are the same if they would be written the same.</summary>
internal abstract record Value
{
    public static implicit operator Value(string text) => new TextValue(text);

    /// <summary>The value on one line; as JSON, with all its text in quotes.</summary>
    public abstract string Written(bool isJson = false);

    public bool IsSame(Value? other) => Written() == other?.Written();
}

/// <summary>Text, quoted wherever YAML could take it for anything else.</summary>
internal sealed record TextValue(string Text) : Value
{
    public override string Written(bool isJson = false) =>
        !isJson && IsPlain ? Text : $"\"{JsonEncodedText.Encode(Text, JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"";

    private bool IsPlain =>
        Text.Length > 0
        && char.IsLetter(Text[0])
        && Text[^1] != ' '
        && Text.All(letter => char.IsLetterOrDigit(letter) || letter is ' ' or '-' or '.' or '_' or '/' or '(' or ')')
        && Text.ToLowerInvariant() is not ("null" or "true" or "false" or "yes" or "no" or "on" or "off");
}

internal sealed record FlagValue(bool IsOn) : Value
{
    public override string Written(bool isJson = false) => IsOn ? "true" : "false";
}

/// <summary>A number in SI units, to be written in <paramref name="Unit"/>, with its symbol unless it is bare.</summary>
internal sealed record NumberValue(double Number, Dimension Dimension, Unit Unit, bool IsBare) : Value
{
    /// <summary>The user has just typed it in this unit, so it does not take that of the value that it replaces.</summary>
    public bool KeepsUnit { get; init; }

    public override string Written(bool isJson = false)
    {
        var value = Unit.FromSI(Number);
        var digits =
            Math.Abs(value) is > 0 and < 0.1 && !IsBare
                ? value.ToString("G6", CultureInfo.InvariantCulture)
                : Numbers.Trimmed(value, Unit.Scale < 0.03 && !IsBare ? 4 : 6);

        // Three decimals of a small unit would read as thousands.
        digits += Unit.IsSmall && digits.Length - digits.IndexOf('.') == 4 && digits.Contains('.') ? "0" : "";
        return IsBare ? digits
            : isJson ? $"\"{digits} {Unit.Symbol}\""
            : $"{digits} {Unit.Symbol}";
    }
}

internal sealed record ListValue(IReadOnlyList<Value> Items) : Value
{
    public override string Written(bool isJson = false) =>
        $"[{string.Join(", ", Items.Select(item => item.Written(isJson)))}]";
}

/// <summary>Keys in order; one whose value is null is left out.</summary>
internal sealed record MapValue(IReadOnlyList<(string Key, Value? Value)> Entries) : Value
{
    public Value? this[string key] => Entries.FirstOrDefault(entry => entry.Key == key).Value;

    public static string Entry(string key, Value value, bool isJson) =>
        $"{(isJson ? $"\"{key}\"" : key)}: {value.Written(isJson)}";

    public override string Written(bool isJson = false) =>
        $"{{{string.Join(", ", Entries.Where(entry => entry.Value is not null).Select(entry => Entry(entry.Key, entry.Value!, isJson)))}}}";
}
