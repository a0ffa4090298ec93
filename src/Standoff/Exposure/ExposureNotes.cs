using Standoff.Methods;

namespace Standoff.Exposure;

/// <summary>What a study assumes, and what it leaves out.</summary>
internal static class ExposureNotes
{
    /// <summary>The most sources that a note names.</summary>
    private const int MostNamed = 12;

    public static IEnumerable<Note> Of(ExposureStudy study, ExposureOptions options, Terrain siteTerrain)
    {
        yield return new Note("own-extension", $"{ExposureStudy.Caveat}");
        yield return Station(study, options, siteTerrain);
        yield return new Note(
            "no-direction",
            $"Calm and variable hours blow straight at every intake, at the method's lowest speed. "
                + $"Direction earns no credit while both openings are in one cavity or wake."
        );

        if (study.Assessment.Pairs.Any(result => result.Pair?.Enclosure is { IsDeep: true }))
        {
            yield return new Note(
                "deep-enclosure",
                $"Some pairs share an enclosure that is deeper than it is wide. Exhaust builds up there, "
                    + $"so their true hours may be many more."
            );
        }

        var weather = study.Weather;
        var unusableHours = weather.Hours.Count + weather.AbsentHours - weather.UsableHours;
        if (unusableHours > 0)
        {
            yield return new Note(
                "hours-left-out",
                $"{unusableHours:N0} hours have no usable wind and are in no count, so the true counts may be higher."
            );
        }

        if (ExposureStudy.HasSchedules(study.Assessment.Site))
        {
            yield return new Note(
                "schedules",
                $"Schedules are in local standard time, and part of an hour counts as the whole of it. "
                    + $"A fan that seldom runs meets only a small sample of the winds."
            );
        }

        if (PairsLeftOut(study) is { } leftOut)
        {
            yield return leftOut;
        }
    }

    private static Note Station(ExposureStudy study, ExposureOptions options, Terrain siteTerrain)
    {
        var site = study.Assessment.Site;
        var isHeightInFile = study.Weather.Hours.Any(hour => hour.Height is not null);
        object height = isHeightInFile ? "the height in the file" : options.StationHeight;
        var whyThatTerrain = site.Terrain is null ? ", since the project gives none" : "";
        return new Note(
            "station",
            $"The wind is taken as measured at {height} over {options.StationTerrain.Keyword()} terrain, "
                + $"and is brought to each roof over {siteTerrain.Keyword()} terrain{whyThatTerrain}. "
                + $"True north is {site.North} clockwise from the plan's +y."
        );
    }

    private static Note? PairsLeftOut(ExposureStudy study)
    {
        List<string> sourceOfEachPair =
        [
            .. study.NotAssessed.Select(pair => pair.Exhaust),
            .. study.Assessment.Excluded.Select(pair => pair.Exhaust),
        ];
        if (sourceOfEachPair.Count == 0)
        {
            return null;
        }

        var sources = string.Join(", ", sourceOfEachPair.Distinct().Take(MostNamed));
        return new Note(
            "pairs-left-out",
            $"{sourceOfEachPair.Count:N0} pairs are in no total, being excluded or having no dilution by any method: "
                + $"those of {sources}."
        );
    }
}
