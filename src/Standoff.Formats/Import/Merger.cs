using Standoff.Formats.Project;
using Standoff.Formats.Yaml;
using Standoff.Methods;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Formats.Import;

/// <summary>
/// Merges what was found into a site, by tag. A file's value is taken where the project has none, or has what an import last
/// put there. Whatever the user has changed, added or removed stays so.
/// </summary>
internal sealed class Merger(Site site, ImportFindings haul)
{
    private readonly SiteValues values = new(site.Units);
    private readonly OrderedDictionary<string, Block> blocks = new(
        site.Blocks.Select(block => KeyValuePair.Create(block.Id, block))
    );
    private readonly OrderedDictionary<string, Opening> openings = new(
        site.Openings.Select(opening => KeyValuePair.Create(opening.Id, opening))
    );
    private readonly OrderedDictionary<string, ImportStamp> stamps = new(
        site.Imported.DistinctBy(stamp => stamp.Item).Select(stamp => KeyValuePair.Create(stamp.Item, stamp))
    );

    /// <summary>For each new item, by its list and id.</summary>
    public Dictionary<(string List, string Id), string> Comments { get; } = [];

    public Site Merge()
    {
        var seen = new HashSet<string>();
        foreach (var found in Distinct(haul.Blocks, block => block.Id, (block, id) => block with { Id = id }, _ => ""))
        {
            seen.Add($"block {found.Item.Id}");
            Add(blocks, "block", found.Item.Id, found, values.Of, (_, fields) => ShapeReader.ReadBlock(fields));
        }

        foreach (
            var found in Distinct(
                haul.Openings,
                opening => opening.Id,
                (opening, id) => opening with { Id = id },
                file => file
            )
        )
        {
            var id = openings.ContainsKey(found.Item.Id)
                ? found.Item.Id
                : openings.Keys.FirstOrDefault(
                    known => known.Equals(found.Item.Id, StringComparison.OrdinalIgnoreCase) && found.Stamp is null,
                    found.Item.Id
                );
            seen.Add($"opening {id}");
            Add(openings, "opening", id, found, values.Of, (kind, fields) =>
                kind is Intake ? OpeningReader.ReadIntake(fields) : OpeningReader.ReadExhaust(fields)
            );
        }

        var files = haul
            .Blocks.Select(found => found.File)
            .Concat(haul.Openings.Select(found => found.File))
            .Select(Path.GetFileName)
            .ToHashSet();
        files.UnionWith(Superseded());
        stamps.Values.Where(stamp => files.Contains(stamp.From) && !seen.Contains(stamp.Item)).ToList().ForEach(Retire);

        // An override is the user's, so it is kept; but it cannot pass a pair that has moved until they have looked again.
        foreach (var stale in Merged().StaleOverrides(site))
        {
            openings[stale.Intake] = openings[stale.Intake] with
            {
                Guessed = openings[stale.Intake].Guessed | OpeningKeys.At,
            };
            haul.Say(
                "stale-override",
                haul.Openings[^1].File,
                "pairs with an override have moved, so their intakes are marked as guessed; review the overrides",
                $"{stale.Exhaust} to {stale.Intake}"
            );
        }

        return Merged();
    }

    private Site Merged() =>
        site with
        {
            Blocks = [.. blocks.Values],
            Exhausts = [.. openings.Values.OfType<Exhaust>()],
            Intakes = [.. openings.Values.OfType<Intake>()],
            Imported = [.. stamps.Values],
        };

    private static bool IsMissing(Value? value) => value is TextValue { Text: OpeningReader.Missing };

    private static OpeningKeys KeysOf(string group) =>
        group switch
        {
            "at" => OpeningKeys.At | OpeningKeys.Height,
            "diameter" => OpeningKeys.Size,
            _ => Keywords.Find<OpeningKeys>(group) ?? OpeningKeys.None,
        };

    private static string Shown(MapValue item, string group) =>
        string.Join(
            ", ",
            item.Entries.Where(entry => Stamps.GroupOf(entry.Key) == group && entry.Value is not null)
                .Select(entry => Binder.Shortened(entry.Value!.Written()))
                .DefaultIfEmpty("none")
        );

