using Standoff.Checks.Credits;
using Standoff.Geometry;
using Standoff.Methods;
using Standoff.Methods.Rp1635;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Checks;

/// <summary>An enclosure that holds both an outlet and an intake. Every method here was measured in open air.</summary>
/// <param name="Section">Its section at whichever opening it is shallower.</param>
internal sealed record SharedEnclosure(Enclosure Section)
{
    /// <summary>The places along the string at which the enclosure is looked for.</summary>
    private const int Stations = 5;

    public bool IsDeep => Section.IsDeep;

    private Sentence Description =>
        $"an enclosure {new Length(Section.Width)} wide and {new Length(Section.Depth)} deep";

    private string WhyDeep => Section.IsCovered ? "roofed over" : "deeper than it is wide";

    /// <returns>
    /// Null unless the string between the two stays inside, below the rim. For a far pair the straight line stands in.
    /// </returns>
    public static SharedEnclosure? Of(ExhaustPair pair)
    {
        // When one opening is tried in place after place, the other's answer is known already, and usually settles it.
        var isOutletOpen = pair.Outlet.Enclosure is { IsValueCreated: true, Value: null };
        if (isOutletOpen || pair.Intake.Enclosure.Value is null || pair.Outlet.Enclosure.Value is null)
        {
            return null;
        }

        // Only walls that stand above all of the string can hold both openings.
        var path = pair.IsFarAndBlocked ? pair.Straight.Path : pair.String.Path;
        var level = Math.Max(pair.Outlet.Bottom, path.Max(point => point.Z));

        // An alley stays one alley across a side street, but two alleys are not one for opening on the same square.
        var stations = Enumerable.Range(0, Stations).Select(i => Along(path, (i + 0.5) / Stations));
        var mostOutside = pair.IsFarAndBlocked ? 0 : Stations / 2;
        if (stations.Where(IsOutside).Skip(mostOutside).Any())
        {
            return null;
        }

        if (At(pair.Outlet.Centre) is not { } atOutlet || At(pair.Intake.Centre) is not { } atIntake)
        {
            return null;
        }

        return new(atOutlet.IsDeep ? atIntake : atOutlet);

        bool IsOutside(Point3 point) =>
            (pair.IsFarAndBlocked && pair.Layout.Massing.SolidContaining(point) is not null) || At(point) is null;

        Enclosure? At(Point3 point) => Enclosure.Around(pair.Layout.Massing, point with { Z = level });
    }

    /// <summary>The doubt that the enclosure casts on one credit.</summary>
    public Doubt Doubt(Func<SeparationCase, SeparationCase> withdraw) =>
        new(
            "shared-enclosure",
            $"height, plume rise, direction or hiding, "
                + $"though both openings are in {Description}, where the air turns over",
            $"Take the outlet above the walls of the enclosure, or one of the two out of it.",
            withdraw
        );

    /// <summary>Why no distance is enough in a deep enclosure.</summary>
    public Note DeepNote() =>
        new(
            "deep-enclosure",
            $"Both openings are in {Description}. Exhaust builds up in a space that is {WhyDeep}, "
                + $"and no method here allows for that."
        )
        {
            NextStep = $"Duct the exhaust to above the roofs round the enclosure, or have the enclosure tested.",
        };

    private static Point3 Along(Point3[] path, double fraction)
    {
        var legs = path.Zip(path.Skip(1), (start, end) => end - start).ToList();
        var remaining = fraction * legs.Sum(leg => leg.Length);
        var point = path[0];
        foreach (var leg in legs)
        {
            if (remaining < leg.Length)
            {
                return point + leg.Unit * remaining;
            }

            remaining -= leg.Length;
            point += leg;
        }

        return point;
    }
}
