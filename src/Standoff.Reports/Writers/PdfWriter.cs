using PdfSharp.Drawing;
using PdfSharp.Fonts;
using PdfSharp.Pdf;
using Standoff.Geometry;
using Standoff.Reports.Documents;
using Standoff.Reports.Drawings;

namespace Standoff.Reports.Writers;

/// <summary>Writes sheets as a PDF with bookmarks, an embedded font and searchable text.</summary>
internal sealed class PdfWriter
{
    // PDFsharp keeps its fonts in global state.
    private static readonly Lock FontLock = new();

    private readonly PdfDocument pdf;
    private readonly Dictionary<FontKey, XFont> fonts = [];

    private PdfWriter(PdfDocument pdf) => this.pdf = pdf;

    public static byte[] Write(string title, Pagination pages)
    {
        lock (FontLock)
        {
            // As the fallback, it leaves alone a host program's own resolver.
            GlobalFontSettings.FallbackFontResolver ??= new EmbeddedFonts();
            using var pdf = new PdfDocument();
            pdf.Info.Title = Printable.Line(title);
            pdf.Info.Creator = Report.Program;
            pdf.Options.CompressContentStreams = true;

            var writer = new PdfWriter(pdf);
            pages.Sheets.ForEach(writer.AddPage);
            pages.Outline.ForEach(writer.AddBookmark);

            using var stream = new MemoryStream();
            pdf.Save(stream);
            return stream.ToArray();
        }
    }

    private void AddPage(Drawing sheet)
    {
        var page = pdf.AddPage();
        page.Width = XUnit.FromPoint(sheet.Width);
        page.Height = XUnit.FromPoint(sheet.Height);
        using var graphics = XGraphics.FromPdfPage(page);
        foreach (var mark in sheet.Marks)
        {
            DrawMark(graphics, mark);
        }
    }

    /// <summary>A subsection's bookmark goes under that of the last section.</summary>
    private void AddBookmark(OutlineEntry entry)
    {
        var siblings = entry.Heading.Level == HeadingLevel.Section ? pdf.Outlines : pdf.Outlines[^1].Outlines;
        siblings.Add(Printable.Line(entry.Heading.Text), pdf.Pages[entry.Sheet]);
    }

    private void DrawMark(XGraphics graphics, Mark mark)
    {
        switch (mark)
        {
            case Shape { IsClosed: false } lines:
                DrawLines(graphics, lines);
                break;
            case Shape region:
                DrawRegion(graphics, region);
                break;
            case Circle circle:
                DrawCircle(graphics, circle);
                break;
            case Label label when label.Text.Length > 0:
                DrawLabel(graphics, label);
                break;
        }
    }

    private static void DrawLines(XGraphics graphics, Shape lines)
    {
        foreach (var line in lines.Rings)
        {
            graphics.DrawLines(PenOf(lines.Pen)!, PointsOf(line));
        }
    }

    private static void DrawRegion(XGraphics graphics, Shape region)
    {
        var path = new XGraphicsPath { FillMode = XFillMode.Alternate };
        foreach (var ring in region.Rings)
        {
            path.AddPolygon(PointsOf(ring));
        }

        graphics.DrawPath(PenOf(region.Pen), BrushOf(region.Fill, region.Opacity), path);
    }

    private static void DrawCircle(XGraphics graphics, Circle circle)
    {
        var left = circle.Centre.X - circle.Radius;
        var top = circle.Centre.Y - circle.Radius;
        var diameter = 2 * circle.Radius;
        graphics.DrawEllipse(PenOf(circle.Pen), BrushOf(circle.Fill), left, top, diameter, diameter);
    }

    private void DrawLabel(XGraphics graphics, Label label)
    {
        if (!label.IsUpright)
        {
            DrawText(graphics, label);
            return;
        }

        var unrotated = graphics.Save();
        graphics.RotateAtTransform(-90, new XPoint(label.At.X, label.At.Y));
        DrawText(graphics, label);
        graphics.Restore(unrotated);
    }

    private void DrawText(XGraphics graphics, Label label)
    {
        var style = label.Style;
        var shareBeforeAnchor = label.Anchor switch
        {
            Anchor.Start => 0,
            Anchor.Middle => 0.5,
            _ => 1,
        };
        var left = label.At.X - style.WidthOf(label.Text) * shareBeforeAnchor;
        var text = Typeface.For(style.IsBold).Spelled(label.Text);
        graphics.DrawString(text, FontOf(style), BrushOf(style.Colour)!, left, label.At.Y);
    }

    private XFont FontOf(TextStyle style)
    {
        var key = new FontKey(style.Size, style.IsBold);
        if (!fonts.TryGetValue(key, out var font))
        {
            var weight = style.IsBold ? XFontStyleEx.Bold : XFontStyleEx.Regular;
            font = new(EmbeddedFonts.Family, style.Size, weight, new XPdfFontOptions(PdfFontEncoding.Unicode));
            fonts[key] = font;
        }

        return font;
    }

    private static XPoint[] PointsOf(Point2[] ring) => Array.ConvertAll(ring, point => new XPoint(point.X, point.Y));

    private static XSolidBrush? BrushOf(Colour? colour, double opacity = 1)
    {
        if (colour is not { } fill)
        {
            return null;
        }

        var alpha = (int)(255 * opacity);
        return new(XColor.FromArgb(alpha, fill.Red, fill.Green, fill.Blue));
    }

    private static XPen? PenOf(Pen? pen)
    {
        if (pen is null)
        {
            return null;
        }

        var colour = XColor.FromArgb(pen.Colour.Red, pen.Colour.Green, pen.Colour.Blue);
        var pdfPen = new XPen(colour, pen.Width) { LineJoin = XLineJoin.Round };
        if (pen.Dash is { } dash)
        {
            // PDFsharp measures dashes in pen widths.
            pdfPen.DashPattern = [dash.On / pen.Width, dash.Off / pen.Width];
        }

        return pdfPen;
    }

    private readonly record struct FontKey(double Size, bool IsBold);

    private sealed class EmbeddedFonts : IFontResolver
    {
        /// <summary>A name that no installed font has.</summary>
        public const string Family = "Standoff Inter";

        private const string RegularFace = "Inter-Regular";
        private const string BoldFace = "Inter-SemiBold";

        public FontResolverInfo ResolveTypeface(string familyName, bool bold, bool italic) =>
            new(bold ? BoldFace : RegularFace);

        public byte[] GetFont(string faceName) => Typeface.For(isBold: faceName == BoldFace).Bytes;
    }
}
