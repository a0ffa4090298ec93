using Standoff.Quantities;

namespace Standoff.Methods.Rp1635;

/// <summary>Writes out the eighteen rows of Table 4, in the paper's order.</summary>
internal sealed class SeparationSteps
{
    private readonly Procedure procedure;
    private readonly SeparationCase input;
    private readonly Table4Rows rows;

    private SeparationSteps(Procedure procedure, Table4Rows rows)
    {
        this.procedure = procedure;
        this.rows = rows;
        input = procedure.Input;
    }

    /// <param name="procedure">The case.</param>
    /// <param name="rows">Its values at one wind and flow.</param>
    /// <param name="target">Row 1; null if the user set the dilution.</param>
    public static Step[] For(Procedure procedure, Table4Rows rows, Step? target) =>
        new SeparationSteps(procedure, rows).All(target);

    private Step[] All(Step? target) =>
        [
            target ?? DilutionTargets.Explain(source: null, own: input.Dilution, noxPpm: null, filterEfficiency: 0),
            HiddenIntake(),
            PointedAway(),
            FinalDilution(),
            StackHeight(),
            PlumeRiseSwitch(),
            EffectiveDiameter(),
            ExhaustFlow(),
            ExhaustTemperature(),
            AmbientTemperature(),
            HeatFactor(),
            ExitVelocity(),
            DistanceTerm(),
            HeightTerm(),
            CriticalWind(),
            Difference(),
            InitialDistance(),
            RequiredDistance(),
        ];

    private Step HiddenIntake()
    {
        var reason = input.IsHidden ? "hidden" : "not hidden";
        return Step.Given("f_hid", "Hidden intake", reason, new(procedure.HiddenFactor), Row(2));
    }

    private Step PointedAway()
    {
        var whyNoCredit = input.IsPointedAway ? "no credit for this outlet" : "not pointed away";
        var reason = procedure.IsPointedAway ? "pointed away" : whyNoCredit;
        return Step.Given("f_away", "Pointed away", reason, new(procedure.PointedAwayFactor), Row(3));
    }

    private Step FinalDilution() =>
        Step.Worked(
            "D",
            "Final dilution factor",
            "DF / (f_hid·f_away)",
            $"{input.Dilution} / ({procedure.HiddenFactor} × {procedure.PointedAwayFactor})",
            new(procedure.Dilution),
            Row(4)
        );

    private Step StackHeight()
    {
        const string Title = "Stack height";
        var height = new Measure(rows.StackHeight, Dimension.Length);
        if (input.OtherStackHeight is not { } other || other == input.StackHeight)
        {
            return Step.Given("hs", Title, "above the intake's top, or what hides it", height, Row(5));
        }

        Sentence range = $"{input.StackHeight.Metres} to {other.Metres}";
        return Step.Worked("hs", Title, "the worst value in its range", range, height, Publication.Standoff.At(""));
    }

    private Step PlumeRiseSwitch()
    {
        var outlet = input.Outlet.Keyword();
        var reason = procedure.IsHeated ? $"{outlet}, heated" : outlet;
        return Step.Given("β", "Plume-rise switch", reason, new(procedure.Beta), Row(6));
    }

    private Step EffectiveDiameter()
    {
        const string Title = "Effective diameter";
        var actual = input.Diameter.Metres;
        var effective = new Measure(procedure.Diameter, Dimension.Size);
        if (procedure.Diameter == actual)
        {
            return Step.Given("de", Title, "of the outlet's free area", effective, Row(7));
        }

        const string Formula = "10·d, for heated exhaust with no upward jet";
        return Step.Worked("de", Title, Formula, $"10 × {actual}", effective, Row(7));
    }

    private Step ExhaustFlow()
    {
        var reason = input.MinimumFlow is null ? "" : "the worst flow in the fan's range";
        return Step.Given("Qe", "Exhaust flow", reason, new(rows.Flow, Dimension.VolumeFlow), Row(8));
    }

    private Step ExhaustTemperature()
    {
        var reason = procedure.IsHeated ? "" : "taken as ambient";
        var temperature = new Measure(procedure.ExhaustTemperature, Dimension.Temperature);
        return Step.Given("Ts", "Exhaust temperature", reason, temperature, Row(9));
    }

