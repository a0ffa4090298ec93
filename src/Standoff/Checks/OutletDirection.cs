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
        if (outlet.Item is not { Outlet: OutletKind.Horizontal, Facing.Normal: var jet })
        {
            return new(
                false,
                $"Not pointed away: the outlet {(outlet.Item.Outlet == OutletKind.Horizontal ? "has no facing" : "is not horizontal")}."
            );
        }

        var widest = Math.PI - LeastAngle(outlet, intake, jet.Plan);
        if (widest > Cone + 1e-9)
        {
            return new(
                false,
                $"Not pointed away: the outlet faces up to {new Angle(widest)} from directly away, and the limit is 45°."
            );
        }

        var travel = jet * (Equations.PointedAwayDiameters * outlet.Item.EffectiveDiameter);
        return massing.Between(outlet.Eye, outlet.Eye + travel) is [var obstruction, ..]
            ? new(false, $"Not pointed away: the jet runs into {obstruction.Mass.Block.Id} within 1.75 diameters.")
            : new(true, $"Pointed away: the outlet faces within {new Angle(widest)} of directly away from the intake.");
    }

    /// <summary>The rule of the appendix to ASHRAE 62.1. A sideways outlet with no facing is taken to point at the intake.</summary>
    public static Aim AimOf(PlacedOpening<Exhaust> outlet, PlacedOpening<Intake> intake)
    {
        var line = intake.Centre - outlet.Centre;
        double offAxis,
            size;
        if (outlet.Item.Outlet == OutletKind.Horizontal)
        {
            offAxis = outlet.Item.Facing is { } facing ? LeastAngle(outlet, intake, facing.Normal.Plan) : 0;
            size = Math.Atan2(outlet.Shape.Reach, line.Plan.Length);
        }
        else
        {
            offAxis = line.AngleTo(Point3.Up) - Math.Asin(Math.Min(1, intake.Shape.Reach / (line.Length + 1e-12)));
            size = Math.Atan2(outlet.Shape.Reach, line.Length);
        }

        return offAxis <= size ? Aim.Toward
            : offAxis <= Cone ? Aim.Oblique
            : Aim.Away;
    }

    // The least angle in plan between the jet and a line to the intake; 0 if the jet points at it or it is overhead.
    private static double LeastAngle(PlacedOpening<Exhaust> outlet, PlacedOpening<Intake> intake, Point2 jet)
    {
        var toCentre = intake.Centre.Plan - outlet.Centre.Plan;
        var spread = new Interval(0, 0);
        foreach (var corner in intake.Shape.Hull)
        {
            var toCorner = corner.Plan - outlet.Centre.Plan;
            var turn = Math.Atan2(toCentre.Cross(toCorner), toCentre.Dot(toCorner));
            spread = spread.Hull(new(turn, turn));
        }

        var jetTurn = Math.Atan2(toCentre.Cross(jet), toCentre.Dot(jet));
        double first = Math.Abs(Math.IEEERemainder(jetTurn - spread.From, 2 * Math.PI)),
            last = Math.Abs(Math.IEEERemainder(jetTurn - spread.To, 2 * Math.PI));
        return toCentre.Length < 1e-6 || spread.Length >= Math.PI - 1e-9 || spread.Contains(jetTurn)
            ? 0
            : Math.Min(first, last);
    }
}
