using PdfSharp.Drawing;
using PdfSharp.Fonts;
using PdfSharp.Pdf;
using Standoff.Geometry;
using Standoff.Reports.Documents;
using Standoff.Reports.Drawings;

namespace Standoff.Reports.Writers;

/// <summary>Writes sheets as a PDF with bookmarks, an embedded font and searchable text.</summary>
internal static class PdfWriter
{
    // PDFsharp keeps its fonts in global state.
    private static readonly Lock Gate = new();

    public static byte[] Write(string title, Pagination pages)
    {
        lock (Gate)
        {
            // As the fallback, it leaves alone a host program's own resolver.
            GlobalFontSettings.FallbackFontResolver ??= new EmbeddedFonts();
            using var pdf = new PdfDocument();
            (pdf.Info.Title, pdf.Info.Creator, pdf.Options.CompressContentStreams) = (
                Printable.Line(title),
                Report.Program,
                true
            );
            var fonts = new Dictionary<(double, bool), XFont>();
            foreach (var sheet in pages.Sheets)
            {
                var page = pdf.AddPage();
                (page.Width, page.Height) = (XUnit.FromPoint(sheet.Width), XUnit.FromPoint(sheet.Height));
                using var graphics = XGraphics.FromPdfPage(page);
                sheet.Marks.ForEach(mark => Draw(graphics, mark, fonts));
            }

            foreach (var (heading, sheet) in pages.Outline)
            {
                (heading.Level == 1 ? pdf.Outlines : pdf.Outlines[^1].Outlines).Add(
                    Printable.Line(heading.Text),
                    pdf.Pages[sheet]
                );
            }

            using var stream = new MemoryStream();
            pdf.Save(stream);
            return stream.ToArray();
        }
    }

    private static void Draw(XGraphics graphics, Mark mark, Dictionary<(double, bool), XFont> fonts)
    {
        switch (mark)
        {
            case Shape { IsClosed: false } lines:
                Array.ForEach(lines.Rings, ring => graphics.DrawLines(PenOf(lines.Pen)!, Points(ring)));
                break;
            case Shape region:
                var path = new XGraphicsPath { FillMode = XFillMode.Alternate };
                Array.ForEach(region.Rings, ring => path.AddPolygon(Points(ring)));
                graphics.DrawPath(PenOf(region.Pen), BrushOf(region.Fill, region.Opacity), path);
                break;
            case Circle circle:
                graphics.DrawEllipse(
                    PenOf(circle.Pen),
                    BrushOf(circle.Fill, 1),
                    circle.Centre.X - circle.Radius,
                    circle.Centre.Y - circle.Radius,
                    2 * circle.Radius,
                    2 * circle.Radius
                );
                break;
            case Label { Text.Length: > 0, Style: var style } label:
                if (!fonts.TryGetValue((style.Size, style.IsBold), out var font))
                {
                    fonts[(style.Size, style.IsBold)] = font = new(
                        EmbeddedFonts.Family,
                        style.Size,
                        style.IsBold ? XFontStyleEx.Bold : XFontStyleEx.Regular,
                        new XPdfFontOptions(PdfFontEncoding.Unicode)
                    );
                }

                var state = label.IsUpright ? graphics.Save() : null;
                if (label.IsUpright)
                {
                    graphics.RotateAtTransform(-90, new XPoint(label.At.X, label.At.Y));
                }

                graphics.DrawString(
                    Typeface.For(style.IsBold).Spelled(label.Text),
                    font,
                    BrushOf(style.Colour, 1)!,
                    label.At.X - style.WidthOf(label.Text) * (int)label.Anchor / 2,
                    label.At.Y
                );
                if (state is not null)
                {
                    graphics.Restore(state);
                }

                break;
        }
    }

    private static XPoint[] Points(Point2[] ring) => Array.ConvertAll(ring, point => new XPoint(point.X, point.Y));

    private static XSolidBrush? BrushOf(Colour? colour, double opacity) =>
        colour is { } fill ? new(XColor.FromArgb((int)(255 * opacity), fill.Red, fill.Green, fill.Blue)) : null;

    private static XPen? PenOf(Pen? pen)
    {
        var result = pen is null
            ? null
            : new XPen(XColor.FromArgb(pen.Colour.Red, pen.Colour.Green, pen.Colour.Blue), pen.Width)
            {
                LineJoin = XLineJoin.Round,
            };
        if (pen?.Dash is var (on, off))
        {
            result!.DashPattern = [on / pen.Width, off / pen.Width];
        }

        return result;
    }

    private sealed class EmbeddedFonts : IFontResolver
    {
        /// <summary>A name that no installed font has.</summary>
        public const string Family = "Standoff Inter";

        public FontResolverInfo ResolveTypeface(string familyName, bool bold, bool italic) =>
            new(bold ? "Inter-SemiBold" : "Inter-Regular");

        public byte[] GetFont(string faceName) => Typeface.For(faceName == "Inter-SemiBold").Bytes;
    }
}
