using Standoff.Methods;

namespace Standoff.Sites;

/// <summary>The rules that a site as a whole must keep: its counts, settings, ids and overrides.</summary>
internal static class SiteRules
{
    public const int MostItems = 5000;
    public const int MostPairs = 500_000;
    private const int LongestId = 100;

    /// <returns>False if the site is too large to look at further.</returns>
    public static bool CheckCounts(Site site, ProblemList problems)
    {
        foreach (
            var (key, count) in new[]
            {
                ("blocks", site.Blocks.Count),
                ("exhausts", site.Exhausts.Count),
                ("areas", site.Areas.Count),
                ("intakes", site.Intakes.Count),
            }
        )
        {
            if (count > MostItems)
            {
                problems.Add(
                    site,
                    key,
                    $"there are {count} {key}, and the limit is {MostItems}; split the site into several projects"
                );
            }
        }

        var pairs = (long)(site.Exhausts.Count + site.Areas.Count) * site.Intakes.Count;
        if (pairs > MostPairs)
        {
            problems.Add(
                site,
                "intakes",
                $"there are {pairs} pairs, and the limit is {MostPairs}; split the site into several projects"
            );
        }

        var corners = site.Blocks.Sum(block => block.Footprint.Sides.Length);
        if (corners > ShapeRules.MostCornersInAll)
        {
            problems.Add(
                site,
                "blocks",
                $"the blocks have {corners} corners, and the limit is {ShapeRules.MostCornersInAll}; simplify their footprints"
            );
        }

        return problems.IsSound(site);
    }

    public static void Check(Site site, ProblemList problems)
    {
        problems.Check(site, "north", Bounds.Bearing, site.North.Radians);
        problems.Check(site, "origin", Bounds.Latitude, site.Origin?.Latitude.Radians);
        problems.Check(site, "origin", Bounds.Bearing, site.Origin?.Longitude.Radians);
        problems.Check(site, "ambient", Bounds.Ambient, site.Ambient.Kelvin);
        problems.Check(site, "snow_depth", Bounds.Height with { Highest = 10 }, site.SnowDepth.Metres);
        problems.Check(site, "buoyancy_constant", Bounds.BuoyancyConstant, site.BuoyancyConstant);
        problems.Check(site, "roughness", Bounds.Roughness, site.Roughness?.Metres);
        problems.Check(site, "design_wind", Bounds.Wind, site.DesignWind.MetresPerSecond);
        problems.Check(site, "limits", Bounds.StackLimit, site.Limits.StackHeight.Metres, site.Limits.Setback.Metres);
        problems.Check(site, "limits", Bounds.Wind, site.Limits.ExitVelocity.MetresPerSecond);
        foreach (var area in site.Limits.AllowedAreas)
        {
            ShapeRules.CheckFootprint(site, "limits", area, problems);
        }

        CheckBasis(site, problems);
        CheckSilenced(site, problems);
        CheckIds(site.Blocks.Select(block => ((object)block, block.Id)), problems);
        CheckIds(
            [
                .. site.Exhausts.Select(Identified),
                .. site.Areas.Select(area => ((object)area, area.Id)),
                .. site.Intakes.Select(Identified),
            ],
            problems
        );
        CheckOverrides(site, problems);

        static (object, string) Identified(Opening opening) => (opening, opening.Id);
    }

    private static void CheckBasis(Site site, ProblemList problems)
    {
        if (site.Basis.Count == 0)
        {
            problems.Add(site, "basis", $"basis is empty; list at least one method, or leave the key out");
        }

        string[] names = [.. MethodNames.ForBasis, .. site.LocalCodes.Select(code => code.Name)];
        foreach (var name in site.Basis.Except(names))
        {
            var instead = MethodNames.ForDilution.Contains(name)
                ? "it is a second opinion, which check --compare shows"
                : Keywords.Suggest(name, names);
            problems.Add(site, "basis", $"'{name}' is not a method for basis; {instead}");
        }

        foreach (
            var name in names
                .Concat(MethodNames.ForDilution.Except(MethodNames.ForBasis))
                .CountBy(name => name)
                .Where(entry => entry.Value > 1)
        )
        {
            problems.Add(site, "basis", $"two methods are named '{name.Key}'; give the rule file a name of its own");
        }

        foreach (var rule in site.LocalCodes.SelectMany(code => code.Rules))
        {
            problems.Check(
                site,
                "basis",
                Bounds.Distance,
                rule.Distance.Metres,
                rule.UnlessIntakeBelow?.Metres,
                rule.UnlessIntakeAbove?.Metres
            );
        }
    }

