using Standoff.Methods;
using Standoff.Sites;

namespace Standoff.Checks.Review;

/// <summary>Gathers the design advice of Wilson and the Fundamentals chapter that bears on a site.</summary>
internal static class DesignReview
{
    public static IReadOnlyList<Advice> Of(Layout layout, IEnumerable<PairResult> pairs)
    {
        var enclosures = new Enclosures(layout);
        var found = layout
            .Exhausts.SelectMany(outlet =>
                OutletAdvice.For(layout, outlet).Select(item => (Ids: new[] { outlet.Item.Id }, item.Kind, item.Detail))
            )
            .Concat(
                layout.Intakes.SelectMany(intake =>
                    IntakeAdvice.For(intake).Select(item => (Ids: new[] { intake.Item.Id }, item.Kind, item.Detail))
                )
            )
            .Concat(
                pairs.SelectMany(pair =>
                    PairAdvice
                        .For(pair, enclosures)
                        .Select(item => (Ids: new[] { pair.Exhaust, pair.Intake }, item.Kind, item.Detail))
                )
            );
        return
        [
            .. from item in found
            let silence = layout.Site.Silenced.FirstOrDefault(silence =>
                silence.Advice == item.Kind && (silence.Item is null || item.Ids.Contains(silence.Item))
            )
            group new AdviceCase(
                item.Ids,
                new(item.Kind.Keyword(), item.Detail),
                silence?.Reason
            ) by item.Kind into kind
            orderby kind.Key
            let principle = Principle(kind.Key)
            select new Advice(kind.Key, principle.Summary, principle.Citation, [.. kind]),
        ];
    }

    private static (string Summary, Citation Citation) Principle(AdviceKind kind) =>
        kind switch
        {
            AdviceKind.CappedExhaust => (
                "A cap or louver stops contaminated exhaust from rising. Use an open stack with a drain.",
                Chapter("Stack Design, item 8")
            ),
            AdviceKind.Downwash => (
                "A jet slower than 1.5 times the wind is drawn down behind its stack. Fit a nozzle or add height.",
                Chapter("Stack Design, item 3")
            ),
            AdviceKind.RainEntry => (
                "Rain can fall into an open stack whose jet is slower than 10 m/s (2000 fpm). Speed it up or drain it.",
                Chapter("Stack Design, items 3 and 8")
            ),
            AdviceKind.InRoofCavity => (
                "Exhaust released inside the roof's recirculation cavity spreads over the roof in all directions. Raise the stack.",
                Chapter("Building Flow Zones")
            ),
            AdviceKind.SharedScreen => (
                "A screen holds exhaust in with the intake. Take the stack above it, or move the intake outside.",
                Chapter("Inlets and Outlets")
            ),
            AdviceKind.IntakeAboveExhaust => (
                "In light wind, warm exhaust rises to an intake above it. Put intakes below exhausts.",
                Publication.Wilson.At("principle 3")
            ),
            AdviceKind.BothLowOnWall => (
                "Exhaust on the lower third of a wall is trapped near the ground, with a third of the dilution. Move it up.",
                Publication.Wilson.At("principle 3")
            ),
            AdviceKind.TooClose => (
                "Nearer than 10·√Ae, distance adds little dilution.",
                Publication.Wilson.At("principle 1")
            ),
            AdviceKind.BesideTallerBlock => (
                "A stack beside a taller block discharges into its wake. Move it to the highest roof.",
                Chapter("Stack Design, item 6")
            ),
            AdviceKind.IntakeNearGrade => (
                "An intake near the ground draws in dust, snow and leaves. Raise it.",
                Chapter("Weather and Dust Protection")
            ),
            AdviceKind.IntakeNearCorner => (
                "Wind pressure swings sharply near a building's corner. Move the intake along the wall.",
                Chapter("Minimizing Wind Effect on Volume")
            ),
            _ => (
                "Wind on a wall can stall or reverse a low-pressure fan. Use a stiffer fan, or discharge through the roof.",
                Chapter("Natural, Mechanical Ventilation")
            ),
        };

    private static Citation Chapter(string place) => Publication.Fundamentals.At(place);
}
