using Standoff.Formats.GeoJson;
using Standoff.Formats.Import;
using Standoff.Formats.Project;
using Standoff.Quantities;
using static Standoff.Tests.Import.Imports;

namespace Standoff.Tests.Import;

public class GeoJsonTests
{
    private const string Square = "[[10, 45], [10.001, 45], [10.001, 45.001], [10, 45.001], [10, 45]]";
    private const string FarTriangle = "[[10.01, 45], [10.011, 45], [10.011, 45.001], [10.01, 45]]";
    private const string NineMetresTall = "\"height\": 9";

    /// <summary>Half of <see cref="Square"/>, in the metres of the web Mercator projection.</summary>
    private const string MercatorTriangle =
        "[[1113194.908, 5621521.486], [1113306.227, 5621521.486], "
        + "[1113306.227, 5621678.918], [1113194.908, 5621521.486]]";

    private static readonly ImportOptions AtCorner = new() { Origin = (Angle.FromDegrees(45), Angle.FromDegrees(10)) };

    [Theory]
    [InlineData("\"height\": 12", 12)]
    [InlineData("\"HEIGHT\": \"12,5\"", 12.5)]
    [InlineData("\"height\": \"12.5 m\", \"roof:height\": \"2\"", 10.5)]
    [InlineData("\"height\": \"40 ft\"", 12.192)]
    [InlineData("\"height\": \"10'6\\\"\"", 3.2)]
    [InlineData("\"height\": null, \"building:levels\": \"4\"", 10)]
    public void A_height_is_read_however_it_is_written(string tags, double top)
    {
        var map = Map(Feature(tags));

        var block = SiteOf(map).Blocks.Single();

        Assert.Equal(top, block.Top.Metres, 0.001);
    }

    [Theory]
    [InlineData("\"name\": \"Hall\"")]
    [InlineData("\"name\": \"Hall\", \"height\": \"tall\"")]
    [InlineData("\"name\": \"Hall\", \"height\": 5, \"building\": \"roof\"")]
    [InlineData("\"name\": \"Hall\", \"height\": 20, \"natural\": \"wood\"")]
    [InlineData("\"name\": \"Hall\", \"building:levels\": 3, \"location\": \"underground\"")]
    public void No_height_is_invented(string tags)
    {
        var map = Map(Feature(tags));

        var import = ImportOf(map);

        Assert.Empty(import.Document.Site.Blocks);
        Assert.Equal("Hall", import.Skipped.Single().Item);
    }

    [Theory]
    [InlineData(0, 78.847, 111.132)]
    [InlineData(90, 111.132, -78.847)]
    public void Degrees_become_metres_on_the_plan(double north, double x, double y)
    {
        var plane = new LocalPlane(AtCorner.Origin.Value, Angle.FromDegrees(north));

        var point = plane.Project(45.001, 10.001);

        // At 45°, a degree is 111,132 m of latitude and 78,847 m of longitude.
        Assert.Equal(x, point.X, 0.003);
        Assert.Equal(y, point.Y, 0.003);
    }

    [Fact]
    public void Courtyards_and_multipolygons_are_kept_within_the_radius()
    {
        const string Courtyard = "[[10.0002, 45.0002], [10.0005, 45.0002], [10.0005, 45.0005], [10.0002, 45.0002]]";
        var map = Map(Feature(NineMetresTall, "MultiPolygon", $"[[{Square}, {Courtyard}], [{FarTriangle}]]"));

        var whole = SiteOf(map);
        var within500Metres = SiteOf(map, AtCorner with { Radius = new(500) });

        Assert.Equal([1, 0], whole.Blocks.Select(block => block.Footprint.Holes.Count));
        Assert.Single(within500Metres.Blocks);
    }

    [Fact]
    public void An_old_crs_member_may_name_longitude_and_latitude()
    {
        var map = Map(Building(Square), crs: "urn:ogc:def:crs:OGC:1.3:CRS84");

        var site = SiteOf(map);

        Assert.Single(site.Blocks);
    }

    [Fact]
    public void An_old_crs_member_may_name_web_mercator()
    {
        var map = Map(Building(MercatorTriangle), crs: "EPSG:3857");

        var block = SiteOf(map).Blocks.Single();

        Assert.Equal(78.847 * 111.132 / 2, block.Footprint.Area, 1.0);
    }

    [Theory]
    [InlineData("EPSG:2263", "EPSG:4326")]
    [InlineData(null, "not longitude")]
    public void Another_projection_is_refused_whether_it_is_named_or_not(string crs, string cause)
    {
        var map = Map(Building(MercatorTriangle), crs);

        var refusal = Refusal(map);

        Assert.Contains(cause, refusal);
    }

    [Fact]
    public void A_map_is_not_laid_beside_a_building_without_an_origin()
    {
        var project = ProjectDocument.Empty(UnitSystem.SI).WithText(Projects.FlatRoof);
        var map = Map(Building(Square));

        var import = ImportOf(map, into: project);

        Assert.Contains("--origin", import.Skipped.Single().Cause);
    }

    [Fact]
    public void With_an_origin_a_map_adds_the_neighbours_and_not_the_building_itself()
    {
        const string OwnOutline = "[[10, 45], [10.0008, 45], [10.0008, 45.0004], [10, 45.0004], [10, 45]]";
        var project = ProjectDocument.Empty(UnitSystem.SI).WithText(Projects.FlatRoof);
        var map = Map($"{Building(OwnOutline)}, {Building(FarTriangle)}");

        var site = ImportOf(map, AtCorner, project).Document.Site;

        Assert.Equal(["Main", "Neighbour 2"], site.Blocks.Select(block => block.Id));
    }

    [Theory]
    [InlineData("{\"features\": [", "f:1:15: this is not valid JSON")]
    [InlineData("{\"features\": 3}", "not GeoJSON")]
    [InlineData("{\"a\": 3}", "not GeoJSON")]
    public void A_bad_file_is_refused(string text, string cause)
    {
        var refusal = Refusal(text);

        Assert.Contains(cause, refusal);
    }

    private static string Map(string features, string crs = null)
    {
        var namedCrs = $$"""
            "crs": { "type": "name", "properties": { "name": "{{crs}}" } },
            """;
        var crsMember = crs is null ? "" : namedCrs;
        return $$"""
            {
              "type": "FeatureCollection",
              {{crsMember}}
              "features": [{{features}}]
            }
            """;
    }

    private static string Building(string outline) => Feature(NineMetresTall, "Polygon", $"[{outline}]");

    private static string Feature(string tags, string type = "Polygon", string coordinates = $"[{Square}]") =>
        $$"""
            {
              "type": "Feature",
              "properties": { {{tags}} },
              "geometry": { "type": "{{type}}", "coordinates": {{coordinates}} }
            }
            """;
}
