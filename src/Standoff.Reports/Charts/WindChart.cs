using Standoff.Checks;
using Standoff.Methods;
using Standoff.Methods.Rp1168;
using Standoff.Methods.Rp1635;
using Standoff.Quantities;
using Standoff.Reports.Drawings;

namespace Standoff.Reports.Charts;

/// <summary>How a pair's requirement changes with the wind.</summary>
internal static class WindChart
{
    private const int CurveSteps = 80;

    // Each axis runs past what is marked on it, by these factors.
    private const double RoomAboveDistance = 1.15;
    private const double RoomBelowDilution = 1.5;
    private const double RoomAboveDilution = 8;

    private static readonly Pen LevelPen = new(Palette.Ink, 0.9, new Dash(5, 2));
    private static readonly Pen CodePen = new(Palette.Muted, 0.8, new Dash(1, 2));

    /// <returns>Null for a pair whose methods have no term for the wind.</returns>
    public static Drawing? Draw(PairResult pair, UnitSystem units, double width, double height)
    {
        if (pair.Pair is not { } ends)
        {
            return null;
        }

        if (ends.UsesHandbook && (ends.Separation is null || pair.Governing?.Method == MethodNames.Handbook))
        {
            return Dilution(HandbookCheck.Of(ends, RoofZones.WhereTheyLie), units, width, height);
        }

        if (ends.Separation is not { } separation)
        {
            return null;
        }

        var standard621 = pair.Methods.FirstOrDefault(method => method.Method == MethodNames.Standard621);
        return Distance(separation, pair.StringLength, standard621?.Required, units, width, height);
    }

    /// <summary>RP-1635's distance at each wind, against the distance provided and that of 62.1's table.</summary>
    public static Drawing Distance(
        Separation separation,
        Length? provided,
        Length? code,
        UnitSystem units,
        double width,
        double height
    )
    {
        var unit = Units.LengthIn(units);
        var criticalWind = separation.CriticalWind.MetresPerSecond;
        var longest = Math.Max(separation.Required.Metres, Math.Max(provided?.Metres ?? 0, code?.Metres ?? 0));
        var axisEnd = Math.Max(1, RoomAboveDistance * longest);
        var axis = Axis.Linear($"Distance, {unit.Symbol}", 0, unit.FromSI(axisEnd), WindPlot.MostTicks);
        var drawing = new Drawing(width, height, "Required distance against wind speed");
        var plot = new WindPlot(drawing, units, Math.Max(Equations.HighestWind, criticalWind), axis);

        // An outlet that points away is judged at one wind alone, so it has no curve.
        var procedure = new Procedure(separation.Input);
        if (!procedure.IsPointedAway)
        {
            var flow = separation.CriticalFlow.CubicMetresPerSecond;
            var winds = Winds(Equations.LowestWind, Equations.HighestWind, criticalWind);
            plot.DrawCurve(winds, wind => unit.FromSI(procedure.Final(procedure.At(flow, wind))), isShaded: true);
        }

        var levels = Levels(provided, code);
        foreach (var level in levels)
        {
            plot.DrawLevel(unit.FromSI(level.Distance.Metres), level.Pen);
        }

        var needs = $"Needs {Distances.Required(separation.Required, units)}";
        plot.MarkPoint(criticalWind, unit.FromSI(separation.Required.Metres), needs);
        foreach (var level in levels)
        {
            var text = $"{level.Name} {Distances.Available(level.Distance, units)}";
            plot.LabelLevel(unit.FromSI(level.Distance.Metres), text, level.Pen.Colour);
        }

        return drawing;
    }

    private static List<Level> Levels(Length? provided, Length? code)
    {
        var levels = new List<Level>();
        if (provided is { } providedDistance)
        {
            levels.Add(new("Provided", providedDistance, LevelPen));
        }

        if (code is { Metres: > 0 } codeDistance)
        {
            levels.Add(new("62.1 table", codeDistance, CodePen));
        }

        return levels;
    }

    /// <summary>The Handbook's dilution at each wind, against the target.</summary>
    private static Drawing Dilution(HandbookCheck check, UnitSystem units, double width, double height)
    {
        var (worst, distance, criticalWind, leastDilution) = check.Worst();
        var axisStart = Math.Max(1, Math.Min(leastDilution, worst.Target) / RoomBelowDilution);
        var axisEnd = RoomAboveDilution * Math.Max(leastDilution, worst.Target);
        var axis = Axis.Logarithmic("Dilution", axisStart, axisEnd);
        var drawing = new Drawing(width, height, "Dilution against wind speed");
        var plot = new WindPlot(drawing, units, GaussianPlume.HighestWind, axis);

        var winds = Winds(GaussianPlume.LowestWind, GaussianPlume.HighestWind, criticalWind);
        plot.DrawCurve(winds, wind => worst.Plume.At(distance, wind) * worst.SidewallFactor, isShaded: false);
        plot.DrawLevel(worst.Target, LevelPen);
        plot.MarkPoint(criticalWind, leastDilution, $"Least {Numbers.Readable(leastDilution)}");
        plot.LabelLevel(worst.Target, $"Target {Numbers.Readable(worst.Target)}", Palette.Ink);
        return drawing;
    }

    /// <summary>Winds in equal ratios, and the critical one, so that the curve meets its marked point.</summary>
    private static List<double> Winds(double lowest, double highest, double critical)
    {
        var shares = Enumerable.Range(0, CurveSteps + 1).Select(i => (double)i / CurveSteps);
        var winds = shares.Select(share => lowest * Math.Pow(highest / lowest, share));
        return [.. winds.Append(critical).Order()];
    }

    /// <summary>A distance that is drawn as a line across the plot.</summary>
    private sealed record Level(string Name, Length Distance, Pen Pen);
}
