using Standoff.Formats.GeoJson;
using Standoff.Formats.Import;
using Standoff.Quantities;
using static Standoff.Tests.Import.Imports;

namespace Standoff.Tests.Import;

public class GeoJsonTests
{
    private const string Square = "[[10, 45], [10.001, 45], [10.001, 45.001], [10, 45.001], [10, 45]]";
    private const string Far = "[[10.01, 45], [10.011, 45], [10.011, 45.001], [10.01, 45]]";

    private static readonly ImportOptions AtCorner = new() { Origin = (Angle.FromDegrees(45), Angle.FromDegrees(10)) };

    [Theory]
    [InlineData("\"height\": 12", 12)]
    [InlineData("\"HEIGHT\": \"12,5\"", 12.5)]
    [InlineData("\"height\": \"12.5 m\", \"roof:height\": \"2\"", 10.5)]
    [InlineData("\"height\": \"40 ft\"", 12.192)]
    [InlineData("\"height\": \"10'6\\\"\"", 3.2)]
    [InlineData("\"height\": null, \"building:levels\": \"4\"", 10)]
    public void A_height_is_read_however_it_is_written(string tags, double top) =>
        Assert.Equal(top, SiteOf(Map(Feature(tags))).Blocks.Single().Top.Metres, 0.001);

    [Theory]
    [InlineData("\"name\": \"Hall\"")]
    [InlineData("\"name\": \"Hall\", \"height\": \"tall\"")]
    [InlineData("\"name\": \"Hall\", \"height\": 5, \"building\": \"roof\"")]
    [InlineData("\"name\": \"Hall\", \"height\": 20, \"natural\": \"wood\"")]
    [InlineData("\"name\": \"Hall\", \"building:levels\": 3, \"location\": \"underground\"")]
    public void No_height_is_invented(string tags) =>
        Assert.Equal(
            ("", "Hall"),
            Of(Map(Feature(tags))) is var import
                ? (import.Document.Site.Boxes(), import.Skipped.Single().Item)
                : default
        );

    [Theory]
    [InlineData(0, 78.847, 111.132)]
    [InlineData(90, 111.132, -78.847)]
    public void Degrees_become_metres_on_the_plan(double north, double x, double y)
    {
        // At 45°, a degree is 111,132 m of latitude and 78,847 m of longitude.
        var point = new LocalPlane(AtCorner.Origin.Value, Angle.FromDegrees(north)).Project(45.001, 10.001);
        Assert.Equal(x, point.X, 0.003);
        Assert.Equal(y, point.Y, 0.003);
    }

    [Fact]
    public void Courtyards_and_multipolygons_are_kept_within_the_radius()
    {
        var text = Map(
            Feature(
                "\"height\": 9",
                "MultiPolygon",
                $"[[{Square}, [[10.0002, 45.0002], [10.0005, 45.0002], [10.0005, 45.0005], [10.0002, 45.0002]]], [{Far}]]"
            )
        );
        Assert.Equal([1, 0], SiteOf(text).Blocks.Select(block => block.Footprint.Holes.Count));
        Assert.Single(SiteOf(text, AtCorner with { Radius = new(500) }).Blocks);
    }

    [Fact]
    public void An_old_crs_member_is_honoured_or_refused()
    {
        Assert.Single(SiteOf(Map(Feature("\"height\": 9"), "urn:ogc:def:crs:OGC:1.3:CRS84")).Blocks);
        var mercator = Feature(
            "\"height\": 9",
            "Polygon",
            "[[[1113194.908, 5621521.486], [1113306.227, 5621521.486], [1113306.227, 5621678.918], [1113194.908, 5621521.486]]]"
        );
        Assert.Equal(78.847 * 111.132 / 2, SiteOf(Map(mercator, "EPSG:3857")).Blocks.Single().Footprint.Area, 1.0);
        Assert.Contains("EPSG:4326", Refusal(Map(mercator, "EPSG:2263")));
        Assert.Contains("not longitude", Refusal(Map(mercator)));
    }

    [Fact]
    public void A_map_is_not_laid_beside_a_building_without_an_origin()
    {
        var project = Standoff
            .Formats.Project.ProjectDocument.Empty(UnitSystem.SI)
            .WithText($"standoff: 1\nunits: si\nblocks: [{Projects.Roof}]");
        Assert.Contains("--origin", Of(Map(Feature("\"height\": 9")), null, project).Skipped.Single().Cause);
        var both = Of(
            Map(
                $"{Feature("\"height\": 9", "Polygon", "[[[10, 45], [10.0008, 45], [10.0008, 45.0004], [10, 45.0004], [10, 45]]]")}, {Feature("\"height\": 9", "Polygon", $"[{Far}]")}"
            ),
            AtCorner,
            project
        );
        Assert.Equal(["Main", "Neighbour 2"], both.Document.Site.Blocks.Select(block => block.Id));
    }

    [Theory]
    [InlineData("{\"features\": [", "f:1:15: this is not valid JSON")]
    [InlineData("{\"features\": 3}", "not GeoJSON")]
    [InlineData("{\"a\": 3}", "not GeoJSON")]
    public void A_bad_file_is_refused(string text, string cause) => Assert.Contains(cause, Refusal(text));

    private static string Map(string features, string crs = null) =>
        $$"""{"type": "FeatureCollection", {{(crs is null ? "" : $$$"""  "crs": {"type": "name", "properties": {"name": "{{{crs}}}"}},""")}} "features": [{{features}}]}""";

    private static string Feature(string tags, string type = "Polygon", string coordinates = $"[{Square}]") =>
        $$$"""{"type": "Feature", "properties": { {{{tags}}} }, "geometry": {"type": "{{{type}}}", "coordinates": {{{coordinates}}} }}""";
}
