using ClosedXML.Excel;
using Standoff.Checks;
using Standoff.Methods;
using Standoff.Quantities;
using Standoff.Reports.Documents;
using Standoff.Reports.Drawings;

namespace Standoff.Reports.Writers;

/// <summary>Writes the matrix, the list of pairs, and the audit sheet as an XLSX workbook.</summary>
internal static class WorkbookWriter
{
    public static byte[] Write(Assessment assessment, UnitSystem units, string footer)
    {
        using var workbook = new XLWorkbook();
        var unit = Units.LengthIn(units);
        WriteMatrix(workbook.AddWorksheet("Matrix"), assessment, unit, footer);
        WritePairs(workbook.AddWorksheet("Pairs"), assessment, unit);
        AuditSheet.Write(workbook.AddWorksheet("RP-1635"), assessment);
        using var stream = new MemoryStream();
        workbook.SaveAs(stream, new SaveOptions { EvaluateFormulasBeforeSaving = true });
        return stream.ToArray();
    }

    /// <summary>Sets text that stays text, even if it looks like a formula or starts with an apostrophe.</summary>
    public static IXLCell SetText(this IXLCell cell, string text)
    {
        text = Printable.Line(text.Length > 32_000 ? text[..32_000] : text);
        return cell.SetValue(text is ['\'' or '=' or '+' or '-' or '@', ..] ? "'" + text : text);
    }

    public static void StyleAsTitles(this IXLRangeBase range)
    {
        range.Style.Font.Bold = true;
        range.Style.Fill.BackgroundColor = XLColor.FromHtml(Palette.Wash.ToString());
        range.Style.Border.BottomBorder = XLBorderStyleValues.Thin;
        range.Style.Alignment.WrapText = true;
    }

    private static void WriteMatrix(IXLWorksheet sheet, Assessment assessment, Unit unit, string footer)
    {
        const int Titles = 6;
        var site = assessment.Site;
        sheet.Cell(1, 1).SetText(site.Name).Style.Font.SetBold().Font.SetFontSize(14);
        sheet
            .Cell(2, 1)
            .SetText(
                $"{Cell.Word(assessment.Verdict)}: {assessment.Summary} Basis: {string.Join(", ", site.BasisTitles)}."
            );
        sheet.Cell(3, 1).SetText(footer);
        sheet
            .Cell(4, 1)
            .SetText(
                $"Margin in {unit.Symbol}: the distance provided, less that required. Any pair that does not pass says so."
            );
        var rows = site
            .Exhausts.Select(exhaust => exhaust.Id)
            .Concat(site.Areas.Select(area => area.Id))
            .Index()
            .ToDictionary(item => item.Item, item => Titles + 1 + item.Index);
        var columns = site.Intakes.Index().ToDictionary(item => item.Item.Id, item => item.Index + 2);
        sheet.Cell(Titles, 1).SetText("Source");
        rows.ToList().ForEach(row => sheet.Cell(row.Value, 1).SetText(row.Key).Style.Font.SetBold());
        columns
            .ToList()
            .ForEach(column =>
                sheet
                    .Cell(Titles, column.Value)
                    .SetText(column.Key)
                    .Style.Alignment.SetHorizontal(XLAlignmentHorizontalValues.Right)
            );
        foreach (var pair in assessment.Pairs)
        {
            var cell = sheet.Cell(rows[pair.Exhaust], columns[pair.Intake]);
            cell.Value = pair.Governing?.Margin is { } margin ? unit.FromSI(margin.Metres) : Cell.Word(pair.Verdict);
            var suffix = pair.Verdict == Verdict.Pass ? "" : $"\" {Cell.Word(pair.Verdict)}\"";
            Tint(cell, pair.Verdict).NumberFormat.Format = $"+0.00{suffix};-0.00{suffix}";
        }

        assessment
            .Excluded.ToList()
            .ForEach(change => sheet.Cell(rows[change.Exhaust], columns[change.Intake]).SetText("excluded"));
        sheet.Range(Titles, 1, Titles, columns.Count + 1).StyleAsTitles();
        sheet.Columns(1, columns.Count + 1).Width = 16;
        sheet.SheetView.Freeze(Titles, 1);
        sheet.PageSetup.SetPageOrientation(XLPageOrientation.Landscape).FitToPages(1, 0);
    }

    private static void WritePairs(IXLWorksheet sheet, Assessment assessment, Unit unit)
    {
        string[] titles =
        [
            "Verdict",
            "Source",
            "Intake",
            "Governed by",
            $"Required, {unit.Symbol}",
            $"Provided, {unit.Symbol}",
            $"Margin, {unit.Symbol}",
            $"String, {unit.Symbol}",
            "Hidden",
            "Pointed away",
            "Notes",
        ];
        titles.Index().ToList().ForEach(title => sheet.Cell(1, title.Index + 1).SetText(title.Item));
        foreach (var (i, pair) in assessment.Pairs.Index())
        {
            var (row, method) = (sheet.Row(i + 2), pair.Governing);
            Tint(row.Cell(1).SetText(pair.Verdict.Keyword()), pair.Verdict);
            foreach (
                var (column, text) in new[]
                {
                    (2, pair.Exhaust),
                    (3, pair.Intake),
                    (4, method?.Method ?? ""),
                    (9, pair.IsHidden ? "yes" : "no"),
                    (10, pair.IsPointedAway ? "yes" : "no"),
                    (11, string.Join(", ", pair.Notes.Select(note => note.Code).Distinct())),
                }
            )
            {
                row.Cell(column).SetText(text);
            }

            foreach (
                var (column, length) in new[]
                {
                    (5, method?.Required),
                    (6, method?.Actual),
                    (7, method?.Margin),
                    (8, pair.StringLength),
                }
            )
            {
                row.Cell(column).Value = length is { } known ? unit.FromSI(known.Metres) : Blank.Value;
            }
        }

        sheet.Columns(5, 8).Style.NumberFormat.Format = "0.00";
        sheet.Range(1, 1, 1, titles.Length).StyleAsTitles();
        sheet.Range(1, 1, assessment.Pairs.Count + 1, titles.Length).SetAutoFilter();
        (sheet.Columns(1, 10).Width, sheet.Column(11).Width) = (15, 55);
        sheet.SheetView.FreezeRows(1);
        sheet.PageSetup.SetPageOrientation(XLPageOrientation.Landscape).FitToPages(1, 0);
    }

    private static IXLStyle Tint(IXLCell cell, Verdict verdict) =>
        cell.Style.Fill.SetBackgroundColor(XLColor.FromHtml(Palette.Tint(verdict).ToString()));
}
