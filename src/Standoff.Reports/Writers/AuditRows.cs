using Standoff.Checks;
using Standoff.Methods;
using Standoff.Methods.Rp1635;

namespace Standoff.Reports.Writers;

/// <summary>One pair, with RP-1635's procedure for it and the worst case that the procedure found.</summary>
internal sealed record AuditedPair(PairResult Result, Procedure Procedure, Table4Rows Worst)
{
    public SeparationCase Input => Procedure.Input;
}

/// <summary>A row of the audit sheet. Its number is that of the paper's Table 4, as far as that goes.</summary>
internal abstract record AuditRow(int Number, string Title, string Remark);

/// <summary>A row whose number Standoff supplies.</summary>
internal sealed record ValueRow(int Number, string Title, string Remark, Func<AuditedPair, double> Value)
    : AuditRow(Number, Title, Remark);

/// <summary>A row that the spreadsheet calculates.</summary>
internal sealed record FormulaRow(int Number, string Title, string Remark, string Formula)
    : AuditRow(Number, Title, Remark);

/// <summary>
/// What the audit sheet holds. In a formula, [n] stands for the cell of row n in the same column.
/// The equations are written a second time here on purpose; a test recalculates the sheet against the library.
/// </summary>
internal static class AuditRows
{
    /// <summary>The last row of the paper's table. The rest are further inputs, and checks.</summary>
    public const int FinalDistance = 18;

    /// <summary>The one value that is not an input.</summary>
    public const int Comparison = 25;

    // The search for the worst wind makes several passes. Each has rows of winds, and then rows of their results.
    public const int SearchTitle = 27;
    public const int Passes = 3;
    public const int Trials = 21;
    private const int SearchStart = 29;

    /// <summary>The first pass runs from 1.5 to 10 m/s.</summary>
    private const double FirstStep = 8.5 / (Trials - 1);

    public static readonly AuditRow[] All =
    [
        new ValueRow(1, "Dilution factor", "Table 1", pair => pair.Input.Dilution),
        new ValueRow(2, "Hidden intake", "2 if hidden, or else 1", pair => pair.Procedure.HiddenFactor),
        new ValueRow(3, "Pointed away", "1.7 if so, or else 1", pair => pair.Procedure.PointedAwayFactor),
        new FormulaRow(4, "Final dilution factor", "Row 1 over rows 2 and 3", "[1]/[2]/[3]"),
        new ValueRow(5, "hs, m", "Above the intake's top, or what hides it", pair => pair.Worst.StackHeight),
        new FormulaRow(6, "β", "1 for an upward jet or heated exhaust", "IF(OR([20]=1,[22]=1),1,0)"),
        new FormulaRow(7, "de, m", "× 10 if heated with no upward jet", "IF(AND([22]=1,[20]=0),10*[19],[19])"),
        new ValueRow(8, "Qe, m³/s", "The worst flow in the fan's range", pair => pair.Worst.Flow),
        new ValueRow(9, "Exhaust temperature, K", "", pair => (pair.Input.Temperature ?? pair.Input.Ambient).Kelvin),
        new ValueRow(10, "Ambient temperature, K", "", pair => pair.Input.Ambient.Kelvin),
        new FormulaRow(11, "Bfac", "Eq. 31", HeatFactor(wind: "[15]")),
        new FormulaRow(12, "Ve, m/s", "Eq. 23", "[8]/(PI()*[7]^2/4)"),
        new FormulaRow(13, "F1, m²", "Eq. 35", F1(wind: "[15]")),
        new FormulaRow(14, "F2, m²", "Eq. 36", F2(wind: "[15]", heatFactor: "[11]")),
        new FormulaRow(15, "UH, m/s", "Ve if pointed away; or else the worst, found below", DesignWind()),
        new FormulaRow(16, "F1 − F2, m²", "", "[13]-[14]"),
        new FormulaRow(17, "s initial, m", "Eq. 39 and 40", "SQRT(MAX(0,[16]))"),
        new FormulaRow(FinalDistance, "s final, m", "Less 1.75·de if pointed away", "MAX(0,[17]-IF([3]>1,1.75*[7],0))"),
        new ValueRow(19, "Outlet diameter, m", "Of a circle of the same free area", pair => pair.Input.Diameter.Metres),
        new ValueRow(20, "Upward jet", "1 if vertical or upblast, or else 0", UpwardJetFlag),
        new ValueRow(21, "k", "30.5 by Eq. 31; 10 by Eq. 38", pair => pair.Input.BuoyancyConstant),
        new FormulaRow(22, "Heated", "1 from 20 K above ambient (Standoff's reading)", "IF([9]-[10]>=20-0.000001,1,0)"),
        new ValueRow(23, "Stretched string, m", "From the model", pair => pair.Result.StringLength.Metres),
        new FormulaRow(24, "String is long enough", "", "IF([23]>=[18]-0.000001,\"yes\",\"NO\")"),
        new ValueRow(Comparison, "Standoff's s final, m", "For comparison; not live", StandoffsDistance),
    ];

    public static int WindRow(int pass, int trial) => SearchStart + pass * (2 * Trials + 1) + trial;

    public static int ResultRow(int pass, int trial) => WindRow(pass, trial) + Trials;

    /// <summary>The formula for one of the winds that the search tries.</summary>
    public static string TrialWind(int pass, int trial)
    {
        if (pass == 0)
        {
            return FormattableString.Invariant($"1.5+{trial}*{FirstStep}");
        }

        // Each pass spans the two intervals round the last one's worst, so it is ten times finer.
        var step = FirstStep / Math.Pow(10, pass);
        var stepsFromWorst = trial - Trials / 2;
        return FormattableString.Invariant($"MAX(1.5,MIN(10,{WorstWind(pass - 1)}+({stepsFromWorst})*{step:0.#####}))");
    }

    /// <summary>The formula for F1 − F2 at that wind.</summary>
    public static string TrialResult(int pass, int trial)
    {
        var wind = $"[{WindRow(pass, trial)}]";
        return $"{F1(wind)}-({F2(wind, HeatFactor(wind))})";
    }

    private static double UpwardJetFlag(AuditedPair pair) => pair.Input.Outlet.IsUpwardJet() ? 1 : 0;

    private static double StandoffsDistance(AuditedPair pair) => pair.Procedure.Final(pair.Worst);

    private static string HeatFactor(string wind) => $"SQRT(1+[22]*[21]*([9]-[10])*[9]/([10]^2*{wind}*[12]))";

    private static string F1(string wind) => $"13.6*[4]*[8]/{wind}";

    private static string F2(string wind, string heatFactor) =>
        "33.37*[5]^2"
        + $"+254.9*[6]*{heatFactor}*[5]*[8]/([7]*{wind})"
        + $"+486.9*[6]*({heatFactor}*[8]/([7]*{wind}))^2";

    private static string DesignWind() => $"IF([3]>1,[12],{WorstWind(Passes - 1)})";

    /// <summary>The wind with the greatest result in one pass.</summary>
    private static string WorstWind(int pass)
    {
        var winds = $"[{WindRow(pass, 0)}]:[{WindRow(pass, Trials - 1)}]";
        var results = $"[{ResultRow(pass, 0)}]:[{ResultRow(pass, Trials - 1)}]";
        return $"INDEX({winds},MATCH(MAX({results}),{results},0))";
    }
}
