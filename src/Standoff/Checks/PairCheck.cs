using Standoff.Geometry;
using Standoff.Geometry.Strings;
using Standoff.Methods;
using Standoff.Methods.Rp1635;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Checks;

/// <summary>Takes one pair from its measurements, through the methods, to a verdict.</summary>
internal static class PairCheck
{
    public static PairResult Run(
        Layout layout,
        PlacedOpening<Exhaust> outlet,
        PlacedOpening<Intake> intake,
        bool alwaysExact = false
    )
    {
        var change = layout.OverrideFor(outlet.Item.Id, intake.Item.Id);
        var straight = StringFinder.Straight(layout.Massing.Scene, outlet.Aperture, intake.Aperture);
        var pair = new ExhaustPair(
            layout,
            outlet,
            intake,
            PairGeometry.Of(layout.Massing, outlet, intake, straight.IsLowerBound, change)
        );
        var (reach, methods) = PairDistance.Judge(
            layout.Massing,
            outlet.Aperture,
            intake.Aperture,
            straight,
            change,
            alwaysExact,
            distance =>
                pair.Handbook is { } handbook ? [.. ByDistance(pair, distance), handbook] : ByDistance(pair, distance)
        );
        return new(
            outlet.Item.Id,
            intake.Item.Id,
            reach,
            pair,
            methods,
            [
                .. Noted(change),
                .. UnfinishedPairs.Guesses(outlet.Item),
                .. UnfinishedPairs.Guesses(intake.Item),
                .. outlet.Notes,
                .. AssumedFlow(outlet.Item),
                .. intake.Notes,
            ]
        )
        {
            StackHeight = pair.Separation?.StackHeight ?? new(pair.Sighting.StackHeight.Value.From),
        };
    }

    public static PairResult Run(Layout layout, PlacedArea area, PlacedOpening<Intake> intake, bool alwaysExact = false)
    {
        var (site, change) = (layout.Site, layout.OverrideFor(area.Item.Id, intake.Item.Id));
        var straight = StringFinder.Straight(layout.Massing.Scene, area.Aperture, intake.Aperture);
        var horizontal = Horizontal(area, intake);
        var (reach, methods) = PairDistance.Judge(
            layout.Massing,
            area.Aperture,
            intake.Aperture,
            straight,
            change,
            alwaysExact,
            distance => ByDistance(site, area, intake, distance, horizontal)
        );
        return new(
            area.Item.Id,
            intake.Item.Id,
            reach,
            null,
            methods,
            [.. Noted(change), .. UnfinishedPairs.Guesses(intake.Item), .. intake.Notes]
        );
    }

    public static Length Horizontal(PlacedArea area, PlacedOpening<Intake> intake) =>
        new(area.Shapes.Min(shape => PatchDistance.InPlan(shape, intake.Shape)));

    public static List<MethodResult> ByDistance(
        Site site,
        PlacedArea area,
        PlacedOpening<Intake> intake,
        Length distance,
        Length horizontal
    ) =>
        [
            Standard621Check.Table(area.Item, site.Units, distance) with
            {
                IsInBasis = Standard621Check.IsInBasis(site),
            },
            .. LocalCodeCheck.Judge(
                site,
                rule => rule.Areas.Contains(area.Item.Kind),
                new(area.Item.Elevation.Metres, area.Item.Elevation.Metres),
                intake,
                distance,
                horizontal
            ),
        ];

    /// <summary>Every method that asks for a distance, which is all but the Handbook's.</summary>
    public static List<MethodResult> ByDistance(ExhaustPair pair, Length distance)
    {
        var basis = pair.Site.Basis;
        var appendix = Standard621Check.Appendix(pair, distance);
        bool usesRp1635 = basis.Contains(MethodNames.Rp1635),
            usesAppendix = basis.Contains(MethodNames.Standard621Appendix);
        List<MethodResult> methods =
        [
            Rp1635Check.Judge(pair, distance) with
            {
                IsInBasis = pair.Separation is not null
                    ? usesRp1635
                    : !pair.UsesHandbook && (usesRp1635 || !DilutionTargets.IsInScope(pair.Exhaust.Source)),
            },
            Standard621Check.Table(pair, distance) with
            {
                IsInBasis = basis.Contains(MethodNames.Standard621) || (usesAppendix && appendix is null),
            },
        ];
        if (appendix is not null)
        {
            methods.Add(appendix with { IsInBasis = usesAppendix });
        }

        methods.AddRange(
            LocalCodeCheck.Judge(
                pair.Site,
                rule => rule.Sources.Contains(pair.Exhaust.Source),
                new(pair.Outlet.Bottom, pair.Outlet.Top),
                pair.Intake,
                distance,
                pair.Horizontal
            )
        );
        return methods;
    }

    private static Note[] Noted(PairOverride? change) =>
        change is null ? [] : [new("overridden", $"Overridden by the user: {change.Reason}")];

    private static Note[] AssumedFlow(Exhaust exhaust) =>
        exhaust.Flow is not null
            ? []
            : [DilutionTargets.DefaultFlowNote(exhaust.Id, exhaust.Source, exhaust.DesignFlow!.Value)];
}
