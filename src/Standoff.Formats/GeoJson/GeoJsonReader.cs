using System.Text.Json;
using Standoff.Formats.Import;
using Standoff.Geometry;
using Standoff.Quantities;

namespace Standoff.Formats.GeoJson;

/// <summary>Neighbouring buildings, from footprints in longitude and latitude.</summary>
internal sealed class GeoJsonReader
{
    /// <summary>Lower than almost any real storey, in metres, since a taller block lengthens strings.</summary>
    private const double Storey = 2.5;

    private static readonly string[] NotBuildings =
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

    private readonly string file;
    private readonly bool isMercator;
    private readonly List<(string Name, Dictionary<string, JsonElement> Tags, Point2[][] Rings)> polygons = [];

    public GeoJsonReader(string text, string file, ImportFindings haul)
    {
        this.file = file;
        try
        {
            var root = JsonElement.Parse(
                text,
                new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip }
            );
            var crs =
                Get(root, "crs") is { ValueKind: JsonValueKind.Object } member && Get(member, "properties") is { } named
                    ? named.GetRawText()
                    : "4326";
            isMercator =
                crs.Contains("3857", StringComparison.Ordinal) || crs.Contains("900913", StringComparison.Ordinal);
            if (!isMercator && !DescriptionGuesser.Has(crs, @"(?<!\d)(4326|4269|4258|4979)|CRS:?84"))
            {
                throw new InputException(
                    file,
                    "its crs is a projection that Standoff does not know; export it in longitude and latitude (WGS 84, EPSG:4326)"
                );
            }

            foreach (var (i, feature) in (Get(root, "features")?.EnumerateArray().ToList() ?? [root]).Index())
            {
                AddFeature(feature, i + 1, haul);
            }
        }
        catch (JsonException error)
        {
            throw new InputException(
                new InputError(
                    file,
                    (int)(error.LineNumber ?? 0) + 1,
                    (int)(error.BytePositionInLine ?? 0) + 1,
                    "this is not valid JSON; check the brackets and commas here, or export the file again"
                )
            );
        }
        catch (Exception error) when (error is InvalidOperationException or FormatException or IndexOutOfRangeException)
        {
            throw new InputException(
                file,
                $"this is not GeoJSON, from polygon {polygons.Count + 1} on; give a FeatureCollection of polygons"
            );
        }
    }

    /// <summary>The middle of the footprints; null if there are none.</summary>
    public (Angle Latitude, Angle Longitude)? Middle =>
        polygons.Count == 0 ? null
        : Box.Around(polygons.SelectMany(polygon => polygon.Rings[0]).Select(corner => corner.At(0))).Centre
            is var middle
            ? (Angle.FromDegrees(Math.Round(middle.Y, 6)), Angle.FromDegrees(Math.Round(middle.X, 6)))
        : null;

    public void AddTo(ImportFindings haul, LocalPlane? plane)
    {
        foreach (var (name, tags, rings) in polygons)
        {
            if (plane is null)
            {
                haul.LeaveOut(
                    file,
                    "footprints that cannot be lined up with the building; add --origin LATITUDE,LONGITUDE for the plan's 0, 0",
                    name
                );
                continue;
            }

            var footprint = new Footprint(rings[0], rings.Skip(1)).Map(corner =>
                haul.Rounded(plane.Project(corner.Y, corner.X))
            );
            var (top, bottom, cause) = Heights(tags);
            cause =
                haul.Options.Radius is { } radius
                && !footprint.Contains(default)
                && footprint.NearestSide(default).Distance > radius.Metres
                    ? "footprints beyond the radius"
                    : cause;
            if (cause is not null)
            {
                haul.LeaveOut(file, cause, name);
                continue;
            }

            var comment = top.IsFromLevels ? "height guessed low from its storeys" : "";
            if (top.IsFromLevels)
            {
                haul.Say("guessed", file, "heights taken as 2.5 m a storey", name);
            }

            haul.Blocks.Add(
                new(
                    new()
                    {
                        Id = name,
                        Footprint = footprint,
                        Top = new(haul.Rounded(top.Metres)),
                        Base = new(haul.Rounded(bottom)),
                    },
                    file,
                    comment
                )
                {
                    IsFromMap = true,
                }
            );
        }
    }

    private static JsonElement? Get(JsonElement element, string key) =>
        element
            .EnumerateObject()
            .Where(member =>
                member.Name.Equals(key, StringComparison.OrdinalIgnoreCase)
                && member.Value.ValueKind != JsonValueKind.Null
            )
            .Select(member => (JsonElement?)member.Value)
            .FirstOrDefault();

    // NaN if the tag is there and cannot be read.
    private static double? Tag(
        Dictionary<string, JsonElement> tags,
        Dimension dimension,
        Unit unit,
        params string[] keys
    ) =>
        keys.Where(tags.ContainsKey)
            .Select(key => tags[key].ToString())
            .Where(text => text.Length > 0)
            .Select(text => (double?)QuantityParser.Parse(text, dimension, unit).Value)
            .FirstOrDefault();

    private static ((double Metres, bool IsFromLevels) Top, double Base, string? Cause) Heights(
        Dictionary<string, JsonElement> tags
    )
    {
        var height = Tag(
            tags,
            Dimension.Length,
            Units.Metres,
            "height",
            "building:height",
            "height_m",
            "measuredheight"
        ) ?? Tag(tags, Dimension.Length, Units.Feet, "height_ft", "heightroof");
        var levels = Tag(
            tags,
            Dimension.Number,
            Units.None,
            "building:levels",
            "levels",
            "number_of_stories_above_ground",
            "num_floors",
            "storeys",
            "stories",
            "floors"
        );
        var bottom = Tag(tags, Dimension.Length, Units.Metres, "min_height")
            ?? Tag(tags, Dimension.Number, Units.None, "building:min_level") * 2 * Storey
            ?? 0;

        // A pitched roof's block stops at the eaves.
        var top =
            height > 0
                ? height.Value
                    - (Tag(tags, Dimension.Length, Units.Metres, "roof:height") is > 0 and var roof ? roof : 0)
                : levels * Storey ?? 0;
        var kind = Text("building") ?? Text("building:part");
        var cause =
            kind is "roof" or "carport" or "no"
            || Text("location") is "underground"
            || (kind is null && Array.Exists(NotBuildings, tags.ContainsKey))
                ? "shelters, and things that are not buildings above ground"
            : !(top > 0) ? "footprints with no height or storeys that can be read"
            : !(bottom < top) ? "parts whose underside is not known"
            : null;
        return ((top, !(height > 0)), bottom, cause);

        string? Text(string key) => tags.TryGetValue(key, out var value) ? value.ToString() : null;
    }

    private void AddFeature(JsonElement feature, int number, ImportFindings haul)
    {
        var tags = new Dictionary<string, JsonElement>(StringComparer.OrdinalIgnoreCase);
        Get(feature, "properties")
            ?.EnumerateObject()
            .Where(member => member.Value.ValueKind != JsonValueKind.Null)
            .ToList()
            .ForEach(member => tags[member.Name.Trim()] = member.Value);
        var name = ImportFindings.Id(
            (
                tags.TryGetValue("name", out var named)
                || tags.TryGetValue("@id", out named)
                || tags.TryGetValue("id", out named)
                    ? named
                    : Get(feature, "id")
            )?.ToString() ?? ""
        );
        name = name.Length > 0 ? name : FormattableString.Invariant($"Neighbour {number}");
        var geometry = Get(feature, "geometry") ?? feature;
        List<JsonElement> parts = (Get(geometry, "type") ?? throw new FormatException())
            .ToString()
            .ToLowerInvariant() switch
        {
            "polygon" => [Get(geometry, "coordinates")!.Value],
            "multipolygon" => [.. Get(geometry, "coordinates")!.Value.EnumerateArray()],
            _ => [],
        };
        parts.RemoveAll(part => part.GetArrayLength() == 0 || part[0].GetArrayLength() < 3);
        if (parts.Count == 0)
        {
            haul.LeaveOut(file, "features that are not polygons", name);
        }

        polygons.AddRange(
            parts.Select(part =>
                (
                    name,
                    tags,
                    part.EnumerateArray()
                        .Select(ring => ring.EnumerateArray().Select(point => Degrees(point, name)).ToArray())
                        .ToArray()
                )
            )
        );
    }

    private Point2 Degrees(JsonElement point, string name)
    {
        const double Radius = 6378137;
        var (x, y) = (point[0].GetDouble(), point[1].GetDouble());
        (x, y) = isMercator
            ? (double.RadiansToDegrees(x / Radius), double.RadiansToDegrees(Math.Atan(Math.Sinh(y / Radius))))
            : (x, y);
        return Math.Abs(x) <= 180 && Math.Abs(y) <= 90
            ? new(x, y)
            : throw new InputException(
                file,
                $"{name}: its coordinates are not longitude and then latitude; export the file in WGS 84 (EPSG:4326)"
            );
    }
}
