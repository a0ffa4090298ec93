using Standoff.Geometry;
using Standoff.Methods;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Checks;

/// <summary>Judges a pair by the site's local codes.</summary>
internal static class LocalCodeCheck
{
    /// <param name="site">The site, whose codes are applied.</param>
    /// <param name="covers">Whether a rule names the source.</param>
    /// <param name="source">The source's lowest and highest points.</param>
    /// <param name="intake">The intake.</param>
    /// <param name="stretched">The string between them.</param>
    /// <param name="horizontal">Their distance in plan.</param>
    public static IEnumerable<MethodResult> Judge(
        Site site,
        Func<CodeRule, bool> covers,
        Interval source,
        PlacedOpening<Intake> intake,
        Length stretched,
        Length horizontal
    )
    {
        foreach (var code in site.LocalCodes)
        {
            var worst = code
                .Rules.Where(rule =>
                    covers(rule) && (rule.Intakes.Count == 0 || rule.Intakes.Contains(intake.Item.Kind))
                )
                .Select(rule =>
                    Apply(
                        code,
                        rule,
                        source.From - intake.Top,
                        intake.Bottom - source.To,
                        rule.Measure == DistanceKind.Horizontal ? horizontal : stretched
                    )
                )
                .MinBy(result => result.Margin!.Value.Metres);
            if (worst is not null)
            {
                yield return worst with
                {
                    IsInBasis = site.Basis.Contains(code.Name),
                };
            }
        }
    }

    private static MethodResult Apply(LocalCode code, CodeRule rule, double below, double above, Length distance)
    {
        var waiver =
            below >= rule.UnlessIntakeBelow?.Metres - 1e-9 ? ("below", below)
            : above >= rule.UnlessIntakeAbove?.Metres - 1e-9 ? ("above", above)
            : default((string Side, double By)?);
        var required = waiver is null ? rule.Distance : default;
        return new(code.Name, required, distance, Explain) { Title = code.Title, Measure = rule.Measure };

        Step[] Explain()
        {
            var citation = new Publication(code.Title, code.Reference).At("");
            var measured = rule.Measure == DistanceKind.Horizontal ? "measured horizontally" : "as a stretched string";
            var distanceStep = Step.Given(
                "L",
                "Distance of the rule",
                $"{rule.Title}, {measured}",
                new(rule.Distance.Metres, Dimension.Length),
                citation
            );
            return waiver is var (side, by)
                ?
                [
                    distanceStep,
                    Step.Given(
                        "Δz",
                        $"Intake {side} the source",
                        "far enough to waive the rule",
                        new(by, Dimension.Length),
                        citation
                    ),
                ]
                : [distanceStep];
        }
    }
}
