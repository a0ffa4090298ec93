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

/// <summary>The special cases of Petersen and Ritter applied to one pair, and the search for its worst wind and flow. SI units.</summary>
internal sealed class Procedure
{
    /// <summary>
    /// Standoff's threshold for heated exhaust, in kelvin above ambient. Read literally, the rule for capped heated exhaust
    /// would need no distance at all from a toilet exhaust three degrees warm.
    /// </summary>
    public const double HeatedAbove = 20;

    private readonly double lowestHeight;
    private readonly double highestHeight;

    public Procedure(SeparationCase input)
    {
        Input = input;
        IsHeated = CountsAsHeated(input.Temperature?.Kelvin, input.Ambient.Kelvin);
        IsPointedAway = input.IsPointedAway && input.Outlet == OutletKind.Horizontal && !IsHeated;
        Beta = IsHeated || input.Outlet.IsUpwardJet() ? 1 : 0;
        Diameter = input.Diameter.Metres * (IsHeated && !input.Outlet.IsUpwardJet() ? Equations.HeatedCapDiameters : 1);
        Dilution = input.Dilution / HiddenFactor / PointedAwayFactor;
        var other = (input.OtherStackHeight ?? input.StackHeight).Metres;
        (lowestHeight, highestHeight) = (
            Math.Min(input.StackHeight.Metres, other),
            Math.Max(input.StackHeight.Metres, other)
        );
    }

    public SeparationCase Input { get; }

    public bool IsHeated { get; }

    /// <summary>Whether the pointed-away credit applies; heated exhaust gets the heated treatment instead.</summary>
    public bool IsPointedAway { get; }

    public double HiddenFactor => Input.IsHidden ? Equations.HiddenFactor : 1;

    public double PointedAwayFactor => IsPointedAway ? Equations.PointedAwayFactor : 1;

    /// <summary>Row 4.</summary>
    public double Dilution { get; }

    /// <summary>Row 6.</summary>
    public double Beta { get; }

    /// <summary>Row 7.</summary>
    public double Diameter { get; }

    /// <summary>What Row 18 takes off.</summary>
    public double UpwindTravel => IsPointedAway ? Equations.PointedAwayDiameters * Diameter : 0;

    public static bool CountsAsHeated(double? exhaust, double ambient) => exhaust - ambient >= HeatedAbove - 1e-9;

    public static double Required(SeparationCase input)
    {
        var procedure = new Procedure(input);
        return procedure.Final(procedure.Worst());
    }

    /// <summary>Rows 11 to 16.</summary>
    public Table4Rows At(double flow, double wind)
    {
        var velocity = Outlets.Velocity(flow, Diameter);
        var heatFactor = IsHeated
            ? Equations.HeatFactor(
                Input.BuoyancyConstant,
                Input.Temperature!.Value.Kelvin,
                Input.Ambient.Kelvin,
                wind,
                velocity
            )
            : 1;
        var rise = Equations.Rise(Beta, heatFactor, flow, Diameter, wind);
        var height = Math.Clamp(Equations.WorstStackHeight(rise), lowestHeight, highestHeight) + 0.0;
        return new(
            flow,
            wind,
            velocity,
            heatFactor,
            rise,
            height,
            Equations.F1(Dilution, flow, wind),
            Equations.F2(height, rise)
        );
    }

    /// <summary>The sheet at the wind and flow that need the most distance.</summary>
    public Table4Rows Worst() => Worst(sheet => sheet.F1 - sheet.F2);

    /// <summary>The sheet at the wind and flow with the highest <paramref name="severity"/>, which must rise with F1 where there is no plume rise.</summary>
    public Table4Rows Worst(Func<Table4Rows, double> severity)
    {
        var flow = Input.Flow.CubicMetresPerSecond;
        if (Beta > 0 && Input.MinimumFlow is { } minimum)
        {
            flow = Maximiser
                .Over(minimum.CubicMetresPerSecond, flow, 12, trial => severity(AtWorstWind(trial, severity)))
                .At;
        }

        return AtWorstWind(flow, severity);
    }

    /// <summary>Row 18.</summary>
    public double Final(Table4Rows sheet) => Math.Max(0, sheet.Initial - UpwindTravel);

    /// <summary>The dilution that reaches an intake at <paramref name="distance"/>, with the credits of rows 2, 3 and 18.</summary>
    public double DilutionAt(double distance, Table4Rows sheet) =>
        HiddenFactor
        * PointedAwayFactor
        * Equations.Dilution(distance + UpwindTravel, sheet.F2, sheet.Flow, sheet.Wind);

    // Row 15.
    private Table4Rows AtWorstWind(double flow, Func<Table4Rows, double> severity) =>
        At(
            flow,
            IsPointedAway ? Outlets.Velocity(flow, Diameter)
                : Beta == 0 ? Equations.LowestWind
                : Maximiser
                    .Over(Equations.LowestWind, Equations.HighestWind, IsHeated ? 24 : 4, wind =>
                        severity(At(flow, wind))
                    )
                    .At
        );
}
