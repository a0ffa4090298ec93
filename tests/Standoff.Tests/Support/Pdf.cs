using UglyToad.PdfPig;
using UglyToad.PdfPig.Content;

namespace Standoff.Tests.Support;

/// <summary>Reads the words of a PDF, with one space between each two.</summary>
internal static class Pdf
{
    public static List<string> Pages(byte[] pdf)
    {
        using var document = PdfDocument.Open(pdf);
        return [.. document.GetPages().Select(TextOf)];
    }

    public static string Text(byte[] pdf) => string.Join(" ", Pages(pdf));

    private static string TextOf(Page page) => string.Join(" ", page.GetWords().Select(word => word.Text));
}
