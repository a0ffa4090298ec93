using Standoff.Reports.Drawings;

namespace Standoff.Reports.Documents;

internal static class TextFlow
{
    /// <summary>Breaks text into lines that fit, between words where it can and within a word where it must.</summary>
    public static List<string> Wrap(string text, TextStyle style, double width)
    {
        var lines = new List<string>();
        var line = "";
        foreach (var word in Printable.Line(text).Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (line.Length > 0 && style.WidthOf($"{line} {word}") > width)
            {
                lines.Add(line);
                line = "";
            }

            line = line.Length == 0 ? word : $"{line} {word}";
            while (line.Length > 2 && style.WidthOf(line) > width)
            {
                var count = CountThatFits(line, style, width);
                lines.Add(line[..count]);
                line = line[count..];
            }
        }

        if (line.Length > 0)
        {
            lines.Add(line);
        }

        return lines;
    }

    /// <summary>The text on one line, ending in an ellipsis if it had to be cut.</summary>
    public static string Shortened(string text, TextStyle style, double width)
    {
        if (style.WidthOf(text) <= width)
        {
            return text;
        }

        var count = CountThatFits(text, style, width - style.WidthOf("…"));
        return text[..count] + "…";
    }

    /// <summary>How many of the first characters fit: at least one, and never half of a surrogate pair.</summary>
    private static int CountThatFits(string text, TextStyle style, double width)
    {
        var count = 1;
        while (count < text.Length && style.WidthOf(text[..(count + 1)]) <= width)
        {
            count++;
        }

        var splitsPair = count < text.Length && char.IsLowSurrogate(text[count]);
        return splitsPair ? count + 1 : count;
    }
}