    // Two items of one name in one file are two items.
    private IEnumerable<FoundItem<T>> Distinct<T>(
        List<FoundItem<T>> all,
        Func<T, string> idOf,
        Func<T, string, T> rename,
        Func<string, string> scopeOf
    )
    {
        var taken = new HashSet<(string, string)>();
        foreach (var found in all)
        {
            var id = Enumerable
                .Range(1, int.MaxValue)
                .Select(n => n == 1 ? idOf(found.Item) : FormattableString.Invariant($"{idOf(found.Item)} ({n})"))
                .First(id => taken.Add((scopeOf(found.File), id)));
            if (id != idOf(found.Item) && found.Item is Opening)
            {
                haul.Say("renamed", found.File, "tags that come more than once are numbered", id);
            }

            yield return found with
            {
                Item = rename(found.Item, id),
            };
        }
    }

    private void Add<T>(
        OrderedDictionary<string, T> items,
        string list,
        string id,
        FoundItem<T> found,
        Func<T, MapValue> describe,
        Func<T, Fields, T> read
    )
        where T : class
    {
        var (name, theirs) = ($"{list} {id}", describe(found.Item));
        var last = Stamps.Read(found.Stamp ?? stamps.GetValueOrDefault(name)?.Values);
        var role =
            found.Item is Exhaust { Missing: var gaps }
            && gaps.HasFlag(OpeningKeys.Source | OpeningKeys.Flow)
            && found.Stamp is null
                ? null
                : found.Item.GetType().Name.ToLowerInvariant();
        var changesRole =
            items.TryGetValue(id, out var ours)
            && role is not null
            && ours.GetType() != found.Item.GetType()
            && (found.Stamp is not null || last.GetValueOrDefault("role") != role);
        if (changesRole && (found.Stamp is not null || haul.Options.Overwrite))
        {
            haul.Say("updated", found.File, $"items that are now an {role}", id);
            items[id] = found.Item;
        }
        else if (ours is not null)
        {
            var (merged, guessed) = Combine(id, found, describe(ours), theirs, last, (ours as Opening)?.Guessed ?? 0);
            if (changesRole)
            {
                haul.Say(
                    "kept",
                    found.File,
                    $"items that the file calls an {role} are left as they are, and marked as guessed; --overwrite changes them",
                    id
                );
                guessed |= OpeningKeys.Role;
            }

            var binder = new Binder(found.File) { BareLength = Units.LengthIn(site.Units) };
            var item = merged.IsSame(describe(ours))
                ? ours
                : read(ours, Fields.Of(binder, YamlLoader.Load(merged.Written(), found.File)!, list)!);
            binder.ThrowIfAny();
            items[id] =
                item is Opening opening && found.Stamp is null ? (T)(object)(opening with { Guessed = guessed }) : item;
        }
        else if (stamps.ContainsKey(name) && found.Stamp is null && !haul.Options.Overwrite)
        {
            haul.LeaveOut(
                found.File,
                "items that were imported before, and that you have removed or renamed; --overwrite brings them back",
                id
            );
        }
        else
        {
            items[id] = found.Item;
            Comments[
                (
                    found.Item switch
                    {
                        Block => "blocks",
                        Exhaust => "exhausts",
                        _ => "intakes",
                    },
                    id
                )
            ] = found.Comment;
        }

        // Changes made in Standoff's own table are the user's, so they leave no stamp.
        if (found.Stamp is null)
        {
            var offered = Stamps
                .Of(new([.. theirs.Entries.Where(entry => entry.Key != "guessed")]))
                .Where(entry => !IsMissing(theirs[entry.Key]))
                .Concat(found.Item is Opening && role is not null ? [new("role", role)] : []);
            stamps[name] = new(
                name,
                Path.GetFileName(found.File),
                Stamps.Write(offered.UnionBy(last, entry => entry.Key).ToDictionary())
            );
        }
    }

