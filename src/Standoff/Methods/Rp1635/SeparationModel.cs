using Standoff.Methods.Dilutions;
using Standoff.Quantities;

namespace Standoff.Methods.Rp1635;

/// <summary>RP-1635's equation solved for the dilution at a given distance.</summary>
internal sealed class SeparationModel : DilutionModel
{
    public override double? CriticalWind(DilutionCase input)
    {
        var procedure = ProcedureFor(input);
        return procedure.Worst(sheet => -procedure.DilutionAt(input.Distance.Metres, sheet)).Wind;
    }

    public override double At(DilutionCase input, double wind)
    {
        var procedure = ProcedureFor(input);
        return procedure.DilutionAt(input.Distance.Metres, procedure.At(input.Flow.CubicMetresPerSecond, wind));
    }

    public override void Explain(DilutionCase input, double wind, Calculation work)
    {
        var procedure = ProcedureFor(input);
        var sheet = procedure.At(input.Flow.CubicMetresPerSecond, wind);
        work.Steps.AddRange(
            SeparationSteps
                .For(procedure, sheet, null)
                .Where(step => step.Symbol is "f_hid" or "hs" or "β" or "de" or "Qe" or "Bfac" or "Ve" or "F2")
        );
        work.Add(WindStep(input, wind, "the worst from 1.5 to 10 m/s", Publication.Rp1635.At("Table 4, row 15")));
        work.Add(
            Step.Worked(
                "D",
                "Dilution",
                "f_hid·U·(s² + F2) / (13.6·Qe)",
                $"{procedure.HiddenFactor} × {wind} × ({input.Distance.Metres}² + {sheet.F2}) / (13.6 × {sheet.Flow})",
                new(At(input, wind)),
                Publication.Rp1635.At("Eq. 19")
            )
        );
        work.Notes.AddRange(SeparationNotes.For(procedure, sheet).Where(note => note.Code != "intake-above-outlet"));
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
                $"RP-1635 squares a negative stack height, so it can earn credit, but Wilson advises against intakes above exhausts."
            );
        }
    }

    private static Procedure ProcedureFor(DilutionCase input) =>
        new(
            new()
            {
                Dilution = 1,
                Flow = input.Flow,
                Diameter = input.Diameter,
                Outlet = input.Outlet,
                StackHeight = input.StackHeight,
                Temperature = input.Temperature,
                Ambient = input.Ambient,
                IsHidden = input.IsHidden,
            }
        );
}