    private static void CheckSilenced(Site site, ProblemList problems)
    {
        string[] ids = [.. site.Openings.Select(opening => opening.Id)];
        foreach (var silence in site.Silenced)
        {
            if (silence.Item is { } id && !ids.Contains(id))
            {
                problems.Add(silence, "item", $"there is no exhaust or intake '{id}'; {Keywords.Suggest(id, ids)}");
            }

            if (string.IsNullOrWhiteSpace(silence.Reason))
            {
                problems.Add(
                    silence,
                    "reason",
                    $"silencing advice needs a reason; say why, for whoever reviews the result"
                );
            }
        }
    }

    private static void CheckIds(IEnumerable<(object Item, string Id)> items, ProblemList problems)
    {
        var seen = new HashSet<string>();
        foreach (var (item, id) in items)
        {
            if (string.IsNullOrWhiteSpace(id) || id.Length > LongestId || id.Any(char.IsControl))
            {
                problems.Add(item, "id", $"the id cannot be used; write one line of 1 to {LongestId} characters");
            }
            else if (!seen.Add(id))
            {
                problems.Add(item, "id", $"duplicate id '{id}'; give each item its own");
            }
        }
    }

    private static void CheckOverrides(Site site, ProblemList problems)
    {
        HashSet<string> sources =
            [.. site.Exhausts.Select(exhaust => exhaust.Id), .. site.Areas.Select(area => area.Id)],
            intakes = [.. site.Intakes.Select(intake => intake.Id)];
        var sideways = site
            .Exhausts.Where(exhaust => exhaust.Outlet == OutletKind.Horizontal)
            .Select(exhaust => exhaust.Id)
            .ToHashSet();
        var seen = new HashSet<(string, string)>();
        foreach (var item in site.Overrides)
        {
            if (!sources.Contains(item.Exhaust))
            {
                problems.Add(
                    item,
                    "exhaust",
                    $"there is no exhaust or area '{item.Exhaust}'; {Keywords.Suggest(item.Exhaust, sources)}"
                );
            }
            else if (item.IsPointedAway == true && !sideways.Contains(item.Exhaust))
            {
                problems.Add(
                    item,
                    "pointed_away",
                    $"only a horizontal outlet can be pointed away, and {item.Exhaust} is not one; remove pointed_away"
                );
            }

            if (!intakes.Contains(item.Intake))
            {
                problems.Add(
                    item,
                    "intake",
                    $"there is no intake '{item.Intake}'; {Keywords.Suggest(item.Intake, intakes)}"
                );
            }

            if (!seen.Add((item.Exhaust, item.Intake)))
            {
                problems.Add(
                    item,
                    "intake",
                    $"{item.Exhaust} and {item.Intake} already have an override; merge the two"
                );
            }

            if (string.IsNullOrWhiteSpace(item.Reason))
            {
                problems.Add(item, "reason", $"an override needs a reason; say why, for whoever reviews the result");
            }

            if (item is { IsHidden: true, LineOfSight: LineOfSight.Clear or LineOfSight.Partial })
            {
                problems.Add(
                    item,
                    "hidden",
                    $"an intake that can be seen is not hidden; remove hidden or line_of_sight"
                );
            }

            problems.Check(item, "stack_height", Bounds.HeightDifference, item.StackHeight?.Metres);
            problems.Check(item, "string", Bounds.Distance, item.StringLength?.Metres);
        }
    }
}
