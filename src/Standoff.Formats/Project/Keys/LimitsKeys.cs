using Standoff.Formats.Yaml;
using Standoff.Geometry;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Formats.Project.Keys;

/// <summary>The keys that say how far a remedy may go.</summary>
internal static class LimitsKeys
{
    private static readonly ValueKind<IReadOnlyList<Footprint>> AllowedAreas = new()
    {
        Schema = Kinds.OutlinesSchema,
        Read = Kinds.FromNode(ReadAllowedAreas),
        Write = (areas, units) => ValueWriter.Outlines(areas.Select(area => area.Outline), units),
    };

    public static readonly Section<RemedyLimits> Section = new("limits")
    {
        NewItem = () => new(),
        Keys =
        [
            new Key<RemedyLimits, Length>("stack_height", Kinds.Position)
            {
                Description = "The greatest height of an outlet above its roof; 15 m if left out.",
                Get = limits => limits.StackHeight,
                Set = (limits, height) => limits with { StackHeight = height },
                Label = "Tallest stack",
                Hint = "usual",
            },
            new Key<RemedyLimits, Speed>("exit_velocity", Kinds.Speed)
            {
                Description = "The fastest nozzle; 20 m/s if left out.",
                Get = limits => limits.ExitVelocity,
                Set = (limits, speed) => limits with { ExitVelocity = speed },
            },
            new Key<RemedyLimits, Length>("setback", Kinds.Position)
            {
                Description = "How far a moved opening stays from edges, walls and other openings; 1 m if left out.",
                Get = limits => limits.Setback,
                Set = (limits, distance) => limits with { Setback = distance },
            },
            new Key<RemedyLimits, IReadOnlyList<Footprint>>("allowed_areas", AllowedAreas)
            {
                Description = "Where openings may be moved to.",
                Get = limits => limits.AllowedAreas,
                Set = (limits, areas) => limits with { AllowedAreas = areas },
            },
        ],
    };

    private static List<Footprint> ReadAllowedAreas(Binder binder, YamlNode node, string key)
    {
        var areas = binder.List(node, key, "a list of rects or outlines") ?? [];
        return areas.ConvertAll(area => new Footprint(ShapeReader.Outline(binder, area, "an allowed area")));
    }
}
