using Standoff.Geometry;
using Standoff.Methods;
using Standoff.Methods.Ashrae621;
using Standoff.Methods.Rp1635;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Checks;

/// <summary>Judges by ASHRAE 62.1-2016: its table, its appendix, and the clearance beneath an intake.</summary>
internal static class Standard621Check
{
    public static bool IsInBasis(Site site) =>
        site.Basis.Contains(MethodNames.Standard621) || site.Basis.Contains(MethodNames.Standard621Appendix);

    public static MethodResult Table(ExhaustPair pair, Length distance)
    {
        var (source, column) = (pair.Exhaust.Source, pair.Site.Units);
        if (source == SourceKind.Industrial)
        {
            var strictest = FromRow(SeparationTable.Class4, column, distance);
            return strictest.Verdict == Verdict.Pass
                ? strictest
                : strictest with
                {
                    Verdict = Verdict.Review,
                    Notes =
                    [
                        new(
                            "class-unknown",
                            $"Industrial exhaust has no row of its own in ASHRAE 62.1-2016, and this pair is nearer than Class 4 allows. Establish its air class."
                        ),
                    ],
                };
        }

        return SeparationTable.For(source, new(pair.Outlet.Bottom - pair.Intake.Top), column) switch
        {
            null when source == SourceKind.Laboratory => Exempt(
                "fume hoods follow NFPA 45 and ANSI Z9.5 instead",
                distance
            ) with
            {
                Notes =
                [
                    new(
                        "fume-hood-standards",
                        $"ASHRAE 62.1-2016 refers fume hoods to NFPA 45 and ANSI Z9.5, which Standoff does not check."
                    ),
                ],
            },
            null => Exempt("the table has no row for Class 1 air", distance),
            { OnlyBetweenSystems: true } when pair.SharesSystem => Exempt(
                "the row applies only between different systems",
                distance
            ) with
            {
                Notes =
                [
                    new(
                        "same-system",
                        $"The two are of one system, so ASHRAE 62.1-2016 sets no distance for Class 2 or 3 air."
                    ),
                ],
            },
            var row => FromRow(row, column, distance),
        };
    }

    public static MethodResult Table(AreaSource area, UnitSystem column, Length distance) =>
        FromRow(SeparationTable.For(area.Kind), column, distance);

    /// <returns>Null for a source that the appendix gives no dilution factor.</returns>
    public static MethodResult? Appendix(ExhaustPair pair, Length distance)
    {
        var (exhaust, units) = (pair.Exhaust, pair.Site.Units);
        if (VelocityMethod.DilutionFactor(exhaust.Source) is not { } factor)
        {
            return null;
        }

        var dilution = Math.Max(factor, exhaust.Dilution ?? 0);
        var (aim, isHot) = (
            OutletDirection.AimOf(pair.Outlet, pair.Intake),
            Procedure.CountsAsHeated(
                exhaust.Temperature?.Kelvin,
                Math.Max(pair.Site.Ambient.Kelvin, SeparationCase.DefaultAmbient.Kelvin)
            )
        );
        var flow = Maximiser.Over(exhaust.LeastFlow?.CubicMetresPerSecond ?? pair.Flow, pair.Flow, 12, Required).At;
        return new(MethodNames.Standard621Appendix, new(Required(flow)), distance, () =>
            VelocityMethod.Explain(flow, dilution, Jet(flow).Velocity, Jet(flow).Reason, units)
        );

        double Required(double at) => VelocityMethod.Distance(at, dilution, Jet(at).Velocity, units);

        (double Velocity, string Reason) Jet(double at) =>
            VelocityMethod.EffectiveVelocity(
                Outlets.Velocity(at, exhaust.EffectiveDiameter),
                pair.Discharge,
                aim,
                exhaust.HasFan,
                isHot,
                units
            );
    }

    /// <returns>Null for a door, which has to reach the floor.</returns>
    public static Clearance? Beneath(Layout layout, PlacedOpening<Intake> intake)
    {
        if (intake.Item.Kind == IntakeKind.Door)
        {
            return null;
        }

        var (site, outward) = (
            layout.Site,
            intake.Wall is { Distance: < 0.01 } wall ? wall.Normal * 0.01 : default(Point2)
        );
        var least = intake
            .Shape.Hull.Select(intake.Shape.Nearest)
            .Append(intake.Shape.Support(-Point3.Up))
            .Select(point => (point.Z, Surface: layout.Massing.Surface(point.Plan + outward, intake.Centre.Z + 0.003)))
            .MinBy(point => point.Z - point.Surface.Height);
        var result = FromRow(
            SeparationTable.SurfaceBeneath,
            site.Units,
            new(least.Z - least.Surface.Height - site.SnowDepth.Metres)
        );
        return new(intake.Item.Id, least.Surface.Mass?.Block.Id, result with { IsInBasis = IsInBasis(site) });
    }

    private static MethodResult FromRow(TableRow row, UnitSystem column, Length distance) =>
        new(MethodNames.Standard621, row.In(column), distance, () => [row.Explain(column)]);

    private static MethodResult Exempt(string reason, Length distance) =>
        new(MethodNames.Standard621, default(Length), distance, () =>
            [Step.Given("L", "Required distance", reason, new(0, Dimension.Length), SeparationTable.Citation)]
        );
}
