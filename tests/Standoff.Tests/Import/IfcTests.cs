using System.IO.Compression;
using System.Text;
using Standoff.Formats;
using Standoff.Formats.Import;
using Standoff.Methods;
using Standoff.Quantities;
using Standoff.Sites;
using static Standoff.Tests.Import.Imports;

namespace Standoff.Tests.Import;

public class IfcTests
{
    private static readonly ImportOptions Metric = new() { Units = UnitSystem.SI };

    [Theory]
    [InlineData(1)]
    [InlineData(0.01)]
    [InlineData(0.001)]
    [InlineData(0.3048)]
    [InlineData(0.0254)]
    public void Each_unit_gives_the_same_building(double metres) => Assert.Equal("0 0 20 10 0 6", Boxes(House(metres)));

    [Fact]
    public void Face_sets_are_scaled_too()
    {
        var model = new IfcText(0.001).Walls(0, 0, 0, 20, 10, 5.7);
        var points = model.Add(
            $"IFCCARTESIANPOINTLIST3D(({string.Join(',', from z in new[] { 5.7, 6 } from corner in new[] { (0, 0), (10, 0), (10, 10), (0, 10) } select model.Coordinates(corner.Item1, corner.Item2, z))}))"
        );
        model.Element(
            "IFCROOF",
            model.Add($"IFCTRIANGULATEDFACESET({points},$,.T.,((1,3,2),(1,4,3),(5,6,7),(5,7,8)),$)")
        );
        model.Element(
            "IFCSLAB",
            model.Add(
                $"IFCPOLYGONALFACESET({points},.T.,({model.Add($"IFCINDEXEDPOLYGONALFACE((1,2,3,4))")},{model.Add($"IFCINDEXEDPOLYGONALFACE((5,6,7,8))")}),$)"
            ),
            axes: model.Axes(10)
        );
        Assert.Equal("0 0 10 10 0 6; 10 0 20 10 0 6", Boxes(model));
    }

    [Fact]
    public void A_placement_with_only_its_reference_direction_turns_the_body()
    {
        var model = new IfcText();
        model.Element("IFCSLAB", model.Box(0, 0, 5.7, 20, 10, 6), axes: model.Axes(100, 0, 0, reference: "0.,1.,0."));
        Assert.Equal("90 0 100 20 5.7 6", Boxes(model));
    }

