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
/// RP-1168's factors from the concentration at the downwind roof edge to that on the wall below. They replace RP-1635's
/// factor of two, and are never stacked on it. SI units; the width faces the wind.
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

    /// <summary>The one stack that was tested in diagonal wind.</summary>
    private const double DiagonalStack = 1.53;

    // Table 3. The low-flow A4 is printed negative; only a positive one reproduces Table 4.
    private static readonly Fit Low = new(20.00, -0.794, 2.19, 0.807);
    private static readonly Fit HighAndMedium = new(11.90, -0.092, 2.65, 0.106);

    public double Scale => ScalingLength(Height, Width);

    public double PlanArea => PlanAreaOf(Height, Width, Length);

    /// <summary>Eq. 16, whose exponent is printed negative.</summary>
    public double DownWall =>
        Scale > LargestScale ? 1 : Math.Exp(0.00172 * Math.Pow(Drop / 1000, 0.108) * Math.Pow(Scale * Scale, 0.767));

    private double Drop => BelowRoof * BelowRoof + 2 * Math.Max(0, StackHeight) * BelowRoof;

    // Both are held at the edge of Table 4 where going past it would give more credit.
    private double TableHeight => Math.Max(0.02, StackHeight / Scale);

    private double TableArea => Math.Max(1.25, PlanArea);

    private Fit BestFit =>
        Flow <= LowFlow
        || (Flow < MediumFlow && Low.At(TableArea, TableHeight) < HighAndMedium.At(TableArea, TableHeight))
            ? Low
            : HighAndMedium;

    /// <summary>The three values measured in diagonal wind, of which the lower neighbour is taken. With a taller stack they fall as Eq. 13 does.</summary>
    private double Diagonal =>
        StackHeight >= 0.5 * Scale
            ? 1
            : Math.Max(
                1,
                (
                    PlanArea >= 15 * 0.995 ? 7.8
                    : PlanArea >= 8 * 0.995 ? 3.6
                    : 1
                )
                    * Math.Min(
                        1,
                        BestFit.At(TableArea, TableHeight)
                            / BestFit.At(TableArea, Math.Max(0.02, DiagonalStack / Scale))
                    )
            );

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
            Publication.Rp1168.At("Eq. 17")
        );

    /// <summary>The paper's only finding for a barrier on the roof.</summary>
    public static Step BehindBarrier(double planArea, double stackHeight, double barrierWidth, double barrierHeight) =>
        Step.Given(
            "F_VH",
            "As RP-1168 measured it",
            "1.5 for Ap ≥ 15, a stack of 5 to 10 ft and a barrier of at least 10 × 10 × 30 ft; otherwise 1",
            new(
                planArea >= 15 * 0.995
                && stackHeight is >= 1.5 and <= 3.05
                && barrierWidth >= 9.14
                && barrierHeight >= 3.04
                    ? 1.5
                    : 1
            ),
            Cite("Roof barriers")
        );

    /// <summary>F_VH: Eq. 13, or the diagonal values.</summary>
    public double OverEdge(WindAngle wind) =>
        wind switch
        {
            WindAngle.Normal => BestFit.At(TableArea, TableHeight),
            WindAngle.Diagonal => Diagonal,
            _ => Math.Min(OverEdge(WindAngle.Normal), Diagonal),
        };

    /// <summary>F_VH × F_SW.</summary>
    public double Factor(WindAngle wind) => OverEdge(wind) * DownWall;

    /// <returns>The <see cref="Factor"/>.</returns>
    public double Explain(WindAngle wind, Calculation work)
    {
        var (a1, a2, a3, a4) = BestFit;
        var isDiagonal = wind == WindAngle.Diagonal || OverEdge(wind) < OverEdge(WindAngle.Normal);
        work.Add(
            Step.Worked(
                "R",
                "Scaling length",
                "Bs^0.67·BL^0.33",
                $"{Math.Min(Height, Width)}^0.67 × {Math.Max(Height, Width)}^0.33",
                new(Scale, Dimension.Length),
                Cite("Eq. 15")
            ),
            "r_m"
        );
        work.Add(
            Step.Worked(
                "Ap",
                "Normalised plan area",
                "W·L / H²",
                $"{Width} × {Length} / {Height}²",
                new(PlanArea),
                Cite("before Eq. 13")
            ),
            "plan_area_ratio"
        );
        work.Add(
            isDiagonal
                ? Step.Given(
                    "F_VH",
                    "From the roof edge to the wall",
                    "diagonal wind: 1.0, 3.6 and 7.8 from Ap = 1.25, 8 and 15",
                    new(Diagonal),
                    Cite("Angled Wind Directions")
                )
                : Step.Worked(
                    "F_VH",
                    "From the roof edge to the wall",
                    "A1·(1 − exp(−Ap^A2))·(A3 − exp((hs/R)^A4)), not below 1",
                    $"{a1} × (1 − exp(−{TableArea}^{a2})) × ({a3} − exp({TableHeight}^{a4}))",
                    new(OverEdge(wind)),
                    Cite("Eq. 13")
                ),
            "f_vh"
        );
        work.Add(
            Scale > LargestScale
                ? Step.Given("F_SW", "Down the wall", "1, since R > 36 m", new(1), Cite("Step 4"))
                : Step.Worked(
                    "F_SW",
                    "Down the wall",
                    "exp(0.00172·((Δz² + 2·hs·Δz)/1000)^0.108·(R²)^0.767)",
                    $"exp(0.00172 × ({Drop}/1000)^0.108 × ({Scale}²)^0.767)",
                    new(DownWall),
                    Cite("Eq. 16")
                ),
            "f_sw"
        );
        work.NoteIf(
            isDiagonal,
            "diagonal-wind",
            $"Diagonal wind was tested with one stack only, 5 ft high at 5000 cfm. Standoff takes the lower of the two nearest values, and reduces it for a taller stack."
        );
        work.NoteIf(
            !isDiagonal && Flow is > LowFlow and < MediumFlow,
            "between-fits",
            $"The flow is between RP-1168's two fits, at 500 and 5000 cfm; Standoff takes the smaller factor."
        );
        work.NoteIf(
            Flow is < 0.235 or > HighestFlow,
            "flow-outside-range",
            $"RP-1168 tested flows from 500 to 50,000 cfm."
        );
        work.NoteIf(
            StackHeight / Scale is < 0.0199 or > 0.501 || PlanArea is < 1.245 or > 15.2,
            "outside-table",
            $"hs/R = {StackHeight / Scale} and Ap = {PlanArea}; Table 4 covers 0.02 to 0.5 and 1.25 to 15. Standoff does not extrapolate toward more credit."
        );
        return Factor(wind);
    }

    private static Citation Cite(string place) => Publication.Rp1168.At(place);

    private readonly record struct Fit(double A1, double A2, double A3, double A4)
    {
        public double At(double planArea, double stackHeight) =>
            Math.Max(1, A1 * (1 - Math.Exp(-Math.Pow(planArea, A2))) * (A3 - Math.Exp(Math.Pow(stackHeight, A4))));
    }
}
