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
        var aboveOutlet = Math.Max(0, height - stackHeight);
        var barrier = ExplainBarrierSpread(width, aboveOutlet, work);
        var plume = ExplainPlumeSpread(distance, turbulence, work);
        var factor = ExplainFactor(barrier, plume, work);

        var catchesPlume = aboveOutlet > plume.Vertical && width > 2 * plume.Lateral;
        work.NoteIf(
            !catchesPlume,
            "barrier-too-small",
            $"The barrier must rise more than σz above the outlet and be wider than 2·σy to catch the plume. "
                + $"This one does not, so take no credit for it."
        );
        work.NoteIf(
            factor > Equations.HiddenFactor,
            "more-than-two",
            $"In a check, Standoff gives a hidden intake a factor of 2 and no more."
        );
        return work;
    }

    private static Spread ExplainBarrierSpread(double width, double aboveOutlet, Calculation work)
    {
        var lateral = width / 4.3;
        work.AddWorked(
            "σyo",
            "Spread from the barrier's width",
            "W / 4.3",
            $"{width} / 4.3",
            new(lateral, Dimension.Length),
            Equation(24)
        );

        var vertical = aboveOutlet / 2.15;
        work.AddWorked(
            "σzo",
            "Spread from its height",
            "(H − hs) / 2.15",
            $"{aboveOutlet} / 2.15",
            new(vertical, Dimension.Length),
            Equation(24)
        );
        return new(lateral, vertical);
    }

    private static Spread ExplainPlumeSpread(double distance, double turbulence, Calculation work)
    {
        var lateral = 0.75 * turbulence * distance;
        work.AddWorked(
            "σy",
            "Lateral spread of the plume",
            "0.75·ix·x",
            $"0.75 × {turbulence} × {distance}",
            new(lateral, Dimension.Length),
            Equation(26)
        );

        var vertical = 0.5 * turbulence * distance;
        work.AddWorked(
            "σz",
            "Vertical spread of the plume",
            "0.5·ix·x",
            $"0.5 × {turbulence} × {distance}",
            new(vertical, Dimension.Length),
            Equation(26)
        );
        return new(lateral, vertical);
    }

    // Eq. 25 prints plain sums, which give 4.2 for the paper's own barrier; in quadrature they give its "about two".
    private static double ExplainFactor(Spread barrier, Spread plume, Calculation work)
    {
        var lateral = double.Hypot(barrier.Lateral, plume.Lateral);
        var vertical = double.Hypot(barrier.Vertical, plume.Vertical);
        var factor = lateral * vertical / (plume.Lateral * plume.Vertical);
        Sentence numbers =
            $"√({barrier.Lateral}² + {plume.Lateral}²) × √({barrier.Vertical}² + {plume.Vertical}²) / "
            + $"({plume.Lateral} × {plume.Vertical})";
        work.AddWorked(
            "F",
            "Dilution increase factor",
            "√(σyo² + σy²)·√(σzo² + σz²) / (σy·σz)",
            numbers,
            new(factor),
            Publication.Rp1635.At("Eq. 25, in quadrature"),
            key: "factor"
        );
        return factor;
    }

    private static Citation Equation(int number) => Publication.Rp1635.At($"Eq. {number}");

    private readonly record struct Spread(double Lateral, double Vertical);
}
