using Standoff.Quantities;

namespace Standoff.Methods.Rp1635;

/// <summary>Writes out the eighteen rows of Table 4, in the paper's order.</summary>
internal static class SeparationSteps
{
    public static Step[] For(Procedure procedure, Table4Rows sheet, Step? target)
    {
        var input = procedure.Input;
        double ambient = input.Ambient.Kelvin,
            exhaust = procedure.IsHeated ? input.Temperature!.Value.Kelvin : ambient;
        var (flow, wind, velocity, heatFactor, _, height, f1, f2) = sheet;
        double beta = procedure.Beta,
            diameter = procedure.Diameter;
        var isWidened = diameter != input.Diameter.Metres;
        return
        [
            target ?? DilutionTargets.Explain(null, input.Dilution, null, 0),
            Step.Given(
                "f_hid",
                "Hidden intake",
                input.IsHidden ? "hidden" : "not hidden",
                new(procedure.HiddenFactor),
                Row(2)
            ),
            Step.Given(
                "f_away",
                "Pointed away",
                procedure.IsPointedAway ? "pointed away"
                    : input.IsPointedAway ? "no credit for this outlet"
                    : "not pointed away",
                new(procedure.PointedAwayFactor),
                Row(3)
            ),
            Step.Worked(
                "D",
                "Final dilution factor",
                "DF / (f_hid·f_away)",
                $"{input.Dilution} / ({procedure.HiddenFactor} × {procedure.PointedAwayFactor})",
                new(procedure.Dilution),
                Row(4)
            ),
            input.OtherStackHeight is { } other && other != input.StackHeight
                ? Step.Worked(
                    "hs",
                    "Stack height",
                    "the worst value in its range",
                    $"{input.StackHeight.Metres} to {other.Metres}",
                    new(height, Dimension.Length),
                    Publication.Standoff.At("")
                )
                : Step.Given(
                    "hs",
                    "Stack height",
                    "above the intake's top, or what hides it",
                    new(height, Dimension.Length),
                    Row(5)
                ),
            Step.Given(
                "β",
                "Plume-rise switch",
                $"{input.Outlet.Keyword()}{(procedure.IsHeated ? ", heated" : "")}",
                new(beta),
                Row(6)
            ),
            isWidened
                ? Step.Worked(
                    "de",
                    "Effective diameter",
                    "10·d, for heated exhaust with no upward jet",
                    $"10 × {input.Diameter.Metres}",
                    new(diameter, Dimension.Size),
                    Row(7)
                )
                : Step.Given(
                    "de",
                    "Effective diameter",
                    "of the outlet's free area",
                    new(diameter, Dimension.Size),
                    Row(7)
                ),
            Step.Given(
                "Qe",
                "Exhaust flow",
                input.MinimumFlow is null ? "" : "the worst flow in the fan's range",
                new(flow, Dimension.VolumeFlow),
                Row(8)
            ),
            Step.Given(
                "Ts",
                "Exhaust temperature",
                procedure.IsHeated ? "" : "taken as ambient",
                new(exhaust, Dimension.Temperature),
                Row(9)
            ),
            Step.Given("Ta", "Ambient temperature", "", new(ambient, Dimension.Temperature), Row(10)),
            procedure.IsHeated
                ? Step.Worked(
                    "Bfac",
                    "Heated exhaust factor",
                    "√(1 + k·(Ts − Ta)·Ts / (Ta²·UH·Ve))",
                    $"√(1 + {input.BuoyancyConstant} × ({exhaust} − {ambient}) × {exhaust} / ({ambient}² × {wind} × {velocity}))",
                    new(heatFactor),
                    Equation(31)
                )
                : Step.Given("Bfac", "Heated exhaust factor", "not heated", new(heatFactor), Row(11)),
            Step.Worked(
                "Ve",
                "Exit velocity",
                "Qe / (π·de²/4)",
                $"{flow} / (π × {diameter}²/4)",
                new(velocity, Dimension.Speed),
                Equation(23)
            ),
            Step.Worked(
                "F1",
                "Distance term",
                "13.6·D·Qe / UH",
                $"13.6 × {procedure.Dilution} × {flow} / {wind}",
                new(f1, Dimension.Area),
                Equation(35)
            ),
            beta == 0
                ? Step.Worked(
                    "F2",
                    "Height term",
                    "33.37·hs², since β = 0",
                    $"33.37 × {height}²",
                    new(f2, Dimension.Area),
                    Equation(36)
                )
                : Step.Worked(
                    "F2",
                    "Height term",
                    "33.37·hs² + 254.9·hs·X + 486.9·X², X = β·Bfac·Qe/(de·UH)",
                    $"33.37 × {height}² + 254.9 × {height} × {sheet.Rise} + 486.9 × {sheet.Rise}², X = {heatFactor} × {flow} / ({diameter} × {wind})",
                    new(f2, Dimension.Area),
                    Equation(36)
                ),
            Step.Given(
                "UH",
                "Critical wind",
                procedure.IsPointedAway ? "equal to Ve, when pointed away"
                    : beta == 0 ? "the lowest wind, since β = 0"
                    : "the worst from 1.5 to 10 m/s",
                new(wind, Dimension.Speed),
                Row(15)
            ),
            Step.Worked("ΔF", "Difference", "F1 − F2", $"{f1} − {f2}", new(f1 - f2, Dimension.Area), Row(16)),
            f1 > f2
                ? Step.Worked(
                    "s0",
                    "Initial distance",
                    "√(F1 − F2)",
                    $"√{f1 - f2}",
                    new(sheet.Initial, Dimension.Length),
                    Equation(39)
                )
                : Step.Given("s0", "Initial distance", "zero, since F1 ≤ F2", new(0, Dimension.Length), Equation(40)),
            procedure.IsPointedAway
                ? Step.Worked(
                    "s",
                    "Required distance",
                    "s0 − 1.75·de, not below 0",
                    $"{sheet.Initial} − 1.75 × {diameter}",
                    new(procedure.Final(sheet), Dimension.Length),
                    Row(18)
                )
                : Step.Given("s", "Required distance", "s0", new(procedure.Final(sheet), Dimension.Length), Row(18)),
        ];
    }

    private static Citation Row(int number) => Publication.Rp1635.At($"Table 4, row {number}");

    private static Citation Equation(int number) => Publication.Rp1635.At($"Eq. {number}");
}
