using Standoff.Quantities;

namespace Standoff.Methods.Fundamentals;

/// <summary>
/// Example 1: the stack whose plume, spreading downward at 1:5, clears the intake and the turbulent zone above it.
/// </summary>
internal static class GeometricStack
{
    /// <summary>A jet slower than this many times the wind is drawn down behind the stack.</summary>
    public const double LeastVelocityRatio = 1.5;

    /// <param name="cavity">The building's cavity.</param>
    /// <param name="stackAt">From the upwind edge.</param>
    /// <param name="intakeAt">Also from the upwind edge.</param>
    /// <param name="intakeHeight">Above the roof.</param>
    /// <param name="downwashDiameter">The diameter of a capped or slow stack; null for one with no downwash.</param>
    public static Calculation Calculate(
        Cavity cavity,
        double stackAt,
        double intakeAt,
        double intakeHeight,
        double? downwashDiameter
    )
    {
        var work = cavity.Explain(new("Geometric stack height"));
        var example = Publication.Fundamentals.At("Example 1");

        // X is at the intake, or at the stack if the intake is upwind of it.
        var x = Math.Max(stackAt, intakeAt);
        var zone = cavity.TurbulentZone(x);
        work.AddWorked(
            "Z2",
            "Turbulent zone at the intake",
            "Hc − (X − Xc)/10, from 0 to Hc",
            $"{cavity.Height} − ({x} − {cavity.Crest})/10",
            new(zone, Dimension.Length),
            example,
            key: "turbulent_zone_m"
        );

        var height = Math.Max(zone, intakeHeight) + (x - stackAt) / 5;
        var formula = "max(Z2, intake height) + (X − Xs)/5";
        Sentence numbers = $"max({zone}, {intakeHeight}) + ({x} − {stackAt})/5";
        if (downwashDiameter is { } diameter)
        {
            height += 5 * diameter;
            formula += " + 5·d";
            numbers = $"max({zone}, {intakeHeight}) + ({x} − {stackAt})/5 + 5 × {diameter}";
        }

        work.AddWorked(
            "hs",
            "Stack height",
            formula,
            numbers,
            new(height, Dimension.Length),
            example,
            key: "stack_height_m"
        );
        work.NoteIf(
            downwashDiameter is null,
            "no-downwash",
            $"Add five diameters if the stack is capped, or its exit velocity is under 1.5 times the wind."
        );
        work.NoteIf(
            intakeAt < stackAt,
            "intake-upwind",
            $"The intake is upwind, so this stack only clears the zone above itself. "
                + $"The opposite wind governs: repeat with distances from the other edge."
        );
        return work;
    }
}
