using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace Standoff.Formats.Ifc;

/// <summary>The tokens of a STEP file, from a given place in its bytes.</summary>
internal partial struct StepParser(byte[] bytes, int position)
{
    private const int DeepestNesting = 16;

    public int Position = position;

    private readonly int Next => Position < bytes.Length ? bytes[Position] : -1;

    /// <summary>Passes white space and comments.</summary>
    /// <returns>Whether anything follows.</returns>
    public bool SkipBlanks()
    {
        while (Next is >= 0 and <= ' ' || (Next == '/' && bytes.AsSpan(Position).StartsWith("/*"u8)))
        {
            Position =
                Next != '/' ? Position + 1
                : bytes.AsSpan(Position + 2).IndexOf("*/"u8) is >= 0 and var length ? Position + length + 4
                : bytes.Length;
        }

        return Next >= 0;
    }

    /// <summary>The number of <c>#12=</c>, if that is next.</summary>
    public long? Label() => Take('#') && Digits() is { } id && Take('=') ? id : null;

    /// <summary>Copies a keyword, in capitals.</summary>
    /// <returns>Its length.</returns>
    public int Name(scoped Span<char> name)
    {
        SkipBlanks();
        var length = 0;
        while (length < name.Length && Next >= 0 && (char.IsAsciiLetterOrDigit((char)Next) || Next == '_'))
        {
            name[length++] = char.ToUpperInvariant((char)bytes[Position++]);
        }

        return length;
    }

    public List<object?> Arguments(int depth = 0)
    {
        var values = new List<object?>();
        if (depth > DeepestNesting || !Take('('))
        {
            throw Malformed();
        }

        while (!Take(')'))
        {
            values.Add(values.Count == 0 || Take(',') ? Value(depth) : throw Malformed());
        }

        return values;
    }

    private static ModelFault Malformed() => new("a line that is not valid STEP");

    [GeneratedRegex(
        @"\\\\|\\X2\\(?<two>[0-9A-F]{4})*\\X0\\|\\X4\\(?<four>[0-9A-F]{8})*\\X0\\|\\X\\(?<two>[0-9A-F]{2})|\\S\\(?<high>.)|\\P[A-I]\\",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Escape();

    private static string Unescaped(Match match) =>
        match.Value == @"\\" ? @"\"
        : match.Groups["high"].Success ? ((char)(match.Groups["high"].Value[0] + 128)).ToString()
        : string.Concat(match.Groups["two"].Captures.Select(code => (char)Convert.ToInt32(code.Value, 16)))
            + string.Concat(
                match
                    .Groups["four"]
                    .Captures.Select(code =>
                        Rune.TryCreate(Convert.ToUInt32(code.Value, 16), out var rune) ? rune.ToString() : "?"
                    )
            );

    private bool Take(char mark)
    {
        var isNext = SkipBlanks() && Next == mark;
        Position += isNext ? 1 : 0;
        return isNext;
    }

    private long? Digits() => long.TryParse(Run("0123456789"u8), out var id) ? id : null;

    private ReadOnlySpan<byte> Run(ReadOnlySpan<byte> of)
    {
        var run =
            bytes.AsSpan(Position) is var rest && rest.IndexOfAnyExcept(of) is >= 0 and var length
                ? rest[..length]
                : rest;
        Position += run.Length;
        return run;
    }

    private object? Value(int depth)
    {
        SkipBlanks();
        switch (Next)
        {
            case '$' or '*':
                Position++;
                return null;
            case '#':
                Position++;
                return new Reference(Digits() ?? throw Malformed());
            case '(':
                return Arguments(depth + 1);
            case '\'' or '"':
                return Quoted();
            case '.' when Position + 1 < bytes.Length && !char.IsAsciiDigit((char)bytes[Position + 1]):
                Position++;
                var word = Keyword();
                return Take('.') ? word : throw Malformed();
            case '-' or '+' or '.' or (>= '0' and <= '9'):
                return
                    double.TryParse(
                        Run("0123456789+-.eE"u8),
                        NumberStyles.Float,
                        CultureInfo.InvariantCulture,
                        out var number
                    ) && double.IsFinite(number)
                    ? number
                    : throw Malformed();
            default:
                return new Typed(Keyword(), Arguments(depth + 1).FirstOrDefault());
        }
    }

    private string Keyword()
    {
        Span<char> name = stackalloc char[80];
        return Name(name) is > 0 and var length ? name[..length].ToString() : throw Malformed();
    }

    private string Quoted()
    {
        var (quote, start) = (bytes[Position], Position + 1);
        while (Next == quote)
        {
            Position += bytes.AsSpan(Position + 1).IndexOf(quote) is >= 0 and var length
                ? length + 2
                : throw Malformed();
        }

        // The standard allows only ASCII, and exporters write UTF-8 and Latin-1 all the same.
        var raw = bytes.AsSpan(start..(Position - 1));
        var text = (Utf8.IsValid(raw) ? Encoding.UTF8 : Encoding.Latin1).GetString(raw).Replace("''", "'");
        return text.Contains('\\')
            ? Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(Escape().Replace(text, Unescaped)))
            : text;
    }
}
