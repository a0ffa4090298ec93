using System.Text.RegularExpressions;
using ClosedXML.Excel;
using Standoff.Checks;
using Standoff.Methods;
using Standoff.Methods.Rp1635;

namespace Standoff.Reports.Writers;

/// <summary>
/// The paper's Table 4 with live formulas, a column for each pair, so that a reviewer can audit it without Standoff.
/// The equations are written a second time here on purpose; a test recalculates the sheet against the library.
/// </summary>
internal static partial class AuditSheet
{
    public const int MostPairs = 100;

    /// <summary>The paper's row n is the sheet's row n + this.</summary>
    public const int Offset = 5;

    private const int FirstColumn = 4;
    private const int SearchStart = 29;
    private const int Trials = 21;
    private const int Passes = 3;

    // {n} stands for the cell of row n in the same column.
    private static readonly (
        string Title,
        string Remark,
        Func<Procedure, Table4Rows, PairResult, object> Content
    )[] Rows =
    [
        ("Dilution factor", "Table 1", (p, _, _) => p.Input.Dilution),
        ("Hidden intake", "2 if hidden, or else 1", (p, _, _) => p.HiddenFactor),
        ("Pointed away", "1.7 if so, or else 1", (p, _, _) => p.PointedAwayFactor),
        ("Final dilution factor", "Row 1 over rows 2 and 3", (_, _, _) => "{1}/{2}/{3}"),
        ("hs, m", "Above the intake's top, or what hides it", (_, s, _) => s.StackHeight),
        ("β", "1 for an upward jet or heated exhaust", (_, _, _) => "IF(OR({20}=1,{22}=1),1,0)"),
        ("de, m", "× 10 if heated with no upward jet", (_, _, _) => "IF(AND({22}=1,{20}=0),10*{19},{19})"),
        ("Qe, m³/s", "The worst flow in the fan's range", (_, s, _) => s.Flow),
        ("Exhaust temperature, K", "", (p, _, _) => (p.Input.Temperature ?? p.Input.Ambient).Kelvin),
        ("Ambient temperature, K", "", (p, _, _) => p.Input.Ambient.Kelvin),
        ("Bfac", "Eq. 31", (_, _, _) => HeatFactor("{15}")),
        ("Ve, m/s", "Eq. 23", (_, _, _) => "{8}/(PI()*{7}^2/4)"),
        ("F1, m²", "Eq. 35", (_, _, _) => F1("{15}")),
        ("F2, m²", "Eq. 36", (_, _, _) => F2("{15}", "{11}")),
        ("UH, m/s", "Ve if pointed away; or else the worst, found below", (_, _, _) =>
            $"IF({{3}}>1,{{12}},{Best(Passes - 1)})"
        ),
        ("F1 − F2, m²", "", (_, _, _) => "{13}-{14}"),
        ("s initial, m", "Eq. 39 and 40", (_, _, _) => "SQRT(MAX(0,{16}))"),
        ("s final, m", "Less 1.75·de if pointed away", (_, _, _) => "MAX(0,{17}-IF({3}>1,1.75*{7},0))"),
        ("Outlet diameter, m", "Of a circle of the same free area", (p, _, _) => p.Input.Diameter.Metres),
        ("Upward jet", "1 if vertical or upblast, or else 0", (p, _, _) => p.Input.Outlet.IsUpwardJet() ? 1.0 : 0.0),
        ("k", "30.5 by Eq. 31; 10 by Eq. 38", (p, _, _) => p.Input.BuoyancyConstant),
        ("Heated", "1 from 20 K above ambient (Standoff's reading)", (_, _, _) => "IF({9}-{10}>=20-0.000001,1,0)"),
        ("Stretched string, m", "From the model", (_, _, pair) => pair.StringLength.Metres),
        ("String is long enough", "", (_, _, _) => "IF({23}>={18}-0.000001,\"yes\",\"NO\")"),
        ("Standoff's s final, m", "For comparison; not live", (p, s, _) => p.Final(s)),
    ];

