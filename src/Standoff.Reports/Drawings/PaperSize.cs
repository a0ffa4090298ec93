namespace Standoff.Reports.Drawings;

/// <summary>A width and a height, in points.</summary>
internal readonly record struct PaperSize(double Width, double Height)
{
    public static readonly PaperSize Letter = new(612, 792);
    public static readonly PaperSize A4 = new(595.28, 841.89);
}
