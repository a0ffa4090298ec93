namespace Standoff.Methods.Fundamentals;

/// <summary>Converts between dilution and the concentration coefficient K of published isopleths (Eq. 5 to 9).</summary>
internal static class ConcentrationCoefficient
{
    /// <summary>Give either <paramref name="coefficient"/> or <paramref name="dilution"/>; the other is found.</summary>
    public static Calculation Calculate(
        double wind,
        double height,
        double width,
        double flow,
        double? coefficient,
        double? dilution
    )
    {
        var (work, equation) = (new Calculation("Concentration coefficient"), Publication.Fundamentals.At("Eq. 8"));
        var atStack = work.Add(
            Step.Worked(
                "Ke",
                "Coefficient at the outlet",
                "H·W·UH / Qe",
                $"{height} × {width} × {wind} / {flow}",
                new(height * width * wind / flow),
                Publication.Fundamentals.At("Eq. 7")
            ),
            "k_exhaust"
        );
        if (coefficient is { } k)
        {
            work.Add(
                Step.Given("K", "Coefficient at the intake", "", new(k), Publication.Fundamentals.At("Eq. 5")),
                "k"
            );
            work.Add(
                Step.Worked(
                    "D",
                    "Dilution",
                    "Ke / K, not below 1",
                    $"{atStack} / {k}",
                    new(Math.Max(1, atStack / k)),
                    equation
                ),
                "dilution"
            );
        }
        else
        {
            work.Add(Step.Given("D", "Dilution", "", new(dilution!.Value), equation), "dilution");
            work.Add(
                Step.Worked(
                    "K",
                    "Coefficient at the intake",
                    "Ke / D",
                    $"{atStack} / {dilution}",
                    new(atStack / dilution.Value),
                    equation
                ),
                "k"
            );
        }

        work.NoteIf(
            true,
            "length-scale",
            $"The length scale is √(H·W). Use K only from a study that defines it the same way."
        );
        return work;
    }
}
