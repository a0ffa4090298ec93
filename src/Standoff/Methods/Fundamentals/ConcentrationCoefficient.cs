namespace Standoff.Methods.Fundamentals;

/// <summary>
/// Converts between dilution and the concentration coefficient K of published isopleths (Eq. 5 to 9).
/// </summary>
internal static class ConcentrationCoefficient
{
    /// <summary>
    /// Give either <paramref name="coefficient"/> or <paramref name="dilution"/>; the other is found.
    /// </summary>
    public static Calculation Calculate(
        double wind,
        double height,
        double width,
        double flow,
        double? coefficient,
        double? dilution
    )
    {
        var work = new Calculation("Concentration coefficient");
        var atOutlet = height * width * wind / flow;
        work.AddWorked(
            "Ke",
            "Coefficient at the outlet",
            "H·W·UH / Qe",
            $"{height} × {width} × {wind} / {flow}",
            new(atOutlet),
            Equation(7),
            key: "k_exhaust"
        );
        if (coefficient is { } atIntake)
        {
            ExplainDilution(atOutlet, atIntake, work);
        }
        else
        {
            ExplainCoefficient(atOutlet, dilution!.Value, work);
        }

        work.AddNote(
            "length-scale",
            $"The length scale is √(H·W). Use K only from a study that defines it the same way."
        );
        return work;
    }

    private static void ExplainDilution(double atOutlet, double atIntake, Calculation work)
    {
        var dilution = Math.Max(1, atOutlet / atIntake);
        work.AddGiven("K", "Coefficient at the intake", "", new(atIntake), Equation(5), key: "k");
        work.AddWorked(
            "D",
            "Dilution",
            "Ke / K, not below 1",
            $"{atOutlet} / {atIntake}",
            new(dilution),
            Equation(8),
            key: "dilution"
        );
    }

    private static void ExplainCoefficient(double atOutlet, double dilution, Calculation work)
    {
        var atIntake = atOutlet / dilution;
        work.AddGiven("D", "Dilution", "", new(dilution), Equation(8), key: "dilution");
        work.AddWorked(
            "K",
            "Coefficient at the intake",
            "Ke / D",
            $"{atOutlet} / {dilution}",
            new(atIntake),
            Equation(8),
            key: "k"
        );
    }

    private static Citation Equation(int number) => Publication.Fundamentals.At($"Eq. {number}");
}
