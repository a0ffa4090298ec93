using System.Text.Json;
using Standoff.Formats.Import;
using Standoff.Geometry;

namespace Standoff.Formats.GeoJson;

/// <summary>One polygon of a feature: an outline and then any holes, in degrees, with longitude as x.</summary>
internal sealed record MapPolygon(string Name, FeatureTags Tags, Point2[][] Rings);

/// <summary>Reads the polygons of one GeoJSON file, and reports the features that have none.</summary>
internal sealed class GeoJsonParser(string file, ImportFindings findings)
{
    /// <summary>The EPSG codes and the OGC name that are taken as WGS 84 longitude and latitude.</summary>
    private const string GeographicSystems = @"(?<!\d)(4326|4269|4258|4979)|CRS:?84";

    private static readonly string[] WebMercatorCodes = ["3857", "900913"];

    private readonly List<MapPolygon> polygons = [];
    private bool isWebMercator;

    public List<MapPolygon> Parse(string text)
    {
        try
        {
            var options = new JsonDocumentOptions
            {
                AllowTrailingCommas = true,
                CommentHandling = JsonCommentHandling.Skip,
            };
            var root = JsonElement.Parse(text, options);
            ReadCoordinateSystem(root);
            foreach (var (index, feature) in Features(root).Index())
            {
                ReadFeature(feature, number: index + 1);
            }

            return polygons;
        }
        catch (JsonException error)
        {
            var line = (int)(error.LineNumber ?? 0) + 1;
            var column = (int)(error.BytePositionInLine ?? 0) + 1;
            var message = "this is not valid JSON; check the brackets and commas here, or export the file again";
            throw new InputException(new InputError(file, line, column, message));
        }
        catch (Exception error) when (error is InvalidOperationException or FormatException or IndexOutOfRangeException)
        {
            // These are what a JsonElement throws when it is not of the kind or length that is asked for.
            throw new InputException(
                file,
                $"this is not GeoJSON, from polygon {polygons.Count + 1} on; give a FeatureCollection of polygons"
            );
        }
    }

    /// <summary>The key may be in any case. A member that is null counts as absent.</summary>
    private static JsonElement? Member(JsonElement element, string key)
    {
        foreach (var member in element.EnumerateObject())
        {
            var hasKey = member.Name.Equals(key, StringComparison.OrdinalIgnoreCase);
            if (hasKey && member.Value.ValueKind != JsonValueKind.Null)
            {
                return member.Value;
            }
        }

        return null;
    }

    private static JsonElement RequiredMember(JsonElement element, string key) =>
        Member(element, key) ?? throw new FormatException();

    /// <summary>A file may be a single feature or geometry, in place of a collection.</summary>
    private static List<JsonElement> Features(JsonElement root) =>
        Member(root, "features") is { } features ? [.. features.EnumerateArray()] : [root];

    private static string NameOf(JsonElement feature, FeatureTags tags, int number)
    {
        var given = tags.Name ?? Member(feature, "id")?.ToString() ?? "";
        var name = ImportFindings.ToId(given);
        return name.Length > 0 ? name : FormattableString.Invariant($"Neighbour {number}");
    }

    /// <returns>For each polygon that has an outline, its array of rings.</returns>
    private static List<JsonElement> PolygonsOf(JsonElement geometry)
    {
        var type = RequiredMember(geometry, "type").ToString().ToLowerInvariant();
        List<JsonElement> all = type switch
        {
            "polygon" => [RequiredMember(geometry, "coordinates")],
            "multipolygon" => [.. RequiredMember(geometry, "coordinates").EnumerateArray()],
            _ => [],
        };
        return all.FindAll(rings => rings.GetArrayLength() > 0 && rings[0].GetArrayLength() >= Face.FewestCorners);
    }

    private static Point2 FromWebMercator(Point2 metres)
    {
        var longitude = metres.X / LocalPlane.EquatorialRadius;
        var latitude = Math.Atan(Math.Sinh(metres.Y / LocalPlane.EquatorialRadius));
        return new Point2(double.RadiansToDegrees(longitude), double.RadiansToDegrees(latitude));
    }

    // A file that names no system is in longitude and latitude.
    private void ReadCoordinateSystem(JsonElement root)
    {
        if (Member(root, "crs") is not { ValueKind: JsonValueKind.Object } crs)
        {
            return;
        }

        if (Member(crs, "properties")?.GetRawText() is not { } system)
        {
            return;
        }

        isWebMercator = Array.Exists(WebMercatorCodes, code => system.Contains(code, StringComparison.Ordinal));
        if (!isWebMercator && !DescriptionGuesser.HasWord(system, GeographicSystems))
        {
            throw new InputException(
                file,
                "its crs is a projection that Standoff does not know; "
                    + "export it in longitude and latitude (WGS 84, EPSG:4326)"
            );
        }
    }

    private void ReadFeature(JsonElement feature, int number)
    {
        var tags = new FeatureTags(Member(feature, "properties"));
        var name = NameOf(feature, tags, number);
        var geometry = Member(feature, "geometry") ?? feature;
        var parts = PolygonsOf(geometry);
        if (parts.Count == 0)
        {
            findings.LeaveOut(file, "features that are not polygons", name);
        }

        foreach (var part in parts)
        {
            var rings = part.EnumerateArray().Select(ring => ReadRing(ring, name)).ToArray();
            polygons.Add(new MapPolygon(name, tags, rings));
        }
    }

    private Point2[] ReadRing(JsonElement ring, string name) =>
        [.. ring.EnumerateArray().Select(position => ReadDegrees(position, name))];

    private Point2 ReadDegrees(JsonElement position, string name)
    {
        var given = new Point2(position[0].GetDouble(), position[1].GetDouble());
        var degrees = isWebMercator ? FromWebMercator(given) : given;
        if (Math.Abs(degrees.X) <= 180 && Math.Abs(degrees.Y) <= 90)
        {
            return degrees;
        }

        throw new InputException(
            file,
            $"{name}: its coordinates are not longitude and then latitude; export the file in WGS 84 (EPSG:4326)"
        );
    }
}
