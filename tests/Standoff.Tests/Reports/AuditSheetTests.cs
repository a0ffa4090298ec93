using ClosedXML.Excel;
using Standoff.Reports;
using static Standoff.Tests.Support.Projects;

namespace Standoff.Tests.Reports;

public class AuditSheetTests
{
    private const string SheetName = "RP-1635";
    private const int TitleColumns = 3;
    private const int ExhaustRow = 4;
    private const int IntakeRow = 5;
    private const int RequiredDistanceStep = 18;

    [Fact]
    public void LibreOffice_recalculates_the_audit_sheet_to_the_librarys_distances()
    {
        using var scratch = new Scratch();
        var assessment = Check(CrowdedRoof.Text(seed: 7, exhausts: 16, intakes: 5));
        var edited = scratch.Path("in.xlsx");
        SaveWithToiletExampleFirst(Report.Write(assessment, ReportFormat.Xlsx), edited);

        using var recalculated = new XLWorkbook(Tool.SaveWithLibreOffice(scratch, edited));

        var columns = recalculated.Worksheet(SheetName).ColumnsUsed().Skip(TitleColumns).ToList();
        Assert.True(columns.Count >= 60);

        // The paper's toilet example: √(12.875 − 33.37 × 0.31²).
        Assert.Equal(3.109, RequiredDistance(columns[0]), 0.001);
        Assert.All(columns.Skip(1), column =>
        {
            var exhaust = column.Cell(ExhaustRow).GetText();
            var intake = column.Cell(IntakeRow).GetText();
            var result = assessment.Pairs.Single(pair => pair.Exhaust == exhaust && pair.Intake == intake);
            Assert.Equal(result.Pair.Separation.Required.Metres, RequiredDistance(column), 0.001);
        });
    }

    /// <summary>
    /// Saves without cached values, and with one pair's inputs changed, so that only live formulas give the answers.
    /// </summary>
    private static void SaveWithToiletExampleFirst(byte[] xlsx, string path)
    {
        using var workbook = new XLWorkbook(new MemoryStream(xlsx));
        var sheet = workbook.Worksheet(SheetName);
        var firstPair = sheet.Column(TitleColumns + 1);
        CellOfStep(firstPair, 1).Value = 10; // Dilution factor
        CellOfStep(firstPair, 2).Value = 1; // Not hidden
        CellOfStep(firstPair, 3).Value = 1; // Not pointed away
        CellOfStep(firstPair, 5).Value = 0.31; // hs, m
        CellOfStep(firstPair, 8).Value = 0.142; // Qe, m³/s
        CellOfStep(firstPair, 9).Value = 294.3; // Exhaust temperature, K
        CellOfStep(firstPair, 19).Value = 0.15; // Outlet diameter, m
        CellOfStep(firstPair, 20).Value = 0; // No upward jet

        foreach (var cell in sheet.CellsUsed(cell => cell.HasFormula).ToList())
        {
            cell.InvalidateFormula();
        }

        workbook.SaveAs(path);
    }

    private static IXLCell CellOfStep(IXLColumn column, int step) => column.Cell(IntakeRow + step);

    private static double RequiredDistance(IXLColumn column) =>
        CellOfStep(column, RequiredDistanceStep).CachedValue.GetNumber();
}
