using System.Text;
using Standoff.Sites;
using static Standoff.Tests.Import.Imports;

namespace Standoff.Tests.Import;

public class GbXmlTests
{
    private static readonly string Roof = Level("Roof", 0, 0, 20, 10, 6);

    [Theory]
    [InlineData("Feet", "0 0 6.096 3.048 0 1.829")]
    [InlineData("Yards", "0 0 18.288 9.144 0 5.486")]
    [InlineData("Inches", "0 0 50.8 25.4 0 15.24", 100)]
    [InlineData("Centimeters", "0 0 20 10 0 6", 100)]
    [InlineData("Millimeters", "0 0 20 10 0 6", 1000)]
    public void Each_unit_is_converted(string unit, string box, int scale = 1) =>
        Assert.Equal(box, SiteOf(Model(Level("Roof", 0, 0, 20 * scale, 10 * scale, 6 * scale), unit)).Boxes());

    [Theory]
    [InlineData("utf-16", "utf-16")]
    [InlineData("utf-16BE", "utf-16")]
    [InlineData("utf-8", "utf-16")]
    [InlineData("utf-8", null)]
    public void The_bytes_decide_the_encoding(string actual, string declared)
    {
        var encoding = Encoding.GetEncoding(actual);
        Assert.Equal(
            "0 0 20 10 0 6",
            Of([
                .. encoding.Preamble,
                .. encoding.GetBytes(
                    (declared is null ? "" : $"<?xml version=\"1.0\" encoding=\"{declared}\"?>") + Model(Roof)
                ),
            ])
                .Document.Site.Boxes()
        );
    }

    [Fact]
    public void A_declared_code_page_is_used_where_the_bytes_are_not_unicode() =>
        Assert.Equal(
            "0 0 20 10 0 6",
            Of(
                CodePagesEncodingProvider
                    .Instance.GetEncoding(1251)
                    .GetBytes("<?xml version='1.0' encoding='windows-1251'?>" + Model("<Name>Больница</Name>" + Roof))
            )
                .Document.Site.Boxes()
        );

    [Fact]
    public void Dozens_of_pieces_wound_either_way_make_one_roof_round_a_courtyard()
    {
        var pieces =
            from x in Enumerable.Range(0, 8)
            from y in Enumerable.Range(0, 6)
            where (x, y) != (3, 3)
            select (x + y) % 2 == 0
                ? Level("Roof", 3 * x, 3 * y, 3 * x + 3, 3 * y + 3, 6)
                : Level("Roof", 3 * x + 3, 3 * y, 3 * x, 3 * y + 3, 6);
        var block = SiteOf(Model(string.Concat(pieces))).Blocks.Single();
        Assert.Equal(
            (4, 1, 47 * 9),
            (block.Footprint.Outline.Count, block.Footprint.Holes.Count, Math.Round(block.Footprint.Area, 6))
        );
    }

    [Fact]
    public void A_slope_wound_downward_keeps_its_pitch()
    {
        var block = SiteOf(Model(Surface("Roof", "", (0, 0, 4), (0, 5, 7), (10, 5, 7), (10, 0, 4)))).Blocks.Single();
        Assert.Equal((4, 7, 0), (block.Top.Metres, block.Slope.RisesTo.Metres, block.Slope.Toward.Degrees));
    }

    [Theory]
    [InlineData("SlabOnGrade", "Roof")]
    [InlineData("RaisedFloor", "Ceiling")]
    [InlineData("InteriorFloor", "Ceiling")]
    public void Swapped_floors_and_ceilings_are_told_by_their_place(string top, string bottom) =>
        Assert.Equal(
            "0 0 20 10 0 6",
            SiteOf(Model(Level(top, 0, 0, 20, 10, 6, "a") + Level(bottom, 0, 0, 20, 10, 0, "a"))).Boxes()
        );

    [Fact]
    public void Basements_roofs_at_grade_and_shades_give_no_block()
    {
        var import = Of(
            Model(
                Roof
                    + Level("UndergroundSlab", 0, 0, 40, 10, -3)
                    + Level("Roof", 20, 0, 40, 10, 0)
                    + Level("Shade", 0, 0, 50, 50, 9)
            )
        );
        Assert.Equal(("0 0 20 10 0 6", 2), (import.Document.Site.Boxes(), import.Skipped.Count));
    }

