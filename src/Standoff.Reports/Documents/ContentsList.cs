using Standoff.Geometry;
using Standoff.Quantities;
using Standoff.Reports.Drawings;

namespace Standoff.Reports.Documents;

/// <summary>A heading, and the index of the sheet that it is on.</summary>
internal readonly record struct OutlineEntry(Heading Heading, int Sheet);

/// <summary>The list of sections, in two columns. Its room is kept until their sheet numbers are known.</summary>
internal sealed class ContentsList(Drawing sheet, Point2 topLeft, TextStyle style)
{
    // In points.
    private const double FirstBaseline = 9;
    private const double RowHeight = 12.5;
    private const double SpaceBelow = 6;
    private const double ColumnGap = 24;
    private const double ColumnWidth = (Document.Width - ColumnGap) / 2;
    private const double GapBeforeLeader = 4;
    private const double NumberWidth = 16;

    private static readonly Pen Leader = new(Palette.Rule, 0.6, new Dash(0.6, 2));

    public static double HeightFor(int sections) => RowHeight * RowsFor(sections) + SpaceBelow;

    public void Draw(List<OutlineEntry> sections)
    {
        foreach (var (i, section) in sections.Index())
        {
            var (column, row) = Math.DivRem(i, RowsFor(sections.Count));
            var left = topLeft.X + column * (ColumnWidth + ColumnGap);
            var right = left + ColumnWidth;
            var y = topLeft.Y + FirstBaseline + row * RowHeight;
            var title = section.Heading.Text;
            var leaderLeft = left + (style.WidthOf(title) + GapBeforeLeader);
            sheet.Text(style, new(left, y), title);
            sheet.Line(Leader, new(leaderLeft, y), new(right - NumberWidth, y));
            sheet.Text(style, new(right, y), Numbers.Readable(section.Sheet + 1), Anchor.End);
        }
    }

    private static int RowsFor(int sections) => (sections + 1) / 2;
}
