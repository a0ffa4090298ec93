using Standoff.Checks;
using Standoff.Reports.Drawings;

namespace Standoff.Reports.Documents;

/// <summary>A report before it is laid out: what both the PDF and the HTML are written from.</summary>
/// <param name="Title">The project's name.</param>
/// <param name="Strip">The labelled boxes at the head of each sheet.</param>
/// <param name="Footer">What made the report, and from what.</param>
/// <param name="Parts">Its contents, in order.</param>
internal sealed record Document(string Title, (string Label, string Value)[] Strip, string Footer, List<Part> Parts)
{
    /// <summary>The width of the text in points, on Letter and A4 alike.</summary>
    public const double Width = 510;
}

internal abstract record Part;

/// <summary>Level 0 is the document's title, 1 a section, 2 a part of one, and 3 the title of a table.</summary>
internal sealed record Heading(string Text, int Level, bool StartsPage = false) : Part;

internal sealed record Paragraph(string Text, bool IsMinor = false) : Part;

/// <summary>A verdict in a coloured band.</summary>
internal sealed record Banner(Verdict Verdict, string Text) : Part;

/// <summary>Drawings side by side.</summary>
internal sealed record Figure(string? Caption, params Drawing[] Drawings) : Part;

/// <summary>The list of sections, which each format fills in for itself.</summary>
internal sealed record Contents : Part;

/// <summary>Room for the engineer's seal and signatures.</summary>
internal sealed record SealBox : Part;

/// <summary>A table; with no column titles, it is a list of labelled facts.</summary>
internal sealed record Table(Column[] Columns, List<Cell[]> Rows) : Part
{
    public bool HasTitles => Columns.Any(column => column.Title.Length > 0);
}

/// <param name="Title">Its heading.</param>
/// <param name="Share">Its width, relative to the others'.</param>
/// <param name="Anchor">Its alignment.</param>
internal sealed record Column(string Title, double Share, Anchor Anchor = Anchor.Start);

/// <param name="Text">The cell's text.</param>
/// <param name="Detail">Lesser text beneath it.</param>
/// <param name="IsBold">Whether the text is stressed.</param>
/// <param name="Verdict">Tints the cell.</param>
internal sealed record Cell(string Text, string? Detail = null, bool IsBold = false, Verdict? Verdict = null)
{
    public static implicit operator Cell(string text) => new(text);

    public static Cell Of(Verdict verdict) =>
        new(Word(verdict), IsBold: verdict != Checks.Verdict.Pass, Verdict: verdict);

    public static string Word(Verdict verdict) =>
        verdict switch
        {
            Checks.Verdict.Pass => "Pass",
            Checks.Verdict.Review => "REVIEW",
            _ => "FAIL",
        };
}
