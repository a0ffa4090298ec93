namespace Standoff.Methods.Rp1635;

/// <summary>The rows of Table 4 at one wind speed and flow.</summary>
internal readonly record struct Table4Rows(
    double Flow,
    double Wind,
    double Velocity,
    double HeatFactor,
    double Rise,
    double StackHeight,
    double F1,
    double F2
)
{
    public double Initial => Equations.Distance(F1, F2);
}

/// <summary>
/// The special cases of Petersen and Ritter applied to one pair, and the search for its worst wind and flow. SI units.
/// </summary>
internal sealed class Procedure
{
    /// <summary>
    /// Standoff's threshold for heated exhaust, in kelvin above ambient. Read literally, the rule for capped heated
    /// exhaust would need no distance at all from a toilet exhaust three degrees warm.
    /// </summary>
    public const double HeatedAbove = 20;

    private const double TemperatureTolerance = 1e-9;

    // How finely each range is sampled in the search for the worst case.
    private const int FlowIntervals = 12;
    private const int WindIntervals = 4;
    private const int HeatedWindIntervals = 24;

    private readonly double lowestStackHeight;

    public Procedure(SeparationCase input)
    {
        Input = input;
        IsHeated = CountsAsHeated(input.Temperature?.Kelvin, input.Ambient.Kelvin);
        IsPointedAway = input.IsPointedAway && input.Outlet == OutletKind.Horizontal && !IsHeated;
        Beta = IsHeated || input.Outlet.IsUpwardJet() ? 1 : 0;
        var isHeatedCap = IsHeated && !input.Outlet.IsUpwardJet();
        Diameter = input.Diameter.Metres * (isHeatedCap ? Equations.HeatedCapDiameters : 1);
        Dilution = input.Dilution / HiddenFactor / PointedAwayFactor;
        ExhaustTemperature = IsHeated && input.Temperature is { } heated ? heated.Kelvin : input.Ambient.Kelvin;

        var otherHeight = input.OtherStackHeight ?? input.StackHeight;
        lowestStackHeight = Math.Min(input.StackHeight.Metres, otherHeight.Metres);
        HighestStackHeight = Math.Max(input.StackHeight.Metres, otherHeight.Metres);
    }

    public SeparationCase Input { get; }

    public bool IsHeated { get; }

    /// <summary>Whether the pointed-away credit applies; heated exhaust gets the heated treatment instead.</summary>
    public bool IsPointedAway { get; }

    public double HiddenFactor => Input.IsHidden ? Equations.HiddenFactor : 1;

    public double PointedAwayFactor => IsPointedAway ? Equations.PointedAwayFactor : 1;

    /// <summary>Row 4.</summary>
    public double Dilution { get; }

    /// <summary>The top of the range from which Row 5 is taken.</summary>
    public double HighestStackHeight { get; }

    /// <summary>Row 6.</summary>
    public double Beta { get; }

    /// <summary>Row 7.</summary>
    public double Diameter { get; }

    /// <summary>Row 9.</summary>
    public double ExhaustTemperature { get; }

    /// <summary>What Row 18 takes off.</summary>
    public double UpwindTravel => IsPointedAway ? Equations.PointedAwayDiameters * Diameter : 0;

    public static bool CountsAsHeated(double? exhaust, double ambient) =>
        exhaust - ambient >= HeatedAbove - TemperatureTolerance;

    public static double Required(SeparationCase input)
    {
        var procedure = new Procedure(input);
        return procedure.Final(procedure.Worst());
    }

    /// <summary>The target over the dilution at a distance, in the wind and flow that make that greatest.</summary>
    public static double Load(SeparationCase input, double distance)
    {
        var procedure = new Procedure(input);
        return LoadOf(procedure.Worst(LoadOf));

        double LoadOf(Table4Rows rows) => input.Dilution / Math.Max(1, procedure.DilutionAt(distance, rows));
    }

    /// <summary>Rows 11 to 16.</summary>
    public Table4Rows At(double flow, double wind)
    {
        var velocity = Outlets.Velocity(flow, Diameter);
        var heatFactor = IsHeated
            ? Equations.HeatFactor(Input.BuoyancyConstant, ExhaustTemperature, Input.Ambient.Kelvin, wind, velocity)
            : 1;
        var rise = Equations.Rise(Beta, heatFactor, flow, Diameter, wind);

        // Adding zero turns −0 into 0.
        var height = Math.Clamp(Equations.WorstStackHeight(rise), lowestStackHeight, HighestStackHeight) + 0.0;
        var f1 = Equations.F1(Dilution, flow, wind);
        var f2 = Equations.F2(height, rise);
        return new(flow, wind, velocity, heatFactor, rise, height, f1, f2);
    }

    /// <summary>The rows at the wind and flow that need the most distance.</summary>
    public Table4Rows Worst() => Worst(rows => rows.F1 - rows.F2);

    /// <summary>
    /// The rows at the wind and flow with the highest <paramref name="severity"/>, which must rise with F1 where there
    /// is no plume rise.
    /// </summary>
    public Table4Rows Worst(Func<Table4Rows, double> severity)
    {
        var flow = Input.Flow.CubicMetresPerSecond;
        if (Beta > 0 && Input.MinimumFlow is { } minimum)
        {
            flow = Maximiser.Maximum(minimum.CubicMetresPerSecond, flow, FlowIntervals, SeverityAtFlow).At;
        }

        return At(flow, WorstWind(flow, severity));

        double SeverityAtFlow(double trial) => severity(At(trial, WorstWind(trial, severity)));
    }

    /// <summary>Row 18.</summary>
    public double Final(Table4Rows rows) => Math.Max(0, rows.Initial - UpwindTravel);

    /// <summary>
    /// The dilution that reaches an intake at <paramref name="distance"/>, with the credits of rows 2, 3 and 18.
    /// </summary>
    public double DilutionAt(double distance, Table4Rows rows)
    {
        var dilution = Equations.Dilution(distance + UpwindTravel, rows.F2, rows.Flow, rows.Wind);
        return HiddenFactor * PointedAwayFactor * dilution;
    }

    /// <summary>Row 15.</summary>
    private double WorstWind(double flow, Func<Table4Rows, double> severity)
    {
        if (IsPointedAway)
        {
            return Outlets.Velocity(flow, Diameter);
        }

        if (Beta == 0)
        {
            return Equations.LowestWind;
        }

        var intervals = IsHeated ? HeatedWindIntervals : WindIntervals;
        return Maximiser.Maximum(Equations.LowestWind, Equations.HighestWind, intervals, SeverityAtWind).At;

        double SeverityAtWind(double wind) => severity(At(flow, wind));
    }
}
