using Standoff.Quantities;

namespace Standoff.Methods.Fundamentals;

internal enum Face
{
    Upwind,
    Side,
    Rear,
    Roof,
}

/// <summary>Average wind pressures on a block building (Eq. 1 to 4 and Table 2).</summary>
internal static class WindPressure
{
    /// <summary>Eq. 4 is for buildings taller than this.</summary>
    private const double Tall = 30;

    /// <summary>Eq. 1a, for air of 1.201 kg/m³.</summary>
    public static double OfVelocity(double wind) => 0.6005 * wind * wind;

    /// <summary>Table 2. At 45° there are two upwind walls, two rear walls and no sides.</summary>
    public static double? Coefficient(Face face, bool isOblique) =>
        (face, isOblique) switch
        {
            (Face.Upwind, false) => 0.8,
            (Face.Upwind, true) => 0.5,
            (Face.Side, true) => null,
            (Face.Side or Face.Rear, false) => -0.4,
            _ => -0.5,
        };

    /// <param name="wind">At roof height.</param>
    /// <param name="isOblique">The wind is at 45° to the walls.</param>
    /// <param name="pair">The faces that a system's intake and exhaust are on.</param>
    /// <param name="level">A building's height, and a height on it at which to restate the coefficients.</param>
    public static Calculation Calculate(
        double wind,
        bool isOblique,
        (Face Intake, Face Exhaust)? pair,
        (double Building, double Height)? level
    )
    {
        var work = new Calculation("Wind pressure");
        var velocityPressure = OfVelocity(wind);
        work.AddWorked(
            "Pv",
            "Velocity pressure",
            "0.6005·UH²",
            $"0.6005 × {wind}²",
            new(velocityPressure, Dimension.Pressure),
            Publication.Fundamentals.At("Eq. 1a"),
            key: "velocity_pressure_pa"
        );
        foreach (var face in Enum.GetValues<Face>())
        {
            if (Coefficient(face, isOblique) is { } coefficient)
            {
                work.Add(SurfaceStep(face, coefficient, velocityPressure), key: $"{face.Keyword()}_pa");
            }
        }

        if (pair is { } faces)
        {
            var atIntake = Coefficient(faces.Intake, isOblique)!.Value;
            var atExhaust = Coefficient(faces.Exhaust, isOblique)!.Value;
            work.Add(OpposingStep(atIntake, atExhaust, velocityPressure), key: "opposing_pressure_pa");
        }

        if (level is { } heights)
        {
            work.Add(CoefficientRatioStep(heights.Building, heights.Height), key: "coefficient_ratio");
            work.NoteIf(
                heights.Building <= Tall,
                "not-tall",
                $"Eq. 4 is meant for buildings taller than {new Length(Tall)}."
            );
        }

        work.AddNote(
            "average-pressures",
            $"These are averages over a face. Near edges and corners, gusts reach Cp = −3 to −5. "
                + $"A windward roof pitched over 25° is under positive pressure."
        );
        return work;
    }

    private static Step SurfaceStep(Face face, double coefficient, double velocityPressure) =>
        Step.Worked(
            "Ps",
            face == Face.Roof ? "On a flat roof" : $"On the {face.Keyword()} wall",
            "Cp·Pv",
            $"{coefficient} × {velocityPressure}",
            new(coefficient * velocityPressure, Dimension.Pressure),
            Publication.Fundamentals.At("Eq. 3 and Table 2")
        );

    private static Step OpposingStep(double atIntake, double atExhaust, double velocityPressure) =>
        Step.Worked(
            "ΔP",
            "Against the system's fans",
            "(Cp at the exhaust − Cp at the intake)·Pv; negative assists them",
            $"({atExhaust} − {atIntake}) × {velocityPressure}",
            new((atExhaust - atIntake) * velocityPressure, Dimension.Pressure),
            Publication.Fundamentals.At("Eq. 3")
        );

    private static Step CoefficientRatioStep(double buildingHeight, double height) =>
        Step.Worked(
            "Cp,z/Cp,H",
            "For use with the wind at that height",
            "√(H/Z)",
            $"√({buildingHeight}/{height})",
            new(Math.Sqrt(buildingHeight / height)),
            Publication.Fundamentals.At("Eq. 4")
        );
}
