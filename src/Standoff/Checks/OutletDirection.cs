using Standoff.Geometry;
using Standoff.Methods;
using Standoff.Methods.Ashrae621;
using Standoff.Methods.Rp1635;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Checks;

/// <summary>Which way an outlet points, relative to an intake.</summary>
internal static class OutletDirection
{
    private const double Cone = Math.PI / 4;

    /// <summary>RP-1635's rule, met only if it holds for every part of the intake.</summary>
    public static Finding<bool> IsPointedAway(
        Massing massing,
        PlacedOpening<Exhaust> outlet,
        PlacedOpening<Intake> intake
    )
    {
        if (outlet.Item.Outlet != OutletKind.Horizontal)
        {
            return new(false, $"Not pointed away: the outlet is not horizontal.");
        }

        if (outlet.Item.Facing is not { } facing)
        {
            return new(false, $"Not pointed away: the outlet has no facing.");
        }

        var jet = facing.Normal;
        var offAway = new Angle(Math.PI - LeastAngle(outlet, intake, jet.Plan));
        if (offAway.Radians > Cone + 1e-9)
        {
            return new(
                false,
                $"Not pointed away: the outlet faces up to {offAway} from directly away, and the limit is 45°."
            );
        }

        var travel = jet * (Equations.PointedAwayDiameters * outlet.Item.EffectiveDiameter);
        var obstructions = massing.Between(outlet.Viewpoint, outlet.Viewpoint + travel);
        if (obstructions.Count > 0)
        {
            var block = obstructions[0].Block.Item;
            return new(false, $"Not pointed away: the jet runs into {block.Id} within 1.75 diameters.");
        }

        return new(true, $"Pointed away: the outlet faces within {offAway} of directly away from the intake.");
    }

    /// <summary>
    /// The rule of the appendix to ASHRAE 62.1. A sideways outlet with no facing is taken to point at the intake.
    /// </summary>
    public static Aim AimOf(PlacedOpening<Exhaust> outlet, PlacedOpening<Intake> intake)
    {
        var line = intake.Centre - outlet.Centre;
        if (outlet.Item.Outlet == OutletKind.Horizontal)
        {
            var offJet = outlet.Item.Facing is { } facing ? LeastAngle(outlet, intake, facing.Normal.Plan) : 0;
            return Classify(offJet, outletHalfAngle: Math.Atan2(outlet.Shape.Reach, line.Plan.Length));
        }

        var intakeHalfAngle = Math.Asin(Math.Min(1, intake.Shape.Reach / (line.Length + 1e-12)));
        var offVertical = line.AngleTo(Point3.Up) - intakeHalfAngle;
        return Classify(offVertical, outletHalfAngle: Math.Atan2(outlet.Shape.Reach, line.Length));
    }

    private static Aim Classify(double offAxis, double outletHalfAngle)
    {
        if (offAxis <= outletHalfAngle)
        {
            return Aim.Toward;
        }

        return offAxis <= Cone ? Aim.Oblique : Aim.Away;
    }

    // The least angle in plan between the jet and a line to the intake; 0 if the jet points at it or it is overhead.
    private static double LeastAngle(PlacedOpening<Exhaust> outlet, PlacedOpening<Intake> intake, Point2 jet)
    {
        // Every angle here is measured from the line to the intake's centre.
        var toCentre = intake.Centre.Plan - outlet.Centre.Plan;
        var intakeAngles = new Interval(0, 0);
        foreach (var corner in intake.Shape.Hull)
        {
            var cornerAngle = AngleOf(corner.Plan - outlet.Centre.Plan);
            intakeAngles = intakeAngles.Hull(new(cornerAngle, cornerAngle));
        }

        var jetAngle = AngleOf(jet);
        var isOverhead = toCentre.Length < 1e-6 || intakeAngles.Length >= Math.PI - 1e-9;
        if (isOverhead || intakeAngles.Contains(jetAngle))
        {
            return 0;
        }

        var toFirstEdge = Math.Abs(Math.IEEERemainder(jetAngle - intakeAngles.From, 2 * Math.PI));
        var toLastEdge = Math.Abs(Math.IEEERemainder(jetAngle - intakeAngles.To, 2 * Math.PI));
        return Math.Min(toFirstEdge, toLastEdge);

        double AngleOf(Point2 direction) => Math.Atan2(toCentre.Cross(direction), toCentre.Dot(direction));
    }
}
