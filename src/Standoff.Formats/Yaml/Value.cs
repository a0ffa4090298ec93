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
    private bool IsPlain =>
        Text.Length > 0
        && char.IsLetter(Text[0])
        && Text[^1] != ' '
        && Text.All(IsPlainCharacter)
        && Text.ToLowerInvariant() is not ("null" or "true" or "false" or "yes" or "no" or "on" or "off");

    public override string Written(bool isJson = false)
    {
        if (!isJson && IsPlain)
        {
            return Text;
        }

        var escaped = JsonEncodedText.Encode(Text, JavaScriptEncoder.UnsafeRelaxedJsonEscaping);
        return $"\"{escaped}\"";
    }

    private static bool IsPlainCharacter(char letter) =>
        char.IsLetterOrDigit(letter) || letter is ' ' or '-' or '.' or '_' or '/' or '(' or ')';
}

internal sealed record FlagValue(bool IsOn) : Value
{
    public override string Written(bool isJson = false) => IsOn ? "true" : "false";
}

/// <summary>A number in SI, to be written in <paramref name="Unit"/>, with its symbol unless it is bare.</summary>
internal sealed record NumberValue(double Number, Dimension Dimension, Unit Unit, bool IsBare) : Value
{
    private const int Decimals = 6;
    private const int FineUnitDecimals = 4;

    /// <summary>A unit below this many SI units, such as the inch or the cfm, needs fewer decimals.</summary>
    private const double FineUnitScale = 0.03;

    /// <summary>An amount below this is written to six significant figures, which decimals would lose.</summary>
    private const double SmallAmount = 0.1;

    /// <summary>The user has just typed this unit, so it does not take that of the value that it replaces.</summary>
    public bool KeepsUnit { get; init; }

    /// <summary>The number as it is written, without its unit.</summary>
    public string Digits()
    {
        var digits = Rounded(Unit.FromSI(Number));
        var point = digits.IndexOf('.');
        var hasThreeDecimals = point >= 0 && digits.Length - point - 1 == 3;

        // Three decimals of a small unit would read as thousands.
        return Unit.IsSmall && hasThreeDecimals ? digits + "0" : digits;
    }

    public override string Written(bool isJson = false)
    {
        if (IsBare)
        {
            return Digits();
        }

        var amount = $"{Digits()} {Unit.Symbol}";
        return isJson ? $"\"{amount}\"" : amount;
    }

    private string Rounded(double value)
    {
        if (IsBare)
        {
            return Numbers.Trimmed(value, Decimals);
        }

        if (Math.Abs(value) is > 0 and < SmallAmount)
        {
            return value.ToString("G6", CultureInfo.InvariantCulture);
        }

        return Numbers.Trimmed(value, Unit.Scale < FineUnitScale ? FineUnitDecimals : Decimals);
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

    public static string WrittenKey(string key, bool isJson) => isJson ? $"\"{key}\"" : key;

    public static string WrittenEntry(string key, Value value, bool isJson) =>
        $"{WrittenKey(key, isJson)}: {value.Written(isJson)}";

    /// <returns>Null if every key is left out.</returns>
    public MapValue? UnlessEmpty() => Entries.Any(entry => entry.Value is not null) ? this : null;

    public override string Written(bool isJson = false)
    {
        var written = new List<string>();
        foreach (var (key, value) in Entries)
        {
            if (value is not null)
            {
                written.Add(WrittenEntry(key, value, isJson));
            }
        }

        return "{" + string.Join(", ", written) + "}";
    }
}
