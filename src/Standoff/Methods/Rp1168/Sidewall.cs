using Standoff.Quantities;

namespace Standoff.Methods.Rp1168;

internal enum WindAngle
{
    Normal,
    Diagonal,

    /// <summary>Whichever of the two gives less credit.</summary>
    Worst,
}

/// <summary>
/// RP-1168's factors from the concentration at the downwind roof edge to that on the wall below. They replace
/// RP-1635's factor of two, and are never stacked on it. SI units; the width faces the wind.
/// </summary>
internal sealed record Sidewall(
    double Flow,
    double StackHeight,
    double Height,
    double Width,
    double Length,
    double BelowRoof
)
{
    public const double LargestScale = 36;

    // 500, 5000 and 50,000 cfm, as the paper rounds them.
    private const double LowFlow = 0.24;
    private const double MediumFlow = 2.359;
    private const double HighestFlow = 23.6;

    /// <summary>500 cfm itself is a little under the paper's rounded figure.</summary>
    private const double LowestFlow = 0.235;

    // The edges of Table 4: hs/R and Ap.
    private const double LowestRelativeHeight = 0.02;
    private const double HighestRelativeHeight = 0.5;
    private const double SmallestPlanArea = 1.25;

    // The plan areas of the two larger buildings tested, less a little for rounding.
    private const double MediumPlanArea = 8 * 0.995;
    private const double LargePlanArea = 15 * 0.995;

    /// <summary>The one stack that was tested in diagonal wind.</summary>
    private const double DiagonalStack = 1.53;

    // Table 3. The low-flow A4 is printed negative; only a positive one reproduces Table 4.
    private static readonly Fit LowFlowFit = new(20.00, -0.794, 2.19, 0.807);
    private static readonly Fit HighAndMediumFlowFit = new(11.90, -0.092, 2.65, 0.106);

    /// <summary>R.</summary>
    public double Scale => ScalingLength(Height, Width);

    /// <summary>Ap.</summary>
    public double PlanArea => PlanAreaOf(Height, Width, Length);

    /// <summary>F_SW: Eq. 16, whose exponent is printed negative.</summary>
    public double DownWall
    {
        get
        {
            if (Scale > LargestScale)
            {
                return 1;
            }

            return Math.Exp(0.00172 * Math.Pow(DepthTerm / 1000, 0.108) * Math.Pow(Scale * Scale, 0.767));
        }
    }

    /// <summary>Δz² + 2·hs·Δz.</summary>
    private double DepthTerm => BelowRoof * BelowRoof + 2 * Math.Max(0, StackHeight) * BelowRoof;

    // Both are held at the edge of Table 4 where going past it would give more credit.
    private double TableHeight => Math.Max(LowestRelativeHeight, StackHeight / Scale);

    private double TableArea => Math.Max(SmallestPlanArea, PlanArea);

    public static double PlanAreaOf(double height, double width, double length) => width * length / (height * height);

    /// <summary>Eq. 15.</summary>
    public static double ScalingLength(double height, double width) =>
        Math.Pow(Math.Min(height, width), 0.67) * Math.Pow(Math.Max(height, width), 0.33);

    /// <summary>Eq. 17.</summary>
    public static Step Apply(double atEdge, double factor) =>
        Step.Worked(
            "D_wall",
            "Dilution on the wall",
            "D·F_VH·F_SW",
            $"{atEdge} × {factor}",
            new(atEdge * factor),
            Cite("Eq. 17")
        );

    /// <summary>The paper's only finding for a barrier on the roof.</summary>
    public static Step BehindBarrier(double planArea, double stackHeight, double barrierWidth, double barrierHeight)
    {
        // The tested sizes in metres, with room for rounding.
        var isStack5To10Feet = stackHeight is >= 1.5 and <= 3.05;
        var isBarrier30By10Feet = barrierWidth >= 9.14 && barrierHeight >= 3.04;
        var isAsTested = planArea >= LargePlanArea && isStack5To10Feet && isBarrier30By10Feet;
        return Step.Given(
            "F_VH",
            "As RP-1168 measured it",
            "1.5 for Ap ≥ 15, a stack of 5 to 10 ft and a barrier of at least 10 × 10 × 30 ft; otherwise 1",
            new(isAsTested ? 1.5 : 1),
            Cite("Roof barriers")
        );
    }

    /// <summary>F_VH: Eq. 13, or the diagonal values.</summary>
    public double OverEdge(WindAngle wind) =>
        wind switch
        {
            WindAngle.Normal => InNormalWind(),
            WindAngle.Diagonal => InDiagonalWind(),
            _ => Math.Min(InNormalWind(), InDiagonalWind()),
        };

    /// <summary>F_VH × F_SW.</summary>
    public double Factor(WindAngle wind) => OverEdge(wind) * DownWall;

    /// <returns>The <see cref="Factor"/>.</returns>
    public double Explain(WindAngle wind, Calculation work)
    {
        var isDiagonal = wind == WindAngle.Diagonal || OverEdge(wind) < InNormalWind();
        work.Add(ScaleStep(), key: "r_m");
        work.Add(PlanAreaStep(), key: "plan_area_ratio");
        work.Add(OverEdgeStep(isDiagonal), key: "f_vh");
        work.Add(DownWallStep(), key: "f_sw");
        NoteLimits(isDiagonal, work);
        return Factor(wind);
    }

    /// <summary>Between the low and medium flows, it is the fit that gives less credit.</summary>
    private Fit FitForFlow()
    {
        if (Flow <= LowFlow)
        {
            return LowFlowFit;
        }

        if (
            Flow < MediumFlow
            && LowFlowFit.At(TableArea, TableHeight) < HighAndMediumFlowFit.At(TableArea, TableHeight)
        )
        {
            return LowFlowFit;
        }

        return HighAndMediumFlowFit;
    }

    private double InNormalWind() => FitForFlow().At(TableArea, TableHeight);

    /// <summary>
    /// The three values measured in diagonal wind, of which the lower neighbour is taken. With a taller stack they fall
    /// as Eq. 13 does.
    /// </summary>
    private double InDiagonalWind()
    {
        if (StackHeight >= HighestRelativeHeight * Scale)
        {
            return 1;
        }

        var measured = PlanArea switch
        {
            >= LargePlanArea => 7.8,
            >= MediumPlanArea => 3.6,
            _ => 1,
        };
        var testedHeight = Math.Max(LowestRelativeHeight, DiagonalStack / Scale);
        var reduction = Math.Min(1, InNormalWind() / FitForFlow().At(TableArea, testedHeight));
        return Math.Max(1, measured * reduction);
    }

    private Step ScaleStep() =>
        Step.Worked(
            "R",
            "Scaling length",
            "Bs^0.67·BL^0.33",
            $"{Math.Min(Height, Width)}^0.67 × {Math.Max(Height, Width)}^0.33",
            new(Scale, Dimension.Length),
            Cite("Eq. 15")
        );

    private Step PlanAreaStep() =>
        Step.Worked(
            "Ap",
            "Normalised plan area",
            "W·L / H²",
            $"{Width} × {Length} / {Height}²",
            new(PlanArea),
            Cite("before Eq. 13")
        );

    private Step OverEdgeStep(bool isDiagonal)
    {
        const string Title = "From the roof edge to the wall";
        if (isDiagonal)
        {
            const string Reason = "diagonal wind: 1.0, 3.6 and 7.8 from Ap = 1.25, 8 and 15";
            return Step.Given("F_VH", Title, Reason, new(InDiagonalWind()), Cite("Angled Wind Directions"));
        }

        var (a1, a2, a3, a4) = FitForFlow();
        return Step.Worked(
            "F_VH",
            Title,
            "A1·(1 − exp(−Ap^A2))·(A3 − exp((hs/R)^A4)), not below 1",
            $"{a1} × (1 − exp(−{TableArea}^{a2})) × ({a3} − exp({TableHeight}^{a4}))",
            new(InNormalWind()),
            Cite("Eq. 13")
        );
    }

    private Step DownWallStep()
    {
        if (Scale > LargestScale)
        {
            return Step.Given("F_SW", "Down the wall", "1, since R > 36 m", new(1), Cite("Step 4"));
        }

        return Step.Worked(
            "F_SW",
            "Down the wall",
            "exp(0.00172·((Δz² + 2·hs·Δz)/1000)^0.108·(R²)^0.767)",
            $"exp(0.00172 × ({DepthTerm}/1000)^0.108 × ({Scale}²)^0.767)",
            new(DownWall),
            Cite("Eq. 16")
        );
    }

    private void NoteLimits(bool isDiagonal, Calculation work)
    {
        work.NoteIf(
            isDiagonal,
            "diagonal-wind",
            $"Diagonal wind was tested with one stack only, 5 ft high at 5000 cfm. "
                + $"Standoff takes the lower of the two nearest values, and reduces it for a taller stack."
        );
        work.NoteIf(
            !isDiagonal && Flow is > LowFlow and < MediumFlow,
            "between-fits",
            $"The flow is between RP-1168's two fits, at 500 and 5000 cfm; Standoff takes the smaller factor."
        );
        work.NoteIf(
            Flow is < LowestFlow or > HighestFlow,
            "flow-outside-range",
            $"RP-1168 tested flows from 500 to 50,000 cfm."
        );

        // The edges of Table 4, with room for rounding.
        var relativeHeight = StackHeight / Scale;
        var isHeightOutside = relativeHeight is < 0.0199 or > 0.501;
        var isAreaOutside = PlanArea is < 1.245 or > 15.2;
        work.NoteIf(
            isHeightOutside || isAreaOutside,
            "outside-table",
            $"hs/R = {relativeHeight} and Ap = {PlanArea}; Table 4 covers 0.02 to 0.5 and 1.25 to 15. "
                + $"Standoff does not extrapolate toward more credit."
        );
    }

    private static Citation Cite(string place) => Publication.Rp1168.At(place);

    /// <summary>The constants of Eq. 13 for one range of flows.</summary>
    private readonly record struct Fit(double A1, double A2, double A3, double A4)
    {
        /// <summary>Eq. 13, from Ap and hs/R.</summary>
        public double At(double planArea, double relativeHeight)
        {
            var areaTerm = 1 - Math.Exp(-Math.Pow(planArea, A2));
            var heightTerm = A3 - Math.Exp(Math.Pow(relativeHeight, A4));
            return Math.Max(1, A1 * areaTerm * heightTerm);
        }
    }
}
