using Standoff.Geometry;

namespace Standoff.Sites;

/// <summary>
/// A site that has passed every rule, with its openings set among its blocks. Exhausts that lack a value are kept
/// apart, and openings with no place are left out.
/// </summary>
internal sealed record Layout(
    Site Site,
    Massing Massing,
    PlacedOpening<Exhaust>[] Exhausts,
    PlacedArea[] Areas,
    PlacedOpening<Intake>[] Intakes
)
{
    private readonly Dictionary<PairIds, PairOverride> overrides = Site.Overrides.ToDictionary(PairIds.Of);

    /// <summary>The exhausts that have a place, but lack some other value.</summary>
    public PlacedOpening<Exhaust>[] Unfinished { get; private init; } = [];

    public PlacedOpening<Exhaust>[] DrawnExhausts => field ??= [.. Exhausts, .. Unfinished];

    /// <summary>The finished exhausts, by their places at grade.</summary>
    public BoxTree<PlacedOpening<Exhaust>> ExhaustsInPlan =>
        field ??= new(Exhausts, outlet => Box.Around([outlet.Centre.Plan.At(0)]));

    public Layout WithoutOverrides
    {
        get
        {
            if (overrides.Count == 0)
            {
                return this;
            }

            field ??= new Layout(Site with { Overrides = [] }, Massing, Exhausts, Areas, Intakes);
            return field;
        }
    }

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

        CheckEachItem(site, problems);
        var massing = new Massing(site.Blocks.Where(problems.IsValid));
        var exhausts = PlaceOpenings(site.Exhausts, massing, problems);
        var areas = PlaceAreas(site.Areas, massing, problems);
        var intakes = PlaceOpenings(site.Intakes, massing, problems);
        SiteRules.Check(site, problems);
        if (problems.All.Count > 0)
        {
            return null;
        }

        var finished = Array.FindAll(exhausts, outlet => outlet.Item.Missing == OpeningKeys.None);
        var unfinished = Array.FindAll(exhausts, outlet => outlet.Item.Missing != OpeningKeys.None);
        return new Layout(site, massing, finished, areas, intakes) { Unfinished = unfinished };
    }

    /// <summary>The layout with some of its exhausts changed, for trying a remedy.</summary>
    public Layout With(IReadOnlyList<PlacedOpening<Exhaust>> changed)
    {
        var exhausts = Array.ConvertAll(Exhausts, drawn =>
            changed.FirstOrDefault(outlet => outlet.Item.Id == drawn.Item.Id) ?? drawn
        );
        return new Layout(Site, Massing, exhausts, Areas, Intakes);
    }

    public PairOverride? OverrideFor(string source, string intake) =>
        overrides.Count == 0 ? null : overrides.GetValueOrDefault(new PairIds(source, intake));

    private static void CheckEachItem(Site site, ProblemList problems)
    {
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
    }

    private static PlacedOpening<T>[] PlaceOpenings<T>(IEnumerable<T> openings, Massing massing, ProblemList problems)
        where T : Opening
    {
        var placeable = openings.Where(opening => opening.HasPlace && problems.IsValid(opening));
        return [.. placeable.Select(opening => Placer.Place(opening, massing, problems)).OfType<PlacedOpening<T>>()];
    }

    private static PlacedArea[] PlaceAreas(IEnumerable<AreaSource> areas, Massing massing, ProblemList problems)
    {
        var placeable = areas.Where(problems.IsValid);
        return [.. placeable.Select(area => Placer.Place(area, massing, problems)).OfType<PlacedArea>()];
    }

    private readonly record struct PairIds(string Source, string Intake)
    {
        public static PairIds Of(PairOverride item) => new(item.Exhaust, item.Intake);
    }
}
