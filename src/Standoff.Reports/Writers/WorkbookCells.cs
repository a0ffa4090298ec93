using ClosedXML.Excel;
using Standoff.Checks;
using Standoff.Reports.Drawings;

namespace Standoff.Reports.Writers;

/// <summary>The text and styles that every sheet of the workbook uses.</summary>
internal static class WorkbookCells
{
    /// <summary>A little under the most that Excel allows in a cell.</summary>
    private const int LongestText = 32_000;

    /// <summary>Sets text that stays text, even if it looks like a formula or starts with an apostrophe.</summary>
    public static IXLCell SetText(this IXLCell cell, string text)
    {
        var shortened = text.Length > LongestText ? text[..LongestText] : text;
        var line = Printable.Line(shortened);
        var needsApostrophe = line.Length > 0 && line[0] is '\'' or '=' or '+' or '-' or '@';
        return cell.SetValue(needsApostrophe ? "'" + line : line);
    }

    public static void SetSheetTitle(this IXLWorksheet sheet, string title)
    {
        var font = sheet.Cell(1, 1).SetText(title).Style.Font;
        font.Bold = true;
        font.FontSize = 14;
    }

    public static void StyleAsTitles(this IXLRangeBase range)
    {
        range.Style.Font.Bold = true;
        range.Style.Fill.BackgroundColor = XLColor.FromHtml(Palette.Wash.ToString());
        range.Style.Border.BottomBorder = XLBorderStyleValues.Thin;
        range.Style.Alignment.WrapText = true;
    }

    public static void Tint(this IXLCell cell, Verdict verdict) =>
        cell.Style.Fill.BackgroundColor = XLColor.FromHtml(Palette.Tint(verdict).ToString());
}
