using Standoff.Quantities;

namespace Standoff.Methods.Rp1635;

/// <summary>The gain in dilution behind a barrier on a roof, by Petersen and Ritter's Eq. 24 to 26.</summary>
internal static class RoofBarrier
{
    public const double RoofTurbulence = 0.35;

    public static Calculation Calculate(
        double width,
        double height,
        double distance,
        double stackHeight,
        double turbulence
    )
    {
        var work = new Calculation("Dilution behind a roof barrier");
        var above = Math.Max(0, height - stackHeight);
        var wide = work.Add(
            Step.Worked(
                "σyo",
                "Spread from the barrier's width",
                "W / 4.3",
                $"{width} / 4.3",
                new(width / 4.3, Dimension.Length),
                Equation(24)
            )
        );
        var high = work.Add(
            Step.Worked(
                "σzo",
                "Spread from its height",
                "(H − hs) / 2.15",
                $"{above} / 2.15",
                new(above / 2.15, Dimension.Length),
                Equation(24)
            )
        );
        var lateral = work.Add(
            Step.Worked(
                "σy",
                "Lateral spread of the plume",
                "0.75·ix·x",
                $"0.75 × {turbulence} × {distance}",
                new(0.75 * turbulence * distance, Dimension.Length),
                Equation(26)
            )
        );
        var vertical = work.Add(
            Step.Worked(
                "σz",
                "Vertical spread of the plume",
                "0.5·ix·x",
                $"0.5 × {turbulence} × {distance}",
                new(0.5 * turbulence * distance, Dimension.Length),
                Equation(26)
            )
        );

        // Eq. 25 prints plain sums, which give 4.2 for the paper's own barrier; in quadrature they give its "about two".
        var catchesPlume = above > vertical && width > 2 * lateral;
        var factor = double.Hypot(wide, lateral) * double.Hypot(high, vertical) / (lateral * vertical);
        work.Add(
            Step.Worked(
                "F",
                "Dilution increase factor",
                "√(σyo² + σy²)·√(σzo² + σz²) / (σy·σz)",
                $"√({wide}² + {lateral}²) × √({high}² + {vertical}²) / ({lateral} × {vertical})",
                new(factor),
                Publication.Rp1635.At("Eq. 25, in quadrature")
            ),
            "factor"
        );
        work.NoteIf(
            !catchesPlume,
            "barrier-too-small",
            $"The barrier must rise more than σz above the outlet and be wider than 2·σy to catch the plume. This one does not, so take no credit for it."
        );
        work.NoteIf(
            factor > Equations.HiddenFactor,
            "more-than-two",
            $"In a check, Standoff gives a hidden intake a factor of 2 and no more."
        );
        return work;
    }

    private static Citation Equation(int number) => Publication.Rp1635.At($"Eq. {number}");
}
