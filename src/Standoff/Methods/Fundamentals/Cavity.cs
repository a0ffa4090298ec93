using Standoff.Quantities;

namespace Standoff.Methods.Fundamentals;

/// <summary>
/// The recirculation cavity on a flat roof, and the zones above it (Table 1 and Example 1). The width faces the wind.
/// </summary>
internal readonly record struct Cavity(double BuildingHeight, double BuildingWidth)
{
    /// <summary>Hc.</summary>
    public double Height => IsSlender ? 0.85 * Smaller : 0.3 * Scale;

    /// <summary>Lc.</summary>
    public double Length => IsSlender ? 3.4 * Smaller : 1.2 * Scale;

    /// <summary>Xc: from the upwind edge to where the cavity is highest.</summary>
    public double Crest => 2.27 * Height;

    /// <summary>The longest that the chapter gives for the recirculating wake.</summary>
    public double WakeLength => 10 * Smaller;

    private double Scale => Math.Sqrt(BuildingHeight * BuildingWidth);

    private double Smaller => Math.Min(BuildingHeight, BuildingWidth);

    private bool IsSlender => Math.Max(BuildingHeight, BuildingWidth) > 8 * Smaller;

    /// <summary>
    /// Z2, the top of the turbulent zone, falls at 1:10 from the crest. Upwind of the crest, the full height is used.
    /// </summary>
    public double TurbulentZone(double fromEdge) => Math.Clamp(Height - (fromEdge - Crest) / 10, 0, Height);

    public Calculation Calculate(double? buildingLength)
    {
        var work = Explain(new("Recirculation cavity and flow zones"));
        var example = Publication.Fundamentals.At("Example 1");
        work.AddWorked(
            "X2",
            "End of the turbulent zone",
            "Xc + 10·Hc",
            $"{Crest} + 10 × {Height}",
            new(Crest + 10 * Height, Dimension.Length),
            example,
            key: "turbulent_zone_length_m"
        );
        work.AddWorked(
            "Z4",
            "Height of undisturbed flow",
            "1.5·√(H·W)",
            $"1.5 × √({BuildingHeight} × {BuildingWidth})",
            new(1.5 * Scale, Dimension.Length),
            example,
            key: "undisturbed_height_m"
        );
        work.AddWorked(
            "Lw",
            "Longest recirculating wake",
            "5 to 10 times the smaller of H and W",
            $"10 × {Smaller}",
            new(WakeLength, Dimension.Length),
            Publication.Fundamentals.At("Adjacent buildings"),
            key: "wake_length_m"
        );
        work.NoteIf(
            buildingLength <= Length,
            "no-reattachment",
            $"The roof is shorter than the cavity, so the flow does not reattach: the cavity joins the wake."
        );
        return work;
    }

    public Calculation Explain(Calculation work)
    {
        work.Add(Table1Step("Hc", "Cavity height", ofScale: 0.3, ofSmaller: 0.85, Height), key: "cavity_height_m");
        work.Add(Table1Step("Lc", "Cavity length", ofScale: 1.2, ofSmaller: 3.4, Length), key: "cavity_length_m");
        work.AddWorked(
            "Xc",
            "From the edge to its crest",
            "2.27·Hc",
            $"2.27 × {Height}",
            new(Crest, Dimension.Length),
            Publication.Fundamentals.At("Example 1"),
            key: "crest_m"
        );
        work.AddNote(
            "flat-roof",
            $"The zones are for a rectangular block with the wind square to it and a roof pitch under 15°. "
                + $"Check the wind along the other axis too."
        );
        return work;
    }

    private Step Table1Step(string symbol, string title, double ofScale, double ofSmaller, double value)
    {
        var size = new Measure(value, Dimension.Length);
        var table = Publication.Fundamentals.At("Table 1");
        if (IsSlender)
        {
            var bySmaller = $"{Numbers.Readable(ofSmaller)} × the smaller of H and W, past 8:1";
            return Step.Worked(symbol, title, bySmaller, $"{ofSmaller} × {Smaller}", size, table);
        }

        var byScale = $"{Numbers.Readable(ofScale)}·√(H·W)";
        return Step.Worked(symbol, title, byScale, $"{ofScale} × √({BuildingHeight} × {BuildingWidth})", size, table);
    }
}
