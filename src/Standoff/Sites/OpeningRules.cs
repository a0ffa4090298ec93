using Standoff.Methods;
using Standoff.Methods.Rp1635;

namespace Standoff.Sites;

/// <summary>The rules that an exhaust or an intake must keep, wherever it is.</summary>
internal static class OpeningRules
{
    public static void Check(Opening opening, ProblemList problems)
    {
        problems.Check(opening, "at", Bounds.Coordinate, opening.At.Plan.X, opening.At.Plan.Y);
        problems.Check(opening, opening.At.IsAboveSurface ? "height" : "at", Bounds.Height, opening.At.Height.Metres);
        problems.Check(opening, "diameter", Bounds.Size, opening.Diameter?.Metres);
        problems.Check(opening, "size", Bounds.Size, opening.Size?.Width.Metres, opening.Size?.Height.Metres);
        problems.Check(opening, "facing", Bounds.Bearing, opening.Facing?.Bearing?.Radians);
        problems.Check(opening, "rotation", Bounds.Bearing, opening.Rotation?.Radians);
        if (opening.AllowedArea is { } area)
        {
            ShapeRules.CheckFootprint(opening, "allowed_area", area, problems);
        }

        if (opening is { Diameter: not null, Size: not null })
        {
            problems.Add(opening, "size", $"both diameter and size are given; keep one");
        }

        CheckSchedule(opening, problems);
        if (opening is Exhaust exhaust)
        {
            CheckOutlet(exhaust, problems);
            CheckFlow(exhaust, problems);
            CheckSource(exhaust, problems);
        }
    }

    private static void CheckSchedule(Opening opening, ProblemList problems)
    {
        var greatest = (opening as Exhaust)?.DesignFlow;
        foreach (var period in opening.Schedule)
        {
            if (
                period.From == period.To
                || period.From.TotalHours is < 0 or >= 24
                || period.To.TotalHours is <= 0 or > 24
                || !period.Days.All(Enum.IsDefined)
            )
            {
                problems.Add(
                    opening,
                    "schedule",
                    $"a period of the schedule has no length, or is not within the week; for a whole day, leave out from and to"
                );
            }
            else if (period.Flow is not null && opening is Intake)
            {
                problems.Add(opening, "schedule", $"an intake's schedule takes no flow; remove it");
            }
            else if (
                problems.Check(opening, "schedule", Bounds.Flow, period.Flow?.CubicMetresPerSecond)
                && period.Flow?.CubicMetresPerSecond > greatest?.CubicMetresPerSecond
            )
            {
                problems.Add(
                    opening,
                    "schedule",
                    $"a flow in the schedule is above flow ({greatest}); give the greatest as flow"
                );
            }
        }
    }

    private static void CheckOutlet(Exhaust exhaust, ProblemList problems)
    {
        problems.Check(exhaust, "open_fraction", Bounds.OpenFraction, exhaust.OpenFraction);
        problems.Check(exhaust, "max_height", Bounds.StackLimit, exhaust.MaxHeight?.Metres);
        if (exhaust is { Diameter: null, Size: null } && !exhaust.Missing.HasFlag(OpeningKeys.Size))
        {
            problems.Add(exhaust, "diameter", $"the outlet has no size; give diameter, or size: [width, height]");
        }

        if (
            exhaust.Facing is { } facing
            && (facing.Bearing is null ? exhaust.Outlet == OutletKind.Horizontal : exhaust.Outlet.IsUpwardJet())
        )
        {
            problems.Add(
                exhaust,
                "facing",
                $"facing contradicts outlet: {exhaust.Outlet.Keyword()}; a horizontal outlet faces a bearing, and a vertical one faces up"
            );
        }
    }

    private static void CheckFlow(Exhaust exhaust, ProblemList problems)
    {
        problems.Check(exhaust, "flow", Bounds.Flow, exhaust.Flow?.CubicMetresPerSecond);
        problems.Check(exhaust, "heat_input", Bounds.HeatInput, exhaust.HeatInput?.Watts);
        problems.Check(exhaust, "temperature", Bounds.ExhaustTemperature, exhaust.Temperature?.Kelvin);
        problems.Check(exhaust, "fan_pressure", Bounds.FanPressure, exhaust.FanPressure?.Pascals);
        if (exhaust.DesignFlow is null && !exhaust.Missing.HasFlag(OpeningKeys.Flow))
        {
            problems.Add(
                exhaust,
                "flow",
                $"flow is missing; write it with its unit, as in flow: 300 cfm{(exhaust.Source == SourceKind.Boiler ? ", or give the appliance's heat_input" : "")}"
            );
        }
        else if (
            problems.Check(exhaust, "min_flow", Bounds.Flow, exhaust.MinimumFlow?.CubicMetresPerSecond)
            && exhaust.MinimumFlow?.CubicMetresPerSecond > exhaust.DesignFlow?.CubicMetresPerSecond
        )
        {
            problems.Add(
                exhaust,
                "min_flow",
                $"min_flow is above flow ({exhaust.DesignFlow}); give the greatest as flow"
            );
        }
    }

    private static void CheckSource(Exhaust exhaust, ProblemList problems)
    {
        problems.Check(exhaust, "dilution", Bounds.Dilution, exhaust.Dilution);
        problems.Check(exhaust, "nox_ppm", Bounds.NoxPpm, exhaust.NoxPpm);
        problems.Check(exhaust, "filter_efficiency", Bounds.FilterEfficiency, exhaust.FilterEfficiency);
        if (exhaust is { Source: SourceKind.Boiler, Target: null } && !exhaust.Missing.HasFlag(OpeningKeys.NoxPpm))
        {
            problems.Add(
                exhaust,
                "nox_ppm",
                $"a boiler's dilution target depends on its NOx; give nox_ppm from the burner's data sheet"
            );
        }

        problems.Check(exhaust, "emission", Bounds.Emission, exhaust.Emission?.KilogramsPerSecond);
        problems.Check(exhaust, "limit", Bounds.Limit, exhaust.Limit?.KilogramsPerCubicMetre);
        if (exhaust.Missing.HasFlag(OpeningKeys.Source))
        {
            return;
        }

        if (exhaust.Emission is null != exhaust.Limit is null)
        {
            problems.Add(
                exhaust,
                exhaust.Limit is null ? "limit" : "emission",
                $"emission and limit go together; give both"
            );
        }
        else if (exhaust.Emission is not null && DilutionTargets.IsInScope(exhaust.Source))
        {
            problems.Add(
                exhaust,
                "emission",
                $"emission applies only to source: laboratory or industrial; give this exhaust a dilution instead"
            );
        }

        // Such a key on another source means that the source is probably wrong.
        foreach (
            var (key, isGiven, source) in new[]
            {
                ("nox_ppm", exhaust.NoxPpm is not null, SourceKind.Boiler),
                ("heat_input", exhaust.HeatInput is not null, SourceKind.Boiler),
                ("filter_efficiency", exhaust.FilterEfficiency > 0, SourceKind.Diesel),
            }
        )
        {
            if (isGiven && exhaust.Source != source)
            {
                problems.Add(
                    exhaust,
                    key,
                    $"{key} applies only to source: {source.Keyword()}; remove it, or change the source"
                );
            }
        }
    }
}
