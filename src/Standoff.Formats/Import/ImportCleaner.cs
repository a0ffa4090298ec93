using Standoff.Geometry;
using Standoff.Methods;
using Standoff.Sites;

namespace Standoff.Formats.Import;

/// <summary>Makes what was found fit to be a project: unsound blocks go, indoor equipment goes, and values that break a rule become missing.</summary>
internal static class ImportCleaner
{
    /// <summary>A centre this far inside a block is moved to its surface, if the equipment itself reaches outdoors.</summary>
    private const double Reach = 0.6;

    public static void Fit(ImportFindings haul, Site site)
    {
        if (haul.Blocks.Count > SiteRules.MostItems)
        {
            throw new InputException(
                haul.Blocks[^1].File,
                $"there would be {haul.Blocks.Count} blocks, and the limit is {SiteRules.MostItems}; for a map, keep fewer with --radius"
            );
        }

        haul.Blocks.RemoveAll(found => !IsSound(found, haul, site));
        DropOwnFootprints(haul, site);
        var massing = new Massing(
            haul.Blocks.Select(found => found.Item)
                .UnionBy(site.Blocks, block => block.Id)
                .Union(haul.Blocks.Select(found => found.Item))
        );
        List<FoundItem<Opening>> outdoors =
        [
            .. haul
                .Openings.Where(found => IsOutdoors(found, massing, haul))
                .Select(found =>
                    found with
                    {
                        Item = found.Extent is null ? found.Item : OnSurface(found.Item, massing, haul),
                    }
                ),
        ];
        haul.Openings.Clear();
        haul.Openings.AddRange(
            outdoors.Select(found =>
                found.Stamp is null ? found with { Item = Mended(found, massing, haul, site) } : found
            )
        );
        outdoors
            .FindAll(found => found.HasExhaustToo)
            .ForEach(unit => haul.AddUnitExhaust(unit.Item.Id, null, unit.File));
    }

    private static bool IsSound(FoundItem<Block> found, ImportFindings haul, Site site)
    {
        var problems = new ProblemList(site.Units);
        ShapeRules.Check(found.Item, problems);
        problems
            .All.Take(1)
            .ToList()
            .ForEach(problem => haul.LeaveOut(found.File, "blocks that cannot be used", problem.Message.Split(';')[0]));
        return problems.All.Count == 0;
    }

    // A map has the project's own building too, as one rough block.
    private static void DropOwnFootprints(ImportFindings haul, Site site)
    {
        var mapped = haul.Blocks.Where(found => found.IsFromMap).Select(found => found.Item.Id).ToHashSet();
        var drawn = Regions.Union(
            site.Blocks.Concat(haul.Blocks.Select(found => found.Item))
                .Where(block =>
                    mapped.Count > 0 && !mapped.Any(id => block.Id.StartsWith(id, StringComparison.Ordinal))
                )
                .Select(block => Regions.Of(block.Footprint))
        );
        foreach (
            var found in haul.Blocks.FindAll(found =>
                found.IsFromMap
                && Regions.Of(found.Item.Footprint).SharedWith(drawn).Area > 0.3 * found.Item.Footprint.Area
            )
        )
        {
            haul.LeaveOut(found.File, "footprints where the project has a building already", found.Item.Id);
            haul.Blocks.Remove(found);
        }
    }

    private static bool IsOutdoors(FoundItem<Opening> found, Massing massing, ImportFindings haul)
    {
        if (found.Extent is not var (min, max))
        {
            return true;
        }

        var corners =
            from x in new[] { min.X, max.X }
            from y in new[] { min.Y, max.Y }
            from z in new[] { min.Z, max.Z }
            select new Point3(x, y, Math.Max(z, 0.01));
        var isOutdoors =
            max.Z > 0
            && (
                massing.All.Count == 0
                    ? found.IsUsuallyOutdoors
                    : corners.Any(corner => massing.Scene.OntoSurface(corner, 0.02) is not null)
            );
        if (!isOutdoors)
        {
            haul.LeaveOut(
                found.File,
                massing.All.Count == 0 && max.Z > 0
                    ? "air terminals that are probably indoors; import the building too, to be sure"
                    : "items that are indoors or underground",
                found.Item.Id
            );
        }

        return isOutdoors;
    }

