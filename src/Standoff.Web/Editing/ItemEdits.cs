using Standoff.Geometry;
using Standoff.Methods;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Web.Editing;

/// <summary>Adds, moves, renames and removes the items of a site.</summary>
internal static class ItemEdits
{
    public static object? Find(Site site, Selection item) =>
        item.List switch
        {
            "blocks" => site.Blocks.FirstOrDefault(block => block.Id == item.Id),
            "areas" => site.Areas.FirstOrDefault(area => area.Id == item.Id),
            "exhausts" => site.Exhausts.FirstOrDefault(exhaust => exhaust.Id == item.Id),
            _ => site.Intakes.FirstOrDefault(intake => intake.Id == item.Id),
        };

    public static Site Replace(Site site, object before, object? after) =>
        site with
        {
            Blocks = Swap(site.Blocks, before, after),
            Areas = Swap(site.Areas, before, after),
            Exhausts = Swap(site.Exhausts, before, after),
            Intakes = Swap(site.Intakes, before, after),
        };

    /// <summary>Its overrides and silenced advice go with it.</summary>
    public static Site Remove(Site site, Selection item) =>
        Replace(site, Find(site, item)!, null) is var rest && item.List == "blocks"
            ? rest
            : rest with
            {
                Overrides = [.. site.Overrides.Where(change => change.Exhaust != item.Id && change.Intake != item.Id)],
                Silenced = [.. site.Silenced.Where(silence => silence.Item != item.Id)],
            };

    public static Site Rename(Site site, Selection item, string id)
    {
        var before = Find(site, item)!;
        var renamed = Replace(
            site,
            before,
            before switch
            {
                Block block => block with { Id = id },
                AreaSource area => area with { Id = id },
                _ => (Opening)before with { Id = id },
            }
        );
        return before is Block
            ? renamed
            : renamed with
            {
                Overrides =
                [
                    .. site.Overrides.Select(change =>
                        change with
                        {
                            Exhaust = Named(change.Exhaust),
                            Intake = Named(change.Intake),
                        }
                    ),
                ],
                Silenced =
                [
                    .. site.Silenced.Select(silence => silence.Item == item.Id ? silence with { Item = id } : silence),
                ],
            };

        string Named(string other) => other == item.Id ? id : other;
    }

    /// <summary>A block drawn on a roof stands one storey above it.</summary>
    public static Block NewBlock(Layout layout, Footprint footprint)
    {
        var beneath = footprint.Outline.Min(corner => layout.Massing.Surface(corner).Height);
        return new()
        {
            Id = FreeId(layout.Site, beneath > 0 ? "Penthouse " : "Building "),
            Footprint = footprint,
            Top = new(beneath + Round(layout.Site, beneath > 0 ? 3 : 6, beneath > 0 ? 10 : 20)),
        };
    }

    /// <summary>A small toilet fan, whose values are marked as guesses until the user has seen to them.</summary>
    public static Exhaust NewExhaust(Site site, Placement at) =>
        new()
        {
            Id = FreeId(site, "EF-"),
            Source = SourceKind.Toilet,
            Outlet = at.IsAboveSurface ? OutletKind.Capped : OutletKind.Horizontal,
            At = at,
            Flow = VolumeFlow.Parse(site.Units == UnitSystem.SI ? "250 L/s" : "500 cfm"),
            Diameter = new(Round(site, 0.25, 10.0 / 12)),
            Guessed = OpeningKeys.Source | OpeningKeys.Outlet | OpeningKeys.Flow | OpeningKeys.Size,
        };

    public static Intake NewIntake(Site site, Placement at) =>
        new()
        {
            Id = FreeId(site, "OA-"),
            At = at,
            Size = new(new(Round(site, 0.9, 3)), new(Round(site, 0.6, 2))),
        };

    /// <summary>A round length in the project's own units.</summary>
    public static double Round(Site site, double metres, double feet) =>
        site.Units == UnitSystem.SI ? metres : Length.FromFeet(feet).Metres;

    private static string FreeId(Site site, string prefix)
    {
        HashSet<string> taken =
        [
            .. site.Blocks.Select(block => block.Id),
            .. site.Areas.Select(area => area.Id),
            .. site.Openings.Select(opening => opening.Id),
        ];
        return Enumerable
            .Range(1, int.MaxValue)
            .Select(number => FormattableString.Invariant($"{prefix}{number}"))
            .First(id => !taken.Contains(id));
    }

    private static List<T> Swap<T>(IReadOnlyList<T> items, object before, object? after)
        where T : class => [.. items.Select(item => ReferenceEquals(item, before) ? after as T : item).OfType<T>()];
}