    private Step AmbientTemperature() =>
        Step.Given("Ta", "Ambient temperature", "", new(input.Ambient.Kelvin, Dimension.Temperature), Row(10));

    private Step HeatFactor()
    {
        const string Title = "Heated exhaust factor";
        var factor = new Measure(rows.HeatFactor);
        if (!procedure.IsHeated)
        {
            return Step.Given("Bfac", Title, "not heated", factor, Row(11));
        }

        var exhaust = procedure.ExhaustTemperature;
        var ambient = input.Ambient.Kelvin;
        Sentence numbers =
            $"√(1 + {input.BuoyancyConstant} × ({exhaust} − {ambient}) × {exhaust} / "
            + $"({ambient}² × {rows.Wind} × {rows.Velocity}))";
        return Step.Worked("Bfac", Title, "√(1 + k·(Ts − Ta)·Ts / (Ta²·UH·Ve))", numbers, factor, Equation(31));
    }

    private Step ExitVelocity() =>
        Step.Worked(
            "Ve",
            "Exit velocity",
            "Qe / (π·de²/4)",
            $"{rows.Flow} / (π × {procedure.Diameter}²/4)",
            new(rows.Velocity, Dimension.Speed),
            Equation(23)
        );

    private Step DistanceTerm() =>
        Step.Worked(
            "F1",
            "Distance term",
            "13.6·D·Qe / UH",
            $"13.6 × {procedure.Dilution} × {rows.Flow} / {rows.Wind}",
            new(rows.F1, Dimension.Area),
            Equation(35)
        );

    private Step HeightTerm()
    {
        const string Title = "Height term";
        var height = rows.StackHeight;
        var f2 = new Measure(rows.F2, Dimension.Area);
        if (procedure.Beta == 0)
        {
            return Step.Worked("F2", Title, "33.37·hs², since β = 0", $"33.37 × {height}²", f2, Equation(36));
        }

        const string Formula = "33.37·hs² + 254.9·hs·X + 486.9·X², X = β·Bfac·Qe/(de·UH)";
        Sentence numbers =
            $"33.37 × {height}² + 254.9 × {height} × {rows.Rise} + 486.9 × {rows.Rise}², "
            + $"X = {rows.HeatFactor} × {rows.Flow} / ({procedure.Diameter} × {rows.Wind})";
        return Step.Worked("F2", Title, Formula, numbers, f2, Equation(36));
    }

    private Step CriticalWind() =>
        Step.Given("UH", "Critical wind", ReasonForWind(), new(rows.Wind, Dimension.Speed), Row(15));

    private string ReasonForWind()
    {
        if (procedure.IsPointedAway)
        {
            return "equal to Ve, when pointed away";
        }

        return procedure.Beta == 0 ? "the lowest wind, since β = 0" : "the worst from 1.5 to 10 m/s";
    }

    private Step Difference()
    {
        var difference = new Measure(rows.F1 - rows.F2, Dimension.Area);
        return Step.Worked("ΔF", "Difference", "F1 − F2", $"{rows.F1} − {rows.F2}", difference, Row(16));
    }

    private Step InitialDistance()
    {
        const string Title = "Initial distance";
        if (rows.F1 > rows.F2)
        {
            var distance = new Measure(rows.Initial, Dimension.Length);
            return Step.Worked("s0", Title, "√(F1 − F2)", $"√{rows.F1 - rows.F2}", distance, Equation(39));
        }

        return Step.Given("s0", Title, "zero, since F1 ≤ F2", new(0, Dimension.Length), Equation(40));
    }

    private Step RequiredDistance()
    {
        const string Title = "Required distance";
        var distance = new Measure(procedure.Final(rows), Dimension.Length);
        if (!procedure.IsPointedAway)
        {
            return Step.Given("s", Title, "s0", distance, Row(18));
        }

        Sentence numbers = $"{rows.Initial} − 1.75 × {procedure.Diameter}";
        return Step.Worked("s", Title, "s0 − 1.75·de, not below 0", numbers, distance, Row(18));
    }

    private static Citation Row(int number) => Publication.Rp1635.At($"Table 4, row {number}");

    private static Citation Equation(int number) => Publication.Rp1635.At($"Eq. {number}");
}
