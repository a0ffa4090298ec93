using Standoff.Geometry;
using Standoff.Sites;

namespace Standoff.Web.Editing;

/// <summary>Moves and reshapes items, and says what else a move has changed.</summary>
internal static class Moves
{
    /// <summary>A block takes with it the openings that are on its roof or walls.</summary>
    public static Site Shift(Layout layout, object item, Point2 by) =>
        Hosts(layout)
            .Where(entry => ReferenceEquals(entry.Host, item))
            .Select(entry => (object)entry.Opening)
            .Append(item)
            .Aggregate(layout.Site, (site, moved) => ItemEdits.Replace(site, moved, Shifted(moved, by)));

    /// <summary>The corners beside a rectangle's follow it, so that it stays a rectangle.</summary>
    public static Footprint Reshaped(Footprint footprint, Point2 start, Point2 end) =>
        footprint is { Outline.Count: 4, Holes.Count: 0 }
        && Array.TrueForAll(footprint.Sides, side => side.Start.X == side.End.X || side.Start.Y == side.End.Y)
            ? footprint.Map(corner =>
                new(corner.X == start.X ? end.X : corner.X, corner.Y == start.Y ? end.Y : corner.Y)
            )
            : footprint.Map(corner => corner == start ? end : corner);

    /// <summary>A direction that was set for one wall means nothing on another.</summary>
    public static Opening Placed(Opening opening, Placement at, bool wasOnWall) =>
        opening with
        {
            At = at,
            Facing = wasOnWall || !at.IsAboveSurface ? null : opening.Facing,
            Missing = opening.Missing & ~(OpeningKeys.At | OpeningKeys.Height),
            Guessed = opening.Guessed & ~OpeningKeys.At,
        };

    /// <summary>An override was for the openings where they stood, and could pass them wrongly anywhere else.</summary>
    public static Site WithoutStaleOverrides(Site before, Site after) =>
        after with
        {
            Overrides = [.. after.Overrides.Except(after.StaleOverrides(before))],
        };

    public static IEnumerable<string> Consequences(Layout before, Layout after)
    {
        var now = Hosts(after).ToDictionary(entry => entry.Opening.Id);
        foreach (
            var (opening, host) in Hosts(before)
                .Where(was =>
                    was.Host is not null
                    && now.TryGetValue(was.Opening.Id, out var entry)
                    && entry.Opening.At == was.Opening.At
                    && entry.Host?.Id != was.Host.Id
                )
        )
        {
            yield return $"{opening.Id} is no longer on {host!.Id}.";
        }

        if (after.Site.Overrides.Count < before.Site.Overrides.Count)
        {
            yield return "The overrides of what was moved no longer hold, and were removed.";
        }
    }

    private static IEnumerable<(Opening Opening, Block? Host)> Hosts(Layout layout) =>
        layout.DrawnExhausts.Select(HostOf).Concat(layout.Intakes.Select(HostOf));

    private static (Opening, Block?) HostOf<T>(PlacedOpening<T> placed)
        where T : Opening => (placed.Item, (placed.IsOnWall ? placed.Wall!.Value.Mass : placed.Roof)?.Block);

    private static object Shifted(object item, Point2 by) =>
        item switch
        {
            Block block => block with { Footprint = block.Footprint.Map(corner => corner + by) },
            AreaSource area => area with
            {
                Footprint = area.Footprint?.Map(corner => corner + by),
                Line = area.Line?.Select(point => point + by).ToList(),
            },
            Opening opening => opening with { At = opening.At with { Plan = opening.At.Plan + by } },
            _ => item,
        };
}