    public static void Write(IXLWorksheet sheet, Assessment assessment)
    {
        List<PairResult> pairs = [.. assessment.Pairs.Where(pair => pair.Pair?.Separation is not null).Take(MostPairs)];
        sheet
            .Cell(1, 1)
            .SetText("RP-1635 separation distance, as in Table 4 of Petersen and Ritter")
            .Style.Font.SetBold()
            .Font.SetFontSize(14);
        sheet
            .Cell(2, 1)
            .SetText(
                $"Shaded cells are inputs; the rest are live formulas, in SI units. The worst pairs come first, up to {MostPairs}."
            );
        sheet.Cell(Offset - 1, 2).SetText("Exhaust");
        sheet.Cell(Offset, 2).SetText("Intake");
        foreach (var (i, (title, remark, _)) in Rows.Index())
        {
            sheet.Cell(Offset + i + 1, 1).Value = i < 18 ? i + 1 : Blank.Value;
            sheet.Cell(Offset + i + 1, 2).SetText(title);
            sheet.Cell(Offset + i + 1, 3).SetText(remark).Style.Font.FontColor = XLColor.Gray;
        }

        sheet.Cell(Offset + SearchStart - 2, 2).SetText("Search for the worst wind").Style.Font.SetBold();
        for (var pass = 0; pass < Passes; pass++)
        {
            sheet
                .Cell(Offset + Winds(pass), 2)
                .SetText(pass == 0 ? "Winds from 1.5 to 10 m/s" : "Winds around the worst so far");
            sheet.Cell(Offset + Winds(pass) + Trials, 2).SetText("F1 − F2 at each");
        }

        foreach (var (i, pair) in pairs.Index())
        {
            WritePair(sheet.Column(FirstColumn + i), pair);
        }

        var last = Math.Max(3, FirstColumn + pairs.Count - 1);
        sheet.Range(Offset - 1, 1, Offset, last).StyleAsTitles();
        sheet.Range(Offset + 18, 1, Offset + 18, last).StyleAsTitles();
        (sheet.Column(1).Width, sheet.Column(2).Width, sheet.Column(3).Width) = (4, 27, 45);
        sheet.Column(1).Style.Alignment.Horizontal = XLAlignmentHorizontalValues.Left;
        sheet.SheetView.Freeze(Offset, 2);
        sheet.PageSetup.SetColumnsToRepeatAtLeft(1, 2);
        sheet
            .PageSetup.SetPageOrientation(XLPageOrientation.Landscape)
            .PrintAreas.Add(1, 1, Offset + Rows.Length, last);
    }

    private static void WritePair(IXLColumn column, PairResult pair)
    {
        var procedure = new Procedure(pair.Pair!.Separation!.Input);
        var worst = procedure.Worst();
        column.Width = 13;
        column.Style.NumberFormat.SetFormat("0.000").Alignment.SetHorizontal(XLAlignmentHorizontalValues.Right);
        column.Cell(Offset - 1).SetText(pair.Exhaust);
        column.Cell(Offset).SetText(pair.Intake);
        foreach (var (i, row) in Rows.Index())
        {
            Set(i + 1, row.Content(procedure, worst, pair));
        }

        // Each pass spans the two intervals round the last one's best, so it is ten times finer.
        for (var (pass, step) = (0, 8.5 / (Trials - 1)); pass < Passes; (pass, step) = (pass + 1, step / 10))
        {
            for (var (i, row) = (0, Winds(pass)); i < Trials; (i, row) = (i + 1, row + 1))
            {
                Set(
                    row,
                    pass == 0
                        ? FormattableString.Invariant($"1.5+{i}*{step}")
                        : FormattableString.Invariant(
                            $"MAX(1.5,MIN(10,{Best(pass - 1)}+({i - Trials / 2})*{step:0.#####}))"
                        )
                );
                Set(row + Trials, $"{F1($"{{{row}}}")}-({F2($"{{{row}}}", HeatFactor($"{{{row}}}"))})");
            }
        }

        void Set(int row, object content)
        {
            var cell = column.Cell(Offset + row);
            if (content is string formula)
            {
                cell.FormulaA1 = Reference()
                    .Replace(formula, match =>
                        $"{column.ColumnLetter()}{Offset + int.Parse(match.Groups[1].Value, System.Globalization.CultureInfo.InvariantCulture)}"
                    );
            }
            else
            {
                cell.SetValue((double)content).Style.Fill.BackgroundColor =
                    row == Rows.Length ? XLColor.NoColor : XLColor.FromHtml("#fff6dd");
            }
        }
    }

    private static string HeatFactor(string wind) =>
        $"SQRT(1+{{22}}*{{21}}*({{9}}-{{10}})*{{9}}/({{10}}^2*{wind}*{{12}}))";

    private static string F1(string wind) => $"13.6*{{4}}*{{8}}/{wind}";

    private static string F2(string wind, string heatFactor) =>
        $"33.37*{{5}}^2+254.9*{{6}}*{heatFactor}*{{5}}*{{8}}/({{7}}*{wind})+486.9*{{6}}*({heatFactor}*{{8}}/({{7}}*{wind}))^2";

    private static int Winds(int pass) => SearchStart + pass * (2 * Trials + 1);

    private static string Best(int pass)
    {
        string winds = $"{{{Winds(pass)}}}:{{{Winds(pass) + Trials - 1}}}",
            values = $"{{{Winds(pass) + Trials}}}:{{{Winds(pass) + 2 * Trials - 1}}}";
        return $"INDEX({winds},MATCH(MAX({values}),{values},0))";
    }

    [GeneratedRegex(@"\{(\d+)\}")]
    private static partial Regex Reference();
}
