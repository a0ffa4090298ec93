using Standoff.Methods.Dilutions;
using Standoff.Quantities;

namespace Standoff.Methods.Rp1635;

/// <summary>RP-1635's equation solved for the dilution at a given distance.</summary>
internal sealed class SeparationModel : DilutionModel
{
    /// <summary>The rows of Table 4 that the dilution depends on.</summary>
    private static readonly string[] SymbolsShown = ["f_hid", "hs", "β", "de", "Qe", "Bfac", "Ve", "F2"];

    public override double? CriticalWind(DilutionCase input)
    {
        var procedure = ProcedureFor(input);
        var leastDiluted = procedure.Worst(rows => -procedure.DilutionAt(input.Distance.Metres, rows));
        return leastDiluted.Wind;
    }

    public override double At(DilutionCase input, double wind)
    {
        var procedure = ProcedureFor(input);
        var rows = procedure.At(input.Flow.CubicMetresPerSecond, wind);
        return procedure.DilutionAt(input.Distance.Metres, rows);
    }

    public override void Explain(DilutionCase input, double wind, Calculation work)
    {
        var procedure = ProcedureFor(input);
        var rows = procedure.At(input.Flow.CubicMetresPerSecond, wind);
        var table4 = SeparationSteps.For(procedure, rows, target: null);
        work.Steps.AddRange(table4.Where(step => SymbolsShown.Contains(step.Symbol)));
        work.Add(WindStep(input, wind, "the worst from 1.5 to 10 m/s", Publication.Rp1635.At("Table 4, row 15")));
        work.AddWorked(
            "D",
            "Dilution",
            "f_hid·U·(s² + F2) / (13.6·Qe)",
            $"{procedure.HiddenFactor} × {wind} × ({input.Distance.Metres}² + {rows.F2}) / (13.6 × {rows.Flow})",
            new(At(input, wind)),
            Publication.Rp1635.At("Eq. 19")
        );

        // An intake above the outlet is one of this model's limits, and is noted there.
        var notes = SeparationNotes.For(procedure, rows);
        work.Notes.AddRange(notes.Where(note => note.Code != "intake-above-outlet"));
    }

    public override IEnumerable<Note> Limits(DilutionCase input, double wind)
    {
        if (wind is < Equations.LowestWind or > Equations.HighestWind)
        {
            yield return new(
                "wind-outside-range",
                $"RP-1635 is for winds from {new Speed(Equations.LowestWind)} to {new Speed(Equations.HighestWind)}."
            );
        }

        if (input.StackHeight.Metres < 0)
        {
            yield return new(
                "intake-above-outlet",
                $"RP-1635 squares a negative stack height, so it can earn credit, "
                    + $"but Wilson advises against intakes above exhausts."
            );
        }
    }

    private static Procedure ProcedureFor(DilutionCase input)
    {
        var separationCase = new SeparationCase
        {
            Dilution = 1,
            Flow = input.Flow,
            Diameter = input.Diameter,
            Outlet = input.Outlet,
            StackHeight = input.StackHeight,
            Temperature = input.Temperature,
            Ambient = input.Ambient,
            IsHidden = input.IsHidden,
        };
        return new(separationCase);
    }
}
