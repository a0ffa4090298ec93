using System.Globalization;

namespace Standoff.Formats.Ifc;

/// <summary>The tokens of a STEP file, from a given place in its bytes.</summary>
internal struct StepParser(byte[] bytes, int position)
{
    public const int LongestKeyword = 80;

    private const int DeepestNesting = 16;
    private const int EndOfFile = -1;

    public int Position = position;

    private static ReadOnlySpan<byte> CommentStart => "/*"u8;

    private static ReadOnlySpan<byte> CommentEnd => "*/"u8;

    private readonly int Next => Position < bytes.Length ? bytes[Position] : EndOfFile;

    private readonly ReadOnlySpan<byte> Rest => bytes.AsSpan(Position);

    /// <summary>Passes white space and comments.</summary>
    /// <returns>Whether anything follows.</returns>
    public bool SkipBlanks()
    {
        while (Next != EndOfFile)
        {
            if (Next <= ' ')
            {
                Position++;
            }
            else if (Next == '/' && Rest.StartsWith(CommentStart))
            {
                SkipComment();
            }
            else
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The number of <c>#12=</c>, if that is next.</summary>
    public long? ReadEntityId()
    {
        if (!Take('#'))
        {
            return null;
        }

        var id = ReadDigits();
        return id is not null && Take('=') ? id : null;
    }

    /// <summary>Copies a keyword, in capitals.</summary>
    /// <returns>Its length.</returns>
    public int CopyKeyword(scoped Span<char> buffer)
    {
        SkipBlanks();
        var length = 0;
        while (length < buffer.Length && IsKeywordCharacter(Next))
        {
            buffer[length] = char.ToUpperInvariant((char)bytes[Position]);
            length++;
            Position++;
        }

        return length;
    }

    /// <summary>Values in brackets, between commas.</summary>
    public List<object?> ReadList(int depth = 0)
    {
        if (depth > DeepestNesting || !Take('('))
        {
            throw Malformed();
        }

        var values = new List<object?>();
        while (!Take(')'))
        {
            if (values.Count > 0 && !Take(','))
            {
                throw Malformed();
            }

            values.Add(ReadValue(depth));
        }

        return values;
    }

    private static ModelFault Malformed() => new("a line that is not valid STEP");

    private static bool IsKeywordCharacter(int code) =>
        code != EndOfFile && (char.IsAsciiLetterOrDigit((char)code) || code == '_');

    private void SkipComment()
    {
        Position += CommentStart.Length;
        var length = Rest.IndexOf(CommentEnd);
        Position = length < 0 ? bytes.Length : Position + length + CommentEnd.Length;
    }

    /// <summary>Passes a mark, if it is next after any blanks.</summary>
    private bool Take(char mark)
    {
        var isNext = SkipBlanks() && Next == mark;
        if (isNext)
        {
            Position++;
        }

        return isNext;
    }

    private ReadOnlySpan<byte> TakeWhile(ReadOnlySpan<byte> allowed)
    {
        var rest = Rest;
        var end = rest.IndexOfAnyExcept(allowed);
        var taken = end < 0 ? rest : rest[..end];
        Position += taken.Length;
        return taken;
    }

    private long? ReadDigits() => long.TryParse(TakeWhile("0123456789"u8), out var number) ? number : null;

    private object? ReadValue(int depth)
    {
        SkipBlanks();
        switch (Next)
        {
            case '$' or '*':
                Position++;
                return null;
            case '#':
                Position++;
                return new Reference(ReadDigits() ?? throw Malformed());
            case '(':
                return ReadList(depth + 1);
            case '\'' or '"':
                return ReadString();
            case '.' when IsAtEnumeration():
                return ReadEnumeration();
            case '-' or '+' or '.' or (>= '0' and <= '9'):
                return ReadNumber();
            default:
                var type = ReadKeyword();
                return new TypedValue(type, ReadList(depth + 1).FirstOrDefault());
        }
    }

    /// <summary>A point starts an enumeration such as <c>.T.</c>, or a number such as <c>.5</c>.</summary>
    private readonly bool IsAtEnumeration() => Rest.Length > 1 && !char.IsAsciiDigit((char)Rest[1]);

    private string ReadEnumeration()
    {
        Position++;
        var word = ReadKeyword();
        return Take('.') ? word : throw Malformed();
    }

    private double ReadNumber()
    {
        var text = TakeWhile("0123456789+-.eE"u8);
        var isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number);
        return isNumber && double.IsFinite(number) ? number : throw Malformed();
    }

    private string ReadKeyword()
    {
        Span<char> buffer = stackalloc char[LongestKeyword];
        var length = CopyKeyword(buffer);
        return length > 0 ? buffer[..length].ToString() : throw Malformed();
    }

    private string ReadString()
    {
        var quote = bytes[Position];
        var start = Position + 1;

        // A quote within a string is doubled, so it looks like the end of one string and the start of the next.
        while (Next == quote)
        {
            Position++;
            var length = Rest.IndexOf(quote);
            if (length < 0)
            {
                throw Malformed();
            }

            Position += length + 1;
        }

        var end = Position - 1;
        return StepString.Decode(bytes.AsSpan(start..end));
    }
}
