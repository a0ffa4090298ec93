using Standoff.Geometry;
using Standoff.Methods;
using Standoff.Methods.Ashrae621;
using Standoff.Sites;

namespace Standoff.Checks;

/// <summary>Which way an outlet points, relative to an intake.</summary>
internal static class OutletDirection
{
    private const double Cone = Math.PI / 4;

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

    /// <summary>
    /// The least angle in plan between the jet and a line to the intake; 0 if the jet points at it or it is overhead.
    /// </summary>
    public static double LeastAngle(PlacedOpening<Exhaust> outlet, PlacedOpening<Intake> intake, Point2 jet)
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