    private static Opening OnSurface(Opening opening, Massing massing, ImportFindings haul)
    {
        var centre = opening.At.Plan.At(Math.Max(0, opening.At.Height.Metres));
        centre = massing.Scene.OntoSurface(centre, Reach) ?? centre;
        return opening with
        {
            At = Placement.At(haul.Rounded(centre.X), haul.Rounded(centre.Y), haul.Rounded(centre.Z)),
            Diameter = opening.Diameter is { } diameter ? Size(diameter) : null,
            Size = opening.Size is var (width, height) ? new(Size(width), Size(height)) : null,
        };

        Quantities.Length Size(Quantities.Length length) =>
            (haul.Units == Quantities.UnitSystem.IP ? 0.00254 : 0.001) is var step
                ? new(Math.Round(length.Metres / step) * step)
                : default;
    }

    private static Opening Mended(FoundItem<Opening> found, Massing massing, ImportFindings haul, Site site)
    {
        var opening = found.Item;
        for (var pass = 0; pass < 12; pass++)
        {
            var problems = new ProblemList(site.Units);
            OpeningRules.Check(opening, problems);
            _ = problems.All.Count == 0 && opening.HasPlace ? Placer.Place(opening, massing, problems) : null;
            if (problems.All is not [var problem, ..])
            {
                break;
            }

            haul.Say(
                "unreadable",
                found.File,
                "values that cannot be used are left out",
                problem.Message.Split(';')[0]
            );
            opening = Without(opening, problem.Key);
        }

        return opening with
        {
            Guessed = opening.Guessed & ~opening.Missing,
        };
    }

    private static Opening Without(Opening opening, string key) =>
        (opening, key) switch
        {
            (_, "at") => opening with
            {
                At = default,
                Missing = opening.Missing & ~OpeningKeys.Height | OpeningKeys.At,
            },
            (_, "height") => opening with
            {
                At = opening.At with { Height = default },
                Missing = opening.Missing | OpeningKeys.Height,
            },
            (_, "diameter" or "size") => opening with
            {
                Diameter = null,
                Size = null,
                Missing = opening.Missing | OpeningKeys.Size,
            },
            (Exhaust exhaust, "flow") => exhaust with { Flow = null, Missing = exhaust.Missing | OpeningKeys.Flow },
            (Exhaust exhaust, "min_flow") => exhaust with
            {
                MinimumFlow = null,
                Guessed = exhaust.Guessed | OpeningKeys.Flow,
            },
            (Exhaust exhaust, "nox_ppm") => exhaust with
            {
                NoxPpm = null,
                Missing = exhaust.Missing | (exhaust.Source == SourceKind.Boiler ? OpeningKeys.NoxPpm : 0),
            },
            (Exhaust exhaust, "dilution" or "emission" or "limit") => exhaust with
            {
                Dilution = null,
                Emission = null,
                Limit = null,
                Guessed = exhaust.Guessed | OpeningKeys.Source,
            },
            (Exhaust exhaust, "temperature") => exhaust with { Temperature = null },
            (Exhaust exhaust, "heat_input") => exhaust with { HeatInput = null },
            (Exhaust exhaust, "open_fraction") => exhaust with
            {
                OpenFraction = 1,
                Guessed = exhaust.Guessed | OpeningKeys.Size,
            },
            (Exhaust exhaust, "filter_efficiency" or "fan_pressure" or "max_height") => exhaust with
            {
                FilterEfficiency = 0,
                FanPressure = null,
                MaxHeight = null,
            },
            _ => opening with { Facing = null, Rotation = null },
        };
}