    [Fact]
    public void A_mapped_item_takes_its_place_and_scale_from_its_transform()
    {
        var model = new IfcText();
        var map = model.Add($"IFCREPRESENTATIONMAP({model.Axes()},{model.Shape(model.Box(0, 0, 0, 2, 1, 0.1))})");
        model.Element(
            "IFCSLAB",
            model.Add(
                $"IFCMAPPEDITEM({map},{model.Add($"IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,{model.Point(5, 6, 7)},2.,$)")})"
            )
        );
        Assert.Equal("5 6 9 8 7 7.2", Boxes(model));
    }

    [Fact]
    public void A_map_conversion_gives_north_once_and_never_scales_the_model()
    {
        var model = new IfcText(0.001, "0.5,0.8660254").Walls(0, 0, 0, 20, 10, 5.7).Slab(0, 0, 20, 10, 6);
        Assert.Equal(30, SiteOf(model.ToString()).North.Degrees, 0.001);
        model.Add($"IFCMAPCONVERSION({model.Context},$,500000.,6000000.,40.,0.8660254,0.5,0.001)");
        Assert.Equal((30, "0 0 20 10 0 6"), (Math.Round(SiteOf(model.ToString()).North.Degrees, 3), Boxes(model)));
    }

    [Fact]
    public void A_roof_with_no_body_is_its_parts_and_a_part_with_none_is_reported()
    {
        var model = new IfcText().Walls(0, 0, 0, 20, 10, 5.7);
        model.Add(
            $"IFCRELAGGREGATES('g',$,$,$,{model.Element("IFCROOF", null)},({model.Element("IFCSLAB", model.Box(0, 0, 5.7, 20, 10, 6))},{model.Element("IFCSLAB", null, "Ghost")}))"
        );
        model.Element("IFCWALL", model.Add($"IFCREVOLVEDAREASOLID($,$,$,1.)"), "Drum");
        var import = Of(model.ToString());
        Assert.Equal("0 0 20 10 0 6", import.Document.Site.Boxes());
        Assert.Equal(
            [
                "Ghost: elements with no body",
                "Drum: elements with geometry that Standoff does not read (IFCREVOLVEDAREASOLID)",
            ],
            import.Skipped.Select(item => $"{item.Item.Split(' ')[1]}: {item.Cause}")
        );
    }

    [Fact]
    public void Canopies_overhangs_and_terraces_keep_their_open_air() =>
        Assert.Equal(
            "-4 0 0 10 2.7 3; 0 0 5 10 0 3; 20 0 25 10 2.7 6; 5 0 20 10 0 6",
            Boxes(
                new IfcText()
                    .Walls(0, 0, 0, 20, 10, 2.7)
                    .Slab(-4, 0, 25, 10, 3)
                    .Walls(5, 0, 3, 25, 10, 5.7)
                    .Slab(5, 0, 25, 10, 6)
            )
        );

    [Fact]
    public void An_unfilled_opening_in_a_roof_is_a_courtyard_that_stays_open_under_its_eaves()
    {
        var model = new IfcText().Walls(0, 0, 0, 30, 30, 5.7).Walls(9.7, 9.7, 0, 20.3, 20.3, 5.7);
        model.Add(
            $"IFCRELVOIDSELEMENT('g',$,$,$,{model.Element("IFCSLAB", model.Box(0, 0, 5.7, 30, 30, 6))},{model.Element("IFCOPENINGELEMENT", model.Box(13, 13, 5, 17, 17, 7))})"
        );
        Assert.Equal(
            [(800, 0), (84, 5.7)],
            SiteOf(model.ToString()).Blocks.Select(block => (Math.Round(block.Footprint.Area, 3), block.Base.Metres))
        );
    }

    [Fact]
    public void A_revision_under_a_new_name_replaces_the_earlier_blocks()
    {
        var first = new ProjectImport(
            [("r1", () => Encoding.UTF8.GetBytes(House().Walls(2, 2, 6, 8, 8, 9).Slab(2, 2, 8, 8, 9.3).ToString()))],
            null,
            Metric
        ).Document;
        Assert.Equal(
            (2, "0 0 20 10 0 6"),
            (first.Site.Blocks.Count, Of(House().ToString(), null, first).Document.Site.Boxes())
        );
    }

    [Fact]
    public void A_unit_with_an_exhaust_is_both_and_a_boiler_is_reported()
    {
        var model = House();
        model.Element("IFCAIRTOAIRHEATRECOVERY", model.Box(4, 4, 6, 6, 5, 7), "ERV-1");
        model.Element("IFCBOILER", model.Box(8, 4, 6, 9, 5, 7));
        var import = Of(model.ToString());
        Assert.Equal(["ERV-1 exhaust", "ERV-1"], import.Document.Site.Openings.Select(opening => opening.Id));
        Assert.Contains("flue", import.Skipped.Single().Cause);
    }

    [Fact]
    public void A_parapet_counts_only_if_it_goes_all_round()
    {
        Assert.Equal(
            1,
            SiteOf(new IfcText().Walls(0, 0, 0, 20, 10, 7).Slab(0.3, 0.3, 19.7, 9.7, 6).ToString())
                .Blocks.Single()
                .Parapet.Metres,
            1e-9
        );
        var partial = House();
        partial.Element("IFCWALL", partial.Box(0, 0, 6, 20, 0.3, 7));
        Assert.Equal(0, SiteOf(partial.ToString()).Blocks.Single().Parapet.Metres);
    }

    [Fact]
    public void A_clipping_gives_a_slab_its_slope_and_an_arc_its_curve()
    {
        var model = new IfcText().Walls(0, 0, 0, 20, 10, 5);
        var space = model.Add($"IFCHALFSPACESOLID({model.Add($"IFCPLANE({model.Axes(0, 0, 6, "-0.1,0.,1.")})")},.F.)");
        model.Element(
            "IFCSLAB",
            model.Add($"IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,{model.Box(0, 0, 5, 20, 10, 12)},{space})")
        );
        var curve = model.Add(
            $"IFCINDEXEDPOLYCURVE({model.Add($"IFCCARTESIANPOINTLIST2D(((0.,0.),(4.,-4.),(8.,0.)))")},(IFCARCINDEX((1,2,3)),IFCLINEINDEX((3,1))),$)"
        );
        model.Element(
            "IFCSLAB",
            model.Extruded(model.Add($"IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,{curve})"), 0, -1, 3, 3.2)
        );
        var site = SiteOf(model.ToString());
        Assert.Equal(
            ("0 -5 8 -1 3 3.2; 0 0 20 10 0 6", 8, 90),
            (site.Boxes(), site.Blocks[0].Slope.RisesTo.Metres, site.Blocks[0].Slope.Toward.Degrees)
        );
    }

    [Fact]
    public void A_site_placed_above_sea_level_is_brought_to_grade()
    {
        var model = new IfcText().Walls(0, 0, 110, 20, 10, 115.7).Slab(0, 0, 20, 10, 116);
        model.Add(
            $"IFCBUILDINGSTOREY('g',$,'Ground',$,$,{model.Add($"IFCLOCALPLACEMENT($,{model.Axes(0, 0, 110)})")},$,$,.ELEMENT.,0.)"
        );
        Assert.Equal("0 0 20 10 0 6", Boxes(model));
    }

    [Fact]
    public void Services_in_feet_combine_with_architecture_in_metres_and_only_outdoor_fans_count()
    {
        var services = new IfcText(0.3048);
        var fan = services.Element(
            "IFCFLOWMOVINGDEVICE",
            services.Box(4, 4, 6, 5, 5, 6.8),
            @"K\X2\00FC\X0\che''s upblast; /* fan */"
        );
        services.Add($"IFCRELDEFINESBYTYPE('g',$,$,$,({fan}),{services.Add($"IFCFANTYPE('g',$,'T',$,$,$,$,$,$,*)")})");
        services.Properties(
            fan,
            ("Mark", "IFCLABEL('F-1')"),
            ("Air Flow", "IFCVOLUMETRICFLOWRATEMEASURE(0.5)"),
            ("Outlet Diameter", "IFCLENGTHMEASURE(1.)")
        );
        var pump = services.Element("IFCFLOWMOVINGDEVICE", services.Box(8, 4, 6, 9, 5, 7), "Pump beside a fan");
        services.Add(
            $"IFCRELDEFINESBYTYPE('g',$,$,$,({pump}),{services.Add($"IFCPUMPTYPE('g',$,'T',$,$,$,$,$,$,*)")})"
        );
        services.Element("IFCFAN", services.Box(4, 4, 2, 5, 5, 3), "EF-2");
        services.Element("IFCAIRTERMINAL", services.Box(19.8, 4, 2, 20.01, 5, 3), "OA-1");
        var text = services.ToString().Replace(";\n#", ";\r\n/* it's #1=X(); */\r\n#");
        var import = new ProjectImport(
            [("mep", () => Encoding.Unicode.GetBytes(text)), ("house", () => Zipped(House().ToString()))],
            null,
            Metric
        );
        var (exhaust, intake) = (import.Document.Site.Exhausts.Single(), import.Document.Layout.Intakes.Single());
        Assert.Equal(
            ("F-1", Placement.At(4.5, 4.5, 6.8), 0.5, 0.305),
            (exhaust.Id, exhaust.At, exhaust.Flow.Value.CubicMetresPerSecond, exhaust.EffectiveDiameter)
        );
        Assert.Equal(
            (SourceKind.KitchenGrease, OpeningKeys.Source | OpeningKeys.Outlet),
            (exhaust.Source, exhaust.Guessed)
        );
        Assert.Contains("# Küche's upblast; /* fan */", import.Document.Text);
        Assert.Equal(("OA-1", true, 2), (intake.Item.Id, intake.IsOnWall, import.Skipped.Count));
    }

    [Theory]
    [InlineData("END-ISO-10303-21;", "", "cut short")]
    [InlineData("'IFC4'", "'AP214'", "export IFC2x3 or IFC4")]
    [InlineData("#3=", "#2=", "f:8:1: #2 is defined twice")]
    [InlineData(".LENGTHUNIT.", ".AREAUNIT.", "unit of length")]
    public void A_bad_file_is_refused(string before, string after, string cause) =>
        Assert.Contains(cause, Refusal(House().ToString().Replace(before, after)));

    [Fact]
    public void Items_that_refer_to_themselves_are_skipped()
    {
        var model = House();
        var loop = model.Add($"IFCCSGSOLID(#9001)");
        model.Element("IFCSLAB", loop);
        Assert.Single(
            Of(model.ToString().Replace("DATA;", $"DATA;#9001=IFCBOOLEANRESULT(.UNION.,{loop},{loop});")).Skipped
        );
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void A_damaged_model_is_imported_or_refused_and_never_crashes(int seed)
    {
        string[] pieces =
        [
            "(",
            ")",
            ",",
            "'",
            "$",
            "*",
            "#",
            "#1",
            ";",
            "/*",
            "-",
            "0.",
            "1E308",
            "-1E9",
            "1E-300",
            ".T.",
            @"\X2\D8",
            "()",
            "((1,2))",
            "IFCPLANE",
            "\0",
            "é",
        ];
        var model = House(0.001);
        model.Properties(
            model.Element(
                "IFCFAN",
                model.Extruded(model.Add($"IFCCIRCLEPROFILEDEF(.AREA.,$,$,300.)"), 5, 5, 6, 7),
                "Toilet"
            ),
            ("Flow", "IFCVOLUMETRICFLOWRATEMEASURE(0.5)")
        );
        var bound = model.Add($"IFCPOLYLINE(({model.Point(0, 0)},{model.Point(9, 0)},{model.Point(9, 9)}))");
        model.Element(
            "IFCSLAB",
            model.Add(
                $"IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,{model.Box(0, 0, 6, 9, 9, 9)},{model.Add($"IFCPOLYGONALBOUNDEDHALFSPACE({model.Add($"IFCPLANE({model.Axes(0, 0, 8, "-0.1,0.,1.")})")},.F.,{model.Axes()},{bound})")})"
            )
        );
        var (random, whole, imported) = (new Random(seed), model.ToString(), 0);
        var tokens = System.Text.RegularExpressions.Regex.Matches(whole, @"#\d+(?!\d*=)|(?<=[(,])-?[\d.]+|\$");
        for (var trial = 0; trial < 300; trial++)
        {
            var token = tokens[random.Next(tokens.Count)];
            var (at, length) =
                trial % 2 == 0 ? (token.Index, token.Length) : (random.Next(whole.Length - 4), random.Next(4));
            var text = whole
                .Remove(at, length)
                .Insert(at, random.Next(3) == 0 ? $"#{random.Next(1, 90)}" : pieces[random.Next(pieces.Length)]);
            var error = Record.Exception(() => Of(text));
            Assert.True(error is null or InputException, $"trial {trial}: {error}");
            imported += error is null ? 1 : 0;
        }

        Assert.InRange(imported, 200, 299);
    }

    private static IfcText House(double metres = 1) =>
        new IfcText(metres).Walls(0, 0, 0, 20, 10, 5.7).Slab(0, 0, 20, 10, 6);

    private static string Boxes(IfcText model) => SiteOf(model.ToString(), Metric).Boxes();

    private static byte[] Zipped(string text)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        using (var writer = new StreamWriter(archive.CreateEntry("model.ifc").Open()))
        {
            writer.Write(text);
        }

        return bytes.ToArray();
    }
}
