using System.Text.Json;
using Standoff.Quantities;

namespace Standoff.Formats.GeoJson;

/// <summary>A mapped building's top and underside, in metres. Either is NaN if its tag cannot be read.</summary>
internal readonly record struct BuildingHeights(double Top, double Base, bool IsFromStoreys);

/// <summary>What a feature's properties say of a building, under the keys that the common maps use.</summary>
internal sealed class FeatureTags
{
    /// <summary>Lower than almost any real storey, in metres, since a taller block lengthens strings.</summary>
    private const double LowStorey = 2.5;

    /// <summary>For the storeys beneath a raised part, since a lower underside lengthens strings too.</summary>
    private const double TallStorey = 2 * LowStorey;

    private static readonly string[] NameKeys = ["name", "@id", "id"];
    private static readonly string[] MetreHeightKeys = ["height", "building:height", "height_m", "measuredheight"];
    private static readonly string[] FootHeightKeys = ["height_ft", "heightroof"];
    private static readonly string[] StoreyKeys =
    [
        "building:levels",
        "levels",
        "number_of_stories_above_ground",
        "num_floors",
        "storeys",
        "stories",
        "floors",
    ];
    private static readonly string[] NonBuildingKeys =
    [
        "natural",
        "landuse",
        "leisure",
        "highway",
        "barrier",
        "power",
        "waterway",
        "amenity",
    ];

    private readonly Dictionary<string, JsonElement> tags = new(StringComparer.OrdinalIgnoreCase);

    /// <param name="properties">The feature's "properties", if it has any.</param>
    public FeatureTags(JsonElement? properties)
    {
        if (properties is not { } members)
        {
            return;
        }

        foreach (var member in members.EnumerateObject())
        {
            if (member.Value.ValueKind != JsonValueKind.Null)
            {
                tags[member.Name.Trim()] = member.Value;
            }
        }
    }

    public string? Name => NameKeys.Select(Text).FirstOrDefault(name => name is not null);

    public BuildingHeights Heights()
    {
        var height = Metres(Units.Metres, MetreHeightKeys) ?? Metres(Units.Feet, FootHeightKeys);
        var storeys = Count(StoreyKeys) ?? 0;
        var bottom = Metres(Units.Metres, "min_height") ?? (Count("building:min_level") ?? 0) * TallStorey;
        if (height > 0)
        {
            // A pitched roof's block stops at the eaves.
            return new BuildingHeights(height.Value - RoofHeight(), bottom, IsFromStoreys: false);
        }

        return new BuildingHeights(storeys * LowStorey, bottom, IsFromStoreys: true);
    }

    /// <returns>Null if the feature can be a block.</returns>
    public string? CauseToLeaveOut(BuildingHeights heights)
    {
        if (!IsBuildingAboveGround())
        {
            return "shelters, and things that are not buildings above ground";
        }

        // Both comparisons are false for NaN.
        var hasTop = heights.Top > 0;
        var hasBase = heights.Base < heights.Top;
        if (!hasTop)
        {
            return "footprints with no height or storeys that can be read";
        }

        return hasBase ? null : "parts whose underside is not known";
    }

    private bool IsBuildingAboveGround()
    {
        var kind = Text("building") ?? Text("building:part");
        if (kind is "roof" or "carport" or "no" || Text("location") == "underground")
        {
            return false;
        }

        return kind is not null || !Array.Exists(NonBuildingKeys, tags.ContainsKey);
    }

    private double RoofHeight()
    {
        var height = Metres(Units.Metres, "roof:height");
        return height > 0 ? height.Value : 0;
    }

    private string? Text(string key) => tags.TryGetValue(key, out var value) ? value.ToString() : null;

    private double? Metres(Unit bareUnit, params string[] keys) => Quantity(Dimension.Length, bareUnit, keys);

    private double? Count(params string[] keys) => Quantity(Dimension.Number, Units.None, keys);

    /// <returns>The first of the tags that is not blank; NaN if that cannot be read.</returns>
    private double? Quantity(Dimension dimension, Unit bareUnit, string[] keys)
    {
        foreach (var key in keys)
        {
            var text = Text(key);
            if (!string.IsNullOrEmpty(text))
            {
                return QuantityParser.Parse(text, dimension, bareUnit).Value;
            }
        }

        return null;
    }
}