    [Fact]
    public void The_air_under_an_overhang_stays_open() =>
        Assert.Equal(
            "0 0 15 10 0 6; 15 0 20 10 3 6",
            SiteOf(Model(Roof + Level("RaisedFloor", 15, 0, 20, 10, 3) + Level("SlabOnGrade", 0, 0, 15, 10, 0))).Boxes()
        );

    [Fact]
    public void A_floor_that_names_its_own_space_twice_is_exposed() =>
        Assert.Equal(
            "0 0 20 10 3 6",
            SiteOf(
                    Model(
                        Level("Roof", 0, 0, 20, 10, 6, "a")
                            + Level("InteriorFloor", 0, 0, 20, 10, 3, "a")
                                .Replace("<Adj", "<AdjacentSpaceId spaceIdRef=\"a\"/><Adj")
                    )
                )
                .Boxes()
        );

    [Fact]
    public void The_azimuth_is_that_of_the_models_y_so_north_is_its_opposite() =>
        Assert.Equal(
            330,
            SiteOf(Model("<Location><CADModelAzimuth>30</CADModelAzimuth></Location>" + Roof)).North.Degrees,
            1e-9
        );

    [Fact]
    public void Operable_openings_are_intakes_on_request()
    {
        var openings = string.Concat(
            new[] { ("OperableWindow", 2), ("FixedWindow", 8) }.Select(window =>
                $"<Opening id=\"w{window.Item2}\" openingType=\"{window.Item1}\">{Loop((window.Item2, 0, 1), (window.Item2 + 2, 0, 1), (window.Item2 + 2, 0, 2.5), (window.Item2, 0, 2.5))}</Opening>"
            )
        );
        var text = Model(Roof + Surface("ExteriorWall", openings, (0, 0, 0), (20, 0, 0), (20, 0, 6), (0, 0, 6)));
        var intake = SiteOf(text, new() { Windows = true }).Intakes.Single();
        Assert.Equal(
            (IntakeKind.Window, Placement.At(3, 0, 1.75), 2, 1.5),
            (intake.Kind, intake.At, intake.Size.Value.Width.Metres, intake.Size.Value.Height.Metres)
        );
        Assert.Empty(SiteOf(text).Intakes);
    }

    [Fact]
    public void No_entity_is_resolved()
    {
        using var scratch = new Scratch();
        var secret = scratch.Write("secret.txt", "77");
        Assert.All([$"SYSTEM \"file://{secret}\"", "\"77\""], entity =>
            Assert.Contains(
                "never resolved",
                Refusal($"<!DOCTYPE gbXML [<!ENTITY e {entity}>]>" + Model(Roof.Replace(">6<", ">&e;<")))
            )
        );
    }

    [Theory]
    [InlineData(" lengthUnit=\"Meters\"", "", "lengthUnit is missing")]
    [InlineData(">20<", ">twenty<", "'twenty' is not a usable number")]
    [InlineData("</Campus>", "", "not well-formed")]
    [InlineData("gbXML", "html", "not gbXML")]
    public void A_bad_file_is_refused_at_its_line(string before, string after, string cause) =>
        Assert.Matches($@"f:1:\d+: .*{cause}", Refusal(Model(Roof).Replace(before, after)));

    private static string Model(string surfaces, string unit = "Meters") =>
        $"<gbXML xmlns=\"http://www.gbxml.org/schema\" lengthUnit=\"{unit}\"><Campus>{surfaces}</Campus></gbXML>";

    private static string Level(
        string type,
        double x0,
        double y0,
        double x1,
        double y1,
        double z,
        string space = null
    ) =>
        Surface(
            type,
            space is null ? "" : $"<AdjacentSpaceId spaceIdRef=\"{space}\"/>",
            (x0, y0, z),
            (x1, y0, z),
            (x1, y1, z),
            (x0, y1, z)
        );

    private static string Surface(string type, string inside, params (double, double, double)[] corners) =>
        $"<Surface id=\"s\" surfaceType=\"{type}\">{Loop(corners)}{inside}</Surface>";

    private static string Loop(params (double X, double Y, double Z)[] corners) =>
        "<PlanarGeometry><PolyLoop>"
        + string.Concat(
            corners.Select(corner =>
                FormattableString.Invariant(
                    $"<CartesianPoint><Coordinate>{corner.X}</Coordinate><Coordinate>{corner.Y}</Coordinate><Coordinate>{corner.Z}</Coordinate></CartesianPoint>"
                )
            )
        )
        + "</PolyLoop></PlanarGeometry>";
}