    private (MapValue Merged, OpeningKeys Guessed) Combine<T>(
        string id,
        FoundItem<T> found,
        MapValue ours,
        MapValue theirs,
        Dictionary<string, string> last,
        OpeningKeys guessed
    )
    {
        var (isWhole, theirGuesses) = (
            found.Stamp is not null || found.Item is Block,
            (found.Item as Opening)?.Guessed ?? 0
        );
        var merged = ours.Entries.ToDictionary(entry => entry.Key, entry => entry.Value);
        theirs = isWhole ? theirs : Completed(theirs, ours);
        Dictionary<string, string> mine = Stamps.Of(ours),
            offered = Stamps.Of(theirs);
        foreach (
            var group in merged
                .Keys.Where(key => key != "id" && (key != "guessed" || found.Stamp is not null))
                .GroupBy(Stamps.GroupOf)
                .ToList()
        )
        {
            var (have, offer, before, keys) = (
                mine.GetValueOrDefault(group.Key),
                offered.GetValueOrDefault(group.Key),
                last.GetValueOrDefault(group.Key),
                KeysOf(group.Key)
            );
            var isGap =
                group.Any(key => IsMissing(ours[key]))
                && (IsMissing(ours[group.Key]) || ours[group.Key]!.IsSame(theirs[group.Key]));

            // A gap or a guess in the file replaces only what an import wrote, and only if this file speaks for that value.
            var isWeak =
                IsMissing(theirs[group.Key])
                || ((theirGuesses & keys) != 0 && (guessed & keys) == 0 && have is not null);
            var speaksFor =
                (found.Covers & keys) != 0
                || (
                    group.Key is "source" or "outlet"
                    && stamps.GetValueOrDefault($"opening {id}")?.From == Path.GetFileName(found.File)
                )
                || (group.Key == "source" && !IsMissing(theirs["source"]));
            if (!isWhole && (offer is null || (isWeak && !isGap && !(speaksFor && have == before && have != offer))))
            {
                continue;
            }

            if (
                have == offer
                || (isGap && !(isWhole && offer == before))
                || (have == before && offer != before)
                || haul.Options.Overwrite
            )
            {
                if (have != offer && have is not null && !isGap)
                {
                    haul.Say(
                        "updated",
                        found.File,
                        "values taken from the file",
                        $"{id} {group.Key} {Shown(ours, group.Key)} → {Shown(theirs, group.Key)}"
                    );
                }

                group.ToList().ForEach(key => merged[key] = theirs[key]);
                guessed = guessed & ~keys | theirGuesses & keys & (have == offer ? guessed : keys);
            }
            else if (offer != before)
            {
                haul.Say(
                    "kept",
                    found.File,
                    "your values are kept, though the file differs; --overwrite takes the file's",
                    $"{id} {group.Key} {Shown(ours, group.Key)} (file: {Shown(theirs, group.Key)})"
                );
            }
        }

        return (new([.. merged.Select(entry => (entry.Key, entry.Value))]), guessed);
    }

    // A file may give only a position in plan, or only a height; the project's other half then stands.
    private static MapValue Completed(MapValue theirs, MapValue ours) =>
        new([
            .. theirs.Entries.Select(entry =>
                entry.Key switch
                {
                    "at"
                        when IsMissing(entry.Value)
                            && theirs["height"] is NumberValue
                            && ours["at"] is ListValue { Items.Count: 2 } => (entry.Key, ours["at"]),
                    "height"
                        when ours["height"] is NumberValue
                            && (IsMissing(entry.Value) || (entry.Value is null && IsMissing(theirs["at"]))) => (
                        entry.Key,
                        ours["height"]
                    ),
                    _ => entry,
                }
            ),
        ]);

    // A revision often has a new file name. It is known by standing where the earlier file's blocks do.
    private List<string> Superseded()
    {
        var model = Regions.Union(
            haul.Blocks.Where(found => !found.IsFromMap).Select(found => Regions.Of(found.Item.Footprint))
        );
        return model.IsEmpty
            ? []
            :
            [
                .. from stamp in stamps.Values
                where stamp.Item.StartsWith("block ", StringComparison.Ordinal) && blocks.ContainsKey(stamp.Item[6..])
                group Regions.Of(blocks[stamp.Item[6..]].Footprint) by stamp.From into file
                let earlier = Regions.Union(file)
                where earlier.SharedWith(model).Area > 0.5 * earlier.Area
                select file.Key,
            ];
    }

    // A block that has gone from the model would lengthen strings for nothing. An opening that has gone is only reported.
    private void Retire(ImportStamp stamp)
    {
        var id = stamp.Item[(stamp.Item.IndexOf(' ') + 1)..];
        var isBlock = stamp.Item.StartsWith("block ", StringComparison.Ordinal);
        if (
            isBlock
            && blocks.TryGetValue(id, out var block)
            && Stamps.Of(values.Of(block)).ToHashSet().SetEquals(Stamps.Read(stamp.Values))
        )
        {
            blocks.Remove(id);
            stamps.Remove(stamp.Item);
            haul.Say("removed", stamp.From, "blocks that it no longer gives", id);
        }
        else if (isBlock ? blocks.ContainsKey(id) : openings.ContainsKey(id))
        {
            haul.Say("kept", stamp.From, "items that it no longer gives are still in the project", id);
        }
    }
}
