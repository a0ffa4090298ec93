using Standoff.Methods.Handbook;
using Standoff.Quantities;

namespace Standoff.Methods.Dilutions;

/// <summary>A dilution that was measured, with the conditions it was measured in.</summary>
internal sealed record Measurement(DilutionCase Case, bool IsSidewall, double Dilution)
{
    /// <summary>From the roof's upwind edge to the stack; null if the table does not say.</summary>
    public Length? StackFromEdge { get; init; }
}

internal readonly record struct Prediction(double Predicted, double Observed, bool IsSidewall, bool IsWithinLimits)
{
    public double Ratio => Predicted / Observed;
}

/// <summary>How well predictions match measurements, by the measures of RP-1635 and RP-1168.</summary>
internal sealed record Score(IReadOnlyList<Prediction> Points)
{
    /// <summary>The name under which the Handbook model is scored with the roof's zone only where it lies.</summary>
    public const string HandbookZoneInPlace = "handbook-zone-in-place";

    // The ratios of predicted to measured dilution that count as close.
    private const double LowestClose = 0.5;
    private const double HighestClose = 1.5;

    public Score Roof => new([.. Points.Where(point => !point.IsSidewall)]);

    public Score Sidewall => new([.. Points.Where(point => point.IsSidewall)]);

    public int OutsideLimits => Points.Count(point => !point.IsWithinLimits);

    /// <summary>Predicted more than 1.5 times the measured dilution: the unsafe side.</summary>
    public double Over => Share(ratio => ratio > HighestClose);

    public double Close => Share(ratio => ratio is >= LowestClose and <= HighestClose);

    public double CloseAndSafe => Share(ratio => ratio is >= LowestClose and <= 1);

    /// <summary>RP-1635's Eq. 33, with the sum that its denominator should have. Positive is conservative.</summary>
    public double FractionalBias => 2 * (Observed - Predicted) / (Observed + Predicted);

    /// <summary>RP-1635's Eq. 34, with the mean of the squared differences.</summary>
    public double Nmse => Mean(point => Math.Pow(point.Observed - point.Predicted, 2)) / (Observed * Predicted);

    /// <summary>On concentrations, as in RP-1168's Appendix A. Negative is conservative.</summary>
    public double NormalisedBias => 1 - Mean(point => 1 / point.Predicted) / Mean(point => 1 / point.Observed);

    private double Observed => Mean(point => point.Observed);

    private double Predicted => Mean(point => point.Predicted);

    /// <summary>Scores a method, at each row's own wind, on every row that has the inputs it needs.</summary>
    public static Score Of(string method, IEnumerable<Measurement> measurements)
    {
        var points = new List<Prediction>();
        foreach (var measurement in measurements)
        {
            if (DilutionEstimate.TryCalculate(method, CaseFor(method, measurement)) is { } estimate)
            {
                points.Add(
                    new(estimate.Dilution, measurement.Dilution, measurement.IsSidewall, estimate.IsWithinLimits)
                );
            }
        }

        return new(points);
    }

    /// <summary>Scores the Handbook model with no recirculation zone for a stack that stands downwind of it.</summary>
    public static Score OfHandbookZoneInPlace(IEnumerable<Measurement> measurements) =>
        Of(MethodNames.Handbook, measurements.Select(WithZoneInPlace).OfType<Measurement>());

    public static IEnumerable<Note> Assumptions(IReadOnlyList<Measurement> measurements)
    {
        foreach (var method in MethodNames.ForDilution)
        {
            if (NotScored(method, measurements) is { } notScored)
            {
                yield return notScored;
            }
        }

        if (measurements.Any(row => row.Case.Roughness is null))
        {
            yield return new("terrain-assumed", $"Rows with no roughness are taken as suburban.");
        }

        if (measurements.Any(row => row.StackFromEdge is null && WithZoneInPlace(row) is not null))
        {
            yield return new(
                "stack-at-middle",
                $"For {HandbookZoneInPlace}, a row with no stack_from_edge has its stack at the middle of the roof."
            );
        }

        if (measurements.Any(row => row.IsSidewall && row.Case.ToSidewall() is null))
        {
            yield return new(
                "no-sidewall-factors",
                $"On sidewall rows, rp1635 takes its factor of 2. RP-1168's factors need building_width, "
                    + $"building_length and below_roof, and are left out without them."
            );
        }
    }

    /// <returns>Null if the row does not say where the zone and the stack are.</returns>
    private static Measurement? WithZoneInPlace(Measurement row)
    {
        var fromEdge = row.StackFromEdge?.Metres ?? row.Case.Building?.Length?.Metres / 2;
        if (fromEdge is null || row.Case.Building is not { Width: { } width } building)
        {
            return null;
        }

        if (fromEdge <= RoofZone.Length(building.Height.Metres, width.Metres))
        {
            return row;
        }

        // Given htop in place of a width, the model adds no zone.
        return row with
        {
            Case = row.Case with { Building = new(building.Height), TopHeight = new Length(0) },
        };
    }

    /// <returns>Null if every row has what the method needs.</returns>
    private static Note? NotScored(string method, IReadOnlyList<Measurement> measurements)
    {
        var missingByRow = measurements.Select(row => DilutionEstimate.MissingInput(method, CaseFor(method, row)));
        var missing = missingByRow.OfType<string>().ToList();
        if (missing.Count == 0)
        {
            return null;
        }

        var rows = missing.Count == measurements.Count ? "no row has" : "some rows lack";
        return new("not-scored", $"{method} needs {missing[0]}, which {rows}.");
    }

    // The sidewall factors start from the roof's edge; other methods take the whole string.
    private static DilutionCase CaseFor(string method, Measurement measurement)
    {
        var input = measurement.Case;
        var sidewall = measurement.IsSidewall ? input.ToSidewall() : null;
        if (sidewall is not null && DilutionEstimate.Model(method).TakesSidewallFactors)
        {
            var toRoofEdge = Math.Max(0, input.Distance.Metres - sidewall.BelowRoof);
            return input with { Distance = new(toRoofEdge) };
        }

        return input with
        {
            BelowRoof = null,
            IsHidden = measurement.IsSidewall,
        };
    }

    private double Share(Func<double, bool> isIn) => Mean(point => isIn(point.Ratio) ? 1 : 0);

    private double Mean(Func<Prediction, double> value) => Points.Sum(value) / Points.Count;
}
