using Standoff.Geometry;
using Standoff.Geometry.Strings;
using Standoff.Methods;
using Standoff.Sites;

namespace Standoff.Checks;

/// <summary>The pairs that cannot be judged, because a value is missing. Each is for review, with its string if both ends have a place.</summary>
internal static class UnfinishedPairs
{
    public static IEnumerable<PairResult> Of(Layout layout, Func<string, string, bool> isWanted)
    {
        var site = layout.Site;
        if (site.Openings.All(opening => opening.Missing == OpeningKeys.None))
        {
            return [];
        }

        var apertures = layout
            .DrawnExhausts.Select(outlet => (outlet.Item.Id, outlet.Aperture))
            .Concat(layout.Areas.Select(area => (area.Item.Id, area.Aperture)))
            .Concat(layout.Intakes.Select(intake => (intake.Item.Id, intake.Aperture)))
            .ToDictionary();
        var notes = site
            .Openings.Where(opening => opening.Missing != OpeningKeys.None)
            .ToDictionary(opening => opening.Id, Needs);
        var pairs =
            from source in site.Exhausts.Select(exhaust => exhaust.Id).Concat(site.Areas.Select(area => area.Id))
            from intake in site.Intakes.Select(intake => intake.Id)
            where
                (notes.ContainsKey(source) || notes.ContainsKey(intake))
                && isWanted(source, intake)
                && layout.OverrideFor(source, intake) is not { IsExcluded: true }
            select (Source: source, Intake: intake);
        return pairs
            .AsParallel()
            .AsOrdered()
            .Select(pair => new PairResult(
                pair.Source,
                pair.Intake,
                Measure(layout, apertures.GetValueOrDefault(pair.Source), apertures.GetValueOrDefault(pair.Intake)),
                [.. new[] { pair.Source, pair.Intake }.Select(notes.GetValueOrDefault).OfType<Note>()]
            ));
    }

    public static Note Needs(Opening opening) =>
        new("missing-value", $"{opening.Id} still needs {string.Join(", ", opening.Missing.Names())}.");

    public static Note[] Guesses(Opening opening) =>
        opening.Guessed == OpeningKeys.None
            ? []
            :
            [
                new(
                    "guessed-value",
                    $"{opening.Id} has a guess for {string.Join(", ", opening.Guessed.Names())}, so it cannot pass. Confirm that, and remove its 'guessed'."
                ),
            ];

    private static PairDistance Measure(Layout layout, Aperture? from, Aperture? to) =>
        from is null || to is null
            ? new(default, [], IsLowerBound: true, [])
            : PairDistance
                .Judge(
                    layout.Massing,
                    from,
                    to,
                    StringFinder.Straight(layout.Massing.Scene, from, to),
                    null,
                    alwaysExact: false,
                    _ => []
                )
                .Reach;
}
