namespace Standoff.Sites;

/// <summary>A site that has passed every rule, with its openings set among its blocks. Exhausts that lack a value are kept apart, and openings with no place are left out.</summary>
internal sealed record Layout(
    Site Site,
    Massing Massing,
    PlacedOpening<Exhaust>[] Exhausts,
    PlacedArea[] Areas,
    PlacedOpening<Intake>[] Intakes
)
{
    private readonly Dictionary<(string, string), PairOverride> overrides = Site.Overrides.ToDictionary(item =>
        (item.Exhaust, item.Intake)
    );

    /// <summary>The exhausts that have a place, but lack some other value.</summary>
    public PlacedOpening<Exhaust>[] Unfinished { get; private init; } = [];

    public PlacedOpening<Exhaust>[] DrawnExhausts => field ??= [.. Exhausts, .. Unfinished];

    public Layout WithoutOverrides =>
        overrides.Count == 0 ? this : field ??= new(Site with { Overrides = [] }, Massing, Exhausts, Areas, Intakes);

    /// <exception cref="InvalidSiteException">With every problem that the site has.</exception>
    public static Layout Of(Site site)
    {
        var problems = new ProblemList(site.Units);
        return TryOf(site, problems) ?? throw new InvalidSiteException(problems.All);
    }

    /// <returns>Null if the site has problems, which are added to the list.</returns>
    public static Layout? TryOf(Site site, ProblemList problems)
    {
        if (!SiteRules.CheckCounts(site, problems))
        {
            return null;
        }

        foreach (var block in site.Blocks)
        {
            ShapeRules.Check(block, problems);
        }

        foreach (var area in site.Areas)
        {
            ShapeRules.Check(area, problems);
        }

        foreach (var opening in site.Openings)
        {
            OpeningRules.Check(opening, problems);
        }

        var massing = new Massing(site.Blocks.Where(problems.IsSound));
        PlacedOpening<Exhaust>[] exhausts =
        [
            .. site
                .Exhausts.Where(CanPlace)
                .Select(exhaust => Placer.Place(exhaust, massing, problems))
                .OfType<PlacedOpening<Exhaust>>(),
        ];
        PlacedArea[] areas =
        [
            .. site
                .Areas.Where(problems.IsSound)
                .Select(area => Placer.Place(area, massing, problems))
                .OfType<PlacedArea>(),
        ];
        PlacedOpening<Intake>[] intakes =
        [
            .. site
                .Intakes.Where(CanPlace)
                .Select(intake => Placer.Place(intake, massing, problems))
                .OfType<PlacedOpening<Intake>>(),
        ];
        SiteRules.Check(site, problems);
        var isFinished = exhausts.ToLookup(outlet => outlet.Item.Missing == OpeningKeys.None);
        return problems.All.Count == 0
            ? new(site, massing, [.. isFinished[true]], areas, intakes) { Unfinished = [.. isFinished[false]] }
            : null;

        bool CanPlace(Opening opening) => opening.HasPlace && problems.IsSound(opening);
    }

    public PairOverride? OverrideFor(string source, string intake) =>
        overrides.Count == 0 ? null : overrides.GetValueOrDefault((source, intake));
}
