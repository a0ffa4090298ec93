using Standoff.Geometry;
using Standoff.Geometry.Strings;
using Standoff.Methods;
using Standoff.Sites;

namespace Standoff.Checks;

/// <summary>
/// The pairs that cannot be judged, because a value is missing. Each is for review, with its string if both ends have a
/// place.
/// </summary>
internal static class UnfinishedPairs
{
    public const string MissingValue = "missing-value";
    public const string GuessedValue = "guessed-value";

    public static IEnumerable<PairResult> Of(Layout layout, Func<string, string, bool> isWanted)
    {
        var site = layout.Site;
        var unfinished = site.Openings.Where(opening => opening.Missing != OpeningKeys.None);
        var needs = unfinished.ToDictionary(opening => opening.Id, Needs);
        if (needs.Count == 0)
        {
            return [];
        }

        var apertures = AperturesById(layout);
        var sources = site.Exhausts.Select(exhaust => exhaust.Id).Concat(site.Areas.Select(area => area.Id));
        var pairs =
            from source in sources
            from intake in site.Intakes
            where needs.ContainsKey(source) || needs.ContainsKey(intake.Id)
            where isWanted(source, intake.Id)
            where layout.OverrideFor(source, intake.Id) is not { IsExcluded: true }
            select new { Source = source, Intake = intake.Id };
        return pairs.AsParallel().AsOrdered().Select(pair => Result(pair.Source, pair.Intake));

        PairResult Result(string source, string intake)
        {
            var distance = Measure(layout, apertures.GetValueOrDefault(source), apertures.GetValueOrDefault(intake));
            Note?[] notes = [needs.GetValueOrDefault(source), needs.GetValueOrDefault(intake)];
            return new(source, intake, distance, [.. notes.OfType<Note>()]);
        }
    }

    public static Note Needs(Opening opening)
    {
        var keys = string.Join(", ", opening.Missing.Names());
        return new(MissingValue, $"{opening.Id} still needs {keys}.") { NextStep = $"Give {opening.Id} its {keys}." };
    }

    public static Note[] Guesses(Opening opening)
    {
        if (opening.Guessed == OpeningKeys.None)
        {
            return [];
        }

        var keys = string.Join(", ", opening.Guessed.Names());
        var note = new Note(GuessedValue, $"{opening.Id} has a guess for {keys}, so it cannot pass.")
        {
            NextStep = $"Confirm the {keys} of {opening.Id}, and remove its 'guessed'.",
        };
        return [note];
    }

    private static Dictionary<string, Aperture> AperturesById(Layout layout)
    {
        var outlets = layout.DrawnExhausts.Select(outlet => (outlet.Item.Id, outlet.Aperture));
        var areas = layout.Areas.Select(area => (area.Item.Id, area.Aperture));
        var intakes = layout.Intakes.Select(intake => (intake.Item.Id, intake.Aperture));
        return outlets.Concat(areas).Concat(intakes).ToDictionary();
    }

    private static PairDistance Measure(Layout layout, Aperture? from, Aperture? to)
    {
        if (from is null || to is null)
        {
            return new(Length: default, Path: [], IsLowerBound: true, Notes: []);
        }

        var straight = StringFinder.Straight(layout.Massing.Scene, from, to);
        var judged = PairDistance.Judge(layout.Massing, straight, Stretch, change: null, alwaysExact: false, _ => []);
        return judged.Distance;

        StretchedString Stretch() => PairDistance.Stretch(layout.Massing, from, to, straight);
    }
}
